using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Markup;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>Draws a section, alone or beside its strains and stresses.</summary>
internal sealed class SectionPicture
{
    private const double Width = 512, LastLabel = 12, Top = 46, Depth = 130, SketchWidth = 140;
    private const int Fibres = 40, MostMaterials = 3, MostBarLabels = 4;

    /// <summary>
    /// A neutral axis is level below this slope, and strains are uniform if they vary by less than this share.
    /// </summary>
    private const double LevelSlope = 1e-4, UniformShare = 1e-6;

    /// <summary>A line that turns by less than this area in square points is straight.</summary>
    private const double Straight = 1e-6;

    private const uint Compressed = 0xC9DCF0, Stretched = 0xF6D5C4;

    private static readonly TextStyle Heading = new(8.5, Bold: true), Values = new(8), Small = new(7, Ink.Grey);

    private readonly StrainState _state;
    private readonly Picture _picture = new(Width + LastLabel, Top + Depth + 32, "Strains and stresses");
    private readonly Point _down;
    private readonly double _narrowing;
    private readonly Section _turned;
    private readonly SectionSketch _sketch;

    private SectionPicture(StrainState state)
    {
        // The section is turned, by at most a right angle, until its neutral axis lies level.
        Point slope = state.Plane.Gradient;
        double size = state.Flat.Section.BoundingBox().Size;
        bool level = Math.Abs(slope.Y) <= LevelSlope * slope.Length
            || slope.Length * size <= UniformShare * Math.Abs(state.Plane.Eps0);
        (_state, _down) = (state, level ? new Point(0, 1) : (slope.Z < 0 ? -1 : 1) / slope.Length * slope);

        // A slab is narrowed, since its strains would else be drawn a few points deep.
        Bounds box = state.Flat.Section.BoundingBox();
        bool isFlat = level && box.Width > 2 * box.Height && state.Flat.Section.Regions.All(region => region.Circles.Count == 0);
        _narrowing = isFlat ? 1.4 * box.Height / box.Width : 1;
        _turned = Turned(state.Flat.Section);
        _sketch = new SectionSketch(_picture, new Box(26, Top, SketchWidth - 20, Depth), Shaded(_turned));
    }

    public static Picture Draw(Section section)
    {
        Bounds box = section.BoundingBox();
        double height = Math.Clamp(140 * box.Height / box.Width, 30, 140);
        var picture = new Picture(230, height + 56, "Section");
        var sketch = new SectionSketch(picture, new Box(56, 30, 140, height), Shaded(section));
        sketch.Axes();
        sketch.Above(box.MinY, box.MaxY, Quantity.Show(box.Width));
        sketch.Left(box.MinZ, box.MaxZ, Quantity.Show(box.Height));
        return picture;
    }

    public static Picture Draw(StrainState state) => new SectionPicture(state).Draw();

    /// <summary>An elastic law has the role of steel, but what holds bars or cracks should look like concrete.</summary>
    private static Section Shaded(Section section) => section.WithMaterials(material =>
        material.Law.CrackingStress is not null || section.Bars.Any(bar => bar.Host.Name == material.Name)
            ? material with { Role = MaterialRole.Concrete }
            : material);

    private Picture Draw()
    {
        Region[] regions = [.. _turned.Regions.Take(MostMaterials)];
        double room = (Width - SketchWidth - 36) / (1 + regions.Length + (_turned.Bars.Count > 0 ? 1 : 0));
        Box Panel(int index) => new(SketchWidth + 42 + index * room, Top, room - 22, Depth);
        Bounds box = _turned.BoundingBox();
        DrawAxes(box);
        Profile(Panel(0), "Strain", "‰", box.MinZ, box.MaxZ, z => 1e3 * Strain(z));
        foreach ((int index, Region region) in regions.Index())
        {
            Profile(Panel(index + 1), region.Material.Name, "MPa", region.Farthest(new(0, -1)).Z, region.Farthest(new(0, 1)).Z,
                z => _state.Stress(region.Material, Strain(z)), region.Material.Role == MaterialRole.Concrete
                    ? Fibres
                    : 2 * Fibres);
        }

        if (_turned.Bars.Count > 0)
        {
            Bars(Panel(regions.Length + 1));
        }

        return _picture;
    }

