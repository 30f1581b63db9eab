using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.RequiredSteel;

/// <summary>The columns of <c>results</c> for <c>required-steel</c>.</summary>
internal sealed class SteelResults
{
    private const string NoArea = "No area of bars in these positions carries this load.";
    private const string TooMuch = "The member needs more steel than the code allows: see As_max_mm2.";
    private const string TooMuchForAnyCode = "The member needs more than 8 % of steel, which no code is known to allow.";
    private const string NoBeams = "By its loads this member is a beam, and the code's rules for beams are not built. "
        + "If it is a column, give 'rules: column'.";

    /// <summary>Of the gross area, where the code's own rule is not known. It is what the codes allow at laps.</summary>
    private const double MostRatio = 0.08;

    public static readonly ChoiceKey<bool> RulesKey = new("rules",
        "Whether the code's least and most steel is that of a column or a beam.", [("column", true), ("beam", false)]);

    public static readonly Field Ratio = new("steel_ratio", "Steel ratio", "A_{s} / A_{c}");
    public static readonly Field Least = new("As_min_mm2", "The code's least area", "A_{s,min}");
    public static readonly Field Most = new("As_max_mm2", "The code's greatest area", "A_{s,max}");
    public static readonly Field Clause = Field.Text("As_clause");

    private readonly AnalysisInput _input;
    private readonly MemberCheck _check;
    private readonly bool? _isColumn;
    private readonly ResultColumn _member, _area, _ratio, _least, _most, _clause, _columnLoad;
    private readonly ResultColumn[] _groups;
    private readonly ForceFields _load;
    private readonly VerdictFields _verdict;
    private readonly AnalysisNotes _notes;

    public SteelResults(AnalysisInput input, MemberCheck check, int groups)
    {
        (_input, _check, _notes) = (input, check, new AnalysisNotes(input));
        _isColumn = input.Settings.Has(RulesKey) ? BindRules(input.Settings) : check.IsColumn ? true : null;
        if (_isColumn == false && RefusesBeams)
        {
            throw input.Settings.JobFault(RulesKey, $"the rules of {input.Code!.Title} for beams are not built.");
        }

        _member = Schema.Add(Fields.Member, headline: true);
        _load = new ForceFields(Schema, headline: false);
        _area = Schema.Add(Fields.BarArea, headline: true);
        _groups = [.. Enumerable.Range(1, groups).Select(group => Schema.Add(OfGroup(group), groups is > 1 and < 4))];
        _ratio = Schema.Add(Ratio, yields: true);
        (_least, _most) = (Schema.Add(Least, headline: true), Schema.Add(Most));
        _clause = Schema.Add(Clause);
        _verdict = new VerdictFields(Schema);
        _columnLoad = Schema.Add(Fields.ColumnLoad, yields: true);
    }

    public TableSchema Schema { get; } = new("results");

    private LoadSet Loads => _check.Loads;

    private bool RefusesBeams => _input.Code?.Detailing is { RefusesBeams: true };

    /// <summary>Groups count from 1.</summary>
    public static Field OfGroup(int group) => new($"As_{group}_mm2", $"Of that, in bar group {group}");

    public int Add(ResultRows rows, int variant, int member)
    {
        int row = rows.Add(variant, null);
        rows.Set(row, _member, Loads.Members.Name(member));
        _verdict.Fail(rows, row);
        return row;
    }

    public void Set(
        ResultRows rows, int row, ReadOnlySpan<double> variant, int member, in SteelAnswer answer, double grossArea,
        CodeSteel? code)
    {
        Verdict verdict = answer.Verdict;
        rows.SetLoad(row, Loads.Name(variant, Loads.Members.Row(member, answer.Load)));
        _load.Set(rows, row, verdict.Load);
        rows.Set(row, _columnLoad, _check.ColumnLoad(variant, Loads.Members.Row(member, answer.Load)));
        if (answer.IsFailure)
        {
            rows.Mark(row, answer.Status, answer.Status == RowStatus.Invalid ? verdict.Reason : Reasons.Unconverged);
            return;
        }

        SteelRange range = code is null ? SteelRange.None : Range(code, MemberDemand.Of(Loads, member, variant));
        rows.Set(row, _least, range.Least);
        rows.Set(row, _most, range.Most);
        rows.Set(row, _clause, range.Clause);
        if (!answer.HasArea)
        {
            // A method that has no value for this section says why.
            bool isUnfit = verdict is { Status: RowStatus.OutOfScope, Utilisation: double.PositiveInfinity };
            rows.Mark(row, isUnfit ? RowStatus.OutOfScope : RowStatus.Infeasible, isUnfit ? verdict.Reason : NoArea);
            return;
        }

        rows.Set(row, _area, answer.Area);
        rows.Set(row, _ratio, answer.Area / grossArea);
        for (int group = 0; group < _groups.Length; group++)
        {
            rows.Set(row, _groups[group], answer.Area * answer.Shares[group]);
        }

        _verdict.Set(rows, row, 1 / verdict.Utilisation);
        rows.Mark(row, answer.Status, verdict.Reason);
        if (RefusesBeams && code is not null && !IsColumn(code, MemberDemand.Of(Loads, member, variant)))
        {
            rows.Mark(row, RowStatus.OutOfScope, NoBeams);
            _verdict.Fail(rows, row);
            return;
        }

        bool isTooMuch = answer.Area > (double.IsNaN(range.Most) ? MostRatio * grossArea : range.Most);
        if (answer.Status != RowStatus.Ok || (isTooMuch && _input.Code is not null))
        {
            _verdict.Fail(rows, row);
        }

        if (answer.Status == RowStatus.Ok && isTooMuch)
        {
            bool hasRule = !double.IsNaN(range.Most);
            rows.Mark(row, RowStatus.Ok, $"{(hasRule ? TooMuch : TooMuchForAnyCode)} {verdict.Reason}".TrimEnd());
            _notes.Warn(hasRule
                ? "some rows need more steel than the code allows, and do not pass. Find them by 'As_mm2 > As_max_mm2'."
                : "some rows need more than 8 % of steel. Find them by 'steel_ratio > 0.08'.");
        }
    }

    private static bool BindRules(SettingsMap analysis) =>
        analysis.Choice(RulesKey) is { Varies: false } rules
            ? rules[[]]
            : throw analysis.JobFault(RulesKey, "must be the same in every variant.");

    private bool IsColumn(CodeSteel code, in MemberDemand demand) => _isColumn ?? demand.IsColumn(code.Depth);

    private SteelRange Range(CodeSteel code, in MemberDemand demand) =>
        IsColumn(code, demand) ? code.ForColumn(demand.Compression) : code.ForBeam(demand.Bending, out _);
}
