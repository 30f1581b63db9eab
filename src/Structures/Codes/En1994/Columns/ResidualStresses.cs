using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>Gives the profiles and cores that have been recognised their residual stresses, however the job drew them.</summary>
internal static class ResidualStresses
{
    private const int CoreRings = 5;

    /// <summary>
    /// Null where no pattern is known: for a profile of several steels, a core that is no circle, or a section of no type.
    /// <paramref name="peak"/> replaces the usual peak stress.
    /// </summary>
    public static Section? Apply(Section section, double? peak)
    {
        CompositeForm form = CompositeForm.Of(section);
        if (form.HasCore)
        {
            return WithCore(section, form, peak);
        }

        Part?[] parts = [.. form.Profiles.Select(
            each => AsPart(section, each.Profile, ReferenceEquals(each.Profile, form.Upright) ? 0 : 90))];
        return form.Unknown is not null || parts.Contains(null) ? null : section with
        {
            Parts = parts!,
            ResidualStress = peak is { } given ? (_, _) => given : new En1994Rules().ResidualStress,
        };
    }

    private static Part? AsPart(Section section, Profile profile, double turn)
    {
        CompositeForm form = CompositeForm.Of(section);
        double degrees = turn + double.RadiansToDegrees(Math.Atan2(form.Direction.Z, form.Direction.Y));
        Point[] probes = [new(0, profile.H / 4), new(profile.B / 4, (profile.H - profile.Tf) / 2)];
        bool IsAllOfIt(CompoundArea figure) => probes.Concat(probes.Select(probe => -1 * probe))
            .All(probe => figure.Covers(form.Centre + probe.Turned(Point.Direction(degrees))));
        return section.Regions.FirstOrDefault(
            region => IsAllOfIt(CompoundArea.Of(region))) is { Material.Name: var steel }
            ? new Part(new WideFlangeShape(profile.H, profile.B, profile.Tw, profile.Tf, 0), steel, null, degrees,
                form.Centre + section.Reference)
            : null;
    }

    /// <summary>
    /// A round core cools from the outside: σ = σ0 (1 - 2 r² / R²), with σ0 = 125 MPa d / 200 mm, at most fy. Rings of equal area
    /// take its mean values, which balance.
    /// </summary>
    private static Section? WithCore(Section section, CompositeForm form, double? peak)
    {
        bool IsCore(Circle circle) => circle.Sign > 0 && circle.Radius < Math.Min(form.Wall!.B, form.Wall.H) / 2 - form.Wall.Side;
        if (section.Regions.Where(region => region.Material.Role == MaterialRole.Steel && region.Circles.Any(IsCore)).ToArray()
            is not [{ Material: { Law.Modulus: { } modulus } steel } host]
                || host.Circles.Where(IsCore).ToArray() is not [var core])
        {
            return null;
        }

        double centre = Math.Min(peak ?? 125 * core.Radius / 100, steel.Characteristic());
        Circle Disc(int rings, int sign) => core with { Radius = core.Radius * Math.Sqrt(1.0 * rings / CoreRings), Sign = sign };
        Region Ring(int ring) => new(
            steel with { FreeStrain = steel.FreeStrain - centre * (1 - (2 * ring + 1.0) / CoreRings) / modulus }, [],
            ring == 0 ? [Disc(1, 1)] : [Disc(ring + 1, 1), Disc(ring, -1)]);
        Region rest = host with { Circles = [.. host.Circles.Where(circle => circle != core)] };
        return section with
        {
            Regions =
            [
                .. section.Regions.Select(region => region == host ? rest : region)
                .Where(region => !CompoundArea.Of(region).IsEmpty),
                .. Enumerable.Range(0, CoreRings).Select(Ring),
            ],
        };
    }
}
