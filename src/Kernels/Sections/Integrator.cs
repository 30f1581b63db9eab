namespace GpuSections.Kernels.Sections;

/// <summary>
/// Integrates a strain plane over a section. Along the strain's gradient the stress depends on one coordinate, so
/// Green's theorem turns each area into line integrals, which are clipped to the pieces of the law.
/// </summary>
internal static class Integrator<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IWanted
{
    [MethodImpl(AggressiveOptimization)]
    public static void Integrate(in TTables tables, in Triple<T> plane, out Response<T> response)
    {
        response.N = response.NY = response.NZ = response.E = response.EY = response.EZ = 0;
        response.EYY = response.EYZ = response.EZZ = 0;
        for (int zone = 1, end = tables.Layout(0) * ZoneEntry.Count; zone < end; zone += ZoneEntry.Count)
        {
            T lawEnd = 1e6;
            if (TWanted.Biaxial && tables.Layout(zone, ZoneEntry.IsBlock) != 0)
            {
                lawEnd = BlockEnd(tables, zone, plane);
            }

            // Each loop takes only some forms of piece, since the JIT stops inlining in a method that has them all.
            int forms = tables.Layout(zone, ZoneEntry.Forms);
            bool hasEdges = tables.Layout(zone, ZoneEntry.Edges) < tables.Layout(zone, ZoneEntry.Discs);
            bool hasDiscs = tables.Layout(zone, ZoneEntry.Discs) < tables.Layout(zone, ZoneEntry.Points);
            if (hasEdges && (forms & ~PieceForms.Rational) != 0)
            {
                AddEdges<PolynomialPieces<T, TTables, TWanted>>(tables, zone, plane, lawEnd, ref response);
            }

            if (hasEdges && (forms & PieceForms.Rational) != 0)
            {
                AddEdges<RationalPieces<T, TTables, TWanted>>(tables, zone, plane, lawEnd, ref response);
            }

            if (hasDiscs && (forms & PieceForms.Linear) != 0)
            {
                DiscIntegrator<T, TTables, TWanted>.AddLinear(tables, zone, plane, lawEnd, ref response);
            }

            if (hasDiscs && (forms & ~PieceForms.Linear) != 0)
            {
                DiscIntegrator<T, TTables, TWanted>.AddCurved(tables, zone, plane, lawEnd, ref response);
            }

            if (tables.Layout(zone, ZoneEntry.IsElasticPlastic) != 0)
            {
                AddElasticPlasticPoints(tables, zone, plane, ref response);
            }
            else if (tables.Layout(zone, ZoneEntry.Points) < tables.Layout(zone, ZoneEntry.Fibres))
            {
                AddPoints(tables, zone, plane, lawEnd, ref response);
            }
        }
    }

    /// <summary>The strain at which a stress block ends. Its piece ends at the neutral axis.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static T BlockEnd(in TTables tables, int zone, in Triple<T> plane)
    {
        StrainLimits<T, TTables>.Extremes(tables, zone, plane, out T lowest, out _);
        T neutral = tables.Section(tables.Layout(zone, ZoneEntry.Pieces), PieceNumber.To);
        T depth = tables.Section(tables.Layout(zone, ZoneEntry.Numbers), ZoneNumber.BlockDepth);
        return T.Select(lowest < neutral, T.Fma(depth, neutral - lowest, lowest), -1e6);
    }

