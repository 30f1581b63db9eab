using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Sampling;
using GpuSections.Studies.Sweeps;
using GpuSections.Studies.Tables;

namespace GpuSections.Studies.Variants;

/// <summary>All variants of a job. Each is computed from its number, with the last parameter varying fastest.</summary>
internal sealed class VariantSpace
{
    /// <summary>How many variants <c>where</c> can be tried on in about a second.</summary>
    public const long MostScanned = 20_000_000;

    private const string ConditionAdvice = "'where' names the variants to keep, in the units of the parameters.";

    private static readonly Key WhereKey = new("where", "A condition that a variant must meet.");

    private readonly Axis[] _axes;
    private readonly int[] _offsets;
    private readonly Formula? _where;
    private readonly Place _wherePlace;

    public VariantSpace(JobMap job, TableFiles tables, Action<string> warn)
    {
        _axes = [.. VariantTable.Read(job, tables), .. Sweep.Read(job.Find(Sweep.Key), warn)];
        Swept = [.. _axes.SelectMany(axis => axis.Parameters)];
        if (job.Find(RandomSettings.Key) is not null)
        {
            Sampler = new Sampler(job, Swept);
            _axes = [.. _axes, new SampleAxis(Sampler.Parameters, Sampler.Settings.Samples)];
        }

        Parameters = [.. Swept, .. Sampler?.Parameters ?? []];
        ParameterNames.RefuseClashes(Parameters);
        _offsets = [.. _axes.Select((_, index) => _axes.Take(index).Sum(axis => axis.Parameters.Count))];
        double count = _axes.Aggregate(1.0, (product, axis) => product * axis.Count);
        Count = Sweep.Limited(count, (job.Find(Sweep.Key) ?? job).Place, "sweep");
        _where = ReadCondition(job.Find(WhereKey));
        _wherePlace = job.Find(WhereKey)?.Place ?? job.Place;
    }

    public static Key[] JobKeys { get; } = [Sweep.Key, VariantTable.Key, WhereKey, RandomSettings.Declared];

    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The first of those: all that are not random.</summary>
    public IReadOnlyList<Parameter> Swept { get; }

    /// <summary>Null for a job without <c>random</c>.</summary>
    public Sampler? Sampler { get; }

    /// <summary>The number of variants before <c>where</c> drops any. A dropped variant leaves a gap in the numbers.</summary>
    public long Count { get; }

    public bool HasCondition => _where is not null;

    public IReadOnlyList<Axis> Axes => _axes;

    /// <summary>The parameters that <c>where</c> reads.</summary>
    public IEnumerable<int> ConditionParameters => _where?.Parameters ?? [];

    public InputException NoneKept() =>
        new(_wherePlace, "where", $"no variant meets this condition. {ConditionAdvice}");

    /// <summary>
    /// For a job of whose sample <c>where</c> keeps nothing. Null if a search finds a variant after all.
    /// </summary>
    public string? DoubtCondition()
    {
        var found = new VariantBatch(Parameters.Count, 1);
        FillPlainly(found, 1, 0, Math.Min(Count, MostScanned));
        return found.Count > 0 ? null
            : Count <= MostScanned ? NoneKept().Message
            : $"{_wherePlace}: where: no variant of a sample, nor of the first {MostScanned:N0}, meets this condition. "
                + ConditionAdvice;
    }

    /// <summary>Adds the variants from <paramref name="first"/> up to <paramref name="end"/> that <c>where</c> keeps.</summary>
    /// <returns>The number to go on from, which is less than <paramref name="end"/> if the batch became full.</returns>
    public long Fill(VariantBatch batch, int capacity, long first, long end) =>
        Fill(batch, capacity, first, end, _where, isPlain: false);

    /// <summary>Adds one variant, if <c>where</c> keeps it.</summary>
    public void Add(VariantBatch batch, long variant) => Fill(batch, int.MaxValue, variant, variant + 1);

