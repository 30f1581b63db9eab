using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>
/// A moment in kNm with its sign: of first order with the bow, and of second order, which is infinite past buckling.
/// </summary>
internal readonly record struct BowedMoment(double First, double Design);

/// <summary>A column's bending about one axis, to second order: EN 1994-1-1 6.7.3.4. In kN and kNm.</summary>
/// <param name="Line">Its first-order moments, as they are without intermediate supports.</param>
/// <param name="Ends">Pins, if it has several spans.</param>
/// <param name="Spans">One more than its intermediate supports.</param>
/// <param name="Thrust">Zero under tension.</param>
/// <param name="Critical">Ncr,eff.</param>
internal readonly record struct BowedColumn(MomentLine Line, Restraints Ends, int Spans, double Thrust, double Critical)
{
    /// <summary>The springs that a pinned column's short l0 may stem from. The worse of the two counts.</summary>
    public Restraints? Implied { get; init; }

    public bool Buckles => Thrust >= Critical;

    /// <summary>Of a pinned column with the buckling length.</summary>
    public double Epsilon => Math.Max(BowedSpan.FirstOrder, Math.PI * Math.Sqrt(Thrust / Critical));

    /// <summary>(6.43) for the bow and for line loads.</summary>
    public double KBow => CompositeColumns.K(1, Thrust, Critical);

    /// <summary>(6.43) for the end moments.</summary>
    public double KEnds => CompositeColumns.K(
        Math.Max(LeastBeta, CompositeColumns.Beta(Line.LargerEnd == 0 ? 1 : Line.SmallerEnd / Line.LargerEnd)), Thrust, Critical);

    /// <summary>
    /// The end moments of a column that sways grow at least as fast as its bow. The buckling length of one with restrained ends
    /// stops short of the opposite end moment, so double curvature is of no help.
    /// </summary>
    private double LeastBeta =>
        !Ends.Braced || Spans > 1 ? 1 : IsRestrained || Implied is not null ? CompositeColumns.Beta(0) : 0;

    private bool IsRestrained => Ends.Braced && Ends.Shape != Supports.Pinned;

    /// <summary>The largest shear force of first order, times the length of the column.</summary>
    public double ShearTimesLength()
    {
        if (Spans == 1)
        {
            return Math.Abs(Line.Top - Line.Bottom) + 4 * Math.Abs(Line.Parabola);
        }

        Span<BowedSpan> spans = stackalloc BowedSpan[Spans];
        BowedSpan.Continuous(Line, 0, BowedSpan.FirstOrder, spans);
        double most = 0;
        foreach (BowedSpan span in spans)
        {
            most = Math.Max(most, Math.Max(Math.Abs(span.Slope), Math.Abs(span.Slope - 8 * span.Parabola)));
        }

        return Spans * most;
    }

    /// <summary>The largest moment, with a bow of this size in mm and of the worse sign.</summary>
    public BowedMoment Largest(double bow, bool byFactor)
    {
        if (Implied is { } springs)
        {
            BowedMoment pinned = (this with { Implied = null }).Largest(bow, byFactor);
            BowedMoment restrained = (this with { Implied = null, Ends = springs }).Largest(bow, byFactor);
            return Math.Abs(restrained.Design) > Math.Abs(pinned.Design) ? restrained : pinned;
        }

        double moment = 1e-3 * Thrust * bow;
        if (IsRestrained && !byFactor && !Buckles && Line.Size > 0)
        {
            var alone = new BowedMoment(moment, BowedSpan.Pinned(0, 0, moment, Epsilon).At(0.5));
            return RestrainedColumn.Largest(Line, Ends, alone, Thrust / Critical);
        }

        BowedMoment up = byFactor || Buckles ? ByFactor(moment) : Exact(moment);
        bool mayOppose = moment > 0 && !byFactor && !Buckles && (Line is not { Bottom: >= 0, Top: >= 0, Parabola: >= 0 }
            || Spans > 1 || !Ends.Braced);
        return mayOppose && Exact(-moment) is var down && Math.Abs(down.Design) > Math.Abs(up.Design) ? down : up;
    }

    /// <summary>
    /// Fills in the moments along the column with the bow's first-order <paramref name="moment"/>. A column that sways
    /// between restrained ends stands in for a pinned one of its buckling length, with its largest moment throughout.
    /// </summary>
    public void Solve(double moment, double epsilon, Span<BowedSpan> spans)
    {
        if (Ends.Ideal == Supports.Cantilever)
        {
            spans[0] = BowedSpan.Cantilever(Line, moment, epsilon / 2);
            return;
        }

        double largest = Line.Largest(1) >= Line.Largest(-1) ? Line.Size : -Line.Size;
        BowedSpan.Continuous(Ends.Braced ? Line : new MomentLine(largest, largest, 0), moment, epsilon, spans);
    }

    private BowedMoment Exact(double moment)
    {
        Span<BowedSpan> spans = stackalloc BowedSpan[Spans];
        Solve(moment, Epsilon, spans);
        (double design, double x) = Peak(spans);
        Solve(moment, BowedSpan.FirstOrder, spans);
        return new BowedMoment(BowedSpan.At(spans, x), design);
    }

    private static (double Moment, double X) Peak(ReadOnlySpan<BowedSpan> spans)
    {
        (double Moment, double X) peak = default;
        for (int index = 0; index < spans.Length; index++)
        {
            (double moment, double x) = spans[index].Peak();
            peak = Math.Abs(moment) > Math.Abs(peak.Moment) ? (moment, (index + x) / spans.Length) : peak;
        }

        return peak;
    }

    /// <summary>6.7.3.4 (5): the largest moment of each kind, times its own factor.</summary>
    private BowedMoment ByFactor(double bow)
    {
        double ends = Line.LargerEnd, across = Line.Parabola;
        if (Spans > 1)
        {
            Span<BowedSpan> spans = stackalloc BowedSpan[Spans];
            BowedSpan.Continuous(new MomentLine(0, 0, across), 0, BowedSpan.FirstOrder, spans);
            across = Math.Abs(Peak(spans).Moment) * (ends < 0 ? -1 : 1);
        }
        else if (Ends.Shape != Supports.Pinned && across != 0)
        {
            // The end moments come from the line load too, so as much as it can cause takes the larger factor.
            double whole = Line.Largest(1) >= Line.Largest(-1) ? Line.Size : -Line.Size;
            across = KEnds > KBow ? 0 : Math.CopySign(Math.Min(Line.Size, 4 * Math.Abs(across)), whole);
            ends = whole - across;
        }

        // A line load that opposes the larger end moment is added to the other end's, or stands alone.
        BowedMoment Toward(int sign, double ends, double k, double kBow)
        {
            double rest = Math.Max(0, sign * across) + bow;
            return new(sign * (ends + rest), sign * (double.IsInfinity(k) ? k : k * ends + kBow * rest));
        }

        double other = ends == Line.LargerEnd ? Line.SmallerEnd : 0;
        BowedMoment up = Toward(1, Math.Max(0, Math.Max(ends, other)), KEnds, KBow);
        BowedMoment down = Toward(-1, Math.Max(0, Math.Max(-ends, -other)), KEnds, KBow);
        return (Buckles ? -down.First > up.First : -down.Design > up.Design) ? down : up;
    }
}