    /// <summary>∬ f(u) vⁿ dA = -∮ f(u) vⁿ⁺¹ / (n + 1) du.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddEdges<TPieces>(
        in TTables tables, int zone, in Triple<T> plane, in T lawEnd, ref Response<T> response)
        where TPieces : struct, IPieces<T, TTables, TWanted>
    {
        var gradient = new Gradient<T, TWanted>(WithOffset(tables, zone, plane));
        Response<T> sum = default;
        int firstPiece = tables.Layout(zone, ZoneEntry.Pieces), firstOrder = tables.Layout(zone, ZoneEntry.Orders);
        for (int edges = tables.Layout(zone, ZoneEntry.Edges), edge = edges, end = tables.Layout(zone, ZoneEntry.Discs);
            edge < end; edge += 4)
        {
            T dy = tables.Section(edge, 2), dz = tables.Section(edge, 3), du = gradient.U(dy, dz), crosses = T.Abs(du) > 1e-20;
            if (!T.Any(crosses))
            {
                continue;
            }

            T y = tables.Section(edge), z = tables.Section(edge, 1), u0 = gradient.U(y, z), v0 = gradient.V(y, z);
            T perU = T.Select(crosses, 1 / du, 0), dv = gradient.V(dy, dz), back = -du;
            T perStrain = perU * gradient.PerSlope, start = -(u0 * perU);
            for (int piece = firstPiece, order = firstOrder; piece < edges; piece += PieceNumber.Count, order++)
            {
                int form = tables.Layout(order);
                if (!TPieces.Takes(form))
                {
                    continue;
                }

                T upper = T.Min(tables.Section(piece, PieceNumber.To), lawEnd);
                T from = Clamp(T.Fma(gradient.Rise(tables.Section(piece, PieceNumber.From)), perStrain, start), 0, 1);
                T span = Clamp(T.Fma(gradient.Rise(upper), perStrain, start), 0, 1) - from, share = T.Abs(span);
                if (!T.Any(share > 0))
                {
                    continue;
                }

                T middle = T.Fma(0.5, span, from);
                var stretch =
                    new Stretch<T, TWanted>(share * back, T.Fma(middle, du, u0), span * du, T.Fma(middle, dv, v0), span * dv);
                T offset = gradient.Axial - tables.Section(piece, PieceNumber.Origin);
                T x = T.Fma(gradient.Slope, stretch.U, offset), rise = gradient.Slope * stretch.SpanU;
                TPieces.Add(tables, piece, form, stretch, x, rise, ref sum);
            }
        }

        sum.TurnBack<TWanted>(gradient.Cos, gradient.Sin);
        response.Add<TWanted>(sum);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AddPoints(in TTables tables, int zone, in Triple<T> plane, in T lawEnd, ref Response<T> response)
    {
        Response<T> sum = default;
        int firstPiece = tables.Layout(zone, ZoneEntry.Pieces), lastPiece = tables.Layout(zone, ZoneEntry.Edges);
        for (int point = tables.Layout(zone, ZoneEntry.Points); point < tables.Layout(zone, ZoneEntry.Fibres); point += 3)
        {
            T y = tables.Section(point), z = tables.Section(point, 1), strain = Strain(plane, y, z), stress = 0, modulus = 0;
            for (int piece = firstPiece, order = tables.Layout(zone, ZoneEntry.Orders); piece < lastPiece;
                piece += PieceNumber.Count)
            {
                T value = Stress(
                    tables, piece, tables.Layout(order++), strain - tables.Section(piece, PieceNumber.Origin), out T slope);
                T within = strain > tables.Section(piece, PieceNumber.From) & strain <= tables.Section(piece, PieceNumber.To);
                stress = T.Select(within, value, stress);
                modulus = T.Select(within, slope, modulus);
            }

            T area = T.Select(strain <= lawEnd, tables.Section(point, 2), 0), moment = area * z;
            sum.AddStrip<TWanted>(stress, modulus, y, area, moment, moment * z);
        }

        response.Add<TWanted>(sum);
    }

    /// <summary>The usual law of bars needs no search through its pieces: the strain is clamped to the middle one.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddElasticPlasticPoints(in TTables tables, int zone, in Triple<T> plane, ref Response<T> response)
    {
        Response<T> sum = default;
        int piece = tables.Layout(zone, ZoneEntry.Pieces) + PieceNumber.Count, end = tables.Layout(zone, ZoneEntry.Fibres);
        T from = tables.Section(piece, PieceNumber.From), to = tables.Section(piece, PieceNumber.To);
        T origin = tables.Section(piece, PieceNumber.Origin), modulus = tables.Section(piece, PieceNumber.C1);
        for (int point = tables.Layout(zone, ZoneEntry.Points); point < end; point += 3)
        {
            T y = tables.Section(point), z = tables.Section(point, 1), area = tables.Section(point, 2);
            T strain = Strain(plane, y, z), moment = area * z, stress = modulus * (Clamp(strain, from, to) - origin);
            sum.AddStrip<TWanted>(
                stress, T.Select(strain > from, T.Select(strain <= to, modulus, 0), 0), y, area, moment, moment * z);
        }

        response.Add<TWanted>(sum);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Strain(in Triple<T> plane, T y, T z) => TWanted.Biaxial ? plane.At(y, z) : T.Fma(plane.Y, y, plane.Axial);

    [MethodImpl(AggressiveInlining)]
    private static Triple<T> WithOffset(in TTables tables, int zone, in Triple<T> plane)
    {
        T axial = plane.Axial, y = plane.Y, z = plane.Z;
        if (TWanted.Biaxial && tables.Layout(zone, ZoneEntry.HasOffset) != 0)
        {
            int offset = tables.Layout(zone, ZoneEntry.Numbers) + ZoneNumber.Offset;
            axial += tables.Section(offset);
            y += tables.Section(offset, 1);
            z += tables.Section(offset, 2);
        }

        return new(axial, y, z);
    }

    [MethodImpl(AggressiveInlining)]
    public static T Stress(in TTables tables, int piece, int form, T x, out T modulus)
    {
        T linear = tables.Section(piece, PieceNumber.C1);
        modulus = linear;
        if (form > PieceNumber.Straight)
        {
            T cubic = tables.Section(piece, PieceNumber.C3), square = T.Fma(cubic, x, tables.Section(piece, PieceNumber.C2));
            linear = T.Fma(square, x, linear);
            modulus = T.Fma(T.Fma(cubic, x, square), x, linear);
        }

        T stress = T.Fma(linear, x, tables.Section(piece, PieceNumber.C0));
        if (form == PieceNumber.Rational)
        {
            // A lane that is outside this piece may sit on the pole, and its zero weight must not meet infinity.
            T d = tables.Section(piece, PieceNumber.D), reciprocal = 1 / T.Max(T.Fma(d, x, 1), 1e-9);
            stress *= reciprocal;
            modulus = (modulus - stress * d) * reciprocal;
        }

        return stress;
    }

    [MethodImpl(AggressiveInlining)]
    private static T Clamp(T value, T low, T high) => T.Min(T.Max(value, low), high);
}
