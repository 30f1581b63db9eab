using System.Globalization;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>A member with one candidate, in any table of <c>optimise</c>.</summary>
internal sealed class CandidateFields
{
    public static readonly Field Outline = Field.Text("section"), Materials = Field.Text("materials");
    public static readonly Field Bars = Field.Text("bars", "Bars"), Links = Field.Text("links", "Links");
    public static readonly Field Minimised = new("objective", "What was minimised");
    public static readonly Field Steel = new("steel_kg_per_m", "Steel");
    public static readonly Field Cost = new("cost_per_m", "Cost per metre");
    public static readonly Field Co2 = new("co2_kg_per_m", "CO₂");
    public static readonly Field TotalSteel = new("steel_kg", "Steel of the member");
    public static readonly Field TotalCost = new("cost", "Cost of the member");
    public static readonly Field TotalCo2 = new("co2_kg", "CO₂ of the member");

    private readonly ResultColumn _member, _section, _materials, _bars, _links, _cover, _area, _objective;
    private readonly ResultColumn _length, _steel, _cost, _co2, _steelTotal, _costTotal, _co2Total, _columnLoad;
    private readonly ForceFields _load;
    private readonly VerdictFields _check;

    public CandidateFields(TableSchema table)
    {
        ResultColumn Add(Field field, bool headline = false) => table.Add(field, headline, yields: true);
        Schema = table;
        _member = table.Add(Fields.Member, headline: true);
        (_section, _materials) = (Add(Outline), Add(Materials));
        (_bars, _links) = (Add(Bars, headline: true), Add(Links));
        (_cover, _area) = (Add(Fields.Cover), Add(Fields.BarArea));
        _objective = Add(Minimised, headline: true);
        (_check, _load) = (new VerdictFields(table), new ForceFields(table, headline: false));
        _columnLoad = Add(Fields.ColumnLoad);
        (_steel, _cost, _co2) = (Add(Steel), Add(Cost), Add(Co2));
        _length = Add(Fields.Length);
        (_steelTotal, _costTotal, _co2Total) = (Add(TotalSteel), Add(TotalCost), Add(TotalCo2));
    }

    /// <summary>The texts that tell a detailer what was chosen.</summary>
    public static Field[] Description => [Outline, Materials, Bars, Links];

    public TableSchema Schema { get; }

    /// <summary>Adds a row that holds no design.</summary>
    public int AddFailure(ResultRows rows, string? member, int candidate, RowStatus status, string? reason)
    {
        int row = rows.Add(candidate, null);
        rows.Set(row, _member, member);
        rows.Mark(row, status, reason);
        _check.Fail(rows, row);
        return row;
    }

    /// <summary>For a candidate that passes, or whose check has no answer.</summary>
    public int Add(ResultRows rows, MemberCandidates member, int candidate, in Governing governing)
    {
        if (!governing.Verdict.Passes)
        {
            return AddFailure(rows, member.Name, candidate, RowStatus.Unconverged,
                $"The check of {member.Describe(candidate)} under load {member.LoadName(candidate, governing.Load)} has no "
                    + $"answer, and this candidate may be the best. {Reasons.Unconverged}");
        }

        int row = rows.Add(candidate, null);
        (Candidate chosen, Quantities amounts) = (member[candidate], member.Catalogue[candidate].Amounts);
        SetLoad(rows, row, member, candidate, governing);
        rows.Mark(row, RowStatus.Ok, governing.Verdict.Reason);
        rows.Set(row, _member, member.Name);
        rows.Set(row, _section, SectionWords.Outline(chosen.Section));
        rows.Set(row, _materials, SectionWords.Materials(chosen.Section));
        rows.Set(row, _bars, SectionWords.Bars(chosen.Section));
        rows.Set(row, _area, chosen.Section.Bars.Sum(bar => bar.Area));
        if (chosen.Rules.Column is { Cage: var cage, Member.Links: var links })
        {
            rows.Set(row, _cover, cage.LeastCover - links.Diameter);
            rows.Set(row, _links, member.IsColumn(candidate) ? SectionWords.Links(links, chosen.Section) : null);
        }

        double length = member.Length(candidate);
        rows.Set(row, _objective, member.Ranking.Values[candidate]);
        rows.Set(row, _length, length);
        foreach ((ResultColumn each, ResultColumn total, double amount) in (ReadOnlySpan<(ResultColumn, ResultColumn, double)>)
            [(_steel, _steelTotal, amounts.Steel), (_cost, _costTotal, amounts.Cost), (_co2, _co2Total, amounts.Co2)])
        {
            rows.Set(row, each, amount);
            rows.Set(row, total, amount * length / 1e3);
        }

        return row;
    }

    /// <summary>
    /// The row has the miss's parameters and utilisation, but no quantities that a sum could take for a design.
    /// </summary>
    public void AddMiss(ResultRows rows, MemberCandidates member, int candidate, in Governing governing)
    {
        (Verdict verdict, string load) = (governing.Verdict, member.LoadName(candidate, governing.Load));
        List<string> faults = [];
        if (!verdict.Passes && verdict.Status != RowStatus.Unconverged)
        {
            faults.Add(verdict is { Status: RowStatus.Ok, Utilisation: < double.PositiveInfinity }
                ? $"Load {load} gives a utilisation of {Rounded(verdict.Utilisation)}."
                : $"Load {load}: {verdict.Reason ?? "The section resists no share of it."}");
        }

        if (member.Breach(candidate) is RuleCheck rule)
        {
            string limit = $"{Rounded(rule.Limit)} {rule.Unit}".TrimEnd();
            faults.Add($"It breaks the rule '{rule.Rule}' ({rule.Clause}): {Rounded(rule.Provided)} against {limit}.");
        }

        int row = AddFailure(rows, member.Name, candidate, RowStatus.Infeasible,
            $"No candidate passes. The nearest miss is {member.Describe(candidate)}. {string.Join(' ', faults)}");
        SetLoad(rows, row, member, candidate, governing);
        _check.Fail(rows, row);
    }

    private static string Rounded(double value) =>
        Setting.Show(double.Parse(value.ToString("G5", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    private void SetLoad(ResultRows rows, int row, MemberCandidates member, int candidate, in Governing governing)
    {
        rows.SetLoad(row, member.LoadName(candidate, governing.Load));
        _load.Set(rows, row, governing.Verdict.Load);
        rows.Set(row, _columnLoad, member.ColumnLoad(candidate, governing.Load));
        _check.Set(rows, row, 1 / governing.Verdict.Utilisation);
    }
}
