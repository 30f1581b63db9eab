namespace GpuSections.Structures.Sections.Geometry;

/// <summary>A circular arc, or a straight edge.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Bulge">The tangent of a quarter of its angle, positive from +y toward +z. Zero if straight.</param>
internal readonly record struct Arc(Point From, Point To, double Bulge)
{
    /// <summary>A flatter arc leaves its chord by less than rounding would move its far centre.</summary>
    private const double LeastBulge = 1e-7;

    /// <summary>In radians. Up to this angle, chords keep the second moments of a fillet to 1e-5.</summary>
    private const double WidestChord = 0.2;

    /// <summary>In radians. An extreme point this near to an end is as good as that end.</summary>
    private const double LeastPiece = 1e-4;

    public bool IsStraight => Math.Abs(Bulge) < LeastBulge;

    /// <summary>In radians, with the sign of the bulge.</summary>
    public double Angle => 4 * Math.Atan(Bulge);

    public Point Middle => From + 0.5 * (To - From) - Bulge / 2 * Normal;

    public Point Centre => From + FromToCentre;

    public double Radius => FromToCentre.Length;

    public Arc Reversed => new(To, From, -Bulge);

    private Point Normal => new(From.Z - To.Z, To.Y - From.Y);

    private Point FromToCentre => 0.5 * (To - From) + (1 - Bulge * Bulge) / (4 * Bulge) * Normal;

    /// <summary>
    /// The vertices of chords with the arc's area, as in <see cref="QuarterArc"/>, without the last. The extreme points
    /// along y and z are among them, so a bounding box stays exact.
    /// </summary>
    /// <param name="deviation">How far they may stray from the arc.</param>
    public IEnumerable<Point> Chords(double deviation)
    {
        if (IsStraight)
        {
            yield return From;
            yield break;
        }

        // Chords of angle θ stray by r θ² / 12.
        double widest = Math.Min(WidestChord, Math.Sqrt(12 * deviation / Radius));
        double start = 0;
        foreach (double end in Stops())
        {
            int chords = (int)Math.Min(SectionLimits.Vertices, QuarterArc.ChordsFor(end - start, widest));
            (double step, double endStep, double rho) = QuarterArc.Spacing(end - start, chords);
            yield return At(start, 1);
            for (int i = 1; i < chords; i++)
            {
                yield return At(start + endStep + (i - 1) * step, rho);
            }

            start = end;
        }
    }

    /// <summary>The angles from the start to each extreme point along y or z, and to the end.</summary>
    private List<double> Stops()
    {
        const double Quarter = Math.PI / 2;
        double whole = Math.Abs(Angle);
        double start = Math.Sign(Bulge) * Math.Atan2(-FromToCentre.Z, -FromToCentre.Y);
        double first = Quarter * Math.Ceiling((start + LeastPiece) / Quarter) - start;
        List<double> stops = [];
        for (double stop = first; stop < whole - LeastPiece; stop += Quarter)
        {
            stops.Add(stop);
        }

        return [.. stops, whole];
    }

    /// <summary>The point at this angle from the start, and at this share of the radius.</summary>
    private Point At(double angle, double share)
    {
        (double sin, double cos) = Math.SinCos(Math.Sign(Bulge) * angle);
        return From + (FromToCentre - share * FromToCentre.Turned(new Point(cos, sin)));
    }
}
