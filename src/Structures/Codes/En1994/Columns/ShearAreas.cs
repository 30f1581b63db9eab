using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>
/// Where the steel of a section carries shear: EN 1993-1-1 6.2.6 (3). Steel within a hollow section takes none.
/// </summary>
internal static class ShearAreas
{
    private static readonly Shares AlongZ = new(0, 0, 1, 0, 0), AlongY = new(0, 0, 0, 1, 0), Rest = new(0, 0, 0, 0, 1);

    /// <summary>Figures that add up to this steel, each with the shares to which it adds its area.</summary>
    public static IEnumerable<(CompoundArea Figure, Shares Shares)> Split(CompoundArea steel, CompositeForm form)
    {
        (CompoundArea, Shares) Moved(CompoundArea figure, double y, double z, Shares from, Shares to) =>
            (figure.Within(new Bounds(-y, -z, y, z)), to + -1 * from);
        (Profile? upright, Profile? lying) = (form.Upright, form.Lying);
        if (form.Wall is { } wall)
        {
            bool IsWall(Bounds box) => box.Width > wall.B - 2 * wall.Side - 10 * CompoundArea.Tolerance;
            CompoundArea outer = steel.Where(IsWall);
            (CompoundArea, Shares)[] whole = [(outer, AlongZ), (steel.Where(box => !IsWall(box)), Rest)];
            return wall.IsRound ? whole : [.. whole, Moved(outer, wall.B / 2 - wall.Side, wall.H, AlongZ, AlongY)];
        }

        // A rolled web takes its fillets and half the flange above them with it.
        static Point Web(Profile profile) =>
            new(profile.Tw / 2 + profile.R, (profile.H - (profile.R > 0 ? 1 : 2) * profile.Tf) / 2);
        return (upright, lying) switch
        {
            (not null, null) => [(steel, AlongY), Moved(steel, Web(upright).Y, Web(upright).Z, AlongY, AlongZ)],
            (null, not null) => [(steel, AlongZ), Moved(steel, Web(lying).Z, Web(lying).Y, AlongZ, AlongY)],
            _ =>
            [
                (steel, Rest), Moved(steel, Web(upright!).Y, Web(upright!).Z, Rest, AlongZ),
                Moved(steel, Web(lying!).Z, Web(lying!).Y, Rest, AlongY),
                Moved(steel, upright!.Tw / 2, lying!.Tw / 2, AlongY, Rest),
            ],
        };
    }

    /// <summary>Vpl,a,Rd along y and z, from the axial resistances of the shares in the same unit.</summary>
    public static Point Resistances(in Shares squash, CompositeForm form) => 1 / Math.Sqrt(3) * form switch
    {
        { Wall.IsRound: true } => 2 / Math.PI * new Point(squash.AlongZ, squash.AlongZ),
        { Wall: { } box } when Math.Abs(box.Side - box.Top) < CompoundArea.Tolerance =>
            (squash.AlongY + squash.AlongZ) / (box.B + box.H) * new Point(box.B, box.H),
        _ => new Point(squash.AlongY, squash.AlongZ),
    };
}
