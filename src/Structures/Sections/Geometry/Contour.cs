namespace GpuSections.Structures.Sections.Geometry;

/// <summary>A closed line that does not cross itself: a polygon that turns from +y toward +z, or a circle.</summary>
internal sealed class Contour
{
    /// <summary>A circle drawn with this step strays from the true one by less than 6e-5 of its radius.</summary>
    private const double CircleStep = 0.0265;

    private Point? _innerPoint;

    public Contour(Point[] points)
    {
        Points = points;
        Bounds = Bounds.Of(points);
        Area = Outline.SignedArea(points);
    }

    public Contour(Point centre, double radius)
    {
        Circle = new Circle(centre, radius, 1);
        (Bounds, Area, _innerPoint) = (Bounds.Of(Circle), Math.PI * radius * radius, centre);
    }

    /// <summary>Null for a circle.</summary>
    public Point[]? Points { get; }

    public Circle Circle { get; }

    public Bounds Bounds { get; }

    public double Area { get; }

    public bool Contains(Point point) =>
        Bounds.Contains(point)
            && (Points is null ? (point - Circle.Centre).Length < Circle.Radius : Outline.Contains(Points, point));

    /// <summary>Whether a contour that does not cross this one lies within it.</summary>
    public bool Encloses(Contour other) => Area > other.Area && Contains(other._innerPoint ??= Outline.InnerPoint(other.Points));

    /// <summary>The least and greatest distance of the line from a point.</summary>
    public (double Least, double Greatest) Reach(Point point)
    {
        if (Points is null)
        {
            double apart = (point - Circle.Centre).Length;
            return (Math.Abs(apart - Circle.Radius), apart + Circle.Radius);
        }

        (double least, double greatest) = (double.PositiveInfinity, 0);
        for (int i = 0, last = Points.Length - 1; i < Points.Length; last = i++)
        {
            least = Math.Min(least, Outline.Distance(point, Points[last], Points[i]));
            greatest = Math.Max(greatest, (Points[i] - point).Length);
        }

        return (least, greatest);
    }

    /// <summary>This circle as a polygon of the same area.</summary>
    public Contour AsPolygon()
    {
        Point[] points = QuarterArc.RoundedRectangle(2 * Circle.Radius, 2 * Circle.Radius, Circle.Radius, CircleStep);
        return new Contour([.. points.Distinct().Select(point => point + Circle.Centre)]);
    }
}
