namespace GpuSections.Structures.Sections.Geometry;

/// <summary>
/// Chords in place of a quarter circle, with its area. The two ends lie on the circle, so straight faces and the bounding
/// box stay exact. The other vertices lie just outside it, and the end chords are shorter by √2, so that each chord
/// gains about as much area as it loses.
/// </summary>
internal static class QuarterArc
{
    private const int LeastChords = 3;
    private const int MostChords = 64;

    private static readonly Point[]?[] Known = new Point[MostChords + 1][];

    /// <summary>The vertices from (1, 0) to (0, 1), with no chord wider than <paramref name="angle"/> radians.</summary>
    public static ReadOnlySpan<Point> WithStep(double angle)
    {
        int chords = (int)Math.Min(ChordsFor(Math.PI / 2, angle), MostChords);
        return Known[chords] ??= Draw(chords);
    }

    /// <summary>How many chords an arc of any angle needs, if none may be wider than <paramref name="step"/>.</summary>
    public static double ChordsFor(double angle, double step) =>
        Math.Max(LeastChords, Math.Ceiling(angle / step + 2 - Math.Sqrt(2)));

    /// <summary>The angles of the inner and the end chords, and the inner vertices' radius on a unit circle.</summary>
    public static (double Step, double EndStep, double Rho) Spacing(double angle, int chords)
    {
        double step = angle / (chords - 2 + Math.Sqrt(2)), endStep = step / Math.Sqrt(2);

        // The triangles at the centre add up to the sector: inner ρ² + ends ρ = angle / 2.
        double inner = (chords - 2) * Math.Sin(step) / 2, ends = Math.Sin(endStep);
        return (step, endStep, (Math.Sqrt(ends * ends + inner * (2 * angle)) - ends) / (2 * inner));
    }

    /// <summary>A rectangle about the origin with rounded corners, or a circle if the radius is half its sides.</summary>
    public static Point[] RoundedRectangle(double width, double height, double radius, double step)
    {
        ReadOnlySpan<Point> arc = radius > 0 ? WithStep(step) : [default];
        Span<Point> quarter = stackalloc Point[arc.Length];
        for (int i = 0; i < arc.Length; i++)
        {
            quarter[i] = new Point(width / 2 - radius * (1 - arc[i].Y), height / 2 - radius * (1 - arc[i].Z));
        }

        return Mirrored(quarter);
    }

    /// <summary>A doubly symmetric outline from its vertices in the quadrant of +y and +z.</summary>
    public static Point[] Mirrored(ReadOnlySpan<Point> quarter)
    {
        int count = quarter.Length;
        var outline = new Point[4 * count];
        for (int i = 0; i < count; i++)
        {
            (double y, double z) = outline[i] = quarter[i];
            outline[2 * count - 1 - i] = new Point(-y, z);
            outline[2 * count + i] = new Point(-y, -z);
            outline[4 * count - 1 - i] = new Point(y, -z);
        }

        return outline;
    }

    private static Point[] Draw(int chords)
    {
        (double step, double endStep, double rho) = Spacing(Math.PI / 2, chords);
        double Along(int i) => i == 0 ? 1 : i == chords ? 0 : rho * Math.Cos(endStep + (i - 1) * step);
        return [.. Enumerable.Range(0, chords + 1).Select(i => new Point(Along(i), Along(chords - i)))];
    }
}
