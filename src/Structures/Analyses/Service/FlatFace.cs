using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Analyses.Service;

/// <summary>A straight face with the concrete that joins it. Another web beyond a gap is another face.</summary>
internal sealed class FlatFace : TensionFace
{
    private readonly Point[][] _concrete;

    private FlatFace(FaceLine line, Point[][] concrete) => (Line, _concrete) = (line, concrete);

    public FaceLine Line { get; }

    /// <summary>False for a face in a recess or a void.</summary>
    public required bool IsOutermost { get; init; }

    /// <param name="line">An edge or tangent of <paramref name="outlines"/>.</param>
    /// <param name="outlines">All of the concrete.</param>
    /// <param name="bars">All bars.</param>
    public static FlatFace Of(FaceLine line, Point[][] outlines, IEnumerable<Bar> bars)
    {
        Point[] corners = [.. outlines.SelectMany(outline => outline)];
        double reach = corners.Max(line.Depth);
        bool isOutermost = corners.Min(line.Depth) > -Tolerance;
        double height = isOutermost ? reach : Thickness(line, outlines) ?? reach;
        FaceBar[] near =
        [
            .. bars.Select(bar => new FaceBar(bar, line.Depth(bar.At)))
                .Where(bar => bar.Depth > Tolerance && bar.Depth <= NearHalf * height).OrderBy(bar => bar.Depth),
        ];
        (Extent web, FaceBar[] own) = FindWeb(line, outlines, near);
        FaceBar[] effective = own.Length == 0 ? [] : Effective(own, height);
        Point[][] concrete = own.Length == 0 ? [] : line.Behind(outlines, web);
        return new FlatFace(line, concrete)
        {
            Height = height,
            Reach = reach,
            IsOutermost = isOutermost,
            Bars = effective,
            Spacing = own.Length == 0 ? double.NaN : WidestSpacing(line, concrete, effective),
        };
    }

    public override Point Outward(StrainField plane) => Line.Outward;

    public override double Strain(StrainField plane) => Math.Max(plane.At(Line.Start), plane.At(Line.End));

    public override double Strain(StrainField plane, double depth) =>
        Bars.Max(bar => plane.At(bar.Bar.At + ((bar.Depth - depth) * Line.Outward)));

    public override double AreaWithin(double depth) => Line.AreaWithin(_concrete, depth);

    /// <summary>The concrete behind the middle of an edge, up to the next air.</summary>
    private static double? Thickness(FaceLine line, Point[][] outlines)
    {
        Point middle = 0.5 * (line.Start + line.End);
        var across = new FaceLine(new Point(-line.Outward.Z, line.Outward.Y), middle, middle);
        double face = across.Along(middle);
        return across.Cut(outlines, 0).Where(piece => Math.Abs(piece.From - face) < Tolerance)
            .Select(piece => (double?)piece.Length).FirstOrDefault();
    }

    /// <summary>
    /// The web is the concrete that lies behind the face at the depth of its outermost bar. It ends halfway to the
    /// next.
    /// </summary>
    private static (Extent Web, FaceBar[] Bars) FindWeb(FaceLine line, Point[][] outlines, FaceBar[] near)
    {
        foreach (FaceBar bar in near)
        {
            Extent[] pieces = line.Cut(outlines, bar.Depth);
            int first = Array.FindIndex(pieces, line.Extent.Meets);
            int last = Array.FindLastIndex(pieces, line.Extent.Meets);
            if (first < 0)
            {
                continue;
            }

            double outside = 2 * outlines.Max(outline => outline.Max(corner => corner.Length));
            var web = new Extent(
                first > 0 ? (pieces[first - 1].To + pieces[first].From) / 2 : pieces[0].From - outside,
                last < pieces.Length - 1 ? (pieces[last].To + pieces[last + 1].From) / 2 : pieces[^1].To + outside);
            if (web.Contains(line.Along(bar.Bar.At)))
            {
                return (web, Array.FindAll(
                    near, other => other.Depth > bar.Depth - Tolerance && web.Contains(line.Along(other.Bar.At))));
            }
        }

        return (default, []);
    }

    /// <summary>
    /// The ends are taken at the outermost bar, so that a flange further in does not count as bare face.
    /// </summary>
    private static double WidestSpacing(FaceLine line, Point[][] concrete, FaceBar[] bars)
    {
        Extent[] pieces = line.Cut(concrete, bars[0].Depth);
        double[] places = [.. bars.Select(bar => line.Along(bar.Bar.At)).Order()];
        double left = pieces.Append(line.Extent).Min(piece => piece.From);
        double right = pieces.Append(line.Extent).Max(piece => piece.To);
        double ends = 2 * Math.Max(places[0] - left, right - places[^1]);
        return places.Zip(places.Skip(1), (a, b) => b - a).Append(ends).Max();
    }
}
