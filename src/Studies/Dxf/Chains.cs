using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Drawings;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Studies.Dxf;

/// <summary>Joins the curves of one layer end to end into closed outlines, in any order and direction.</summary>
internal sealed class Chains(DrawnLayer layer, Action<string> warn)
{
    private readonly Dictionary<(long, long), List<Node>> _cells = [];
    private readonly List<Link> _links = [];

    public List<DrawnOutline> Close(IEnumerable<DxfCurve> curves)
    {
        List<DrawnOutline> outlines = [];
        foreach (DxfCurve curve in curves)
        {
            if (curve.IsClosed)
            {
                outlines.Add(Outline(curve.Line, curve.Edges, curve.Width));
                continue;
            }

            foreach (Arc edge in curve.Edges)
            {
                Add(edge, curve);
            }
        }

        RefuseLooseEnds();
        HashSet<Link> used = [];
        foreach (Link first in _links.Where(link => !used.Contains(link)))
        {
            List<Arc> edges = [];
            double width = 0;
            Node node = first.From;
            for (Link link = first; used.Add(link); link = node.Links.First(other => other != link))
            {
                edges.Add(link.From == node ? link.Edge : link.Edge.Reversed);
                width = Math.Max(width, link.Curve.Width);
                node = link.From == node ? link.To : link.From;
            }

            outlines.Add(Outline(first.Curve.Line, [.. edges], width));
        }

        return outlines;
    }

    /// <summary>Each edge is made to end exactly where the next one starts.</summary>
    private static DrawnOutline Outline(int line, Arc[] edges, double width)
    {
        Arc[] kept = Array.FindAll(edges, edge => (edge.Middle - edge.From).Length > DrawnLayer.Gap / 2);
        kept = kept.Length > 1 ? kept : edges;
        return new(line, [.. kept.Select((edge, i) => edge with { To = kept[(i + 1) % kept.Length].From })], width);
    }

    private void Add(Arc edge, DxfCurve curve)
    {
        var link = new Link(NodeAt(edge.From), NodeAt(edge.To), edge, curve);
        if (link.From == link.To)
        {
            return;
        }

        bool IsCopy(Link other) =>
            link.To.Links.Contains(other) && (other.Edge.Middle - edge.Middle).Length <= DrawnLayer.Gap;
        if (link.From.Links.Exists(IsCopy))
        {
            warn(layer.Fault(
                curve.Line, $"the line from {layer.Show(edge.From)} is drawn twice. It counts once.").Message);
            return;
        }

        _links.Add(link);
        foreach (Node node in (Node[])[link.From, link.To])
        {
            node.Links.Add(link);
            if (node.Links.Count > 2)
            {
                throw layer.Fault(curve.Line, $"more than two lines meet at {layer.Show(node.At)}, so the outline is "
                    + "ambiguous. Erase the extra line, or draw outlines that touch as closed polylines.");
            }
        }
    }

    private void RefuseLooseEnds()
    {
        List<Node> ends =
            [.. _links.SelectMany(link => (Node[])[link.From, link.To]).Where(node => node.Links.Count == 1)];
        if (ends is [var end, ..])
        {
            Node nearest = ends.Skip(1).MinBy(other => (other.At - end.At).Length)!;
            throw layer.Fault(end.Links[0].Curve.Line, $"an outline is open at {layer.Show(end.At)}. The nearest other "
                + $"open end is at {layer.Show(nearest.At)}. Close it, or move stray lines to another layer.");
        }
    }

    private Node NodeAt(Point point)
    {
        long y = (long)Math.Floor(point.Y / DrawnLayer.Gap), z = (long)Math.Floor(point.Z / DrawnLayer.Gap);
        IEnumerable<Node> near =
            from stepY in Enumerable.Range(-1, 3)
            from stepZ in Enumerable.Range(-1, 3)
            from node in _cells.GetValueOrDefault((y + stepY, z + stepZ), [])
            where (node.At - point).Length <= DrawnLayer.Gap
            select node;
        if (near.FirstOrDefault() is { } known)
        {
            return known;
        }

        var added = new Node(point);
        _cells[(y, z)] = [.. _cells.GetValueOrDefault((y, z), []), added];
        return added;
    }

    private sealed class Node(Point at)
    {
        public Point At => at;

        public List<Link> Links { get; } = [];
    }

    private sealed record Link(Node From, Node To, Arc Edge, DxfCurve Curve);
}
