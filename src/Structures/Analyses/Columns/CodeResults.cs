using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The columns of <c>results</c> for a code method. Methods in one job share those of the same name.</summary>
internal sealed class CodeResults
{
    private const string Buckles = "The axial force is at or above the buckling load, or beyond what the section resists.";

    private readonly VerdictFields _verdict;
    private readonly AxisFields _aboutY, _aboutZ;
    private readonly ResultColumn _creep;
    private readonly (ResultColumn Sum, ResultColumn Exponent)? _formula;

    public CodeResults(ColumnJob job, string[] steps)
    {
        TableSchema table = job.Results;
        _verdict = job.Verdict;
        (_aboutY, _aboutZ) = (new AxisFields(table, Axis.Y, steps), new AxisFields(table, Axis.Z, steps));
        _creep = Shared(table, "phi_ef");
        _formula = job.Input.Settings.Has("biaxial") ? (Shared(table, "biaxial_sum"), Shared(table, "biaxial_exponent")) : null;
    }

    public void Set(ResultRows rows, int row, in CodeCheck check)
    {
        if (check.Outcome != Outcome.Solved)
        {
            Reasons.MarkFailure(rows, row, check.Outcome, Reasons.BrokenByFreeStrain);
            _verdict.Fail(rows, row);
            return;
        }

        _aboutY.Set(rows, row, check, check.Y);
        _aboutZ.Set(rows, row, check, check.Z);
        rows.Set(row, _creep, check.Column.Creep);
        if (_formula is var (sum, exponent) && !double.IsNaN(check.BiaxialSum))
        {
            rows.Set(row, sum, check.BiaxialSum);
            rows.Set(row, exponent, check.Method.BiaxialFormula!.Exponent(check.Column));
        }

        _verdict.Set(rows, row, check.Factor);
        if (check.OutOfScope is { } clause)
        {
            rows.Mark(row, RowStatus.OutOfScope, clause);
            _verdict.Fail(rows, row);
        }
        else if (check.Factor == 0)
        {
            rows.Mark(row, RowStatus.Ok, Buckles);
        }
    }

    /// <summary>Engineers sweep such things as c and phi_ef, so these columns yield their names.</summary>
    private static ResultColumn Shared(TableSchema table, string name, bool headline = false) =>
        table.Find(name) ?? table.Number(name, headline, yields: true);

    private sealed class AxisFields
    {
        private readonly Axis _axis;
        private readonly ResultColumn _l0, _slenderness, _first, _second, _design, _resistance;
        private readonly ResultColumn[] _steps;

        public AxisFields(TableSchema table, Axis axis, string[] steps)
        {
            ResultColumn Add(string name, bool headline = false) =>
                Shared(table, name.Replace('*', axis == Axis.Y ? 'y' : 'z'), headline);
            (_axis, _l0, _slenderness) = (axis, Add("l0_*_mm"), Add("slenderness_*"));
            (_first, _second) = (Add("M*_0_kNm"), Add("M*_2_kNm"));
            (_design, _resistance) = (Add("M*_Ed_kNm", headline: true), Add("M*_Rd_kNm", headline: true));
            _steps = Array.ConvertAll(steps, name => Add(name));
        }

        public void Set(ResultRows rows, int row, in CodeCheck check, in Bending bending)
        {
            ref readonly CodeColumn column = ref check.Column;
            if (!column.Bends(_axis))
            {
                return;
            }

            Span<double> steps = stackalloc double[_steps.Length];
            steps.Fill(double.NaN);
            DesignMoment moment = check.Method.Design(column, bending, steps);
            for (int step = 0; step < steps.Length; step++)
            {
                rows.Set(row, _steps[step], steps[step] + 0.0);
            }

            // The method works about the centroid, and results refer to the reference point.
            Forces shifts = column.Section.Shift(column.Load.N);
            double shift = _axis == Axis.Y ? shifts.My : shifts.Mz;
            rows.Set(row, _l0, column.L0[_axis]);
            rows.Set(row, _slenderness, column.Slenderness(_axis));
            rows.Set(row, _first, bending.Sign * moment.First - shift + 0.0);
            rows.Set(row, _second, bending.Sign * moment.Second + 0.0);
            rows.Set(row, _design, bending.Sign * moment.Design - shift + 0.0);
            rows.Set(row, _resistance, bending.Sign * bending.Resistance - shift + 0.0);
        }
    }
}
