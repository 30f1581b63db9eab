using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>A part of a drawing, which stays where it is drawn.</summary>
internal sealed record DrawnShape(Patch Body) : Shape
{
    /// <summary>Contours remember what was asked of them, so each thread gets copies.</summary>
    public override (Patch Body, Patch? Fill) Draw(Placement placement, bool filled) =>
        (new Patch(Array.ConvertAll(Body.Outlines, Copy), Array.ConvertAll(Body.Holes, Copy)), null);

    private static Contour Copy(Contour contour) =>
        contour.Points is { } points ? new Contour(points) : new Contour(contour.Circle.Centre, contour.Circle.Radius);
}
