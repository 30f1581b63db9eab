using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>
/// Finds the type of a composite section by measuring its steel and its concrete. So it does not matter how the job drew them:
/// as a filled profile, as plates in a rectangle, as one circle in another, or turned.
/// </summary>
internal static class Recognition
{
    private const double Near = 10 * CompoundArea.Tolerance;

    private const string NotComposite = "EN 1994-1-1 6.7 is for sections whose parts are structural steel and concrete.";
    private const string NoType = "The section is none of the types of EN 1994-1-1 figure 6.17: ";
    private const string OtherSteel = NoType + "its steel is no I-profile, pair of crossed profiles, tube or box. "
        + "A later part displaces an earlier one, so list the concrete first and the profiles after it.";
    private const string OtherWall = NoType + "its hollow section is neither round nor rectangular, or its wall is uneven.";
    private const string OtherInside =
        NoType + "the steel within its hollow section is no I-profile or solid core at the centre.";
    private const string NotFull = NoType + "the concrete has a hole, or does not fill the chambers of the profile.";

    public static CompositeForm Of(Section section)
    {
        CompoundArea Of(MaterialRole role) =>
            CompoundArea.Of([.. section.Regions.Where(region => region.Material.Role == role)]);
        (CompoundArea steel, CompoundArea concrete) = (Of(MaterialRole.Steel), Of(MaterialRole.Concrete));
        if (steel.IsEmpty || concrete.IsEmpty || !Of(MaterialRole.Rebar).IsEmpty)
        {
            return new CompositeForm { Unknown = NotComposite };
        }

        Point direction = PlateDirection(steel), centre = steel.Seen(default, direction).Bounds.Centre.Turned(direction);
        var form = new CompositeForm { Centre = centre, Direction = direction };
        (steel, concrete) = (steel.Seen(centre, direction), concrete.Seen(centre, direction));
        var all = new CompoundArea([.. steel.Outlines, .. concrete.Outlines], [.. steel.Circles, .. concrete.Circles]);
        CompositeForm? filled = IsEnclosed(concrete, all) ? Filled(form, steel, all) : null;
        return filled is { Unknown: null } ? filled
            : (WithProfiles(form, steel) ?? WithWideCross(form, steel, section)) is { } open ? Encased(open, steel, all)
            : filled ?? form with { Unknown = OtherSteel };
    }

    /// <summary>That of the longest edge, less any right angles. The chords of a round wall have none.</summary>
    private static Point PlateDirection(CompoundArea steel)
    {
        Point longest = default;
        foreach (Point[] outline in steel.Outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                Point edge = outline[i] - outline[last];
                longest = edge.Dot(edge) > longest.Dot(longest) ? edge : longest;
            }
        }

