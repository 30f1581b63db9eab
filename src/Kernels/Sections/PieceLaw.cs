namespace GpuSections.Kernels.Sections;

internal static class PieceLaw<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>A lane that is outside a rational piece may sit on its pole, and its zero weight must not meet infinity.</summary>
    private const double LeastDenominator = 1e-9;

    /// <summary>At the strain <paramref name="x"/> from the piece's origin.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Stress(in TTables tables, int piece, int form, T x, out T modulus)
    {
        if (form == PieceNumber.Rational)
        {
            return Rational(tables, piece, x, out modulus);
        }

        T linear = tables.Section(piece, PieceNumber.C1);
        modulus = linear;
        if (form == PieceNumber.Cubic)
        {
            T cubic = tables.Section(piece, PieceNumber.C3), square = T.Fma(cubic, x, tables.Section(piece, PieceNumber.C2));
            linear = T.Fma(square, x, linear);
            modulus = T.Fma(T.Fma(cubic, x, square), x, linear);
        }

        return T.Fma(linear, x, tables.Section(piece, PieceNumber.C0));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Rational(in TTables tables, int piece, T x, out T modulus)
    {
        T square = tables.Section(piece, PieceNumber.C2), d = tables.Section(piece, PieceNumber.D);
        T linear = T.Fma(square, x, tables.Section(piece, PieceNumber.C1));
        T reciprocal = 1 / T.Max(T.Fma(d, x, 1), LeastDenominator);
        T stress = T.Fma(linear, x, tables.Section(piece, PieceNumber.C0)) * reciprocal;
        modulus = T.Fma(-d, stress, T.Fma(square, x, linear)) * reciprocal;
        return stress;
    }
}
