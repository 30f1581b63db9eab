using System.Data.Common;
using GpuSections.Contracts.Results;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Statistics;

/// <summary>The table <c>fractiles</c>: the values that each result stays below with given probabilities.</summary>
internal static class FractileTable
{
    public const string Name = "fractiles";

    private const string LacksValues =
        "Some samples have no value. They count as lying beyond each fractile, toward its nearer end.";

    public static void Write(BoundJob job, SampleCases cases, FinishedFolder folder, CancellationToken stop)
    {
        IReadOnlyList<double> probabilities = job.Variants.Sampler!.Settings.Fractiles;
        List<Dictionary<(SampleGroup, double), FractileSearch>> found = [];
        for (int result = 0; result < cases.Results.Count; result++)
        {
            stop.ThrowIfCancellationRequested();
            found.Add(Search(cases, result, probabilities));
        }

        var table = new GroupTable(Name, job.Variants);
        ResultColumn name = table.Schema.Text("result", yields: true);
        ResultColumn probability = table.Schema.Number("probability", yields: true);
        ResultColumn value = table.Schema.Number("value", yields: true);
        ResultColumn low = table.Schema.Number("value_low", yields: true);
        ResultColumn high = table.Schema.Number("value_high", yields: true);
        (int, double)[] wanted =
            [.. Enumerable.Range(0, found.Count).SelectMany(_ => probabilities, ValueTuple.Create)];
        foreach (SampleGroup group in cases.Groups)
        {
            foreach ((int result, double below) in wanted)
            {
                FractileSearch search = found[result][(group, below)];
                int row = table.Add(group);
                table.Rows.Mark(row, RowStatus.Ok, search.LacksValues ? LacksValues : null);
                table.Rows.Set(row, name, cases.Results[result].Name);
                table.Rows.Set(row, probability, below);
                table.Rows.Set(row, value, search.Value);
                table.Rows.Set(row, IsUpper(below) ? high : low, search.Outer);
                table.Rows.Set(row, IsUpper(below) ? low : high, search.Inner);
            }
        }

        if (found.Exists(searches => searches.Values.Any(search => search.LacksValues)))
        {
            job.Warn($"{Name}: {LacksValues}");
        }

        table.Write(folder);
    }

    private static bool IsUpper(double probability) => probability > 0.5;

    /// <summary>
    /// Weights are exact only in sum over a tail that the samples favour, so each tail is summed from its own end.
    /// </summary>
    private static Dictionary<(SampleGroup, double), FractileSearch> Search(
        SampleCases cases, int result, IReadOnlyList<double> probabilities)
    {
        string y = $"y{result}";
        const string Group = SampleCases.Group;
        List<(SampleGroup Group, long Samples, long Values, double Missing)> groups = cases.Read(
            $"select {Group}, count(*), count({y}), coalesce(fsum(weight) filter ({y} is null), 0) from cases "
                + $"group by all order by {Group}",
            (group, row) => (group, row.GetInt64(3), row.GetInt64(4), row.GetDouble(5)));
        Dictionary<(SampleGroup, double), FractileSearch> searches = [];
        foreach (IGrouping<bool, double> side in probabilities.GroupBy(IsUpper))
        {
            string order = $"{Group}, {y} {(side.Key ? "desc" : "asc")}, weight";
            using DbDataReader rows =
                cases.Query($"select {y}, weight from cases where {y} is not null order by {order}");
            foreach ((SampleGroup group, long samples, long values, double missing) in groups)
            {
                double share = Math.Min(1, missing / samples);
                FractileSearch[] open = [.. side.Select(below =>
                    searches[(group, below)] = new FractileSearch(Math.Min(below, 1 - below), samples, share))];
                Feed(open, rows, values);
            }
        }

        return searches;
    }

    /// <summary>Reads so many rows, and their cells as long as a search needs them.</summary>
    private static void Feed(FractileSearch[] searches, DbDataReader rows, long count)
    {
        for (long row = 0; row < count && rows.Read(); row++)
        {
            if (Array.Exists(searches, search => double.IsNaN(search.Inner)))
            {
                (double value, double weight) = (rows.GetDouble(0), rows.GetDouble(1));
                foreach (FractileSearch search in searches)
                {
                    search.Take(value, weight);
                }
            }
        }
    }
}
