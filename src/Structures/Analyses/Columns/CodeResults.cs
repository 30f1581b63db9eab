using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The columns of <c>results</c> for a code method. Methods in one job share those of the same name.</summary>
internal sealed class CodeResults
{
    private const string Buckles = "The axial force is at or above the buckling load, or beyond what the section resists.";

    private readonly VerdictFields _verdict;
    private readonly AxisFields _aboutY, _aboutZ;
    private readonly ResultColumn _creep;
    private readonly (ResultColumn Sum, ResultColumn Exponent)? _formula;

    public CodeResults(ColumnJob job, Term[] steps)
    {
        TableSchema table = job.Results;
        _verdict = job.Verdict;
        (_aboutY, _aboutZ) = (new AxisFields(table, Axis.Y, steps), new AxisFields(table, Axis.Z, steps));
        _creep = table.Share(Fields.PhiEf);
        _formula = job.Input.Settings.Has("biaxial") ? (table.Share(BiaxialSum), table.Share(BiaxialExponent)) : null;
    }

    /// <summary>Each thread needs its own.</summary>
    public ByAxis<StepColumns> CreateStepColumns() => new(_aboutY.CreateStepColumns(), _aboutZ.CreateStepColumns());

    public void Set(ResultRows rows, int row, in CodeCheck check, in ByAxis<StepColumns> steps)
    {
        if (check.Outcome != Outcome.Solved)
        {
            Reasons.MarkFailure(rows, row, check.Outcome, Reasons.BrokenByFreeStrain);
            _verdict.Fail(rows, row);
            return;
        }

        _aboutY.Set(rows, row, check, check.Y, steps.Y);
        _aboutZ.Set(rows, row, check, check.Z, steps.Z);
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

    private sealed class AxisFields
    {
        private readonly Axis _axis;
        private readonly ResultColumn _l0, _slenderness, _first, _second, _design, _resistance;
        private readonly Term[] _terms;
        private readonly ResultColumn[] _steps;

        public AxisFields(TableSchema table, Axis axis, Term[] steps)
        {
            ResultColumn Add(Term term, bool headline = false) =>
                table.Share(term is AxisField pair ? pair[axis] : (Field)term, headline);
            _axis = axis;
            _l0 = Add(L0);
            _slenderness = Add(Lambda);
            _first = Add(FirstMoment);
            _second = Add(SecondMoment);
            _design = Add(MEd, headline: true);
            _resistance = Add(Fields.Resistance, headline: true);
            _terms = steps;
            _steps = Array.ConvertAll(steps, term => Add(term));
        }

        public StepColumns CreateStepColumns() => new(_terms, _steps);

        public void Set(ResultRows rows, int row, in CodeCheck check, in Bending bending, StepColumns steps)
        {
            ref readonly CodeColumn column = ref check.Column;
            if (!column.Bends(_axis))
            {
                return;
            }

            DesignMoment moment = check.Method.Design(column, bending, steps.At(rows, row));

            // The method works about the centroid, and results refer to the reference point.
            Forces shifts = column.Section.Shift(column.Load.N);
            double shift = _axis == Axis.Y ? shifts.My : shifts.Mz;
            rows.Set(row, _l0, column.L0[_axis]);
            rows.Set(row, _slenderness, column.Slenderness(_axis));
            rows.Set(row, _first, NegativeZero.Clear(bending.Sign * moment.First - shift));
            rows.Set(row, _second, NegativeZero.Clear(bending.Sign * moment.Second));
            rows.Set(row, _design, NegativeZero.Clear(bending.Sign * moment.Design - shift));
            rows.Set(row, _resistance, NegativeZero.Clear(bending.Sign * bending.Resistance - shift));
        }
    }
}
