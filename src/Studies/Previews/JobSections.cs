using System.Globalization;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Previews;

/// <param name="Name">Its variant and member, where the job has several.</param>
/// <param name="Values">Those of the parameters that shape it, each as <c>h = 400</c>.</param>
internal sealed record NamedSection(Section Section, string Name, IReadOnlyList<string> Values);

/// <summary>A job, and the sections that its variants and members have. Nothing is solved.</summary>
internal sealed class JobSections
{
    /// <summary>How many sections are built in search of a valid one, for each that is shown.</summary>
    private const int MostTries = 200;

    private IReadOnlyList<Parameter> _parameters = [];
    private IReadOnlyDictionary<string, double[]>? _members;
    private SectionSource? _source;

    /// <exception cref="InputException">The job is bad.</exception>
    public JobSections(string path, Action<string> warn) => Job = new BoundJob(new InputFiles(path), Bind, warn);

    public BoundJob Job { get; }

    private IReadOnlyCollection<int> Shaping => _source!.Settings.ParametersRead;

    /// <summary>
    /// Up to <paramref name="most"/> of the different sections that these variants have, spread from the first to the
    /// last, and how many different ones there are. Sections that differ only in their materials count as one.
    /// </summary>
    /// <exception cref="InputException">None of them can be built.</exception>
    public (List<NamedSection> Sections, long Count) Choose(VariantBatch variants, int most)
    {
        int own = Job.Variants.Parameters.Count;
        int[] distinct =
            [.. Enumerable.Range(0, variants.Count).DistinctBy(index => Key(variants[index].ToArray(), 0))];
        KeyValuePair<string, double[]>[] members =
            [.. _members?.DistinctBy(row => Key(row.Value, own)) ?? [new("", [])]];
        long count = (long)distinct.Length * members.Length;
        InputException? firstFault = null;
        NamedSection? TryBuild(long position)
        {
            int index = distinct[position / members.Length];
            (string member, double[] data) = members[position % members.Length];
            string name = Name(variants.NumberOf(index), members.Length > 1 ? member : null);
            try
            {
                double[] values = [.. variants[index], .. data];
                string[] shown = [.. Shaping.Order().Select(at => Show(at, values))];
                return new NamedSection(_source!.Build(values), name, shown);
            }
            catch (InputException fault) when (fault.SpoilsOnlyVariant)
            {
                firstFault ??= fault;
                return null;
            }
        }

        List<NamedSection> sections =
        [
            .. Ranges(count, (int)Math.Min(most, count))
                .Select(range => range.Take(MostTries).Select(TryBuild).FirstOrDefault(section => section is not null))
                .OfType<NamedSection>(),
        ];
        return sections.Count > 0 ? (sections, count) : throw firstFault ?? Job.Variants.NoneKept();
    }

    /// <summary>
    /// Equal ranges of positions, each in the order in which to try them. The outer two start at the ends of the sweep.
    /// The others start anywhere, as a fixed stride would meet the same value of a parameter every time.
    /// </summary>
    private static IEnumerable<IEnumerable<long>> Ranges(long count, int ranges)
    {
        var random = new Random(1);
        for (int range = 0; range < ranges; range++)
        {
            (long first, long end) = (count * range / ranges, count * (range + 1) / ranges);
            long start = range == 0 ? first : range == ranges - 1 ? end - 1 : random.NextInt64(first, end);
            yield return Enumerable.Sequence(start, first, -1).Concat(Enumerable.Sequence(start, end - 1, 1).Skip(1));
        }
    }

    /// <summary>Equal for values that give the same section.</summary>
    /// <param name="first">The parameter with which they start.</param>
    private string Key(double[] values, int first) => string.Join(
        ' ', Shaping.Where(at => at >= first && at < first + values.Length).Select(at => values[at - first]));

    private string Name(long variant, string? member) =>
        member is null ? $"Variant {variant}"
        : Job.Variants.Count > 1 ? $"Variant {variant}, member {member}"
        : $"Member {member}";

    private string Show(int at, double[] values) =>
        $"{_parameters[at].Name} = " + (_parameters[at].Texts is { } texts && !double.IsNaN(values[at])
            ? texts[(int)values[at]]
            : values[at].ToString("G6", CultureInfo.InvariantCulture));

    /// <summary>An analysis keeps its sections to itself, so they are bound again from the same input.</summary>
    private IAnalysis Bind(
        JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader tables, BindingContext context)
    {
        if (_source is null)
        {
            (JobMap fed, MemberData? members) = MemberFeed.Prepare(job, parameters, tables);
            (_parameters, _members) = (members?.After(parameters) ?? parameters, members?.Rows);
            _source = DesignCodes.BindSections(new SettingsMap(fed, _parameters), new(_ => { }, context.Drawings));
        }

        return AnalysisKinds.Bind(job, parameters, tables, context);
    }
}
