namespace GpuSections.Kernels.Sections;

/// <summary>Some forms of piece, and how a stretch of an edge is integrated under them.</summary>
internal interface IPieces<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    /// <summary>Those of <see cref="PieceForms"/> that it takes.</summary>
    static abstract int Forms { get; }

    /// <summary>The strain from the piece's origin is <paramref name="x"/> + t <paramref name="span"/>.</summary>
    static abstract void Add(
        in TTables tables, int piece, int form, in Stretch<T, TWanted> stretch, T x, T span, ref Response<T> sum);
}

internal readonly struct LinearPieces<T, TTables, TWanted> : IPieces<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    public static int Forms => PieceForms.Linear;

    [MethodImpl(AggressiveInlining)]
    public static void Add(
        in TTables tables, int piece, int form, in Stretch<T, TWanted> stretch, T x, T span, ref Response<T> sum)
    {
        T c0 = tables.Section(piece, PieceNumber.C0);
        if (form == PieceNumber.Flat)
        {
            stretch.AddFlat(c0, ref sum);
            return;
        }

        T c1 = tables.Section(piece, PieceNumber.C1);
        stretch.AddStraight(T.Fma(c1, x, c0), c1, span, ref sum);
    }
}

internal readonly struct CubicPieces<T, TTables, TWanted> : IPieces<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    public static int Forms => PieceForms.Linear | PieceForms.Cubic;

    [MethodImpl(AggressiveInlining)]
    public static void Add(
        in TTables tables, int piece, int form, in Stretch<T, TWanted> stretch, T x, T span, ref Response<T> sum)
    {
        T c0 = tables.Section(piece, PieceNumber.C0);
        if (form == PieceNumber.Flat)
        {
            stretch.AddFlat(c0, ref sum);
            return;
        }

        T c1 = tables.Section(piece, PieceNumber.C1);
        stretch.AddCubic(x, span, c0, c1, tables.Section(piece, PieceNumber.C2), tables.Section(piece, PieceNumber.C3), ref sum);
    }
}

internal readonly struct RationalPieces<T, TTables, TWanted> : IPieces<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    public static int Forms => PieceForms.Rational;

    /// <summary>By the Gauss rule of four points, which lie in pairs, at ±t.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Add(
        in TTables tables, int piece, int form, in Stretch<T, TWanted> stretch, T x, T span, ref Response<T> sum)
    {
        T force = 0, forceByT = 0, stiff = 0, stiffByT = 0, stiffByT2 = 0;
        T width = stretch.Length * stretch.V, taper = stretch.Length * stretch.SpanV;
        for (int rule = GaussRules.Start(PieceNumber.Rational), last = rule + PieceNumber.Rational; rule < last;
            rule += GaussRules.PerPoint)
        {
            T t = 0.5 - tables.Constant(rule, GaussRules.Node);
            T weight = tables.Constant(rule, GaussRules.Weight), step = t * span;
            T ahead = PieceLaw<T, TTables>.Rational(tables, piece, x + step, out T modulusAhead);
            T behind = PieceLaw<T, TTables>.Rational(tables, piece, x - step, out T modulusBehind);
            T area = weight * width, change = weight * t * taper, areaAhead = area + change, areaBehind = area - change;
            ahead *= areaAhead;
            behind *= areaBehind;
            force += ahead + behind;
            forceByT = T.Fma(t, ahead - behind, forceByT);
            if (TWanted.Tangent)
            {
                modulusAhead *= areaAhead;
                modulusBehind *= areaBehind;
                T even = modulusAhead + modulusBehind;
                stiff += even;
                stiffByT = T.Fma(t, modulusAhead - modulusBehind, stiffByT);
                stiffByT2 = T.Fma(t * t, even, stiffByT2);
            }
        }

        stretch.AddForces(force, forceByT, ref sum);
        if (TWanted.Tangent)
        {
            stretch.AddStiffness(stiff, stiffByT, stiffByT2, ref sum);
        }
    }
}
