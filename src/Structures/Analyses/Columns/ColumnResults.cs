using GpuSections.Contracts.Results;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The columns of <c>results</c> for the general method.</summary>
internal sealed class ColumnResults(ColumnJob job, ChoiceSetting<LoadPath> path)
{
    private const string HingeAtStart = "Shrinkage cracks the unloaded section right through, its bars alone have no bending "
        + "stiffness, and this load does not close the cracks. Leave out the free_strain, or add bars.";

    private const string BeforeCreep = "The column is weaker before creep and shrinkage than after, so that state is shown.";
    private const string LimitLoad = "limit load";
    private const string FailsUnderAxial = "The column fails under N, before it takes any share of the moments.";

    private readonly ResultColumn _factor = job.Results.Add(LoadFactor, true),
        _ultimate = job.Results.Add(NUlt, true);
    private readonly ResultColumn _failure = job.Results.Add(Failure, true);
    private readonly VerdictFields _check = job.Verdict;
    private readonly ResultColumn _myUltimate = job.Results.Add(MyUlt), _mzUltimate = job.Results.Add(MzUlt);
    private readonly StateFields _state = new(job.Results);
    private readonly ResultColumn _imperfectionY = job.Results.Add(ImperfectionY);
    private readonly ResultColumn _imperfectionZ = job.Results.Add(ImperfectionZ);
    private readonly ResultColumn _sectionUtilisation = job.Results.Add(SectionUtilisation, yields: true);
    private readonly ResultColumn _governing = job.Results.Share(Fields.GoverningCheck);

    /// <summary>Adds a sentence to the reason of a row.</summary>
    public static void Remark(ResultRows rows, int row, string remark) =>
        rows.Mark(row, rows.Statuses[row], $"{rows.Reasons[row]} {remark}".TrimStart());

    /// <summary>
    /// The worse of the trace and the section checks. <paramref name="traced"/> is the factor on the load that the first
    /// allows. A row whose trace has failed keeps its status. <paramref name="axialShare"/> is of N, in that trace.
    /// </summary>
    public void SetVerdict(ResultRows rows, int row, double traced, in SectionVerdict section, double axialShare = 1)
    {
        if (job.Input.Steps is { } steps)
        {
            SectionVerdict? governing = section.Factor < traced ? section : null;
            new ColumnSteps(job, steps).RecordGeneralMethod(path[steps.Variant], axialShare, governing);
        }

        if (rows.Statuses[row] == RowStatus.Ok && traced > 0 && double.IsNaN(section.Factor))
        {
            Reasons.MarkFailure(rows, row, Outcome.Unconverged, "");
        }

        if (rows.Statuses[row] == RowStatus.Ok && section.NeedsLoad)
        {
            rows.Mark(row, RowStatus.Infeasible, Reasons.BrokenByFreeStrain);
        }

        if (rows.Statuses[row] != RowStatus.Ok)
        {
            _check.Fail(rows, row);
            return;
        }

        rows.Set(row, _sectionUtilisation, double.IsInfinity(section.Factor) ? double.NaN : 1 / section.Factor);
        rows.Set(row, _governing, section.Factor < traced ? section.Check : LimitLoad);
        _check.Set(rows, row, double.MinNumber(traced, section.Factor));
    }

