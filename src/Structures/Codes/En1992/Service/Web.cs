using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>Finds the stretch along a face whose concrete and bars belong to it. Lengths in mm.</summary>
internal static class Web
{
    /// <summary>Cuts keep this far from the depth of a corner, where pieces begin, split and join.</summary>
    private const double Clearance = 1e-3;

    /// <summary>
    /// The web is the concrete behind the face at the depth of its outermost bar, followed inward. It ends halfway to
    /// the next web, also where that is shallower and begins further in. Null where no bar lies in it.
    /// </summary>
    /// <param name="line">The face.</param>
    /// <param name="outlines">All of the concrete.</param>
    /// <param name="bars">From the outermost inward.</param>
    /// <param name="deepest">No concrete or bar beyond this depth counts at the face.</param>
    public static (Extent Extent, FaceBar[] Bars)? Of(FaceLine line, Point[][] outlines, FaceBar[] bars, double deepest)
    {
        double outside = 2 * outlines.Max(outline => outline.Max(corner => corner.Length));
        foreach (FaceBar bar in bars)
        {
            Extent[] pieces = line.Cut(outlines, bar.Depth);
            if (Joined(pieces, line.Extent) is not { } own)
            {
                continue;
            }

            Extent web = Narrowed(new Extent(-outside, outside), own, pieces);
            if (web.Contains(line.Along(bar.Bar.At)))
            {
                web = FollowInward(line, outlines, web, own, new Extent(bar.Depth, deepest));
                bool IsOwn(FaceBar other) =>
                    other.Depth > bar.Depth - TensionFace.Tolerance && web.Contains(line.Along(other.Bar.At));
                return (web, Array.FindAll(bars, IsOwn));
            }
        }

        return null;
    }

    private static Extent FollowInward(FaceLine line, Point[][] outlines, Extent web, Extent own, Extent depths)
    {
        IEnumerable<double> corners = outlines.SelectMany(outline => outline).Select(line.Depth).Where(depths.Contains);
        double[] levels = [depths.From, .. corners.Order(), depths.To];
        foreach ((double from, double to) in levels.Zip(levels[1..]))
        {
            if (to - from < 2 * Clearance)
            {
                continue;
            }

            Extent[] outer = line.Cut(outlines, from + Clearance), inner = line.Cut(outlines, to - Clearance);

            // Between corners the pieces keep their order, so a wall that leans away is still known as part of the web.
            Extent before = own;
            own = outer.Zip(inner).Where(piece => piece.First.Meets(before))
                .Aggregate(own, (hull, piece) => hull.Including(piece.First).Including(piece.Second));
            web = Narrowed(web, own, inner);
        }

        return web;
    }

    /// <summary>From the first to the last piece that meets the face.</summary>
    private static Extent? Joined(Extent[] pieces, Extent face)
    {
        Extent[] meeting = Array.FindAll(pieces, face.Meets);
        return meeting.Length == 0 ? null : meeting[0].Including(meeting[^1]);
    }

    /// <summary>The web, ending no further than halfway from its own concrete to any piece beside that.</summary>
    private static Extent Narrowed(Extent web, Extent own, Extent[] pieces)
    {
        IEnumerable<double> left = pieces.Where(piece => piece.To < own.From).Select(piece => piece.To + own.From);
        IEnumerable<double> right = pieces.Where(piece => piece.From > own.To).Select(piece => piece.From + own.To);
        return new Extent(
            left.Select(sum => sum / 2).Append(web.From).Max(), right.Select(sum => sum / 2).Append(web.To).Min());
    }
}
