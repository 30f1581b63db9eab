using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Columns;

/// <summary>The strain plane that free strains give a column's section before it is loaded.</summary>
/// <param name="Outcome">There is no solution where they take it beyond its limits.</param>
/// <param name="Plane">Straight in any direction in which the column cannot deflect.</param>
/// <param name="IsHinge">Whether it has no bending stiffness there.</param>
internal readonly record struct UnloadedState(Outcome Outcome, Triad Plane, bool IsHinge)
{
    public static Dictionary<(FlatSection, Deflects), UnloadedState> Find(ProblemSet problems, IEnumerable<Column> columns)
    {
        (FlatSection Section, Deflects Deflects)[] keys = [.. columns.Select(column => (column.Section, column.Deflects)).Distinct()];
        problems.Clear();

        // A breath of compression closes the cracks of shrunk plain concrete, whose plane would otherwise be arbitrary.
        Equilibrium[] states = Array.ConvertAll(keys, key => Equilibrium.Queue(
            problems, key.Section, new Triad(-key.Section.NegligibleForce, 0, 0), default,
            new Triad(0, key.Deflects == Deflects.AlongZ ? 1 : 0, key.Deflects == Deflects.AlongY ? 1 : 0)));
        problems.Solve();
        (Outcome Outcome, Triad Plane)[] found = Array.ConvertAll(states, state => (state.Outcome, state.Plane));
        problems.Clear();
        Problem[] tangents = [.. keys.Zip(found, (key, state) =>
            problems.Add(PlaneKernel.SetupWithTangent, key.Section.Table, state.Plane.Axial, state.Plane.Y, state.Plane.Z))];
        problems.Solve();
        return keys.Index().ToDictionary(
            each => each.Item,
            each => new UnloadedState(
                found[each.Index].Outcome, found[each.Index].Plane, HasNoStiffness(each.Item.Section, each.Item.Deflects, tangents[each.Index])));
    }

    private static bool HasNoStiffness(FlatSection section, Deflects deflects, Problem tangent)
    {
        (double axial, double y, double z) = Triad.Of(tangent, PlaneKernel.Tangent);
        (double yy, double yz, double zz) = Triad.Of(tangent, PlaneKernel.Tangent + 3);
        (yy, yz, zz) = (yy - y * y / axial, yz - y * z / axial, zz - z * z / axial);
        double least = deflects switch
        {
            Deflects.AlongY => yy,
            Deflects.AlongZ => zz,
            _ => (yy + zz) / 2 - double.Hypot((yy - zz) / 2, yz),
        };
        return !(least > 1e-9 * section.Stiffness * section.Table.Numbers[Scale.Y] * section.Table.Numbers[Scale.Z]);
    }
}
