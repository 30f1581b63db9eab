namespace GpuSections.Kernels.Sections;

/// <summary>
/// Integrates strain planes over a section. Along the strain's gradient the stress depends on one coordinate, so
/// Green's theorem turns each area into line integrals, which are clipped to the pieces of the law.
/// </summary>
internal static class Integrator<T, TTables, TWanted, TPlanes>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
    where TPlanes : struct, IPlanes<T, TTables>
{
    /// <summary>Adds each plane's forces to those that it has.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Integrate(in TTables tables, ref TPlanes planes)
    {
        for (int zone = ZoneEntry.First, end = tables.Layout(ZoneEntry.Zones) * ZoneEntry.Count; zone < end;
            zone += ZoneEntry.Count)
        {
            planes.BeginZone(tables, zone);
            if (tables.Layout(zone, ZoneEntry.Edges) < tables.Layout(zone, ZoneEntry.Points))
            {
                AddAreas(tables, zone, ref planes);
            }

            bool hasPoints = tables.Layout(zone, ZoneEntry.Points) < tables.Layout(zone, ZoneEntry.Fibres);
            if (hasPoints && tables.Layout(zone, ZoneEntry.IsElasticPlastic) != 0)
            {
                AddElasticPlasticPoints(tables, zone, ref planes);
            }
            else if (hasPoints)
            {
                AddPoints(tables, zone, ref planes);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void AddAreas(in TTables tables, int zone, ref TPlanes planes)
    {
        int pieces = tables.Layout(zone, ZoneEntry.Pieces), edges = tables.Layout(zone, ZoneEntry.Edges);
        int count = (edges - pieces) / PieceNumber.Count, forms = tables.Layout(zone, ZoneEntry.Forms);
        bool hasEdges = edges < tables.Layout(zone, ZoneEntry.Discs);
        bool hasDiscs = tables.Layout(zone, ZoneEntry.Discs) < tables.Layout(zone, ZoneEntry.Points);
        bool isElasticPlastic = tables.Layout(zone, ZoneEntry.IsElasticPlastic) != 0;
        int edgeForms = hasEdges && !isElasticPlastic ? forms : 0;
        int discForms = hasDiscs ? forms : 0;
        T lawEnd = planes.LawEnd;
        for (int index = 0; index < planes.Count; index++)
        {
            Triple<T> plane = WithOffset(tables, zone, planes.Plane(tables, index));
            Gradient<T, TWanted>.Of(plane, out Gradient<T, TWanted> gradient);
            Response<T>.Clear(out Response<T> sum);
            if (hasEdges && isElasticPlastic)
            {
                EdgeIntegrator<T, TTables, TWanted>.AddElasticPlastic(tables, zone, gradient, ref sum);
            }
            else if ((edgeForms & PieceForms.Rational) == 0)
            {
                AddPolynomials(tables, zone, edgeForms, 0, gradient, lawEnd, ref sum);
            }
            else
            {
                // The plateau beyond the curve of crushed concrete is seldom reached.
                int first = FirstReached(tables, pieces, count, plane);
                AddPolynomials(tables, zone, FormsFrom(tables, zone, first, count), first, gradient, lawEnd, ref sum);
                EdgeIntegrator<T, TTables, TWanted>.Add<RationalPieces<T, TTables, TWanted>>(
                    tables, zone, first, gradient, lawEnd, ref sum);
            }

            if ((discForms & PieceForms.Linear) != 0)
            {
                DiscIntegrator<T, TTables, TWanted>.AddLinear(tables, zone, gradient, lawEnd, ref sum);
            }

            if ((discForms & ~PieceForms.Linear) != 0)
            {
                DiscIntegrator<T, TTables, TWanted>.AddCurved(tables, zone, gradient, lawEnd, ref sum);
            }

            sum.TurnBack<TWanted>(gradient.Cos, gradient.Sin);
            planes.Add(tables, index, sum);
        }
    }

    /// <summary>Takes the pieces from the <paramref name="first"/> on, unless their forms are all rational.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void AddPolynomials(
        in TTables tables, int zone, int forms, int first, in Gradient<T, TWanted> gradient, in T lawEnd, ref Response<T> sum)
    {
        if ((forms & ~PieceForms.Rational) == 0)
        {
            return;
        }

        if ((tables.Layout(zone, ZoneEntry.Forms) & PieceForms.Cubic) != 0)
        {
            EdgeIntegrator<T, TTables, TWanted>.Add<CubicPieces<T, TTables, TWanted>>(tables, zone, first, gradient, lawEnd, ref sum);
        }
        else
        {
            EdgeIntegrator<T, TTables, TWanted>.Add<LinearPieces<T, TTables, TWanted>>(tables, zone, first, gradient, lawEnd, ref sum);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static int FormsFrom(in TTables tables, int zone, int first, int count)
    {
        int forms = 0;
        for (int piece = first, orders = tables.Layout(zone, ZoneEntry.Orders); piece < count; piece++)
        {
            forms |= 1 << tables.Layout(orders + piece);
        }

        return forms;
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
            for (int point = points; point < end; point += PointNumber.Count)
            {
                T y = tables.Section(point, PointNumber.Y), z = tables.Section(point, PointNumber.Z);
                T strain = Strain(plane, y, z), stress = 0, modulus = 0;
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
                    T within = isAbove & strain <= tables.Section(piece, PieceNumber.To);
                    stress = T.Select(within, value, stress);
                    modulus = T.Select(within, slope, modulus);
                }

                T area = T.Select(strain <= planes.LawEnd, tables.Section(point, PointNumber.Area), 0);
                T moment = area * z;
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
            for (int point = points; point < end; point += PointNumber.Count)
            {
                T y = tables.Section(point, PointNumber.Y), z = tables.Section(point, PointNumber.Z);
                T area = tables.Section(point, PointNumber.Area);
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
