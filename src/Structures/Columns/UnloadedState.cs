using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Columns;

/// <summary>The strain plane that free strains give a column's section before it is loaded.</summary>
/// <param name="Outcome">There is no solution where they take it beyond its limits.</param>
/// <param name="Plane">Straight in any direction in which the column cannot deflect.</param>
/// <param name="IsHinge">Whether it has no bending stiffness even under a slight thrust.</param>
/// <param name="HasPlay">Whether it turns freely about its bars until the cracks close.</param>
internal readonly record struct UnloadedState(Outcome Outcome, SectionVector Plane, bool IsHinge, bool HasPlay)
{
    /// <summary>A bending stiffness below this share of what the axial one suggests is rounding.</summary>
    private const double NoStiffness = 1e-9;

    /// <summary>Times the shrinkage, it gives a strain at which all concrete is in contact.</summary>
    private const double Contact = 1.02;

    /// <summary>The uniform strain that closes the cracks of shrinkage, and the compression in N that it takes.</summary>
    public (double Strain, double Force) Closed { get; init; }

    /// <summary>The least EI in Nmm², under a slight thrust.</summary>
    public double Stiffness { get; init; }

    public static Dictionary<(FlatSection, Deflects), UnloadedState> Find(ProblemSet problems, IEnumerable<Column> columns)
    {
        (FlatSection Section, Deflects Deflects)[] keys = [.. columns.Select(each => (each.Section, each.Deflects)).Distinct()];

        // A slight compression closes the cracks of shrunk plain concrete, whose plane would otherwise be arbitrary.
        return keys.Zip(Solve(problems, keys, thrust: 1), Solve(problems, keys, thrust: 0))
            .ToDictionary(each => each.First, each => each.Second with { HasPlay = each.Third.HasPlay });
    }

    private static UnloadedState[] Solve(ProblemSet problems, (FlatSection Section, Deflects Deflects)[] keys, double thrust)
    {
        problems.Clear();
        Equilibrium[] states = Array.ConvertAll(keys, key => Equilibrium.Queue(
            problems, key.Section, new SectionVector(-thrust * key.Section.NegligibleForce, 0, 0), default,
            new SectionVector(0, key.Deflects == Deflects.AlongZ ? 1 : 0, key.Deflects == Deflects.AlongY ? 1 : 0)));
        problems.Solve();
        UnloadedState[] found = Array.ConvertAll(states, state => new UnloadedState(state.Outcome, state.Plane, false, false));
        problems.Clear();
        Problem[] tangents = [.. keys.Zip(found, (key, state) =>
            problems.Add(PlaneKernel.SetupWithTangent, key.Section.Table, state.Plane.Axial, state.Plane.Y, state.Plane.Z))];
        double[] closed = Array.ConvertAll(keys, key => Contact * Shrinkage(key.Section));
        Problem[] closing =
            [.. keys.Zip(closed, (key, strain) => problems.Add(PlaneKernel.SetupWithTangent, key.Section.Table, strain, 0, 0))];
        problems.Solve();
        for (int index = 0; index < found.Length; index++)
        {
            (FlatSection section, Deflects deflects) = keys[index];
            double stiffness = LeastStiffness(deflects, tangents[index]);
            bool isHinge =
                !(stiffness > NoStiffness * section.Stiffness
                * section.Table.Numbers[Scale.Y] * section.Table.Numbers[Scale.Z]);
            found[index] = found[index] with
            {
                Stiffness = stiffness,
                IsHinge = isHinge,
                HasPlay = isHinge && tangents[index][PlaneKernel.Tangent] > 0,
                Closed = (closed[index], -closing[index][PlaneKernel.Forces]),
            };
        }

        return found;
    }

    private static double Shrinkage(FlatSection section) =>
        section.Zones.Min(zone => zone.Material.Role == MaterialRole.Concrete ? zone.Material.FreeStrain : 0);

    private static double LeastStiffness(Deflects deflects, Problem tangent)
    {
        (double axial, double y, double z) = SectionVector.Of(tangent, PlaneKernel.Tangent);
        (double yy, double yz, double zz) = SectionVector.Of(tangent, PlaneKernel.Tangent + 3);
        (yy, yz, zz) = (yy - y * y / axial, yz - y * z / axial, zz - z * z / axial);
        return deflects switch
        {
            Deflects.AlongY => yy,
            Deflects.AlongZ => zz,
            _ => (yy + zz) / 2 - double.Hypot((yy - zz) / 2, yz),
        };
    }
}
