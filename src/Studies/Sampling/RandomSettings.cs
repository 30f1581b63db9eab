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

    private readonly Correlations _correlations;

    /// <param name="job">It has the key.</param>
    /// <param name="swept">The parameters of the sweep, which its formulas may read.</param>
    public RandomSettings(JobMap job, IReadOnlyList<Parameter> swept)
    {
        Keys = new SettingsMap(job, swept).Map(Key)
            .Allow("samples", "seed", "method", "variables", Correlations.Key, "target", "results", "fractiles");
        Samples = (long)Math.Round(Constant(Keys.Number("samples", NumberRule.Whole(1, int.MaxValue))));
        Seed = (ulong)Math.Round(Constant(Keys.Number("seed", NumberRule.Whole(0, int.MaxValue), 0)));
        ChoiceSetting<SamplingMethod> method = Keys.Choice<SamplingMethod>(
            "method",
            [("monte-carlo", SamplingMethod.MonteCarlo), ("sobol", SamplingMethod.Sobol),
                ("importance", SamplingMethod.Importance)],
            "monte-carlo");
        Method = method.Varies ? throw Varying(method) : method[[]];
        Target = Constant(
            Keys.Number("target", NumberRule.Between(0.5, 8, "It is a reliability index, such as 3.8."), UsualTarget));
        double design = Distribution.Phi(-AlphaR * Target);
        double Fractile(JobNode item) => Constant(Keys.Number(item, "fractiles", Probability));
        Fractiles = Keys.Has("fractiles")
            ? [.. Listed("fractiles").Select(Fractile).Distinct().Order()]
            : [.. new[] { design, 0.05, 0.5, 0.95, 1 - design }.Order()];
        SettingsMap variables = Keys.Map("variables");
        IReadOnlyList<JobEntry> entries = ((JobMap)Keys.Require("variables")).Entries;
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

        return Keys.Has("results")
            ? [.. Listed("results").Select(Named).Distinct()]
            : Array.FindAll(numbers, column => column.Headline);
    }

    private static InputException Varying(Setting setting) => setting.JobFault("must be the same in every variant.");

    private static double Constant(NumberSetting setting) => setting.Constant ?? throw Varying(setting);

    private IReadOnlyList<JobNode> Listed(string key) =>
        Keys.Require(key) is JobScalar only ? [only] : Keys.List(Keys.Require(key), key, MostListed);
}
