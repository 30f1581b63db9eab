namespace GpuSections.Kernels.Sections;

/// <summary>
/// Integrates strain planes over a section. Along the strain's gradient the stress depends on one coordinate, so
/// Green's theorem turns each area into line integrals, which are clipped to the pieces of the law.
/// </summary>
internal static class Integrator<T, TTables, TWanted, TPlanes>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IWanted
    where TPlanes : struct, IPlanes<T, TTables>
{
    /// <summary>Adds each plane's forces to those that it has.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Integrate(in TTables tables, ref TPlanes planes)
    {
        for (int zone = 1, end = tables.Layout(0) * ZoneEntry.Count; zone < end; zone += ZoneEntry.Count)
        {
            planes.BeginZone(tables, zone);

            // Each loop takes only some forms of piece, since the JIT stops inlining in a method that has them all.
            int forms = tables.Layout(zone, ZoneEntry.Forms);
            bool isElasticPlastic = tables.Layout(zone, ZoneEntry.IsElasticPlastic) != 0;
            bool hasEdges = tables.Layout(zone, ZoneEntry.Edges) < tables.Layout(zone, ZoneEntry.Discs);
            bool hasDiscs = tables.Layout(zone, ZoneEntry.Discs) < tables.Layout(zone, ZoneEntry.Points);
            bool hasPoints = tables.Layout(zone, ZoneEntry.Points) < tables.Layout(zone, ZoneEntry.Fibres);
            if (hasEdges && isElasticPlastic)
            {
                AddElasticPlasticEdges(tables, zone, ref planes);
            }
            else if (hasEdges && (forms & ~PieceForms.Rational) != 0)
            {
                AddEdges<PolynomialPieces<T, TTables, TWanted>>(tables, zone, ref planes);
            }

            if (hasEdges && (forms & PieceForms.Rational) != 0)
            {
                AddEdges<RationalPieces<T, TTables, TWanted>>(tables, zone, ref planes);
            }

            for (int index = 0; hasDiscs && index < planes.Count; index++)
            {
                if ((forms & PieceForms.Linear) != 0)
                {
                    DiscIntegrator<T, TTables, TWanted, TPlanes>.AddLinear(tables, zone, ref planes, index);
                }

                if ((forms & ~PieceForms.Linear) != 0)
                {
                    DiscIntegrator<T, TTables, TWanted, TPlanes>.AddCurved(tables, zone, ref planes, index);
                }
            }

            if (hasPoints && isElasticPlastic)
            {
                AddElasticPlasticPoints(tables, zone, ref planes);
            }
            else if (hasPoints)
            {
                AddPoints(tables, zone, ref planes);
            }
        }
    }

    /// <summary>∬ f(u) vⁿ dA = -∮ f(u) vⁿ⁺¹ / (n + 1) du.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddEdges<TPieces>(in TTables section, int zone, ref TPlanes planes)
        where TPieces : struct, IPieces<T, TTables, TWanted>
    {
        TTables tables = section;
        int pieces = tables.Layout(zone, ZoneEntry.Pieces), orders = tables.Layout(zone, ZoneEntry.Orders);
        int edges = tables.Layout(zone, ZoneEntry.Edges), end = tables.Layout(zone, ZoneEntry.Discs);
        int count = (edges - pieces) / PieceNumber.Count;
        while (!TPieces.Takes(tables.Layout(orders + count - 1)))
        {
            count--;
        }

        for (int index = 0; index < planes.Count; index++)
        {
            Triple<T> plane = WithOffset(tables, zone, planes.Plane(tables, index));
            int first = FirstReached(tables, pieces, count, plane);
            if (first == count)
            {
                continue;
            }

            var gradient = new Gradient<T, TWanted>(plane);
            Response<T> sum = default;
            for (int record = edges; record < end; record += 4)
            {
                var edge = Edge<T, TWanted>.Of(tables, record, gradient);
                for (int order = orders + first, piece = pieces + first * PieceNumber.Count; order < orders + count;
                    order++, piece += PieceNumber.Count)
                {
                    int form = tables.Layout(order);
                    if (!TPieces.Takes(form))
                    {
                        continue;
                    }

                    T from = edge.Cut(gradient.Rise(tables.Section(piece, PieceNumber.From)));
                    T span = edge.Cut(gradient.Rise(planes.PieceEnd(tables, piece))) - from;
                    if (!T.Any(T.Abs(span) > 0))
                    {
                        continue;
                    }

                    Stretch<T, TWanted> stretch = edge.Stretch(from, span);
                    T offset = gradient.Axial - tables.Section(piece, PieceNumber.Origin);
                    T x = T.Fma(gradient.Slope, stretch.U, offset), rise = gradient.Slope * stretch.SpanU;
                    TPieces.Add(tables, piece, form, stretch, x, rise, ref sum);
                }
            }

            sum.TurnBack<TWanted>(gradient.Cos, gradient.Sin);
            planes.Add(tables, index, sum);
        }
    }

    /// <summary>The usual law of steel needs only two cuts of each edge, and most edges lie between them.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddElasticPlasticEdges(in TTables section, int zone, ref TPlanes planes)
    {
        TTables tables = section;
        int piece = tables.Layout(zone, ZoneEntry.Pieces) + PieceNumber.Count;
        int edges = tables.Layout(zone, ZoneEntry.Edges), end = tables.Layout(zone, ZoneEntry.Discs);
        for (int index = 0; index < planes.Count; index++)
        {
            var gradient = new Gradient<T, TWanted>(WithOffset(tables, zone, planes.Plane(tables, index)));
            T toLower = gradient.Rise(tables.Section(piece, PieceNumber.From));
            T toUpper = gradient.Rise(tables.Section(piece, PieceNumber.To));
            T offset = gradient.Axial - tables.Section(piece, PieceNumber.Origin);
            Response<T> sum = default;
            for (int record = edges; record < end; record += 4)
            {
                var edge = Edge<T, TWanted>.Of(tables, record, gradient);
                T from = edge.Cut(toLower), to = edge.Cut(toUpper), modulus = tables.Section(piece, PieceNumber.C1);
                Stretch<T, TWanted> elastic = edge.Stretch(from, to - from);
                T stress = modulus * T.Fma(gradient.Slope, elastic.U, offset);
                elastic.AddStraight(stress, modulus, gradient.Slope * elastic.SpanU, ref sum);
                T lowest = edge.LowestEnd, below = from - lowest, above = 1 - lowest - to;
                if (T.Any(T.Abs(below) > 0))
                {
                    edge.Stretch(lowest, below).AddFlat(tables.Section(piece - PieceNumber.Count, PieceNumber.C0), ref sum);
                }

                if (T.Any(T.Abs(above) > 0))
                {
                    edge.Stretch(to, above).AddFlat(tables.Section(piece + PieceNumber.Count, PieceNumber.C0), ref sum);
                }
            }

            sum.TurnBack<TWanted>(gradient.Cos, gradient.Sin);
            planes.Add(tables, index, sum);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AddPoints(in TTables section, int zone, ref TPlanes planes)
    {
        TTables tables = section;
        int pieces = tables.Layout(zone, ZoneEntry.Pieces), orders = tables.Layout(zone, ZoneEntry.Orders);
        int points = tables.Layout(zone, ZoneEntry.Points), end = tables.Layout(zone, ZoneEntry.Fibres);
        int count = (tables.Layout(zone, ZoneEntry.Edges) - pieces) / PieceNumber.Count;
        for (int index = 0; index < planes.Count; index++)
        {
            Triple<T> plane = planes.Plane(tables, index);
            Response<T> sum = default;
            int first = FirstReached(tables, pieces, count, plane);
            for (int point = points; point < end; point += 3)
            {
                T y = tables.Section(point), z = tables.Section(point, 1), strain = Strain(plane, y, z), stress = 0, modulus = 0;
                for (int order = orders + first, piece = pieces + first * PieceNumber.Count; order < orders + count;
                    order++, piece += PieceNumber.Count)
                {
                    // Rational pieces in a row are one curve, which is split only for the sake of Gauss rules.
                    int form = tables.Layout(order);
                    T isAbove = strain > tables.Section(piece, PieceNumber.From);
                    while (form == PieceNumber.Rational && order + 1 < orders + count && tables.Layout(order + 1) == form)
                    {
                        order++;
                        piece += PieceNumber.Count;
                    }

                    T x = strain - tables.Section(piece, PieceNumber.Origin);
                    T value = PieceLaw<T, TTables>.Stress(tables, piece, form, x, out T slope);
                    T within = isAbove & strain <= planes.PieceEnd(tables, piece);
                    stress = T.Select(within, value, stress);
                    modulus = T.Select(within, slope, modulus);
                }

                T area = tables.Section(point, 2), moment = area * z;
                sum.AddStrip<TWanted>(stress, modulus, y, area, moment, moment * z);
            }

            planes.Add(tables, index, sum);
        }
    }

    /// <summary>The usual law of bars needs no search through its pieces: the strain is clamped to the middle one.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddElasticPlasticPoints(in TTables section, int zone, ref TPlanes planes)
    {
        TTables tables = section;
        int piece = tables.Layout(zone, ZoneEntry.Pieces) + PieceNumber.Count;
        int points = tables.Layout(zone, ZoneEntry.Points), end = tables.Layout(zone, ZoneEntry.Fibres);
        T from = tables.Section(piece, PieceNumber.From), to = tables.Section(piece, PieceNumber.To);
        T origin = tables.Section(piece, PieceNumber.Origin), modulus = tables.Section(piece, PieceNumber.C1);
        for (int index = 0; index < planes.Count; index++)
        {
            Triple<T> plane = planes.Plane(tables, index);
            Response<T> sum = default;
            for (int point = points; point < end; point += 3)
            {
                T y = tables.Section(point), z = tables.Section(point, 1), area = tables.Section(point, 2);
                T strain = Strain(plane, y, z), moment = area * z, stress = modulus * (T.Min(T.Max(strain, from), to) - origin);
                sum.AddStrip<TWanted>(stress, T.Select(strain > from & strain <= to, modulus, 0), y, area, moment, moment * z);
            }

            planes.Add(tables, index, sum);
        }
    }

    /// <summary>How many of the first pieces lie below all strains of the section in every lane, and so add exactly nothing.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int FirstReached(in TTables tables, int pieces, int count, in Triple<T> plane)
    {
        const double Rounding = 1e-4;
        T bending = T.Abs(plane.Y) * tables.Section(Scale.Y);
        if (TWanted.Biaxial)
        {
            bending = T.Fma(T.Abs(plane.Z), tables.Section(Scale.Z), bending);
        }

        T lowest = T.Fma(-1 - Rounding, bending, T.Fma(-Rounding, T.Abs(plane.Axial), plane.Axial));
        int first = 0;
        while (first < count && !T.Any(lowest <= tables.Section(pieces + first * PieceNumber.Count, PieceNumber.To)))
        {
            first++;
        }

        return first;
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
}
