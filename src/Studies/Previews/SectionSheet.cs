using System.Globalization;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Studies.Drawing;

namespace GpuSections.Studies.Previews;

/// <summary>Draws sections side by side at one scale, each with its outer dimensions, materials and bars.</summary>
internal static class SectionSheet
{
    /// <summary>Three rows, which a screen shows at a size that can be read.</summary>
    public const int MostSections = 3 * MostColumns;

    private const int MostColumns = 4, MostBarSizes = 4;

    // In points. The margins hold the dimension lines and the axes.
    private const double LoneSize = 320, SharedSize = 150, Left = 60, Right = 34, Above = 30, Below = 34, Edge = 14;

    private static readonly TextStyle Title = new(10, Bold: true), Heading = new(8.5, Bold: true), Note = new(8);

    public static Picture Draw(string title, IReadOnlyList<NamedSection> sections)
    {
        Bounds[] bounds = [.. sections.Select(each => each.Section.BoundingBox())];
        double size = sections.Count == 1 ? LoneSize : SharedSize;
        double scale = size / bounds.Max(box => Math.Max(box.Width, box.Height));
        double depth = scale * bounds.Max(box => box.Height), cellWidth = Left + size + Right;
        List<Label>[] captions = [.. sections.Select(each => Caption(each, cellWidth - 2 * Edge))];
        double cellHeight = Above + depth + Below + Heading.Leading + Note.Leading * captions.Max(lines => lines.Count);
        int rows = (sections.Count + MostColumns - 1) / MostColumns, columns = (sections.Count + rows - 1) / rows;
        double width = columns * cellWidth;
        double top = Edge + Title.Leading * TextLine.Wrap(title, Title, width - 2 * Edge).Count;

        var picture = new Picture(width, top + rows * cellHeight + Edge, title);
        picture.Paragraph(title, new PlotPoint(Edge, Edge + Title.Size), width - 2 * Edge, Title);
        foreach ((int index, NamedSection each) in sections.Index())
        {
            var corner = new PlotPoint(index % columns * cellWidth, top + index / columns * cellHeight);
            var centre = corner + new PlotPoint(Left + size / 2, Above + depth / 2);
            Sketch(picture, each.Section, centre, scale);
            var baseline = new PlotPoint(centre.X, corner.Y + Above + depth + Below);
            picture.Text(TextLine.Wrap(each.Name, Heading, cellWidth - 2 * Edge)[0], baseline, Heading, Align.Centre);
            foreach (Label line in captions[index])
            {
                baseline += new PlotPoint(0, Note.Leading);
                picture.Text(line, baseline, Note, Align.Centre);
            }
        }

        return picture;
    }

    private static void Sketch(Picture picture, Section section, PlotPoint centre, double scale)
    {
        // An elastic law has the role of steel, but the bars within must show.
        Section shaded = section.WithMaterials(material => section.Bars.Any(bar => bar.Host.Name == material.Name)
            ? material with { Role = MaterialRole.Concrete }
            : material);
        Bounds bounds = section.BoundingBox();
        (double width, double height) = (scale * bounds.Width, scale * bounds.Height);
        var box = new Box(centre.X - width / 2, centre.Y - height / 2, width, height);
        var sketch = new SectionSketch(picture, box, shaded);
        sketch.Axes();
        sketch.Above(bounds.MinY, bounds.MaxY, Show(bounds.Width));
        sketch.Left(bounds.MinZ, bounds.MaxZ, Show(bounds.Height));
    }

    private static List<Label> Caption(NamedSection named, double room)
    {
        Section section = named.Section;
        IEnumerable<string> materials = section.Regions.Select(region => region.Material.Name)
            .Union(section.Bars.Select(bar => bar.Material.Name));
        string[] paragraphs =
        [
            string.Join(", ", named.Values.Select(value => value.Replace(' ', TextLine.Tie))),
            string.Join(", ", materials),
            DescribeBars(section.Bars),
        ];
        return [.. paragraphs.SelectMany(text => TextLine.Wrap(text, Note, room))];
    }

    private static string DescribeBars(IReadOnlyList<Bar> bars)
    {
        string[] sizes =
        [
            .. bars.CountBy(bar => bar.Diameter is { } diameter ? $"Ø{Show(diameter)}" : $"× {Show(bar.Area)} mm²")
                .Select(size => $"{size.Value} {size.Key}".Replace(' ', TextLine.Tie)),
        ];
        string list = sizes.Length > MostBarSizes ? $"{bars.Count} bars" : string.Join(" + ", sizes);
        return bars.Count == 0 ? "no bars" : $"{list}, in all {Show(bars.Sum(bar => bar.Area))}{TextLine.Tie}mm²";
    }

    /// <summary>Four digits, or all before the point.</summary>
    private static string Show(double value) => value.ToString(value < 1000 ? "G4" : "0", CultureInfo.InvariantCulture);
}
