using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Settings;

namespace GpuSections.Studies.Sampling;

internal enum SamplingMethod
{
    MonteCarlo,
    Sobol,
    Importance,
}

/// <summary>Binds a job's <c>random</c>.</summary>
internal sealed class RandomSettings
{
    public const string Key = "random", Weight = "weight";

    private const int MostVariables = 200, MostListed = 100;

    /// <summary>
    /// EN 1990 annex C, for 50 years in consequence class 2: the target index, and the share of it for resistances.
    /// </summary>
    private const double UsualTarget = 3.8, AlphaR = 0.8;

    private static readonly NumberRule Probability =
        NumberRule.Any.And(value => value is > 0 and < 1, "must lie between 0 and 1: write 0.05 for 5 %.");

    private static readonly NumberKey
        SamplesKey = new("samples", "The samples for each point of the sweep.", NumberRule.Whole(1, int.MaxValue)),
        SeedKey = new("seed", "The same seed gives the same samples.", NumberRule.Whole(0, int.MaxValue), 0),
        TargetKey = new("target", "The reliability index that is aimed at.",
            NumberRule.Between(0.5, 8, "It is a reliability index, such as 3.8."), UsualTarget),
        FractilesKey = new("fractiles", "A list of the probabilities of the fractiles.", Probability);

    private static readonly ChoiceKey<SamplingMethod> MethodKey = new("method", "How samples are drawn.",
        [("monte-carlo", SamplingMethod.MonteCarlo), ("sobol", SamplingMethod.Sobol),
        ("importance", SamplingMethod.Importance)], "monte-carlo");

    private static readonly Key
        VariablesKey = new("variables", "Parameters and their distributions.") { Entry = RandomVariable.Key },
        ResultsKey = new("results", "The result columns that get fractiles and shares.");

    public static readonly MapKey Declared = new(Key, "Random variables, whose samples are crossed with the sweep.",
        [SamplesKey, SeedKey, MethodKey, VariablesKey, Correlations.Key, TargetKey, ResultsKey, FractilesKey]);

    private readonly Correlations _correlations;

    /// <param name="job">It has the key.</param>
    /// <param name="swept">The parameters of the sweep, which its formulas may read.</param>
    public RandomSettings(JobMap job, IReadOnlyList<Parameter> swept)
    {
        Keys = new SettingsMap(job, swept).Map(Declared);
        Samples = (long)Math.Round(Keys.Number(SamplesKey).Fixed());
        Seed = (ulong)Math.Round(Keys.Number(SeedKey).Fixed());
        Method = Keys.Choice(MethodKey).Fixed();
        Target = Keys.Number(TargetKey).Fixed();
        double design = Distribution.Phi(-AlphaR * Target);
        double Fractile(JobNode item) => Keys.Number(item, FractilesKey, FractilesKey.Rule).Fixed();
        Fractiles = Keys.Has(FractilesKey)
            ? [.. Listed(FractilesKey).Select(Fractile).Distinct().Order()]
            : [.. new[] { design, 0.05, 0.5, 0.95, 1 - design }.Order()];
        SettingsMap variables = Keys.Map(VariablesKey);
        IReadOnlyList<JobEntry> entries = ((JobMap)Keys.Require(VariablesKey)).Entries;
        Variables = entries.Count is > 0 and <= MostVariables
            ? [.. entries.Select(entry => new RandomVariable(variables, entry))]
            : throw variables.JobFault($"name from 1 to {MostVariables} variables.");
        _correlations = new Correlations(Keys, Variables);
    }

    public SettingsMap Keys { get; }

    /// <summary>For each point of the sweep.</summary>
    public long Samples { get; }

    public ulong Seed { get; }

    public SamplingMethod Method { get; }

    /// <summary>The reliability index that is aimed at.</summary>
    public double Target { get; }

    /// <summary>The probabilities, in rising order.</summary>
    public IReadOnlyList<double> Fractiles { get; }

    public IReadOnlyList<RandomVariable> Variables { get; }

    /// <exception cref="InputException">There is no such distribution at this point of the sweep.</exception>
    public JointDistribution At(ReadOnlySpan<double> point)
    {
        var marginals = new Distribution[Variables.Count];
        for (int variable = 0; variable < marginals.Length; variable++)
        {
            marginals[variable] = Variables[variable].At(point);
        }

        return new JointDistribution(marginals, _correlations.Factor(marginals, point));
    }

    /// <summary>
    /// The results that get fractiles and shares: the job's, else those of the short table that ends a run.
    /// </summary>
    public ResultColumn[] Results(TableSchema results)
    {
        ResultColumn[] numbers = [.. results.Columns.Where(column => column.Type == ColumnType.Number)];
        ResultColumn Named(JobNode item)
        {
            string name = (item as JobScalar)?.Text ?? "";
            return Array.Find(numbers, column => column.Name == name) ?? throw new InputException(
                item.Place, $"{Key}.results",
                $"'{name}' is no number among the results. "
                    + $"{Spelling.Hint(name, numbers.Select(column => column.Name))}");
        }

        return Keys.Has(ResultsKey)
            ? [.. Listed(ResultsKey).Select(Named).Distinct()]
            : Array.FindAll(numbers, column => column.Headline);
    }

    private IReadOnlyList<JobNode> Listed(string key) =>
        Keys.Require(key) is JobScalar only ? [only] : Keys.List(Keys.Require(key), key, MostListed);
}
