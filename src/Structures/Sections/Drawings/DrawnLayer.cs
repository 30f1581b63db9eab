using System.Globalization;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>One layer of a drawing, as a job asks for it.</summary>
/// <param name="File">The path as the job writes it.</param>
/// <param name="Name">As the job spells it.</param>
/// <param name="StatedUnit">The length of the drawing's unit in mm, if the job states it.</param>
internal readonly record struct LayerName(string File, string Name, double? StatedUnit);

/// <summary>The closed outlines on one layer of a drawing.</summary>
/// <param name="Source">Which layer it is.</param>
/// <param name="Unit">The length of the drawing's unit in mm.</param>
/// <param name="Outlines">In mm, along the section's y and z.</param>
internal sealed record DrawnLayer(LayerName Source, double Unit, IReadOnlyList<DrawnOutline> Outlines)
{
    /// <summary>In mm. Points of a drawing that are closer are one: files in metres often have six decimals.</summary>
    public const double Gap = 0.01;

    public Bounds Extent => Outlines.Aggregate(Bounds.Empty, (sum, outline) => sum.With(outline.Extent));

    /// <summary>A point in the drawing's own x, y and unit, so that a user can look it up there.</summary>
    public string Show(Point point) => $"({Coordinate(point.Y)}, {Coordinate(-point.Z)})";

    public InputException Fault(int line, string problem) =>
        new(new Place(Source.File, line), $"layer '{Source.Name}'", problem);

    private string Coordinate(double millimetres)
    {
        int decimals = Math.Max(0, (int)Math.Ceiling(Math.Log10(Unit / Gap)));
        return NegativeZero.Clear(Math.Round(millimetres / Unit, decimals))
            .ToString("0.#########", CultureInfo.InvariantCulture);
    }
}

/// <summary>A closed line of a drawing.</summary>
/// <param name="Line">The line of the file on which its first entity starts.</param>
/// <param name="Edges">Each starts where the last one ends. A circle has two.</param>
/// <param name="Width">The greatest width of a polyline, in mm.</param>
internal sealed record DrawnOutline(int Line, Arc[] Edges, double Width)
{
    public Point Start => Edges[0].From;

    public Bounds Extent => Bounds.Of([.. Edges.SelectMany(edge => edge.Chords(double.PositiveInfinity))]);

    /// <summary>Null unless its edges run once round one circle.</summary>
    public Circle? AsCircle()
    {
        Arc longest = Edges.MaxBy(edge => Math.Abs(edge.Bulge));
        bool IsOnCircle(Arc edge) => !edge.IsStraight && (edge.Centre - longest.Centre).Length <= DrawnLayer.Gap;
        bool runsOnce = Math.Round(Math.Abs(Edges.Sum(edge => edge.Angle)) / Math.Tau) == 1;
        return runsOnce && Array.TrueForAll(Edges, IsOnCircle) ? new Circle(longest.Centre, longest.Radius, 1) : null;
    }
}