    private double Strain(double z) => _state.Plane.At(z * _down);

    private double Level(double z) => _sketch[new Point(0, z)].Y;

    private Point Turned(Point point) => new Point(_narrowing * point.Y, point.Z).Turned(new Point(_down.Z, _down.Y));

    private Section Turned(Section section) => section with
    {
        Regions =
        [
            .. section.Regions.Select(region => region with
            {
                Outlines = [.. region.Outlines.Select(outline => Array.ConvertAll(outline, Turned))],
                Circles = [.. region.Circles.Select(circle => circle with { Centre = Turned(circle.Centre) })],
            }),
        ],
        Bars = [.. section.Bars.Select(bar => bar with { At = Turned(bar.At) })],
    };

    private void DrawAxes(Bounds box)
    {
        _picture.Text("Section", new PlotPoint(_sketch.Extent.Centre.X, 12), Heading, Align.Centre);
        string angle = Quantity.Show(Math.Round(180 * Math.Abs(double.Atan2Pi(_down.Y, _down.Z)), 1));
        string remark = _down.Y != 0 ? $"turned by {angle}°" : _narrowing < 1 ? "width not to scale" : "";
        _picture.Text(remark, new PlotPoint(_sketch.Extent.Centre.X, 23), Small, Align.Centre);
        foreach ((string name, Point axis) in new[] { ("y", Turned(new Point(1, 0))), ("z", Turned(new Point(0, 1))) })
        {
            PlotPoint origin = _sketch[default], along = new PlotPoint(axis.Y, axis.Z).Unit;
            _picture.Arrow(new Pen(Ink.Black, 0.5), origin, origin + 20 * along);
            _picture.Text(
                Label.Formula(name), origin + 25 * along + new PlotPoint(0, Values.Middle), Values, Align.Centre);
        }

        (double top, double bottom) = (Strain(box.MinZ), Strain(box.MaxZ));
        if (top * bottom < 0)
        {
            double neutral = box.MinZ + box.Height * top / (top - bottom), edge = top < 0 ? box.MinZ : box.MaxZ;
            _picture.Line(new Pen(Ink.Grey, 0.5, 3), new PlotPoint(_sketch.Extent.Left - 4, Level(neutral)),
                new(Width - 8, Level(neutral)));
            _picture.Line(new Pen(Ink.Grey, 0.5), new PlotPoint(_sketch.Extent.Left - 8, Level(neutral)),
                new(_sketch.Extent.Left - 8, Level(edge)));
            _picture.Text(Label.Formula($"x = {Quantity.Show(Math.Round(Math.Abs(neutral - edge), 1))}"),
                new PlotPoint(_sketch.Extent.Left - 12, (Level(neutral) + Level(edge)) / 2), Values, Align.Centre, -90);
        }
    }

    /// <summary>Heads a panel, and returns where each value lies across it.</summary>
    private Func<double, double> Scale(Box panel, string name, string unit, IEnumerable<double> values)
    {
        (double least, double most) = (values.Append(0).Min(), values.Append(0).Max());
        _picture.Text(
            name.Length > 16 ? name[..15] + "…" : name, new PlotPoint(panel.Centre.X, 12), Heading, Align.Centre);
        _picture.Text(unit, new PlotPoint(panel.Centre.X, 23), Small, Align.Centre);
        double span = Math.Min(panel.Width, least < 0 && most > 0 ? 90 : 56);
        return value => most > least ? panel.Centre.X + span * ((value - least) / (most - least) - 0.5) : panel.Centre.X;
    }