    /// <summary>Returns whether the limit lies at a finite load above zero. <see cref="SetVerdict"/> must follow.</summary>
    public bool SetLimit(ResultRows rows, int row, in ColumnLimit limit, FlatSection? beforeCreep)
    {
        if (limit.Outcome != Outcome.Solved)
        {
            Reasons.MarkFailure(rows, row, limit.Outcome, Reasons.BrokenByFreeStrain);
            if (limit.StartsAsHinge)
            {
                rows.Mark(row, RowStatus.OutOfScope, HingeAtStart);
            }

            return false;
        }

        ref readonly Column column = ref limit.Trial.Column;
        ref readonly ColumnState state = ref limit.State;
        bool endless = limit.End == ColumnEnd.Endless;
        if (limit.IsUnlimited)
        {
            rows.Mark(row, RowStatus.Ok, "The laws have no strength or strain limit that this load could reach.");
            return false;
        }

        rows.Set(row, _factor, state.Factor);
        rows.Set(row, _ultimate, column.HoldsAxial && state.Factor == 0 ? double.NaN : column.AxialAt(state.Factor));
        if (state.Factor == 0)
        {
            rows.Mark(row, RowStatus.Ok, column.HoldsAxial ? FailsUnderAxial : "The column resists no share of this load.");
            return false;
        }

        if (column.Section == beforeCreep)
        {
            Remark(rows, row, BeforeCreep);
        }

        // A path that only nears its limit, as an elastic one nears the Euler load, has no state there.
        rows.Set(row, _failure, limit.End == ColumnEnd.Strain ? "strain" : "stability");
        Point imperfection =
            column.IsUpsideDown ? limit.Trial.Imperfection : column.AgainstSway(limit.Trial.Imperfection);
        rows.Set(row, _imperfectionY, NegativeZero.Clear(imperfection.Y));
        rows.Set(row, _imperfectionZ, NegativeZero.Clear(imperfection.Z));
        if (!endless)
        {
            Forces forces = column.Section.ToForces(state.Forces);
            rows.Set(row, _myUltimate, forces.My);
            rows.Set(row, _mzUltimate, forces.Mz);
            _state.Set(rows, row, column, state);
        }

        return true;
    }
}

/// <summary>Where the critical section is, its strain plane, and the column's deflections.</summary>
internal sealed class StateFields(TableSchema table)
{
    private readonly ResultColumn _position = table.Add(Position);
    private readonly PlaneFields _plane = new(table);
    private readonly ResultColumn _deflectionY = table.Add(DeflectionY), _deflectionZ = table.Add(DeflectionZ);

    public void Set(ResultRows rows, int row, in Column column, in ColumnState state)
    {
        rows.Set(row, _position, Math.Round(state.Position * column.Length, 6));
        _plane.Set(rows, row, column.Section.ToPlane(state.Plane));
        SetDeflection(rows, row, state.Deflection);
    }

    public void SetDeflection(ResultRows rows, int row, Point deflection)
    {
        rows.Set(row, _deflectionY, NegativeZero.Clear(deflection.Y));
        rows.Set(row, _deflectionZ, NegativeZero.Clear(deflection.Z));
    }
}

/// <summary>The columns of <c>curves</c>: the load-increment curve at the section that is critical at the limit.</summary>
internal sealed class CurveResults(TableSchema table)
{
    private readonly PointFields _point = new(table);
    private readonly ResultColumn _branch = table.Add(Branch), _factor = table.Add(LoadFactor);
    private readonly ForceFields _forces = new(table);
    private readonly StateFields _state = new(table);

    public void Add(ResultRows curves, ResultRows results, int caseRow, in Column column, LoadCurve curve)
    {
        int point = 0;
        foreach ((ColumnState state, string branch) in curve.Points())
        {
            int row = _point.Add(curves, results, caseRow, point++);
            curves.Set(row, _branch, branch);
            curves.Set(row, _factor, state.Factor);
            _forces.Set(curves, row, column.Section.ToForces(state.Forces));
            _state.Set(curves, row, column, state);
        }
    }

    public void Add(ResultRows curves, ResultRows results, int caseRow, SecantPoint[] curve)
    {
        for (int point = 0; point < curve.Length; point++)
        {
            int row = _point.Add(curves, results, caseRow, point);
            curves.Set(row, _branch, point + 1 < curve.Length ? "rising" : "limit");
            curves.Set(row, _factor, curve[point].Factor);
            _forces.Set(curves, row, curve[point].Forces);
            _state.SetDeflection(curves, row, curve[point].Deflection);
        }
    }
}
