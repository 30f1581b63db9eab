using GpuSections.Contracts.Results;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;
using GpuSections.Studies.Sampling;

namespace GpuSections.Studies.Statistics;

/// <summary>
/// The table <c>shares</c>: the share of a result's variance that each variable explains by itself, which is Sobol's
/// index of first order. It is the variance of the result's means in narrow bins of the variable, less what chance adds
/// to that.
/// </summary>
internal static class ShareTable
{
    public const string Name = "shares";

    public static readonly Field Result = Field.Text("result"), Variable = Field.Text("variable");
    public static readonly Field ShareOfVariance = new("share");

    /// <summary>So many bins to a standard deviation lose 0.5 % of a share. The outermost take in the tails.</summary>
    private const int BinsPerSd = 4, OutermostBin = 16;

    /// <summary>A result that scatters by less than this share of its mean is constant.</summary>
    private const double LeastCov = 1e-6;

    public static void Write(BoundJob job, SampleCases cases, FinishedFolder folder, CancellationToken stop)
    {
        IReadOnlyList<RandomVariable> variables = job.Variants.Sampler!.Settings.Variables;
        List<ILookup<SampleGroup, Bin[]>> bins = [];
        foreach ((int index, RandomVariable variable) in variables.Index())
        {
            stop.ThrowIfCancellationRequested();
            bins.Add(ReadBins(cases, $"x{index}", variable.IsChoice));
        }

        var table = new GroupTable(Name, job.Variants);
        ResultColumn resultName = table.Schema.Add(Result, yields: true);
        ResultColumn variableName = table.Schema.Add(Variable, yields: true);
        ResultColumn share = table.Schema.Add(ShareOfVariance, yields: true);
        foreach (SampleGroup group in cases.Groups)
        {
            foreach ((int result, ResultColumn column) in cases.Results.Index())
            {
                foreach ((int index, RandomVariable variable) in variables.Index())
                {
                    int row = table.Add(group);
                    table.Rows.Set(row, resultName, column.Name);
                    table.Rows.Set(row, variableName, variable.Parameter.Name);
                    table.Rows.Set(row, share, Share(
                        [.. bins[index][group].Select(each => each[result]).Where(bin => bin.Weight > 0)]));
                }
            }
        }

        table.Write(folder);
    }

    /// <summary>Not a number where the result does not vary, or has too few samples.</summary>
    private static double Share(Bin[] bins)
    {
        double weight = bins.Sum(bin => bin.Weight), mean = bins.Sum(bin => bin.Sum) / weight;
        double variance = bins.Sum(bin => bin.SumOfSquares) / weight - mean * mean;
        double between = bins.Sum(bin => bin.Weight * Math.Pow(bin.Sum / bin.Weight - mean, 2)) / weight;
        double byChance =
            (bins.Sum(bin => bin.SquaredWeights / bin.Weight) - bins.Sum(bin => bin.SquaredWeights) / weight) / weight;
        return variance > LeastCov * LeastCov * mean * mean && byChance < 0.5
            ? Math.Clamp((between / variance - byChance) / (1 - byChance), 0, 1)
            : double.NaN;
    }

    /// <summary>For each bin of a variable, the sums of every result.</summary>
    private static ILookup<SampleGroup, Bin[]> ReadBins(SampleCases cases, string x, bool isChoice)
    {
        const string Group = SampleCases.Group;
        const int FirstSum = 4, SumsPerResult = 4;
        string scaled = $"round({BinsPerSd} * ({x} - mean) / nullif(sd, 0))";
        string binned = isChoice ? $"select *, {x} as bin from cases" : $"""
            select cases.*, least(greatest({scaled}, -{OutermostBin}), {OutermostBin}) as bin from cases join (
                select {Group}, weighted_avg({x}, weight) as mean,
                    sqrt(greatest(weighted_avg({x} * {x}, weight) - mean * mean, 0)) as sd
                from cases group by {Group}) moments
            on cases.point = moments.point and cases.member is not distinct from moments.member
                and cases.load is not distinct from moments.load
            """;
        IEnumerable<string> sums = Enumerable.Range(0, cases.Results.Count).Select(result => $"y{result}").Select(y =>
            $", sum(weight) filter ({y} is not null), sum(weight * weight) filter ({y} is not null), "
            + $"sum(weight * {y}), sum(weight * {y} * {y})");
        return cases.Read(
            $"select {Group}, bin{string.Concat(sums)} from ({binned}) group by all order by all",
            (group, row) => (group, Bins: Enumerable.Range(0, cases.Results.Count)
                .Select(result => FirstSum + SumsPerResult * result)
                .Select(at => new Bin(
                    row.NumberOrNaN(at), row.NumberOrNaN(at + 1), row.NumberOrNaN(at + 2), row.NumberOrNaN(at + 3)))
                .ToArray()))
            .ToLookup(each => each.group, each => each.Bins);
    }

    /// <summary>The last two are weighted.</summary>
    private readonly record struct Bin(double Weight, double SquaredWeights, double Sum, double SumOfSquares);
}
