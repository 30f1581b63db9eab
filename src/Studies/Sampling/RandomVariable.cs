using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Sweeps;

namespace GpuSections.Studies.Sampling;

/// <summary>
/// Binds one entry of <c>random.variables</c>. Its numbers may be formulas of the sweep's parameters.
/// </summary>
internal sealed class RandomVariable
{
    /// <summary>Bounds that keep less of a distribution than this are more likely a slip than meant.</summary>
    private const double LeastKept = 1e-9;

    private static readonly NumberRule Cov =
        NumberRule.Between(0, 3, "It is the standard deviation over the mean: write 0.1 for 10 %.");

    private static readonly ChoiceKey<Kind> DistributionKey = new("distribution", "The type of distribution.",
        [("normal", Kind.Normal), ("lognormal", Kind.Lognormal), ("gumbel", Kind.Gumbel), ("uniform", Kind.Uniform),
        ("choice", Kind.Choice)]);

    private static readonly NumberKey
        MeanKey = new("mean", "The mean, before any truncation.", NumberRule.Any),
        CovKey = new("cov", "The standard deviation over the mean.", Cov),
        SdKey = new("sd", "The standard deviation.", NumberRule.NotNegative),
        MinKey = new("min", "The lower end of a uniform distribution, or where another is truncated.", NumberRule.Any),
        MaxKey = new("max", "The upper end of a uniform distribution, or where another is truncated.", NumberRule.Any);

    private static readonly Key ValuesKey = new("values", "The values of a choice. Each is as likely as any other.");
    private static readonly Key[] NumberKeys = [MeanKey, CovKey, SdKey, MinKey, MaxKey];
    public static readonly MapKey Key = new("NAME", "A parameter with its distribution.",
        [DistributionKey, .. NumberKeys, ValuesKey]);

    private readonly SettingsMap _keys;
    private readonly Kind _kind;
    private readonly NumberSetting? _mean, _cov, _sd, _min, _max;
    private readonly ChoiceDistribution? _choice;

    public RandomVariable(SettingsMap variables, JobEntry entry)
    {
        Sweep.RefuseBadName(entry, $"{variables.Path}.{entry.Key}");
        _keys = variables.Map(entry.Key).Allow(Key.Children);
        _kind = _keys.Choice(DistributionKey).Fixed();
        Parameter = new Parameter(entry.Key, entry.Place);
        if (_kind == Kind.Choice)
        {
            (Parameter, double[] values) =
                Sweep.ReadList(entry, _keys.Allow(DistributionKey, ValuesKey).Require(ValuesKey), _keys.Path);
            _choice = new ChoiceDistribution(values);
            return;
        }

        _keys.Allow([DistributionKey, .. NumberKeys]);
        NumberRule ofMean = _kind == Kind.Lognormal ? NumberRule.Positive : MeanKey.Rule;
        _mean = _keys.Has(MeanKey) ? _keys.Number(MeanKey, ofMean) : null;
        _cov = _keys.OptionalNumber(CovKey);
        _sd = _keys.OptionalNumber(SdKey);
        _min = _keys.OptionalNumber(MinKey);
        _max = _keys.OptionalNumber(MaxKey);
        RefuseIncomplete();
    }

    private enum Kind
    {
        Normal,
        Lognormal,
        Gumbel,
        Uniform,
        Choice,
    }

    public Parameter Parameter { get; }

    public bool IsChoice => _kind == Kind.Choice;

    /// <summary>At one point of the sweep.</summary>
    /// <exception cref="InputException">Its numbers make no distribution there.</exception>
    public Distribution At(ReadOnlySpan<double> point)
    {
        if (_choice is not null)
        {
            return _choice;
        }

        double min = _min?[point] ?? double.NegativeInfinity, max = _max?[point] ?? double.PositiveInfinity;
        if (!(min < max))
        {
            throw _keys.JobFault(MaxKey, $"{Setting.Show(max)} must lie above min, which is {Setting.Show(min)}.");
        }

        if (_mean is null)
        {
            return new UniformDistribution(min, max);
        }

        double mean = _mean[point];
        if (_cov is not null && mean == 0)
        {
            throw _keys.JobFault(CovKey, "a mean of 0 has no coefficient of variation. Give 'sd'.");
        }

        if (_kind == Kind.Gumbel && mean < 0)
        {
            throw _keys.JobFault(
                MeanKey, "a Gumbel distribution has its long tail toward larger values, so a negative load would have "
                    + $"it on the safe side. Give a positive mean, and write the sign as in 'N: =-{Parameter.Name}'.");
        }

        double sd = _sd?[point] ?? _cov![point] * Math.Abs(mean);
        if (sd == 0)
        {
            return mean >= min && mean <= max ? new FixedValue(mean) : throw NothingKept();
        }

        return _kind switch
        {
            Kind.Uniform => UniformDistribution.Of(mean, sd),
            Kind.Normal => Truncated(new NormalDistribution(mean, sd), min, max),
            Kind.Lognormal => Truncated(LognormalDistribution.Of(mean, sd), min, max),
            _ => Truncated(GumbelDistribution.Of(mean, sd), min, max),
        };
    }

    private Distribution Truncated(ContinuousDistribution whole, double min, double max)
    {
        if (_min is null && _max is null)
        {
            return whole;
        }

        var truncated = new TruncatedDistribution(whole, min, max);
        return truncated.Kept >= LeastKept ? truncated : throw NothingKept();
    }

    private InputException NothingKept() =>
        _keys.JobFault(_min is null ? MaxKey : MinKey, "these bounds keep next to nothing of the distribution.");

    private void RefuseIncomplete()
    {
        bool hasMoments = _mean is not null || _cov is not null || _sd is not null;
        bool hasBounds = _min is not null || _max is not null;
        if (_kind == Kind.Uniform && (hasMoments ? hasBounds : _min is null || _max is null))
        {
            throw _keys.JobFault("a uniform distribution takes either 'min' and 'max', or 'mean' with 'cov' or 'sd'.");
        }

        if (_kind == Kind.Uniform && !hasMoments)
        {
            return;
        }

        _keys.Require(MeanKey);
        if (_cov is null == _sd is null)
        {
            throw _keys.JobFault("give the scatter as either 'cov' or 'sd'.");
        }
    }
}