        double degrees = Math.IEEERemainder(double.RadiansToDegrees(Math.Atan2(longest.Z, longest.Y)), 90);
        return Point.Direction(Math.Abs(degrees) < 0.01 || longest.Length < 0.14 * steel.Bounds.Size ? 0 : degrees);
    }

    /// <summary>Whether the concrete meets the air nowhere.</summary>
    private static bool IsEnclosed(CompoundArea concrete, CompoundArea all)
    {
        bool IsWithin(Point at, Point normal) => all.Covers(at + Near * normal) && all.Covers(at - Near * normal);
        Point outward = Point.Direction(37);
        return Array.TrueForAll(concrete.Circles, circle => IsWithin(circle.Centre + circle.Radius * outward, outward))
            && Array.TrueForAll(concrete.Outlines, outline => outline.Zip([.. outline[1..], outline[0]]).All(edge =>
                edge.Second - edge.First is var along && (along.Length < 0.02 * Bounds.Of(outline).Size
                    || IsWithin(edge.First + 0.47 * along, 1 / along.Length * new Point(-along.Z, along.Y)))))
            && all.Bounds.Width > concrete.Bounds.Width + Near;
    }

    private static CompositeForm Filled(CompositeForm form, CompoundArea steel, CompoundArea all)
    {
        (double b, double h) = (steel.Bounds.Width, steel.Bounds.Height);
        static double Thickness(List<(double From, double To)> runs) =>
            runs is [var first, .., var last] && Math.Abs(first.To - first.From - (last.To - last.From)) < Near
                ? last.To - last.From
                : double.NaN;

        // The wall's two faces are the only outlines that span the hollow. A profile may come close to it, but not as close.
        CompoundArea inner = steel.Where(box => box.Width < b - Near || box.Height < h - Near);
        (double side, double top) = (Thickness(steel.Runs(0)), Thickness(steel.Sideways().Runs(0)));
        inner = inner.Where(box => box.Width < b - 2 * side - Near && box.Height < h - 2 * top - Near);
        double fullness = all.Moments.A / (b * h), wallArea = steel.Moments.A - inner.Moments.A;
        bool isRound =
            Math.Abs(fullness / (Math.PI / 4) - 1) < 0.01 && Math.Abs(b - h) < 0.005 * b && Math.Abs(side - top) < Near;
        double drawn = (isRound ? Math.PI / 4 : 1) * (b * h - (b - 2 * side) * (h - 2 * top));
        if (!(isRound || fullness > 0.9) || !(wallArea < 1.02 * drawn && wallArea > (isRound ? 0.98 : 0.8) * drawn))
        {
            return form with { Unknown = wallArea > drawn ? OtherInside : OtherWall };
        }

        CompositeForm filled = form with { Wall = new Wall(isRound, b, h, side, top) };
        return inner.IsEmpty ? filled
            : inner.Bounds.Centre.Length > Near ? form with { Unknown = OtherInside }
            : inner.Moments.A > 0.77 * inner.Bounds.Width * inner.Bounds.Height ? filled with { HasCore = true }
            : WithProfiles(filled, inner) ?? form with { Unknown = OtherInside };
    }

    private static CompositeForm Encased(CompositeForm found, CompoundArea steel, CompoundArea all)
    {
        // Concrete fills the profile's hull, at whose corners the cover is least. Between crossed flanges it may be cut back.
        Point[] hull = ConvexHull.Of(steel.Outlines.SelectMany(outline => outline).ToArray());
        (Bounds box, CompoundArea across) = (steel.Bounds, all.Sideways());
        double needed = found.IsCrossed
            ? found.Upright!.B * found.Upright.H + found.Lying!.B * found.Lying.H - found.Upright.B * found.Lying.B
            : Outline.SignedArea(hull);
        bool hasHole = all.Runs(0).Count > 1 || across.Runs(0).Count > 1;
        if (hasHole || all.Within(box).Moments.A < 0.98 * needed)
        {
            return new CompositeForm { Unknown = NotFull };
        }

        static double Beyond(CompoundArea whole, double line, double half) =>
            whole.Runs(line).Where(run => run is { From: < 0, To: > 0 }).Sum(run => Math.Min(-run.From, run.To) - half);
        static double Cover(CompoundArea whole, double width, double half) =>
            Math.Min(Beyond(whole, Near - width / 2, half), Beyond(whole, width / 2 - Near, half)) is > Near and var cover
                ? Math.Round(cover, 6)
                : 0;
        return found with
        {
            Cover = new Point(
                Cover(all, found.Lying?.B ?? box.Height, box.MaxY), Cover(across, found.Upright?.B ?? box.Width, box.MaxZ)),
        };
    }

    /// <summary>Null unless the steel is one I or two that cross, with nothing else but fillets.</summary>
    private static CompositeForm? WithProfiles(CompositeForm form, CompoundArea steel)
    {
        CompoundArea sideways = steel.Sideways();
        (Profile? upright, Profile? lying) = (Measure(steel, sideways), Measure(sideways, steel));
        double plates = (upright?.PlateArea ?? 0) + (lying?.PlateArea ?? 0) - (upright?.Tw * lying?.Tw ?? 0);
        double fillets = steel.Moments.A - plates;
        if (fillets < -0.01 * plates || fillets > 0.25 * plates
            || (lying is null && upright?.B < steel.Bounds.Width - Near)
                || (upright is null && lying?.B < steel.Bounds.Height - Near))
        {
            return null;
        }

        double r = upright is not null && lying is not null || fillets < 1e-4 * plates ? 0 : Math.Sqrt(fillets / (4 - Math.PI));
        return form with
        {
            Upright = upright is null ? null : upright with { R = r },
            Lying = lying is null ? null : lying with { R = r }
        };
    }

    /// <summary>
    /// Crossed profiles whose flanges run into each other cannot be measured apart, so their parts give the sizes.
    /// </summary>
    private static CompositeForm? WithWideCross(CompositeForm form, CompoundArea steel, Section section)
    {
        Profile? Drawn(bool isUpright) => section.Parts
            .Where(part => (part.At - section.Reference - form.Centre).Length < Near
                && Math.Abs(Math.Abs(Point.Direction(part.Rotation).Dot(form.Direction)) - (isUpright ? 1 : 0)) < 1e-6)
            .Select(part => part.Shape).OfType<WideFlangeShape>()
            .Select(shape => new Profile(shape.H, shape.B, shape.Tw, shape.Tf))
            .LastOrDefault();
        return (Drawn(true), Drawn(false)) is ({ } upright, { } lying)
            && Math.Abs(steel.Sideways().MiddleRun(0) - upright.H) < Near && Math.Abs(steel.MiddleRun(0) - lying.H) < Near
            && Math.Abs(steel.Moments.A / (upright.PlateArea + lying.PlateArea) - 1) < 0.1
            ? form with { Upright = upright, Lying = lying }
            : null;
    }

    /// <summary>The I with its web along z, if there is one. Of unequal flanges it takes the thinner and the narrower.</summary>
    private static Profile? Measure(CompoundArea steel, CompoundArea sideways)
    {
        double h = steel.Bounds.Height, b = Math.Min(steel.MiddleRun(h / 2 - Near), steel.MiddleRun(Near - h / 2));
        if (sideways.MiddleRun(0) < h - Near || sideways.Runs(b / 2 - Near) is not [var first, .., var last])
        {
            return null;
        }

        double tf = Math.Min(first.To - first.From, last.To - last.From);
        double tw = Math.Min(steel.MiddleRun(0), steel.MiddleRun((h / 2 - tf) / 2));
        return tw > 0 && tw < b - Near ? new Profile(h, b, tw, tf) : null;
    }
}
