using System.Numerics;

namespace GpuSections.Studies.Sampling;

/// <summary>
/// Sobol's points with Owen's nested scrambling. Each dimension after the first has the next primitive polynomial. The
/// first direction numbers may be any odd ones, so they are the best of some fixed draws.
/// </summary>
internal sealed class SobolSequence
{
    private const int Bits = 32, Draws = 128;

    /// <summary>
    /// Pairs of dimensions are judged by this many leading digits, over 2 to the other number of points.
    /// </summary>
    private const int LeadingDigits = 4, JudgedBits = 20;

    private const ulong DirectionKey = 1;

    private readonly uint[][] _directions;
    private readonly ulong[] _keys;

    public SobolSequence(int dimensions, ulong key)
    {
        uint[] first = [.. Enumerable.Range(0, Bits).Select(bit => 1u << (Bits - 1 - bit))];
        List<uint[]> directions = [first], patterns = [Patterns(first)];
        foreach (uint polynomial in PrimitivePolynomials().Take(dimensions - 1))
        {
            uint[] best = Enumerable.Range(0, Draws).Select(draw => DirectionsOf(polynomial, draw))
                .MinBy(each => Likeness(Patterns(each), patterns))!;
            directions.Add(best);
            patterns.Add(Patterns(best));
        }

        _directions = [.. directions];
        _keys = [.. Enumerable.Range(0, dimensions).Select(dimension => RandomBits.At(key, (ulong)dimension))];
    }

    /// <summary>A coordinate, as the bits of a fraction.</summary>
    public ulong At(long point, int dimension)
    {
        uint digits = 0;
        for (uint left = (uint)point; left != 0; left &= left - 1)
        {
            digits ^= _directions[dimension][BitOperations.TrailingZeroCount(left)];
        }

        // Each digit is flipped or not by a draw that depends on all digits before it. A leading 1 tells how many those
        // are.
        ulong marked = (1UL << Bits) | digits, flips = 0;
        for (int later = Bits; later > 0; later--)
        {
            flips = (flips << 1) | (RandomBits.At(_keys[dimension], marked >> later) >> 63);
        }

        return ((digits ^ flips) << Bits) | (RandomBits.At(_keys[dimension], marked) >> Bits);
    }

    /// <summary>
    /// Over GF(2), with a bit for each coefficient: those in which the powers of x take every value but 0.
    /// </summary>
    private static IEnumerable<uint> PrimitivePolynomials()
    {
        for (uint polynomial = 3; ; polynomial += 2)
        {
            int degree = BitOperations.Log2(polynomial);
            (uint power, uint order) = (1, 0);
            do
            {
                power <<= 1;
                power ^= (power >> degree) * polynomial;
                order++;
            }
            while (power != 1);

            if (order == (1u << degree) - 1)
            {
                yield return polynomial;
            }
        }
    }

    /// <summary>
    /// For each sum of leading digits of a coordinate, the bits of a point's number that it depends on.
    /// </summary>
    private static uint[] Patterns(uint[] directions)
    {
        var patterns = new uint[1 << LeadingDigits];
        for (uint digits = 1; digits < patterns.Length; digits++)
        {
            for (int bit = 0; bit < JudgedBits; bit++)
            {
                uint parity = uint.PopCount(digits & (directions[bit] >> (Bits - LeadingDigits))) & 1;
                patterns[digits] |= parity << bit;
            }
        }

        return patterns;
    }

    /// <summary>
    /// Two dimensions are correlated over as many points as two of their patterns agree for. The later the digits in
    /// those patterns, the less that weighs.
    /// </summary>
    private static double Likeness(uint[] patterns, List<uint[]> earlier)
    {
        long likeness = 0;
        foreach (uint[] others in earlier)
        {
            for (int own = 1; own < patterns.Length; own++)
            {
                for (int other = 1; other < others.Length; other++)
                {
                    int agreeing =
                        BitOperations.TrailingZeroCount((patterns[own] ^ others[other]) | (1u << JudgedBits));
                    int early = BitOperations.TrailingZeroCount(own) + BitOperations.TrailingZeroCount(other);
                    likeness += 1L << (agreeing + 2 * early);
                }
            }
        }

        return likeness;
    }

    private static uint[] DirectionsOf(uint polynomial, int draw)
    {
        ulong key = RandomBits.At(RandomBits.At(DirectionKey, polynomial), (ulong)draw);
        int degree = BitOperations.Log2(polynomial);
        var directions = new uint[Bits];
        for (int bit = 0; bit < degree; bit++)
        {
            uint odd = (uint)(RandomBits.At(key, (ulong)bit) >> (63 - bit)) | 1;
            directions[bit] = odd << (Bits - 1 - bit);
        }

        for (int bit = degree; bit < Bits; bit++)
        {
            directions[bit] = directions[bit - degree] >> degree;
            for (int back = 1; back <= degree; back++)
            {
                directions[bit] ^= ((polynomial >> (degree - back)) & 1) * directions[bit - back];
            }
        }

        return directions;
    }
}
