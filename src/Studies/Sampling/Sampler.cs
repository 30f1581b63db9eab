using System.Collections.Concurrent;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Tables;

namespace GpuSections.Studies.Sampling;

/// <summary>
/// Makes the samples of a job. Every point of the sweep gets the same random numbers, so that differences between
/// points are not noise. Threads share it.
/// </summary>
internal sealed class Sampler
{
    /// <summary>Each load needs a search of its own at every point, and takes a share of the samples.</summary>
    private const int MostLoadsForImportance = 32;

    private const int MostPointsKept = 4096;

    private readonly ConcurrentDictionary<long, SweepPoint> _points = new();
    private readonly int _swept;
    private readonly bool _varies;
    private readonly ulong _key;
    private readonly SobolSequence? _sobol;
    private IAnalysis? _analysis;

    public Sampler(JobMap job, IReadOnlyList<Parameter> swept)
    {
        Settings = new RandomSettings(job, swept);
        Parameters =
            [.. Settings.Variables.Select(each => each.Parameter), new(RandomSettings.Weight, Settings.Keys.Place)];
        RefuseClash(swept);
        _swept = swept.Count;
        _varies = Settings.Keys.Varies || Settings.Method == SamplingMethod.Importance;
        _key = RandomBits.At(0, Settings.Seed);
        _sobol = Settings.Method == SamplingMethod.Sobol ? new SobolSequence(Settings.Variables.Count, _key) : null;
    }

    public RandomSettings Settings { get; }

    /// <summary>The variables and then the weight. They follow the parameters of the sweep.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>
    /// Gives it the analysis, which is bound after the variants, and refuses one that does not suit.
    /// <paramref name="bindSilent"/> makes one that keeps its warnings to itself, since the search tries absurd values.
    /// </summary>
    public void Attach(IAnalysis analysis, IEnumerable<int> conditionParameters, Func<IAnalysis> bindSilent)
    {
        Settings.Results(analysis.Tables[0]);
        if (Settings.Method != SamplingMethod.Importance)
        {
            return;
        }

        string? obstacle = !SampleJudge.ChecksGivenMember(analysis)
            || analysis.Tables[0].Find(Fields.Utilisation) is null
                ? "it looks for failures, so it needs an analysis that checks a given member."
            : analysis.Workload.Loads > MostLoadsForImportance
                ? $"it takes {MostLoadsForImportance} loads at most, and the job has {analysis.Workload.Loads:N0}."
            : conditionParameters.Any(parameter => parameter >= _swept)
                ? "'where' must not read a random variable. Truncate that with 'min' or 'max'."
            : null;
        if (obstacle is not null)
        {
            throw Settings.Keys.JobFault("method", $"'importance' cannot be used: {obstacle}");
        }

        _analysis = bindSilent();
    }

    /// <summary>What a user must know of the statistics before the run. Null if nothing.</summary>
    public string? Note(IAnalysis analysis, bool keepsEnvelope) => Settings.Method switch
    {
        _ when keepsEnvelope => "with 'envelope' the samples are not kept, so no tables sum them up.",
        _ when !SampleJudge.ChecksGivenMember(analysis) =>
            "this analysis checks no given member, so there is no table 'reliability'.",
        SamplingMethod.Importance => "'importance' draws failures on purpose, so counts of rows are no probabilities.",
        _ => null,
    };

    /// <summary>An optimisation keeps its best sample, which must not be the one with the lightest load.</summary>
    public void DoubtCandidates(JobMap job, Action<string> warn)
    {
        JobNode? loads = (job.Find("analysis") as JobMap)?.Find("loads");
        HashSet<string> read = loads is null ? [] : [.. ParameterNames.InFormulas(loads, isFormula: false)];
        if (Parameters.FirstOrDefault(each => read.Contains(each.Name)) is { } random)
        {
            throw new InputException(
                random.Place, $"{RandomSettings.Key}.variables.{random.Name}",
                "the loads read this variable, and 'optimise' would choose the lightest load. Give the design loads.");
        }

        warn($"{Settings.Keys.Place}: {RandomSettings.Key}: 'optimise' takes each sample as a candidate and keeps the "
            + "best. Make random only what you are free to choose, and no strength or tolerance.");
    }

    /// <param name="point">Its number in the sweep.</param>
    /// <param name="variant">Starts with the values of the sweep's parameters there.</param>
    public SweepPoint At(long point, ReadOnlySpan<double> variant)
    {
        long key = _varies ? point : 0;
        if (_points.TryGetValue(key, out SweepPoint? known))
        {
            return known;
        }

        if (_points.Count >= MostPointsKept)
        {
            _points.Clear();
        }

        double[] values = [.. variant[.._swept]];
        JointDistribution variables = Settings.At(values);
        return _points.GetOrAdd(key, new SweepPoint(variables, new(() => Search(values, variables))));
    }

    /// <summary>
    /// Fills in the <see cref="Parameters"/> of a variant. <paramref name="isPlain"/> spares the search for design
    /// points, where any sample will do.
    /// </summary>
    public void Write(SweepPoint point, long sample, bool isPlain, Span<double> variant)
    {
        Span<double> normals = stackalloc double[point.Variables.Count];
        ulong key = RandomBits.At(_key, (ulong)sample);
        for (int variable = 0; variable < normals.Length; variable++)
        {
            normals[variable] = RandomBits.Normal(_sobol?.At(sample, variable) ?? RandomBits.At(key, (ulong)variable));
        }

        variant[^1] = Settings.Method == SamplingMethod.Importance && !isPlain
            ? point.Importance.Value.Proposal.Move(
                RandomBits.Fraction(RandomBits.At(key, (ulong)normals.Length)), normals)
            : 1;
        point.Variables.FromNormals(normals, variant[_swept..]);
    }

    /// <summary>A parameter would take the place of a column of the statistics, and pass for a result.</summary>
    private static void RefuseClash(IEnumerable<Parameter> swept)
    {
        string[] taken = ["pf", "beta", "samples", "failures", "unanswered", "value", "probability", "share"];
        if (swept.FirstOrDefault(each => taken.Contains(each.Name, StringComparer.OrdinalIgnoreCase)) is { } clash)
        {
            throw new InputException(
                clash.Place, clash.Name, "the tables of 'random' have a column of this name. Rename the parameter.");
        }
    }

    /// <summary>On the CPU, since its launches are small. Every back end would find the same points.</summary>
    private Importance Search(double[] point, JointDistribution variables)
    {
        using var backend = new CpuBackend();
        var judge = new SampleJudge(_analysis!, backend, point, variables);
        List<double[][]> designPoints = [];
        List<(string?, string?)> loads = [];
        for (int load = 0; load < _analysis!.Workload.Loads; load++)
        {
            designPoints.Add(new DesignPointSearch(variables.Count, normals => judge.Judge(normals, load)).Find());
            loads.Add(judge.LastLoad);
        }

        return new Importance(new Proposal(designPoints, variables.Count), loads);
    }
}

/// <summary>What the samples of one point of the sweep share. The search is made when it is first needed.</summary>
internal sealed record SweepPoint(JointDistribution Variables, Lazy<Importance> Importance);

/// <summary><paramref name="Loads"/> names the loads of the proposal's design points.</summary>
internal sealed record Importance(Proposal Proposal, IReadOnlyList<(string? Member, string? Load)> Loads);
