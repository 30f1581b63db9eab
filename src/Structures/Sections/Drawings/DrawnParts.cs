using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>
/// Sorts the outlines of a drawing into parts and holes. Within one material they alternate from the outside in, and an
/// inner part displaces the parts around it.
/// </summary>
internal sealed class DrawnParts
{
    /// <summary>How far chords may stray from an arc, as a share of the distance to the section's middle.</summary>
    private const double ArcTolerance = 5e-5;

    /// <summary>An outline with this share of its area within another is a hole or a copy that has slipped.</summary>
    private const double NearlyWithin = 0.9;

    /// <summary>Each pair is clipped, which takes time, and no section has nearly so many.</summary>
    private const int MostOverlaps = 1000;

    private readonly Action<string> _warn;

    /// <summary>For each outline, from the largest to the smallest, those that it lies within.</summary>
    private readonly OrderedDictionary<DrawnContour, List<DrawnContour>> _around = [];

    private readonly List<(DrawnContour Smaller, DrawnContour Larger)> _overlaps = [];

    /// <summary>Outlines of different materials that coincide, in both orders.</summary>
    private readonly HashSet<(DrawnContour, DrawnContour)> _twins = [];

    private DrawnParts(Action<string> warn) => _warn = warn;

    /// <summary>The parts, in the order in which they displace each other.</summary>
    public static Part[] Of((DrawnLayer Layer, string Material)[] layers, Action<string> warn)
    {
        var parts = new DrawnParts(warn);
        foreach (DrawnContour contour in parts.Contours(layers).OrderByDescending(contour => contour.Area))
        {
            parts.Add(contour);
        }

        return parts.Assemble();
    }

    private List<DrawnContour> Contours((DrawnLayer Layer, string Material)[] layers)
    {
        const int MostOutlines = SectionLimits.Parts + SectionLimits.Holes;
        DrawnOutline[] all = [.. layers.SelectMany(each => each.Layer.Outlines)];
        if (all.Length > MostOutlines)
        {
            throw layers.MaxBy(each => each.Layer.Outlines.Count).Layer.Fault(0,
                $"the {all.Length} outlines of parts and holes are above the limit of {MostOutlines}.");
        }

        Bounds box = all.Aggregate(Bounds.Empty, (sum, outline) => sum.With(outline.Extent));
        var closed = new Queue<DrawnOutline>(Joints.Close(all));

        // One deviation for all, so that parts which share an arc share its chords.
        double deviation = ArcTolerance * Math.Min(box.Width, box.Height) / 2;
        List<DrawnContour> contours = [];
        int vertices = 0;
        foreach ((DrawnLayer layer, string material) in layers)
        {
            for (int i = 0; i < layer.Outlines.Count; i++)
            {
                DrawnOutline outline = closed.Dequeue();
                var contour = new DrawnContour(layer, outline, material, deviation);
                contours.Add(contour);
                vertices += contour.Contour.Points?.Length ?? 0;
                if (vertices > SectionLimits.Vertices)
                {
                    throw contour.Fault($"brings the vertices and chords above the limit of {SectionLimits.Vertices}.");
                }

                if (outline.Width > 0)
                {
                    _warn(contour.Fault("is a polyline with a width. Its centre line is taken as the edge.").Message);
                }
            }
        }

        return contours;
    }

    private void Add(DrawnContour contour)
    {
        List<DrawnContour> around = [], crossed = [];
        double covered = 0;
        foreach (DrawnContour larger in _around.Keys)
        {
            double overlap = contour.Overlap(larger);
            bool isWithin = overlap > contour.Area / 2 && contour.Area - overlap <= contour.Sliver;
            bool isAlike = larger.Material == contour.Material;
            bool isSame = isWithin && larger.Area - overlap <= contour.Sliver;
            if (isSame && isAlike)
            {
                _warn(contour.Fault("is drawn twice. It counts once.").Message);
                return;
            }

            // A hole across the joint of two parts lies within neither, but within both together.
            covered += !isWithin && isAlike ? overlap : 0;
            if (covered > NearlyWithin * contour.Area && !contour.IsVoid)
            {
                throw contour.Fault($"crosses {larger.Name}, but lies nearly within outlines of its material. "
                    + $"A hole must lie inside one part, or on a layer of '{Part.Void}'.");
            }

            if (isSame)
            {
                _twins.UnionWith([(contour, larger), (larger, contour)]);
            }

            if (isWithin)
            {
                around.Add(larger);
            }

            if (isSame || (!isWithin && overlap > contour.Sliver))
            {
                crossed.Add(larger);
            }
        }

        _around.Add(contour, around);
        _overlaps.AddRange(crossed.Select(larger => (contour, larger)));
        if (_overlaps.Count > MostOverlaps)
        {
            throw contour.Fault($"brings the pairs of outlines that overlap above the limit of {MostOverlaps}.");
        }
    }

    /// <summary>Voids do not alternate: one within another cuts too.</summary>
    private List<DrawnContour> AlikeAround(DrawnContour contour) =>
        contour.IsVoid ? [] : _around[contour].FindAll(other => other.Material == contour.Material);

    /// <summary>How deep it is nested in its material. Overlapping outlines around it count as one.</summary>
    private Dictionary<DrawnContour, int> Depths()
    {
        Dictionary<DrawnContour, int> depths = [];
        foreach (DrawnContour contour in _around.Keys)
        {
            depths[contour] = AlikeAround(contour).Select(other => depths[other] + 1).DefaultIfEmpty(0).Max();
        }

        return depths;
    }

    /// <summary>Each displaces the earlier ones, so a void follows all parts but those within a void.</summary>
    private List<DrawnContour> InOrder(IEnumerable<DrawnContour> solids)
    {
        // Parts have even levels, and voids odd ones.
        OrderedDictionary<DrawnContour, int> levels = [];
        foreach (DrawnContour solid in solids)
        {
            int level = _around[solid].Where(outer => !outer.IsVoid || !_twins.Contains((solid, outer)))
                .Select(outer => levels.GetValueOrDefault(outer)).DefaultIfEmpty().Max();
            levels[solid] = int.IsOddInteger(level) == solid.IsVoid ? level : level + 1;
        }

        return [.. levels.Keys.OrderBy(solid => levels[solid]).ThenBy(solid => _around[solid].Count)];
    }

    private Part[] Assemble()
    {
        Dictionary<DrawnContour, int> depths = Depths();
        List<DrawnContour> solids = InOrder(_around.Keys.Where(contour => int.IsEvenInteger(depths[contour])));
        if (solids.Count > SectionLimits.Parts)
        {
            throw solids[^1].Fault($"is one of {solids.Count} parts, above the limit of {SectionLimits.Parts}.");
        }

        Dictionary<DrawnContour, DrawnContour[]> holes = solids.ToDictionary(solid => solid, solid => _around.Keys
            .Where(hole => depths[hole] == depths[solid] + 1 && AlikeAround(hole).Contains(solid)).ToArray());
        new NestingDoubts(solids, holes, _around, _twins, _warn).Tell(_overlaps);
        Part PartOf(DrawnContour solid)
        {
            Patch body = solid.Without(holes[solid]);
            return body.Outlines.Any(outline => outline.Bounds.Size >= SectionLimits.LeastThickness)
                ? new Part(new DrawnShape(body), solid.Material, null, 0, default)
                : throw solid.Fault($"leaves a part of less than {SectionLimits.LeastThickness} mm.");
        }

        return [.. solids.Select(PartOf)];
    }
}
