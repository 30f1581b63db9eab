namespace GpuSections.Kernels.Sections;

/// <summary>
/// Adds a zone's edges to sums in the gradient's axes: ∬ f(u) vⁿ dA = -∮ f(u) vⁿ⁺¹ / (n + 1) du. Each method takes only some
/// forms of piece, since the JIT keeps no more than about 250 operations of a method in registers.
/// </summary>
internal static class EdgeIntegrator<T, TTables, TWanted>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    /// <summary>Takes the zone's pieces from the <paramref name="first"/> on, and none beyond a strain.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Add<TPieces>(
        in TTables section, int zone, int first, in Gradient<T, TWanted> plane, in T lawEnd, ref Response<T> response)
        where TPieces : struct, IPieces<T, TTables, TWanted>
    {
        TTables tables = section;
        Gradient<T, TWanted> gradient = plane;
        Response<T> sum = response;
        int pieces = tables.Layout(zone, ZoneEntry.Pieces) + first * PieceNumber.Count;
        int orders = tables.Layout(zone, ZoneEntry.Orders) + first, edges = tables.Layout(zone, ZoneEntry.Edges);
        for (int record = edges, end = tables.Layout(zone, ZoneEntry.Discs); record < end; record += EdgeNumber.Count)
        {
            var edge = Edge<T, TWanted>.Of(tables, record, gradient);
            for (int piece = pieces, order = orders; piece < edges; piece += PieceNumber.Count, order++)
            {
                int form = tables.Layout(order);
                if ((TPieces.Forms & (1 << form)) == 0)
                {
                    continue;
                }

                T from = edge.Cut(gradient.Rise(tables.Section(piece, PieceNumber.From)));
                T span = edge.Cut(gradient.Rise(T.Min(tables.Section(piece, PieceNumber.To), lawEnd))) - from;
                if (!T.Any(T.Abs(span) > default(T)))
                {
                    continue;
                }

                Stretch<T, TWanted> stretch = edge.Stretch(from, span);
                T offset = gradient.Axial - tables.Section(piece, PieceNumber.Origin);
                T x = T.Fma(gradient.Slope, stretch.U, offset), rise = gradient.Slope * stretch.SpanU;
                TPieces.Add(tables, piece, form, stretch, x, rise, ref sum);
            }
        }

        response.Take<TWanted>(sum);
    }

    /// <summary>The usual law of steel needs only two cuts of each edge, and most edges lie between them.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void AddElasticPlastic(in TTables section, int zone, in Gradient<T, TWanted> plane, ref Response<T> response)
    {
        TTables tables = section;
        Gradient<T, TWanted> gradient = plane;
        Response<T> sum = response;
        int piece = tables.Layout(zone, ZoneEntry.Pieces) + PieceNumber.Count;
        T toLower = gradient.Rise(tables.Section(piece, PieceNumber.From));
        T toUpper = gradient.Rise(tables.Section(piece, PieceNumber.To));
        T offset = gradient.Axial - tables.Section(piece, PieceNumber.Origin);
        for (int record = tables.Layout(zone, ZoneEntry.Edges), end = tables.Layout(zone, ZoneEntry.Discs); record < end;
            record += EdgeNumber.Count)
        {
            var edge = Edge<T, TWanted>.Of(tables, record, gradient);
            T from = edge.Cut(toLower), to = edge.Cut(toUpper), modulus = tables.Section(piece, PieceNumber.C1);
            Stretch<T, TWanted> elastic = edge.Stretch(from, to - from);
            T stress = modulus * T.Fma(gradient.Slope, elastic.U, offset);
            elastic.AddStraight(stress, modulus, gradient.Slope * elastic.SpanU, ref sum);
            T lowest = edge.LowestEnd, below = from - lowest, above = 1 - lowest - to;
            if (T.Any(T.Abs(below) > default(T)))
            {
                edge.Stretch(lowest, below).AddFlat(tables.Section(piece - PieceNumber.Count, PieceNumber.C0), ref sum);
            }

            if (T.Any(T.Abs(above) > default(T)))
            {
                edge.Stretch(to, above).AddFlat(tables.Section(piece + PieceNumber.Count, PieceNumber.C0), ref sum);
            }
        }

        response.Take<TWanted>(sum);
    }
}
