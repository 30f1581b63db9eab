using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Codes.En1992.Service;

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
        (Extent web, FaceBar[] own) = Web.Of(line, outlines, near, NearHalf * height) ?? (default, []);
        FaceBar[] effective = own.Length == 0 ? [] : Effective(own, height);
        Point[][] concrete = own.Length == 0 ? [] : line.Behind(outlines, web);
        return new FlatFace(line, concrete)
        {
            Height = height,
            Reach = reach,
            IsOutermost = isOutermost,
            Bars = effective,
            Spacing = own.Length == 0 ? default : SpacingOf(line, concrete, effective),
        };
    }

    public FlatFace OnSide(Point side) => new(Line, _concrete)
    {
        Height = Height,
        Reach = Reach,
        IsOutermost = IsOutermost,
        Bars = Bars,
        Spacing = Spacing,
        Side = side,
    };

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
    /// The ends are taken at the outermost bar, so that a flange further in does not count as bare face.
    /// </summary>
    private static BarSpacing SpacingOf(FaceLine line, Point[][] concrete, FaceBar[] bars)
    {
        Extent ends = line.Cut(concrete, bars[0].Depth).Aggregate(line.Extent, (hull, piece) => hull.Including(piece));
        return BarSpacing.Along(line, bars, ends);
    }
}
