using GpuSections.Contracts.Results;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The columns of <c>results</c> for the general method.</summary>
internal sealed class ColumnResults(TableSchema table)
{
    private const string HingeAtStart = "Shrinkage cracks the unloaded section right through, and its bars alone have no bending "
        + "stiffness, so the path has no stable start. Leave out the free_strain, or add bars.";

    private readonly ForceColumns _load = new(table, headline: false);
    private readonly ResultColumn _myTop = table.Number("My_top_kNm"), _myBottom = table.Number("My_bottom_kNm");
    private readonly ResultColumn _mzTop = table.Number("Mz_top_kNm"), _mzBottom = table.Number("Mz_bottom_kNm");
    private readonly ResultColumn _factor = table.Number("load_factor", true), _ultimate = table.Number("N_ult_kN", true);
    private readonly ResultColumn _failure = table.Text("failure", true);
    private readonly CheckColumns _check = new(table);
    private readonly ResultColumn _myUltimate = table.Number("My_ult_kNm"), _mzUltimate = table.Number("Mz_ult_kNm");
    private readonly StateColumns _state = new(table);
    private readonly ResultColumn _imperfectionY = table.Number("imperfection_y_mm"), _imperfectionZ = table.Number("imperfection_z_mm");

    public void SetLoad(ResultRows rows, int row, in ColumnLoad load)
    {
        _load.Set(rows, row, new Forces(load.N, load.My.LargerEnd, load.Mz.LargerEnd));
        rows.Set(row, _myTop, load.My.Top);
        rows.Set(row, _myBottom, load.My.Bottom);
        rows.Set(row, _mzTop, load.Mz.Top);
        rows.Set(row, _mzBottom, load.Mz.Bottom);
    }

    public void Fail(ResultRows rows, int row) => _check.Fail(rows, row);

    /// <summary>For a column that no multiple of its load brings down.</summary>
    public void SetUnlimited(ResultRows rows, int row) => _check.Set(rows, row, double.PositiveInfinity);

    /// <summary>Returns whether the limit lies at a finite load above zero.</summary>
    public bool SetLimit(ResultRows rows, int row, in ColumnLimit limit)
    {
        if (limit.Outcome != Outcome.Solved)
        {
            Reasons.MarkFailure(rows, row, limit.Outcome, Reasons.BrokenByFreeStrain);
            if (limit.StartsAsHinge)
            {
                rows.Mark(row, RowStatus.OutOfScope, HingeAtStart);
            }

            Fail(rows, row);
            return false;
        }

        (Column column, ColumnState state) = (limit.Trial.Column, limit.State);
        bool endless = limit.End == ColumnEnd.Endless;
        if (endless && column.Section.IsUnbounded && column.Load.N >= 0)
        {
            rows.Mark(row, RowStatus.Ok, "The laws have no strength or strain limit that this load could reach.");
            SetUnlimited(rows, row);
            return false;
        }

        rows.Set(row, _factor, state.Factor);
        rows.Set(row, _ultimate, state.Factor * column.Load.N + 0.0);
        _check.Set(rows, row, state.Factor);
        if (state.Factor == 0)
        {
            rows.Mark(row, RowStatus.Ok, "The column resists no share of this load.");
            return false;
        }

        // A path that only nears its limit, as an elastic one nears the Euler load, has no state there.
        rows.Set(row, _failure, limit.End == ColumnEnd.Strain ? "strain" : "stability");
        double side = column.Supports == Supports.Cantilever ? -1 : 1;
        rows.Set(row, _imperfectionY, side * limit.Trial.Imperfection.Y + 0.0);
        rows.Set(row, _imperfectionZ, side * limit.Trial.Imperfection.Z + 0.0);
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
internal sealed class StateColumns(TableSchema table)
{
    private readonly ResultColumn _position = table.Number("x_critical_mm");
    private readonly PlaneColumns _plane = new(table);
    private readonly ResultColumn _deflectionY = table.Number("deflection_y_mm"), _deflectionZ = table.Number("deflection_z_mm");

    public void Set(ResultRows rows, int row, in Column column, in ColumnState state)
    {
        rows.Set(row, _position, Math.Round(state.Position * column.Length, 6));
        _plane.Set(rows, row, column.Section.ToPlane(state.Plane));
        rows.Set(row, _deflectionY, state.Deflection.Y + 0.0);
        rows.Set(row, _deflectionZ, state.Deflection.Z + 0.0);
    }
}

/// <summary>The columns of <c>curves</c>: the load-increment curve at the section that is critical at the limit.</summary>
internal sealed class CurveResults(TableSchema table)
{
    private readonly PointColumns _point = new(table);
    private readonly ResultColumn _branch = table.Text("branch"), _factor = table.Number("load_factor");
    private readonly ForceColumns _forces = new(table);
    private readonly StateColumns _state = new(table);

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
}
