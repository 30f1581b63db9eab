namespace GpuSections.Kernels.Sections;

/// <summary>Adds a zone's true circles to sums in the gradient's axes.</summary>
internal static class DiscIntegrator<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    /// <summary>Off the unit circle, so that no piece starts there.</summary>
    private const double NoCut = 2;

    /// <summary>Adds the pieces of the law that are flat or straight.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void AddLinear(
        in TTables tables, int zone, in Gradient<T, TWanted> plane, in T lawEnd, ref Response<T> response)
    {
        Gradient<T, TWanted> gradient = plane;
        Response<T> sum = response;
        int firstPiece = tables.Layout(zone, ZoneEntry.Pieces), lastPiece = tables.Layout(zone, ZoneEntry.Edges);
        for (int disc = tables.Layout(zone, ZoneEntry.Discs); disc < tables.Layout(zone, ZoneEntry.Points);
            disc += DiscNumber.Count)
        {
            T u0 = gradient.U(tables.Section(disc, DiscNumber.Y), tables.Section(disc, DiscNumber.Z));
            T perRadius = 1 / tables.Section(disc, DiscNumber.Radius);
            T lastCut = NoCut;
            DiscSegment<T> upper = default;
            for (int piece = firstPiece, order = tables.Layout(zone, ZoneEntry.Orders); piece < lastPiece;
                piece += PieceNumber.Count)
            {
                T from = Cut(gradient, tables.Section(piece, PieceNumber.From), u0, perRadius);
                T to = Cut(gradient, T.Min(tables.Section(piece, PieceNumber.To), lawEnd), u0, perRadius);
                if (tables.Layout(order++) > PieceNumber.Straight || !T.Any(T.Abs(to - from) > 0))
                {
                    continue;
                }

                // Most pieces start where the last one ended.
                DiscSegment<T> lower = upper;
                if (T.Any(T.Abs(from - lastCut) > 0))
                {
                    lower = new DiscSegment<T>(from);
                }

                upper = new DiscSegment<T>(to);
                lastCut = to;
                AddSegment(tables, piece, disc, gradient, lower, upper, ref sum);
            }
        }

        response.Take<TWanted>(sum);
    }

    /// <summary>
    /// Adds the other pieces. On the unit circle, u = t √(2 - t²) makes the half chord 1 - t². That takes away the root
    /// singularity at the rim, which would spoil a Gauss rule, and needs no trigonometry.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void AddCurved(
        in TTables tables, int zone, in Gradient<T, TWanted> plane, in T lawEnd, ref Response<T> response)
    {
        Gradient<T, TWanted> gradient = plane;
        Response<T> sum = response;
        int firstPiece = tables.Layout(zone, ZoneEntry.Pieces), lastPiece = tables.Layout(zone, ZoneEntry.Edges);
        for (int disc = tables.Layout(zone, ZoneEntry.Discs); disc < tables.Layout(zone, ZoneEntry.Points);
            disc += DiscNumber.Count)
        {
            T y = tables.Section(disc, DiscNumber.Y), z = tables.Section(disc, DiscNumber.Z);
            T u0 = gradient.U(y, z), v0 = gradient.V(y, z);
            T radius = tables.Section(disc, DiscNumber.Radius), perRadius = 1 / radius;
            for (int piece = firstPiece, order = tables.Layout(zone, ZoneEntry.Orders); piece < lastPiece;
                piece += PieceNumber.Count)
            {
                int form = tables.Layout(order++);
                T from = Cut(gradient, tables.Section(piece, PieceNumber.From), u0, perRadius);
                T to = Cut(gradient, T.Min(tables.Section(piece, PieceNumber.To), lawEnd), u0, perRadius);
                if (form <= PieceNumber.Straight || !T.Any(T.Abs(to - from) > 0))
                {
                    continue;
                }

                from = RimParameter(from);
                T span = RimParameter(to) - from;
                T length = 4 * tables.Section(disc, DiscNumber.Sign) * radius * T.Abs(span);
                T offset = gradient.Axial - tables.Section(piece, PieceNumber.Origin);
                for (int rule = GaussRules.Start(GaussRules.MostPoints); rule < GaussRules.Length;
                    rule += GaussRules.PerPoint)
                {
                    T t = T.Fma(tables.Constant(rule, GaussRules.Node), span, from);
                    T rise = 1 - t * t, root = T.Sqrt(1 + rise);
                    T u = T.Fma(radius * t, root, u0), half = radius * rise, strain = T.Fma(gradient.Slope, u, offset);
                    T stress = PieceLaw<T, TTables>.Stress(tables, piece, form, strain, out T modulus);
                    T area = tables.Constant(rule, GaussRules.Weight) * length * half * rise / root;
                    sum.AddStrip<TWanted>(stress, modulus, u, area, area * (v0 + v0), area * T.Fma(half, half, 3 * v0 * v0));
                }
            }
        }

        response.Take<TWanted>(sum);
    }

    /// <summary>The part of a disc between two cuts, under a piece that is flat or straight.</summary>
    /// <param name="tables">The section.</param>
    /// <param name="piece">Of its law.</param>
    /// <param name="disc">Its record.</param>
    /// <param name="gradient">The strain plane.</param>
    /// <param name="from">One cut, on the unit circle.</param>
    /// <param name="to">The other.</param>
    /// <param name="sum">In the gradient's axes.</param>
    [MethodImpl(AggressiveInlining)]
    private static void AddSegment(
        in TTables tables, int piece, int disc, in Gradient<T, TWanted> gradient, in DiscSegment<T> from,
        in DiscSegment<T> to, ref Response<T> sum)
    {
        T y = tables.Section(disc, DiscNumber.Y), z = tables.Section(disc, DiscNumber.Z);
        T u0 = gradient.U(y, z), v0 = gradient.V(y, z);
        T radius = tables.Section(disc, DiscNumber.Radius);
        T scale = 2 * tables.Section(disc, DiscNumber.Sign) * radius * radius;
        scale = T.Select(gradient.PerSlope < 0, -scale, scale);
        T area = scale * (to.Area - from.Area), first = scale * radius * (to.First - from.First);
        T second = scale * radius * radius * (to.Second - from.Second);
        T modulus = tables.Section(piece, PieceNumber.C1), rate = modulus * gradient.Slope;
        T strain = T.Fma(gradient.Slope, u0, gradient.Axial - tables.Section(piece, PieceNumber.Origin));
        T stress = T.Fma(modulus, strain, tables.Section(piece, PieceNumber.C0)), force = T.Fma(stress, area, rate * first);
        sum.N += force;
        sum.NY += T.Fma(u0, force, T.Fma(stress, first, rate * second));
        if (TWanted.Biaxial)
        {
            sum.NZ = T.Fma(v0 + v0, force, sum.NZ);
        }

        if (TWanted.Tangent)
        {
            T axial = modulus * area, alongU = modulus * T.Fma(u0, area, first);
            sum.E += axial;
            sum.EY += alongU;
            sum.EYY += T.Fma(u0, alongU, modulus * T.Fma(u0, first, second));
            if (TWanted.Biaxial)
            {
                sum.EZ = T.Fma(v0 + v0, axial, sum.EZ);
                sum.EYZ = T.Fma(v0 + v0, alongU, sum.EYZ);
                sum.EZZ += T.Fma(T.Fma(3 * v0, v0, radius * radius), axial, -(modulus * second));
            }
        }
    }

    /// <summary>Where on the unit circle a strain is reached.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Cut(in Gradient<T, TWanted> gradient, T strain, T centre, T perRadius) =>
        T.Min(T.Max((gradient.Where(strain) - centre) * perRadius, -1), 1);

    [MethodImpl(AggressiveInlining)]
    private static T RimParameter(T u) => u / T.Sqrt(1 + T.Sqrt((1 - u) * (1 + u)));
}
