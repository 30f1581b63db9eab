using Clipper2Lib;

namespace GpuSections.Structures.Sections.Geometry;

/// <summary>
/// Carries outlines to Clipper's integer grid and back. Given vertices return with their exact coordinates, and new ones
/// are right to 1e-13 of the size. Edges that all but coincide are first made to coincide: a sliver between them would
/// have no area, but it would move the extreme fibre of its material.
/// </summary>
internal sealed class ClipperGrid
{
    private const int Bits = 44;

    private readonly Dictionary<Point64, Point> _exact = [];
    private readonly Point _origin;
    private readonly double _scale;
    private readonly double _tolerance;

    public ClipperGrid(IReadOnlyList<Point[]> outlines, double tolerance)
    {
        Bounds bounds = outlines.Aggregate(Bounds.Empty, (all, outline) => all.With(Bounds.Of(outline)));
        (_origin, _tolerance) = (new Point(Math.Round(bounds.MinY), Math.Round(bounds.MinZ)), tolerance);
        _scale = Math.ScaleB(1, Bits - Math.ILogB(bounds.Size + 1));
        Frame = new Path64(bounds.Grown(bounds.Size).Corners().Select(ToGrid));

        List<Point> nodes = [];
        Point[][] snapped = [.. outlines.Select(outline => Array.ConvertAll(outline, point => Node(nodes, point)))];
        Paths = [.. snapped.Select(outline => new Path64(Through(nodes, outline).Select(ToGrid)))];
    }

    /// <summary>The outlines, in their order.</summary>
    public IReadOnlyList<Path64> Paths { get; }

    /// <summary>A path around all outlines that stands for the whole plane.</summary>
    public Path64 Frame { get; }

    /// <summary>Tidy outlines, without the frame.</summary>
    public IEnumerable<Point[]> Outlines(Paths64 paths) => paths
        .Where(path => !path.Contains(Frame[0]))
        .Select(path => Outline.Tidy([.. path.Select(FromGrid)], _tolerance))
        .Where(outline => outline.Length > 0);

    private Point64 ToGrid(Point point)
    {
        var grid =
            new Point64((long)Math.Round((point.Y - _origin.Y) * _scale), (long)Math.Round((point.Z - _origin.Z) * _scale));
        _exact[grid] = point;
        return grid;
    }

    private Point FromGrid(Point64 grid) =>
        _exact.TryGetValue(grid, out Point point) ? point : _origin + new Point(grid.X / _scale, grid.Y / _scale);

    /// <summary>The earlier vertex at this place, if there is one.</summary>
    private Point Node(List<Point> nodes, Point point)
    {
        Bounds near = Bounds.Of(point).Grown(_tolerance);
        int index = nodes.FindIndex(near.Contains);
        if (index < 0)
        {
            nodes.Add(point);
        }

        return index < 0 ? point : nodes[index];
    }

    /// <summary>The outline with a vertex wherever a node lies on one of its edges.</summary>
    private IEnumerable<Point> Through(List<Point> nodes, Point[] outline) => outline.SelectMany((a, index) =>
    {
        Point b = outline[(index + 1) % outline.Length];
        Bounds near = Bounds.Of(a, b).Grown(_tolerance);
        return nodes
            .FindAll(node => near.Contains(node) && node != b && (node == a || Outline.Distance(node, a, b) <= _tolerance))
            .OrderBy(node => (node - a).Length);
    });
}
