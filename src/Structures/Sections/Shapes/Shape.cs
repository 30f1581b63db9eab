using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Shapes;

/// <summary>A part's form and dimensions, in mm.</summary>
internal abstract record Shape
{
    /// <summary>The register of shapes, with the material that each has by default.</summary>
    public static IReadOnlyList<(Kind<Shape> Kind, string Material)> Kinds { get; } =
    [
        (RectangleShape.Kind, "concrete"),
        (CircleShape.Kind, "concrete"),
        (TShape.Kind, "concrete"),
        (PolygonShape.Kind, "concrete"),
        (WideFlangeShape.Kind, "steel"),
        (TubeShape.Kind, "steel"),
        (BoxShape.Kind, "steel"),
    ];

    /// <summary>Its body, and if asked for, the area that a fill takes.</summary>
    public abstract (Patch Body, Patch? Fill) Draw(Placement placement, bool filled);
}

/// <summary>Turns a shape about the origin until its +y points along <paramref name="Direction"/>, then moves it.</summary>
internal readonly record struct Placement(Point Direction, Point At)
{
    /// <summary>Takes over the array, whose points must turn from +y toward +z.</summary>
    public Contour Polygon(Point[] points)
    {
        points = Outline.Tidy(points, Bounds.Of(points).Tolerance);
        foreach (ref Point point in points.AsSpan())
        {
            point = point.Turned(Direction) + At;
        }

        return new Contour(points);
    }

    public Contour Circle(double diameter) => new(At, diameter / 2);
}
