using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>
/// Builds a <typeparamref name="T"/> once for all variants that agree in some parameters, and remembers faults too.
/// It serves one thread. When it is full it starts afresh, so its memory is bounded.
/// </summary>
internal sealed class VariantCache<T>
{
    private const int Capacity = 8192;

    /// <summary>
    /// Values that are kept cost the collector more than they took to build. So once a full cache has served nobody, as
    /// with random samples, only one value in so many is kept, until one is asked for again.
    /// </summary>
    private const int Thinning = 256;

    private readonly int[] _parameters;
    private readonly PerVariant<T> _build;
    private readonly Func<T, int>? _weigh;
    private readonly Dictionary<long[], Entry> _entries = new(new KeyComparer());

    /// <summary>The bits of the values last asked for, so that an empty cell equals itself.</summary>
    private readonly long[] _key;
    private Entry? _last;
    private int _weight, _skipped;
    private bool _hasServed, _isThinned;

    /// <param name="parameters">All that <paramref name="build"/> reads.</param>
    /// <param name="build">May throw an <see cref="InputException"/>.</param>
    /// <param name="weigh">How many ordinary entries a value counts as.</param>
    public VariantCache(IEnumerable<int> parameters, PerVariant<T> build, Func<T, int>? weigh = null)
    {
        (_parameters, _build, _weigh) = ([.. parameters.Distinct()], build, weigh);
        _key = new long[_parameters.Length];
    }

    /// <summary>Whether variants have long ceased to come back to a value.</summary>
    public bool IsFutile => _isThinned && !_hasServed;

    /// <summary>How many values it has built.</summary>
    public long Built { get; private set; }

    public T this[ReadOnlySpan<double> variant] => TryGet(variant, out T? value, out InputException? fault) ? value : throw fault;

    /// <summary>False, at no cost of throwing, for a variant that cannot be built.</summary>
    /// <exception cref="InputException">The whole job is bad.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryGet(
        ReadOnlySpan<double> variant, [MaybeNullWhen(false)] out T value, [NotNullWhen(false)] out InputException? fault)
    {
        long changed = 0;
        for (int i = 0; i < _parameters.Length; i++)
        {
            long bits = BitConverter.DoubleToInt64Bits(variant[_parameters[i]]);
            changed |= bits ^ _key[i];
            _key[i] = bits;
        }

        if (changed != 0 || _last is null)
        {
            _last = _entries.GetValueOrDefault(_key);
            _hasServed |= _last is not null;
            _last ??= Add(variant);
        }

        (value, fault) = (_last.Value, _last.Fault);
        return fault is null;
    }

    /// <summary>The first variant after <paramref name="first"/> that does not share its entry, or the batch's count.</summary>
    public int EndOfRun(VariantBatch variants, int first)
    {
        int end = _parameters.Length == 0 ? variants.Count : first + 1;
        for (; end < variants.Count; end++)
        {
            foreach (int parameter in _parameters)
            {
                if (variants[end][parameter] != variants[first][parameter])
                {
                    return end;
                }
            }
        }

        return end;
    }

    private Entry Add(ReadOnlySpan<double> variant)
    {
        Entry entry;
        Built++;
        try
        {
            entry = new Entry(_build(variant), null);
        }
        catch (InputException fault) when (fault.SpoilsOnlyVariant)
        {
            entry = new Entry(default!, fault);
        }

        if (_weight >= Capacity)
        {
            _entries.Clear();
            _weight = 0;
            _isThinned = !_hasServed;
            _hasServed = false;
        }

        _skipped = IsFutile ? (_skipped + 1) % Thinning : 0;
        if (_skipped > 0)
        {
            return entry;
        }

        _weight += entry.Fault is null && _weigh is not null ? _weigh(entry.Value) : 1;
        _entries.Add([.. _key], entry);
        return entry;
    }

    private sealed record Entry(T Value, InputException? Fault);

    private sealed class KeyComparer : IEqualityComparer<long[]>
    {
        public bool Equals(long[]? x, long[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(long[] key)
        {
            uint hash = 0;
            foreach (long bits in key)
            {
                hash = BitOperations.Crc32C(hash, (ulong)bits);
            }

            return (int)hash;
        }
    }
}
