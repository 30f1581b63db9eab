namespace GpuSections.Structures.Sections.Drawings;

/// <summary>Warns where the way in which outlines lie to each other may not mean what it is taken for.</summary>
/// <param name="solids">Parts and voids, in the order in which they displace each other.</param>
/// <param name="holes">Those of each solid.</param>
/// <param name="around">For each outline, from the largest to the smallest, those that it lies within.</param>
/// <param name="twins">Outlines of different materials that coincide, in both orders.</param>
/// <param name="warn">Takes the doubts.</param>
internal sealed class NestingDoubts(
    List<DrawnContour> solids,
    Dictionary<DrawnContour, DrawnContour[]> holes,
    OrderedDictionary<DrawnContour, List<DrawnContour>> around,
    HashSet<(DrawnContour, DrawnContour)> twins,
    Action<string> warn)
{
    public void Tell(List<(DrawnContour Smaller, DrawnContour Larger)> overlaps)
    {
        overlaps.ForEach(pair => WarnOfOverlap(pair.Smaller, pair.Larger));
        foreach (DrawnContour solid in solids)
        {
            WarnIfWithinVoid(solid);
            foreach (DrawnContour hole in holes[solid])
            {
                WarnIfWithinOtherPart(hole, solid);
                WarnIfFilled(hole, solid);
            }
        }

        List<DrawnContour> parts = solids.FindAll(solid => !solid.IsVoid);
        List<DrawnContour> islands = parts.FindAll(IsIsland);
        islands.ForEach(island => Warn(island, $"lies within a hole in '{island.Material}', so it is a part again. "
            + "If it repeats the hole, or a frame surrounds it, move the extra lines to another layer."));
        WarnOfLoosePart([.. parts.Except(islands)]);
    }

    private void Warn(DrawnContour contour, string problem) => warn(contour.Fault(problem).Message);

    private bool IsSolid(DrawnContour contour) => holes.ContainsKey(contour);

    private bool IsWithin(DrawnContour inner, DrawnContour outer) =>
        around[inner].Contains(outer) || twins.Contains((inner, outer));

    private void WarnOfOverlap(DrawnContour smaller, DrawnContour larger)
    {
        DrawnContour later = solids.IndexOf(smaller) > solids.IndexOf(larger) ? smaller : larger;
        if (smaller.Material == larger.Material && !smaller.IsVoid)
        {
            Warn(smaller, $"crosses {larger.Name}, so it is no hole in that. What both cover counts once. "
                + $"To cut a notch, draw it on a layer of '{Part.Void}'.");
        }
        else if (IsSolid(smaller) && IsSolid(larger) && !later.IsVoid)
        {
            Warn(smaller, $"overlaps {larger.Name}. What both cover becomes '{later.Material}'.");
        }
    }

    private void WarnIfWithinVoid(DrawnContour solid)
    {
        if (around[solid].FindLast(outer => outer.IsVoid && !twins.Contains((solid, outer))) is { } cut)
        {
            Warn(solid, $"lies within {cut.Name}, a void. "
                + (solid.IsVoid ? "It leaves no island in that." : $"It counts as '{solid.Material}' all the same."));
        }
    }

    /// <summary>The core of an encased tube, drawn on the layer of the casing, would be a hole in that.</summary>
    private void WarnIfWithinOtherPart(DrawnContour hole, DrawnContour solid)
    {
        bool IsBetween(DrawnContour part) =>
            IsSolid(part) && !part.IsVoid && around[part].Contains(solid) && !twins.Contains((part, hole));
        if (around[hole].Find(IsBetween) is { } between)
        {
            Warn(hole, $"is a hole in '{hole.Material}', within {between.Name}. If it is meant as a fill, "
                + "erase it: the outer part shows through the holes of an inner one.");
        }
    }

    /// <summary>A drain pipe is drawn just as an encased, filled tube is.</summary>
    private void WarnIfFilled(DrawnContour hole, DrawnContour solid)
    {
        bool IsStated(DrawnContour other) => twins.Contains((hole, other)) || (other.IsVoid && IsWithin(hole, other));
        bool Fills(DrawnContour outer) =>
            IsSolid(outer) && !outer.IsVoid && !Array.Exists(holes[outer], other => IsWithin(hole, other));
        if (!solids.Exists(IsStated) && around[solid].FindLast(Fills) is { } fill)
        {
            Warn(hole, $"is a hole in '{hole.Material}' that counts as filled with the '{fill.Material}' around it. "
                + $"If it is empty, draw it on a layer of '{Part.Void}' too.");
        }
    }

    /// <summary>Whether it lies in a hole of its own material, and not in a fill as a steel core does.</summary>
    private bool IsIsland(DrawnContour part) =>
        around[part].Exists(outer => outer.Material == part.Material)
        && !around[part].Exists(fill => IsSolid(fill) && !fill.IsVoid && fill.Material != part.Material);

    private bool Holds(DrawnContour outer, DrawnContour inner) => around[inner].Contains(outer)
        && !Array.Exists(holes[outer], hole => around[inner].Contains(hole) && !hole.Touches(inner));

    /// <summary>A second view or a detail on the same layer would add to the resistance.</summary>
    private void WarnOfLoosePart(List<DrawnContour> parts)
    {
        List<DrawnContour> joined = [parts[0]], loose = parts[1..];
        for (int i = 0; i < joined.Count; i++)
        {
            DrawnContour part = joined[i];
            joined.AddRange(loose.FindAll(other => Holds(part, other) || Holds(other, part) || part.Touches(other)));
            loose.RemoveAll(joined.Contains);
        }

        if (loose is [var first, ..])
        {
            Warn(first, $"lies apart from {joined[0].Name}. Both count as one section. "
                + "If it belongs to another view, move it to another layer.");
        }
    }
}
