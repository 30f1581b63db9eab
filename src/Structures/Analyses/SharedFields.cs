using System.Runtime.CompilerServices;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Analyses;

/// <summary><c>N_kN</c>, <c>My_kNm</c> and <c>Mz_kNm</c>.</summary>
internal sealed class ForceFields(TableSchema table, bool headline = true)
{
    private readonly ResultColumn _n = table.Add(Fields.N, headline), _my = table.Add(Fields.My, headline);
    private readonly ResultColumn _mz = table.Add(Fields.Mz, headline);

    public ResultColumn[] Columns => [_n, _my, _mz];

    /// <summary>The first three values of a load, with 0 for one that is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Forces Of(ReadOnlySpan<double> load) => new(OrZero(load[0]), OrZero(load[1]), OrZero(load[2]));

    /// <summary>Repeats a load and returns it. One that is empty, because it is at fault, stays null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Forces SetLoad(ResultRows rows, int row, ReadOnlySpan<double> load)
    {
        Forces forces = load.IsEmpty ? new(double.NaN, double.NaN, double.NaN) : Of(load);
        Set(rows, row, forces);
        return forces;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(ResultRows rows, int row, Forces forces)
    {
        rows.Set(row, _n, forces.N);
        rows.Set(row, _my, forces.My);
        rows.Set(row, _mz, forces.Mz);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double OrZero(double value) => double.IsNaN(value) ? 0 : NegativeZero.Clear(value);
}

/// <summary><c>eps0</c>, <c>chi_y_per_m</c> and <c>chi_z_per_m</c>.</summary>
internal sealed class PlaneFields(TableSchema table, bool headline = false)
{
    private readonly ResultColumn _eps0 = table.Add(Fields.Eps0, headline);
    private readonly ResultColumn _chiY = table.Add(Fields.ChiY, headline);
    private readonly ResultColumn _chiZ = table.Add(Fields.ChiZ, headline);

    public ResultColumn[] Columns => [_eps0, _chiY, _chiZ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(ResultRows rows, int row, StrainField plane)
    {
        rows.Set(row, _eps0, plane.Eps0);
        rows.Set(row, _chiY, plane.ChiY);
        rows.Set(row, _chiZ, plane.ChiZ);
    }
}

/// <summary>An ultimate strain plane and its <c>governing_limit</c>.</summary>
internal sealed class UltimateFields(TableSchema table)
{
    private readonly PlaneFields _plane = new(table);
    private readonly ResultColumn _limit = table.Add(Fields.GoverningLimit);

    /// <summary>
    /// Returns whether there is a plane: a state that is rigid-plastic, or meets no limit, has no finite strains.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Set(ResultRows rows, int row, FlatSection section, RayHit hit)
    {
        bool hasPlane = !section.IsPlastic && !section.IsEndless(hit.Plane) && !hit.IsCapped;
        rows.Set(row, _limit, hasPlane || hit.IsCapped ? section.LimitName(hit.Governing) : "plastic");
        if (hasPlane)
        {
            _plane.Set(rows, row, section.ToPlane(hit.Plane));
        }

        return hasPlane;
    }
}

/// <summary><c>utilisation</c> and <c>passes</c>.</summary>
internal sealed class VerdictFields(TableSchema table)
{
    private readonly ResultColumn _utilisation = table.Add(Fields.Utilisation, true);
    private readonly ResultColumn _passes = table.Add(Fields.Passes, true);

    /// <summary>From the factor on the load that the member resists. Zero leaves no finite utilisation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(ResultRows rows, int row, double factor)
    {
        rows.Set(row, _utilisation, 1 / factor);
        rows.Set(row, _passes, factor > 0 && 1 / factor <= 1);
    }

    public void Fail(ResultRows rows, int row) => rows.Set(row, _passes, false);
}

/// <summary>Starts the rows of a curve: <c>point</c> numbers them from 0.</summary>
internal sealed class PointFields(TableSchema table)
{
    private readonly ResultColumn _point = table.Add(Fields.Point);

    /// <summary>Adds a row with the variant and load of a row in <c>results</c>, and returns it.</summary>
    public int Add(ResultRows curves, ResultRows results, int caseRow, int point)
    {
        int row = curves.Add(results.Variants[caseRow], results.Loads[caseRow]);
        curves.Set(row, _point, point);
        return row;
    }
}

/// <summary>
/// What a strain plane tells of the cracked section: the secant stiffnesses, each moment over its curvature and null
/// where that is zero, and the depth of the neutral axis.
/// </summary>
/// <param name="table">Takes the columns.</param>
/// <param name="yields">Whether a parameter may take the names of the stiffnesses.</param>
internal sealed class SecantFields(TableSchema table, bool yields = false)
{
    private readonly ResultColumn _y = table.Add(Fields.Secant.Y, yields: yields);
    private readonly ResultColumn _z = table.Add(Fields.Secant.Z, yields: yields);
    private readonly ResultColumn _depth = table.Add(Fields.Depth, yields: true);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(ResultRows rows, int row, FlatSection section, SectionVector plane, Forces forces)
    {
        rows.Set(row, _depth, section.CompressionDepth(plane));

        // A reduced moment does not belong to the plane's curvature.
        if (section.IsReduced)
        {
            return;
        }

        StrainField field = section.ToPlane(plane);
        rows.Set(row, _y, section.Bends(
            plane, new SectionVector(0, 0, plane.Z)) ? NegativeZero.Clear(forces.My / field.ChiY) : double.NaN);
        rows.Set(row, _z, section.Bends(
            plane, new SectionVector(0, plane.Y, 0)) ? NegativeZero.Clear(forces.Mz / field.ChiZ) : double.NaN);
    }
}
