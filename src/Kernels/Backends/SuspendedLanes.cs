using System.Numerics;
using System.Runtime.Intrinsics;

namespace GpuSections.Kernels.Backends;

/// <summary>
/// Says which problems a vector takes next. Most lanes of a search end after a few passes and some after many, so the slow
/// ones wait here until they fill a vector of their own. Lanes move bit for bit, so no answer depends on that.
/// </summary>
/// <param name="width">The lanes of a vector.</param>
/// <param name="bytes">Those of a vector.</param>
/// <param name="count">The problems of the batch.</param>
/// <param name="indices">Room for <see cref="Indices"/>.</param>
/// <param name="rows">Room for two vectors of each number that is kept: fewer than one wait, and one more may join.</param>
internal unsafe struct SuspendedLanes(int width, int bytes, int count, int* indices, byte* rows)
{
    /// <summary>The most numbers that a search may have outside scratch memory.</summary>
    public const int LargestSearch = 64;

    /// <summary>For the problems of three vectors, and for the order of the words in one, at 16 a vector.</summary>
    public const int Indices = 4 * 16;

    /// <summary>The share of a vector up to which moving its lanes costs less than a pass with the others idle.</summary>
    private const double MostSuspended = 0.625;

    private int _fresh, _waiting, _lanes;

    /// <summary>Whether the vector at hand goes on with suspended problems.</summary>
    public bool IsResuming { get; private set; }

    /// <summary>A bit for each lane of the vector at hand that holds a problem and has not been suspended.</summary>
    public uint Remaining { get; private set; }

    /// <summary>The problem in each lane. Spare lanes repeat the last one.</summary>
    public readonly int* Problems => indices;

    private readonly int* Waiting => indices + width;

    private readonly int* Order => indices + 3 * width;

    /// <summary>Chooses the next vector's problems. False once all are solved.</summary>
    [MethodImpl(AggressiveOptimization)]
    public bool Advance()
    {
        IsResuming = _waiting >= width || _fresh == count;
        _lanes = Math.Min(width, IsResuming ? _waiting : count - _fresh);
        Remaining = (1u << _lanes) - 1;
        if (IsResuming)
        {
            _waiting -= _lanes;
            for (int lane = 0; lane < width && _lanes > 0; lane++)
            {
                int own = Math.Min(lane, _lanes - 1);
                Problems[lane] = Waiting[_waiting + own];
                TakeFrom(lane, own);
            }
        }
        else
        {
            for (int lane = 0; lane < width; lane++)
            {
                Problems[lane] = _fresh + Math.Min(lane, _lanes - 1);
            }

            _fresh += _lanes;
        }

        return _lanes > 0;
    }

    /// <summary>
    /// Takes the lanes of a mask out of the vector, if they are few and there are others to join. <see cref="Store"/> then
    /// keeps their numbers.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public bool Suspend(void* mask)
    {
        uint active = Bits(mask) & Remaining;
        int suspended = BitOperations.PopCount(active);
        if (suspended > MostSuspended * width || (_fresh == count && _waiting == 0))
        {
            return false;
        }

        Remaining &= ~active;
        for (int place = 0; active != 0; place++, active &= active - 1)
        {
            int lane = BitOperations.TrailingZeroCount(active);
            Waiting[_waiting++] = Problems[lane];
            TakeFrom(place, lane);
        }

        _lanes = suspended;
        return true;
    }

    /// <summary>Keeps vectors that lie <paramref name="step"/> bytes apart, from a row on.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Store(int row, void* from, int step, int length) =>
        Shuffle((byte*)from, step, Place(row, _waiting - _lanes), 2 * bytes, length);

    [MethodImpl(AggressiveInlining)]
    public readonly void Load(int row, void* to, int step, int length) =>
        Shuffle(Place(row, _waiting), 2 * bytes, (byte*)to, step, length);

    [MethodImpl(AggressiveInlining)]
    private readonly byte* Place(int row, int lane) => rows + 2 * bytes * row + lane * (bytes >> BitOperations.Log2((uint)width));

    /// <summary>A lane has one word of 32 bits, or two.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly void TakeFrom(int lane, int source)
    {
        if (bytes == sizeof(float) * width)
        {
            Order[lane] = source;
        }
        else
        {
            Order[2 * lane] = 2 * source;
            Order[2 * lane + 1] = 2 * source + 1;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private readonly uint Bits(void* mask) => (bytes, bytes == sizeof(float) * width) switch
    {
        (64, true) => (uint)Vector512.Load((float*)mask).ExtractMostSignificantBits(),
        (64, false) => (uint)Vector512.Load((double*)mask).ExtractMostSignificantBits(),
        (32, true) => Vector256.Load((float*)mask).ExtractMostSignificantBits(),
        (32, false) => Vector256.Load((double*)mask).ExtractMostSignificantBits(),
        (_, true) => Vector128.Load((float*)mask).ExtractMostSignificantBits(),
        (_, false) => Vector128.Load((double*)mask).ExtractMostSignificantBits(),
    };

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private readonly void Shuffle(byte* from, nint fromStep, byte* to, nint toStep, int length)
    {
        int* order = Order;
        for (int size = bytes; length > 0; length--, from += fromStep, to += toStep)
        {
            if (size == 64)
            {
                Vector512.ShuffleNative(Vector512.Load((int*)from), Vector512.Load(order)).Store((int*)to);
            }
            else if (size == 32)
            {
                Vector256.ShuffleNative(Vector256.Load((int*)from), Vector256.Load(order)).Store((int*)to);
            }
            else
            {
                Vector128.ShuffleNative(Vector128.Load((int*)from), Vector128.Load(order)).Store((int*)to);
            }
        }
    }
}