    /// <summary>As <c>Fill</c>, for a trial: its samples come from the true distribution.</summary>
    public long FillPlainly(VariantBatch batch, int capacity, long first, long end) =>
        Fill(batch, capacity, first, end, _where, isPlain: true);

    /// <summary>The values of <see cref="Swept"/> that the samples of a point share.</summary>
    public double[] PointOfSweep(long point)
    {
        var batch = new VariantBatch(Parameters.Count, 1);
        long first = point * _axes[^1].Count;
        Fill(batch, 1, first, first + 1, null, isPlain: true);
        return [.. batch[0][..Swept.Count]];
    }

    /// <summary>The first variants, whether or not <c>where</c> keeps them.</summary>
    public VariantBatch First(int count)
    {
        var batch = new VariantBatch(Parameters.Count, count);
        Fill(batch, count, 0, count, null, isPlain: true);
        return batch;
    }

    private long Fill(VariantBatch batch, int capacity, long first, long end, Formula? where, bool isPlain)
    {
        Span<long> digits = stackalloc long[_axes.Length];
        Span<double> values = stackalloc double[Parameters.Count];
        long rest = first;
        for (int axis = _axes.Length - 1; axis >= 0; axis--)
        {
            (rest, digits[axis]) = Math.DivRem(rest, _axes[axis].Count);
            _axes[axis].Write(digits[axis], values[_offsets[axis]..]);
        }

        // A point of the sweep that is dropped needs no distribution, and may have none.
        bool dropsSamples =
            Sampler is not null && where is not null && where.Parameters.Any(read => read >= Swept.Count);
        long number = first;
        for (; number < end && batch.Count < capacity; number++)
        {
            if (dropsSamples)
            {
                WriteSample(number, isPlain, values);
            }

            if (where is null || where.Evaluate(values) is < 0 or > 0)
            {
                if (Sampler is not null && !dropsSamples)
                {
                    WriteSample(number, isPlain, values);
                }

                batch.Add(number, values);
            }

            // Counting on like an odometer spares the divisions.
            for (int axis = _axes.Length - 1; axis >= 0; axis--)
            {
                long digit = digits[axis] = digits[axis] + 1 < _axes[axis].Count ? digits[axis] + 1 : 0;
                _axes[axis].Write(digit, values[_offsets[axis]..]);
                if (digit > 0)
                {
                    break;
                }
            }
        }

        return number;
    }

    /// <summary>
    /// Looks at all variants if there are at most <paramref name="size"/>, else at one from each of that many equal
    /// ranges. Its place in the range is scattered, as a fixed stride would meet the same value of a parameter every time.
    /// </summary>
    public VariantBatch Sample(int size)
    {
        size = (int)Math.Min(size, Count);
        var sample = new VariantBatch(Parameters.Count, size);
        var random = new Random(1);
        for (long range = 0; range < size; range++)
        {
            long first = Count * range / size, end = Count * (range + 1) / size;
            long number = range == 0 ? first : range == size - 1 ? end - 1 : random.NextInt64(first, end);
            FillPlainly(sample, size, number, number + 1);
        }

        return sample;
    }

    private void WriteSample(long number, bool isPlain, Span<double> values)
    {
        (long point, long sample) = Math.DivRem(number, Sampler!.Settings.Samples);
        Sampler.Write(Sampler.At(point, values), sample, isPlain, values);
    }

    private Formula? ReadCondition(JobNode? where) => where switch
    {
        null or JobList { Items: [] } => null,
        JobList all => all.Items.Select(ReadCondition).OfType<Formula>().DefaultIfEmpty(Formula.Constant(1))
            .Aggregate((a, b) => Formula.Apply(Operation.And, a, b)),
        JobScalar { Text: not "" } text when FormulaParser.Parse(text, "where", Parameters) is { Texts: null } formula => formula,
        _ => throw new InputException(where.Place, "where", "expected a condition, such as 'h <= 2 * b'."),
    };
}