    private void Profile(Box panel, string name, string unit, double from, double to, Func<double, double> at, int steps = 1)
    {
        // The neutral axis is a corner of every profile, and a shallow zone beside it needs as many fibres as a deep one.
        double neutral = from + (to - from) * Math.Clamp(Strain(from) / (Strain(from) - Strain(to)), 0, 1);
        neutral = double.IsNaN(neutral) ? from : neutral;
        IEnumerable<double> Depths(double start, double end) =>
            Enumerable.Range(0, steps + 1).Select(step => double.Lerp(start, end, (double)step / steps));
        PlotPoint[] fibres =
        [
            .. Depths(from, neutral).Union(Depths(neutral, to))
                .Select(z => new PlotPoint(Math.Round(at(z), 9), Level(z))),
        ];

        // A softening law peaks within the section.
        double peak = fibres.MaxBy(fibre => Math.Abs(fibre.X)).X;
        unit += Math.Abs(peak) > 1.01 * Math.Max(Math.Abs(fibres[0].X), Math.Abs(fibres[^1].X))
            ? $", peak {Quantity.Show(peak)}"
            : "";
        Func<double, double> across = Scale(panel, name, unit, fibres.Select(fibre => fibre.X));
        PlotPoint[] Outline(Func<double, double> part) =>
        [
            new(across(0), Level(from)), .. Simplified(
                [.. fibres.Select(fibre => new PlotPoint(across(part(fibre.X)), fibre.Y))]),
            new(across(0), Level(to)),
        ];
        _picture.Area(Compressed, null, Outline(value => Math.Min(value, 0)));
        _picture.Area(Stretched, null, Outline(value => Math.Max(value, 0)));
        _picture.Area(null, new Pen(Ink.Black, 0.7), Outline(value => value));
        Number(fibres[0].X, new PlotPoint(across(fibres[0].X), Level(from) - 4));
        Number(fibres[^1].X, new PlotPoint(across(fibres[^1].X), Level(to) + 10));
    }

    private static IEnumerable<PlotPoint> Simplified(PlotPoint[] line) =>
        line.Where((spot, index) => index == 0 || index == line.Length - 1
        || Math.Abs((line[index + 1] - spot).Normal.Dot(spot - line[index - 1])) > Straight || spot == line[index + 1]
        || spot == line[index - 1]);

    private void Bars(Box panel)
    {
        PlotPoint[] layers =
        [
            .. _state.Flat.Section.Bars.Select(bar => new PlotPoint(_state.Stress(bar), Level(Turned(bar.At).Z)))
                .DistinctBy(layer => (Math.Round(layer.X, 1), Math.Round(layer.Y, 1))).OrderBy(layer => layer.Y),
        ];
        Func<double, double> across = Scale(panel, "Bars", "MPa", layers.Select(layer => layer.X));
        _picture.Line(new Pen(Ink.Black, 0.7), new PlotPoint(across(0), _sketch.Extent.Top),
            new PlotPoint(across(0), _sketch.Extent.Bottom));
        double lastLabel = double.NegativeInfinity;
        foreach ((int index, PlotPoint layer) in layers.Index())
        {
            _picture.Line(new Pen(layer.X < 0 ? Ink.Blue : Ink.Red, 1.4), new PlotPoint(across(0), layer.Y),
                new PlotPoint(across(layer.X), layer.Y));
            bool isLast = index == layers.Length - 1;
            if (index == 0 || isLast || (layers.Length <= MostBarLabels && layer.Y - lastLabel > 12))
            {
                // Beside the axis, on the side that the layer's own line leaves free.
                double y = index > 0 && isLast ? Math.Max(layer.Y, lastLabel + 9) : layer.Y;
                _picture.Text(Quantity.Show(layer.X),
                    new PlotPoint(across(0) + (layer.X < 0 ? 3 : -3), (lastLabel = y) + Values.Middle),
                    Values, layer.X < 0 ? Align.Left : Align.Right);
            }
        }
    }

    private void Number(double value, PlotPoint at) => _picture.Text(Quantity.Show(value), at, Values, Align.Centre);
}
