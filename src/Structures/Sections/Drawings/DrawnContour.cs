using Clipper2Lib;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>An outline of a part or a hole, with chords for its arcs, and how it lies to others.</summary>
internal sealed class DrawnContour
{
    /// <summary>An outline may cover this share of its area twice, as chords do where two arcs end in a cusp.</summary>
    private const double MostCoveredTwice = 1e-5;

    private readonly DrawnLayer _layer;
    private readonly DrawnOutline _outline;
    private readonly bool _touchesItself;
    private Point[]? _polygon;

    /// <param name="layer">Where it is drawn.</param>
    /// <param name="outline">What is drawn.</param>
    /// <param name="material">That of the layer.</param>
    /// <param name="deviation">How far chords may stray from an arc, in mm.</param>
    public DrawnContour(DrawnLayer layer, DrawnOutline outline, string material, double deviation)
    {
        _layer = layer;
        _outline = outline;
        Material = material;
        Contour = outline.AsCircle() is { } circle ? new Contour(circle.Centre, circle.Radius) : Chords(deviation);
        _touchesItself = Contour.Points is not null && TouchesItself();
        double length = Polygon.Select((point, i) => (point - Polygon[(i + 1) % Polygon.Length]).Length).Sum();
        bool isStraight = Array.TrueForAll(outline.Edges, edge => edge.IsStraight);
        Sliver = length / 2 * (DrawnLayer.Gap + (isStraight ? 0 : deviation));
    }

    public string Material { get; }

    public bool IsVoid => Material == Part.Void;

    public Contour Contour { get; }

    public double Area => Contour.Area;

    /// <summary>The area by which rounding and chords may make it overlap an outline that it only touches.</summary>
    public double Sliver { get; }

    /// <summary>Its place for a message.</summary>
    public string At => _layer.Show(_outline.Start);

    public string Name => $"the outline at {At} on layer '{_layer.Source.Name}'";

    private Point[] Polygon => _polygon ??= Contour.Points ?? Contour.AsPolygon().Points!;

    private double Tolerance => Contour.Bounds.Tolerance;

    public InputException Fault(string problem) => _layer.Fault(_outline.Line, $"the outline at {At} {problem}");

    /// <summary>The area that it has in common with an outline that is no smaller.</summary>
    public double Overlap(DrawnContour larger)
    {
        if (!Meets(larger))
        {
            return larger.Contour.Encloses(Contour) ? Area : 0;
        }

        var grid = new ClipperGrid([Polygon, larger.Polygon], larger.Tolerance);
        return AreaOf(grid, Clipper.Intersect([grid.Paths[0]], [grid.Paths[1]], FillRule.Positive));
    }

    /// <summary>Whether their lines touch or cross.</summary>
    public bool Touches(DrawnContour other) => MayMeet(other)
        && (Contour.Points is null || other.Contour.Points is null
            || Outline.Meet(Polygon, other.Polygon, DrawnLayer.Gap).Kind != Contact.Apart);

    /// <summary>What is left of it without these holes. Circles stay circles unless outlines touch.</summary>
    public Patch Without(DrawnContour[] holes)
    {
        DrawnContour[] all = [this, .. holes];
        if (!all.Where((each, i) => each._touchesItself || all.Take(i).Any(each.Meets)).Any())
        {
            return new Patch([Contour], Array.ConvertAll(holes, hole => hole.Contour));
        }

        var grid = new ClipperGrid(Array.ConvertAll(all, each => each.Polygon), Tolerance);
        Paths64 left = Clipper.Difference([grid.Paths[0]], [.. grid.Paths.Skip(1)], FillRule.Positive);
        ILookup<bool, Point[]> adds = grid.Outlines(left).ToLookup(points => Outline.SignedArea(points) > 0);
        return new Patch(
            [.. adds[true].Select(points => new Contour(points))],
            [.. adds[false].Select(points => new Contour(Outline.Reversed(points)))]);
    }

    private static double AreaOf(ClipperGrid grid, Paths64 paths) =>
        grid.Outlines(paths).Sum(points => Outline.SignedArea(points));

    private bool MayMeet(DrawnContour other) => Contour.Bounds.Grown(DrawnLayer.Gap).Meets(other.Contour.Bounds)
        && !IsCircleClearOf(other) && !other.IsCircleClearOf(this);

    private bool Meets(DrawnContour other) => MayMeet(other)
        && Outline.Meet(Polygon, other.Polygon, Math.Max(Tolerance, other.Tolerance)).Kind != Contact.Apart;

    /// <summary>Most circles are settled without their chords.</summary>
    private bool IsCircleClearOf(DrawnContour other)
    {
        if (Contour.Points is not null)
        {
            return false;
        }

        (double least, double greatest) = other.Contour.Reach(Contour.Circle.Centre);
        return least > Contour.Circle.Radius + DrawnLayer.Gap || greatest < Contour.Circle.Radius - DrawnLayer.Gap;
    }

    private Contour Chords(double deviation)
    {
        Point[] points =
            [.. _outline.Edges.SelectMany(edge => edge.Chords(deviation)).Take(SectionLimits.Vertices + 1)];
        if (points.Length > SectionLimits.Vertices)
        {
            throw Fault($"has more vertices than the limit of {SectionLimits.Vertices}, counting chords.");
        }

        points = Outline.Tidy(points, Bounds.Of(points).Tolerance);
        return points.Length == 0
            ? throw Fault("has no area.")
            : new Contour(Outline.SignedArea(points) > 0 ? points : Outline.Reversed(points));
    }

    /// <summary>A hollow section may be drawn in one stroke, if that covers no place twice or negatively.</summary>
    private bool TouchesItself()
    {
        (Contact contact, Point near) = Outline.Meet(Polygon, Polygon, Tolerance);
        if (contact == Contact.Apart)
        {
            return false;
        }

        var grid = new ClipperGrid([Polygon], Tolerance);
        bool Agrees(FillRule rule) =>
            Math.Abs(AreaOf(grid, Clipper.Union([.. grid.Paths], rule)) - Area) < MostCoveredTwice * Area;
        return Agrees(FillRule.Positive) && Agrees(FillRule.NonZero)
            ? true
            : throw Fault($"crosses itself or runs round twice, on the edge from {_layer.Show(near)}.");
    }
}
