using System.Data.Common;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Optimisation;
using GpuSections.Studies.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.SectionTypes;

/// <summary>Finishes a job with <c>types</c>: it writes the tables <c>types</c> and <c>savings</c>.</summary>
internal static class TypeTables
{
    public const string Types = "types", Savings = "savings";

    public static readonly Field Type = Field.Integer("type"), Exact = Field.Flag("exact");
    public static readonly Field TypeCount = Field.Integer("types"), TotalOfTypes = new("total");

    /// <summary>Some seconds for the number of types that is asked for, and as much for all other numbers together.</summary>
    private const long Work = 3_000_000_000;

    public static void Write(BoundJob job, FinishedFolder folder, CancellationToken stop)
    {
        if (job.Candidates is not { Analysis.Types: { } most } candidates)
        {
            return;
        }

        List<ScreenedMember> members = ReadScreening(candidates, folder.Path);
        using var backend = new CpuBackend();
        var planner = new TypePlanner(candidates, members, backend);
        List<TypePlan> plans = [];
        for (int k = 1; k <= most + 1 && !(plans is [.., { Unserved: 0 } last] && IsLeast(last, planner)); k++)
        {
            plans.Add(planner.Plan(k, k == most ? Work : Work / most, stop));
        }

        TypePlan plan = plans[Math.Min(most, plans.Count) - 1];
        folder.Write(
            PartPaths.Of("", Savings, 0), stream =>
                WriteSavings(stream, folder.Compression, plans, planner.LeastTotal));
        WriteTypes(folder, job, members, planner, plan);
        string types = most == 1 ? "1 type" : $"{most} types";
        if (plan.Unserved > 0)
        {
            job.Warn($"{(plan.IsExact ? "no choice" : "no choice that was found")} of {types} serves all members: "
                + $"{plan.Unserved:N0} left out. Raise 'types'.");
        }
        else if (!plan.IsExact)
        {
            job.Warn($"the choice of {types} serves its members, but it is not proven to be the cheapest.");
        }
    }

    private static bool IsLeast(TypePlan plan, TypePlanner planner) =>
        plan.Total <= planner.LeastTotal + 1e-9 * Math.Abs(planner.LeastTotal);

    private static List<ScreenedMember> ReadScreening(CandidateSet candidates, string folder)
    {
        long[] numbers = [.. Enumerable.Range(0, candidates.All.Count).Select(candidates.All.NumberOf)];
        using ResultSet results = ResultSet.Open(folder);
        using DbDataReader rows =
            results.Query(
                $"select variant, status, reason, {OptimiseResults.OpenCandidates}, member from {OptimiseResults.Screening}");
        Dictionary<string, ScreenedMember> byName = [];
        while (rows.Read())
        {
            byName[rows.TextOrNull(4) ?? ""] = new ScreenedMember(
                Array.BinarySearch(numbers, rows.GetInt64(0)),
                TableLayout.StatusNamed(rows.TextOrNull(1)),
                rows.TextOrNull(2),
                rows.TextOrNull(3) is { } bits ? OptimiseResults.Decode(bits, numbers.Length) : null);
        }

        return [.. Enumerable.Range(0, byName.Count).Select(member => byName[candidates.Analysis.Members.Name(member) ?? ""])];
    }

    private static void WriteTypes(
        FinishedFolder folder, BoundJob job, List<ScreenedMember> members, TypePlanner planner, TypePlan plan)
    {
        var schema = new TableSchema(Types);
        ResultColumn number = schema.Add(Type, yields: true);
        var columns = new CandidateFields(schema);
        ResultColumn exact = schema.Add(Exact, yields: true);
        double Value(SectionType type) => planner.CandidatesOf(Array.IndexOf(plan.Types, type)).Ranking.Values[type.Candidate];
        SectionType[] types = [.. plan.Types.OfType<SectionType>().Distinct().OrderBy(Value)];
        var rows = new ResultRows(schema);
        foreach ((int member, ScreenedMember own) in members.Index())
        {
            string? name = job.Candidates!.Analysis.Members.Name(member);
            int row = plan.Types[member] is { Candidate: var candidate }
                ? columns.Add(rows, planner.CandidatesOf(member), candidate, planner.GoverningOf(member, candidate))
                : own.Open is null ? columns.AddFailure(rows, name, own.Best, own.Status, own.Reason)
                : columns.AddFailure(
                    rows, name, own.Best, RowStatus.Infeasible, "None of the types serves this member. Raise 'types'.");
            rows.Set(row, number, plan.Types[member] is { } type ? Array.IndexOf(types, type) + 1 : double.NaN);
            rows.Set(row, exact, plan.IsExact);
        }

        folder.WriteTable(new TableLayout(schema, job.Variants.Parameters), job.Candidates!.All, rows);
    }

    /// <summary>A total that leaves members out would look like a saving, so it is null.</summary>
    private static void WriteSavings(Stream stream, Compression compression, List<TypePlan> plans, double least)
    {
        double Total(int index) => index >= 0 && plans[index].Unserved == 0 ? plans[index].Total : double.NaN;
        (StoredColumn Column, Func<int, double> Value)[] columns =
        [
            (new(TypeCount.Name, ColumnType.Integer), index => index + 1),
            (new(TotalOfTypes.Name, ColumnType.Number), Total),
            (new("saving", ColumnType.Number), index => Total(index - 1) - Total(index)),
            (new("excess", ColumnType.Number), index => Math.Max(0, Total(index) - least)),
            (new("members_left_out", ColumnType.Integer), index => plans[index].Unserved),
            (new(Exact.Name, ColumnType.Flag), index => plans[index].IsExact ? 1 : 0),
        ];
        var part = new PartFile(stream, [.. columns.Select(each => each.Column)], compression);
        var writer = new ColumnWriter();
        foreach ((StoredColumn column, Func<int, double> value) in columns)
        {
            writer.Write(part, column.Type, Enumerable.Range(0, plans.Count).Select(value).ToArray());
        }

        part.Finish(Tally.MetadataKey, new Tally().ToJson());
    }
}
