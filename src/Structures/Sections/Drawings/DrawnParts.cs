using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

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

    /// <summary>In mm. A larger section is more likely drawn in another unit than the file says.</summary>
    private const double LargestUsual = 30_000, Largest = 1e6;

    /// <summary>Each pair is clipped, which takes time, and no section has nearly so many.</summary>
    private const int MostOverlaps = 1000;

    private readonly Action<string> _warn;

    /// <summary>For each outline, from the largest to the smallest, those that it lies within.</summary>
    private readonly OrderedDictionary<DrawnContour, List<DrawnContour>> _around = [];

    private readonly List<(DrawnContour Smaller, DrawnContour Larger)> _overlaps = [];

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

    private static Bounds Extent(DrawnOutline outline) =>
        Bounds.Of([.. outline.Edges.SelectMany(edge => edge.Chords(double.PositiveInfinity))]);

    private List<DrawnContour> Contours((DrawnLayer Layer, string Material)[] layers)
    {
        const int MostOutlines = SectionLimits.Parts + SectionLimits.Holes;
        DrawnOutline[] all = [.. layers.SelectMany(each => each.Layer.Outlines)];
        if (all.Length > MostOutlines)
        {
            throw layers.MaxBy(each => each.Layer.Outlines.Count).Layer.Fault(0,
                $"the {all.Length} outlines of parts and holes are above the limit of {MostOutlines}.");
        }

        Bounds box = all.Aggregate(Bounds.Empty, (sum, outline) => sum.With(Extent(outline)));
        CheckSize(layers[0].Layer, box);

        // One deviation for all, so that parts which share an arc share its chords.
        double deviation = ArcTolerance * Math.Min(box.Width, box.Height) / 2;
        List<DrawnContour> contours = [];
        int vertices = 0;
        foreach ((DrawnLayer layer, string material) in layers)
        {
            foreach (DrawnOutline outline in layer.Outlines)
            {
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

    private void CheckSize(DrawnLayer layer, Bounds box)
    {
        InputException Doubt() => layer.Fault(0, $"the section measures {Setting.Show(box.Width)} by "
            + $"{Setting.Show(box.Height)} mm. {DrawingSource.UnitAdvice(layer)}");
        if (box.Size is < SectionLimits.LeastSize or > Largest
            || Math.Min(box.Width, box.Height) < SectionLimits.LeastThickness)
        {
            throw Doubt();
        }

        if (box.Size > LargestUsual && layer.Source.StatedUnit is null)
        {
            _warn(Doubt().Message);
        }
    }

    private void Add(DrawnContour contour)
    {
        List<DrawnContour> around = [], crossed = [];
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

            if (!isWithin && isAlike && overlap > NearlyWithin * contour.Area)
            {
                throw contour.Fault($"lies nearly within {larger.Name}, but crosses it. A hole must lie inside.");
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

    private List<DrawnContour> AlikeAround(DrawnContour contour) =>
        _around[contour].FindAll(other => other.Material == contour.Material);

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

    private Part[] Assemble()
    {
        Dictionary<DrawnContour, int> depths = Depths();
        List<DrawnContour> solids =
        [
            .. _around.Keys.Where(contour => int.IsEvenInteger(depths[contour]))
                .OrderBy(contour => _around[contour].Count).ThenBy(contour => contour.Material == Part.Void),
        ];
        if (solids.Count > SectionLimits.Parts)
        {
            throw solids[^1].Fault($"is one of {solids.Count} parts, above the limit of {SectionLimits.Parts}.");
        }

        WarnOfOverlaps(solids);
        WarnOfHolesWithinOtherParts(solids);
        WarnOfLoosePart(solids);
        Part PartOf(DrawnContour solid)
        {
            DrawnContour[] holes =
                [.. _around.Keys.Where(hole => depths[hole] == depths[solid] + 1 && AlikeAround(hole).Contains(solid))];
            Patch body = solid.Without(holes);
            return body.Outlines.Any(outline => outline.Bounds.Size >= SectionLimits.LeastThickness)
                ? new Part(new DrawnShape(body), solid.Material, null, 0, default)
                : throw solid.Fault($"leaves a part of less than {SectionLimits.LeastThickness} mm.");
        }

        return [.. solids.Select(PartOf)];
    }

    private void WarnOfOverlaps(List<DrawnContour> solids)
    {
        foreach ((DrawnContour smaller, DrawnContour larger) in _overlaps)
        {
            DrawnContour later = solids.IndexOf(smaller) > solids.IndexOf(larger) ? smaller : larger;
            bool areParts = solids.Contains(smaller) && solids.Contains(larger);
            if (smaller.Material == larger.Material)
            {
                _warn(smaller.Fault($"crosses {larger.Name}, so it is no hole in that. What both cover counts once. "
                    + $"To cut a notch, draw it on a layer of '{Part.Void}'.").Message);
            }
            else if (areParts && later.Material != Part.Void)
            {
                _warn(smaller.Fault($"overlaps {larger.Name}. What both cover becomes '{later.Material}'.").Message);
            }
        }
    }

    /// <summary>The core of an encased tube, drawn on the layer of the casing, would be a hole in that.</summary>
    private void WarnOfHolesWithinOtherParts(List<DrawnContour> solids)
    {
        foreach (DrawnContour hole in _around.Keys.Except(solids))
        {
            DrawnContour outer = AlikeAround(hole)[^1];
            if (_around[hole].Find(part => solids.Contains(part) && _around[part].Contains(outer)
                && part.Area - hole.Area > hole.Sliver) is { } between)
            {
                _warn(hole.Fault($"is a hole in '{hole.Material}', within {between.Name}. If it is meant as a fill, "
                    + "erase it: the outer part shows through the holes of an inner one.").Message);
            }
        }
    }

    /// <summary>A second view or a detail on the same layer would add to the resistance.</summary>
    private void WarnOfLoosePart(List<DrawnContour> solids)
    {
        List<DrawnContour> loose = solids.FindAll(solid => solid.Material != Part.Void);
        List<DrawnContour> joined = [.. loose.Take(1)];
        for (int i = 0; i < joined.Count; i++)
        {
            Bounds near = joined[i].Contour.Bounds.Grown(DrawnLayer.Gap);
            loose.Remove(joined[i]);
            joined.AddRange([.. loose.Where(other => near.Meets(other.Contour.Bounds)).Except(joined)]);
        }

        if (loose is [var first, ..])
        {
            _warn(first.Fault($"lies apart from {joined[0].Name}. Both count as one section. "
                + "If it belongs to another view, move it to another layer.").Message);
        }
    }
}
