using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Sections.Shapes;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// The residual stresses of a rolled I: compression at the flange tips and at mid-web, as much tension where web and flanges
/// meet, and straight in between. Each plate is in equilibrium by itself, and the fillets have none.
/// </summary>
/// <param name="Profile">Its dimensions.</param>
/// <param name="Steel">Its material.</param>
/// <param name="Placement">Where it lies, from the kernels' origin.</param>
/// <param name="Strain">The elastic strain of the peak stress.</param>
internal sealed record ResidualPattern(WideFlangeShape Profile, Material Steel, Placement Placement, double Strain)
{
    public static ResidualPattern[] Of(Section section, Point centroid, Func<Material, string, Exception> fault)
    {
        List<ResidualPattern> patterns = [];
        foreach ((int index, Part part) in section.Parts.Index())
        {
            if (part.Shape is not WideFlangeShape profile
                || section.Regions.FirstOrDefault(region => region.Material.Name == part.Material)?.Material is not { } steel
                || section.ResidualStress!(profile, steel) is not (> 0 and var peak))
            {
                continue;
            }

            if (steel.Law.Modulus is not { } modulus || Math.Abs(steel.Law.Stress(peak / modulus) / peak - 1) > 1e-9
                || Math.Abs(steel.Law.Stress(-peak / modulus) / peak + 1) > 1e-9)
            {
                throw fault(steel, $"a residual stress of {Setting.Show(peak)} MPa lies beyond the elastic range of its law.");
            }

            if (section.Parts.Skip(index + 1).Any(later => MayDisplace(later, part)))
            {
                throw fault(steel, "residual stresses need a whole profile. List it after the parts of other materials.");
            }

            var placement = new Placement(Point.Direction(part.Rotation), part.At - section.Reference - centroid);
            patterns.Add(new ResidualPattern(profile, steel, placement, peak / modulus));
        }

        return [.. patterns];
    }

    /// <summary>Takes the plates out of the zone under way, if that is the steel's.</summary>
    public void CutOut(SectionTableBuilder table, Material material)
    {
        if (material == Steel)
        {
            Point[] corners = (Profile with { R = 0 }).Draw(Placement, false).Body.Outlines[0].Points!;
            foreach ((Point from, Point to) in corners.Zip([.. corners[1..], corners[0]]))
            {
                table.SubtractEdge(from.Y, from.Z, to.Y, to.Z);
            }
        }
    }

    /// <summary>Adds them again as four zones, in each of which the residual strain is one plane.</summary>
    public void AddPlates(SectionTableBuilder table, LawPiece[] law)
    {
        (double tip, double outer, double inner, double web) =
            (Profile.B / 2, Profile.H / 2, Profile.H / 2 - Profile.Tf, Profile.Tw / 2);
        foreach (int side in (ReadOnlySpan<int>)[1, -1])
        {
            AddRectangle(table, side, 0, tip, inner, outer);
            AddRectangle(table, side, 0, tip, -outer, -inner);
            EndZone(table, law, Strain, new Point(-2 * side * Strain / tip, 0));
            AddRectangle(table, side, -web, web, 0, inner);
            EndZone(table, law, -Strain, new Point(0, 2 * side * Strain / inner));
        }
    }

    private static bool MayDisplace(Part later, Part profile)
    {
        static Bounds Box(Part part) =>
            part.Shape.Draw(new Placement(Point.Direction(part.Rotation), part.At), false).Body.Outlines
            .Aggregate(Bounds.Empty, (sum, outline) => sum.With(outline.Bounds));

        (Bounds a, Bounds b) = (Box(later), Box(profile));
        return (later.Material != profile.Material || (later.Fill ?? profile.Material) != profile.Material)
            && Math.Min(Math.Min(a.MaxY - b.MinY, b.MaxY - a.MinY), Math.Min(a.MaxZ - b.MinZ, b.MaxZ - a.MinZ)) > b.Tolerance;
    }

    /// <summary>In the profile's own axes, and turned by half a turn for the other side.</summary>
    private void AddRectangle(SectionTableBuilder table, int side, double fromY, double toY, double fromZ, double toZ)
    {
        Point At(double y, double z) => (side * new Point(y, z)).Turned(Placement.Direction) + Placement.At;
        Flattening.AddOutline(table, [At(fromY, fromZ), At(toY, fromZ), At(toY, toZ), At(fromY, toZ)]);
    }

    private void EndZone(SectionTableBuilder table, LawPiece[] law, double atCentre, Point slope)
    {
        slope = slope.Turned(Placement.Direction);
        Flattening.AddLaw(table, law);
        table.EndOffsetZone(atCentre - slope.Dot(Placement.At), slope.Y, slope.Z);
    }
}
