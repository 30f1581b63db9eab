using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>
/// Makes outlines that touch but for rounding touch exactly. A hairline between two parts would count as a surface,
/// for the notional size and for the cover of bars.
/// </summary>
internal static class Joints
{
    public static DrawnOutline[] Close(DrawnOutline[] outlines)
    {
        // Pairs of vertices take time, and a section with more is above its limit.
        if (outlines.Sum(outline => outline.Edges.Length) > SectionLimits.Vertices)
        {
            return outlines;
        }

        List<DrawnOutline> snapped = [];
        foreach (DrawnOutline outline in outlines)
        {
            snapped.Add(outline.AsCircle() is { } circle ? Snap(outline, circle, snapped) : Snap(outline, snapped));
        }

        return [.. snapped.Select(outline => Split(outline, snapped.Where(other => !ReferenceEquals(other, outline))))];
    }

    private static bool AreOne(Point first, Point second) => (first - second).Length <= DrawnLayer.Gap;

    private static Arc[] EdgesOfPolygons(IEnumerable<DrawnOutline> outlines) =>
        [.. outlines.Where(outline => outline.AsCircle() is null).SelectMany(outline => outline.Edges)];

    /// <summary>A circle takes the place of an earlier one that it repeats.</summary>
    private static DrawnOutline Snap(DrawnOutline outline, Circle circle, List<DrawnOutline> earlier)
    {
        DrawnOutline? twin = earlier.Find(each => each.AsCircle() is { } other
            && AreOne(other.Centre, circle.Centre) && Math.Abs(other.Radius - circle.Radius) <= DrawnLayer.Gap);
        return twin is null ? outline : outline with { Edges = twin.Edges };
    }

    /// <summary>Vertices and arcs take the place of earlier ones that they repeat.</summary>
    private static DrawnOutline Snap(DrawnOutline outline, List<DrawnOutline> earlier)
    {
        Arc[] known = EdgesOfPolygons(earlier);
        Point Node(Point point) =>
            Array.FindIndex(known, edge => AreOne(edge.From, point)) is >= 0 and var index ? known[index].From : point;
        Arc Edge(Arc drawn)
        {
            var edge = new Arc(Node(drawn.From), Node(drawn.To), drawn.Bulge);
            return edge.IsStraight ? edge : known.Select(other => other.From == edge.From ? other : other.Reversed)
                .FirstOrDefault(
                    other => other.From == edge.From && other.To == edge.To && AreOne(other.Middle, edge.Middle), edge);
        }

        Arc[] edges = [.. outline.Edges.Select(Edge).Where(edge => edge.From != edge.To)];
        return edges.Length > 1 ? outline with { Edges = edges } : outline;
    }

    /// <summary>Straight edges are led through the vertices of other outlines that lie on them.</summary>
    private static DrawnOutline Split(DrawnOutline outline, IEnumerable<DrawnOutline> others)
    {
        Point[] nodes = [.. EdgesOfPolygons(others).Select(edge => edge.From).Distinct()];
        IEnumerable<Arc> Pieces(Arc edge)
        {
            Bounds near = Bounds.Of(edge.From, edge.To).Grown(DrawnLayer.Gap);
            bool IsOnEdge(Point node) => near.Contains(node) && !AreOne(node, edge.From) && !AreOne(node, edge.To)
                && Outline.Distance(node, edge.From, edge.To) <= DrawnLayer.Gap;
            Point[] between = [.. Array.FindAll(nodes, IsOnEdge).OrderBy(node => (node - edge.From).Length)];
            return between.Prepend(edge.From).Zip(between.Append(edge.To), (from, to) => new Arc(from, to, 0));
        }

        return outline with { Edges = [.. outline.Edges.SelectMany(edge => edge.IsStraight ? Pieces(edge) : [edge])] };
    }
}
