using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>A value for each share of a section whose strength may change with the load.</summary>
/// <param name="Concrete">Raised by confinement.</param>
/// <param name="Bars">Never changed.</param>
/// <param name="AlongZ">The steel that carries shear along z; all the wall of a round tube.</param>
/// <param name="AlongY">The steel that carries shear along y.</param>
/// <param name="Rest">The other steel.</param>
internal readonly record struct Shares(double Concrete, double Bars, double AlongZ, double AlongY, double Rest)
{
    public static Shares Whole { get; } = new(1, 1, 1, 1, 1);

    public static Shares Steel { get; } = new(0, 0, 1, 1, 1);

    public static Shares operator +(in Shares a, in Shares b) =>
        new(a.Concrete + b.Concrete, a.Bars + b.Bars, a.AlongZ + b.AlongZ, a.AlongY + b.AlongY, a.Rest + b.Rest);

    public static Shares operator *(double factor, in Shares a) =>
        new(factor * a.Concrete, factor * a.Bars, factor * a.AlongZ, factor * a.AlongY, factor * a.Rest);

    public double Dot(in Shares other) =>
        Concrete * other.Concrete + Bars * other.Bars + AlongZ * other.AlongZ + AlongY * other.AlongY + Rest * other.Rest;
}

/// <summary>
/// One half of a doubly symmetric section, cut into strips along y. As the neutral axis moves out from the centre, each strip
/// that it passes adds a force to N and takes a moment off the largest one. In kN, kNm and mm.
/// </summary>
internal sealed class PlasticStrips
{
    private const int EvenStrips = 24;

    /// <param name="areas">Each with the jump of its stress at the neutral axis, in MPa.</param>
    /// <param name="points">Each with its z, and that jump times its area.</param>
    public PlasticStrips(
        IReadOnlyList<(CompoundArea Figure, Shares Jump)> areas, IReadOnlyList<(double Z, Shares Jump)> points)
    {
        double[] levels = Levels(areas, points);
        List<(double Z, Shares Force, Shares Moment)> stops = new(levels.Length + points.Count) { default };
        void Add(double z, Shares force, Shares moment) =>
            stops.Add((z, stops[^1].Force + 1e-3 * force, stops[^1].Moment + 1e-6 * moment));
        for (int level = 0; level < levels.Length; level++)
        {
            (double z, Shares force, Shares moment) = (levels[level], default, default);
            for (int index = 0; level > 0 && index < areas.Count; index++)
            {
                (double area, double first) = Strip(areas[index].Figure, levels[level - 1], z);
                (force, moment) = (force + area * areas[index].Jump, moment + first * areas[index].Jump);
            }

            Add(z, force, moment);
            force = default;
            foreach ((double at, Shares jump) in points)
            {
                // Half of a bar on the axis belongs to each half of the section.
                force += (Level(at) != z ? 0 : z == 0 ? 0.5 : 1) * jump;
            }

            if (force != default)
            {
                Add(z, force, z * force);
            }
        }

        Stops = [.. stops];
    }

    /// <summary>Positions of the neutral axis, with the sums over the strips up to there. At a bar there are two.</summary>
    public (double Z, Shares Force, Shares Moment)[] Stops { get; }

    private static double Level(double z) => Math.Round(z, 7);

    /// <summary>At every corner and bar, so that each strip is smooth, and closer toward the edge of a circle.</summary>
    private static double[] Levels(
        IReadOnlyList<(CompoundArea Figure, Shares Jump)> areas, IReadOnlyList<(double Z, Shares Jump)> points)
    {
        List<double> levels = [0, .. points.Select(point => point.Z)];
        foreach ((CompoundArea figure, _) in areas)
        {
            levels.AddRange(figure.Outlines.SelectMany(outline => outline).Select(corner => corner.Z));
            levels.AddRange(figure.Circles.SelectMany(circle => Enumerable.Range(1, EvenStrips)
                .Select(step => circle.Centre.Z + circle.Radius * double.SinPi(0.5 * step / EvenStrips))));
        }

        double edge = levels.Max();
        levels.AddRange(Enumerable.Range(1, EvenStrips - 1).Select(step => edge * step / EvenStrips));
        return [.. levels.Select(Level).Where(z => z >= 0).Distinct().Order()];
    }

    /// <summary>The area between two levels, and its first moment about z = 0.</summary>
    private static (double Area, double Moment) Strip(CompoundArea figure, double low, double high)
    {
        (double area, double moment) = (0, 0);
        foreach (Point[] outline in figure.Outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                (Point a, Point b) = (outline[last], outline[i]);
                double from = Math.Clamp(a.Z, low, high), to = Math.Clamp(b.Z, low, high);
                if (from != to)
                {
                    double slope = (b.Y - a.Y) / (b.Z - a.Z), middle = (from + to) / 2, rise = to - from;
                    double y = a.Y + slope * (middle - a.Z);
                    (area, moment) = (area + y * rise, moment + rise * (y * middle + slope * rise * rise / 12));
                }
            }
        }

        foreach ((Point centre, double r, int sign) in figure.Circles)
        {
            double from = Math.Clamp((low - centre.Z) / r, -1, 1), to = Math.Clamp((high - centre.Z) / r, -1, 1);
            double atFrom = Math.Sqrt(1 - from * from), atTo = Math.Sqrt(1 - to * to);
            double slice = sign * r * r * (to * atTo + Math.Asin(to) - from * atFrom - Math.Asin(from));
            area += slice;
            moment += slice * centre.Z + sign * 2 * r * r * r / 3 * (atFrom * atFrom * atFrom - atTo * atTo * atTo);
        }

        return (area, moment);
    }
}

/// <summary>
/// The plastic interaction curve of EN 1994-1-1 figure 6.18, or its polygon of figure 6.19, in kN and kNm with compression
/// positive. It is symmetric about point D.
/// </summary>
internal readonly struct PlasticCurve
{
    private readonly PlasticStrips _strips;
    private readonly Shares _strengths;
    private readonly double _pointD, _reach;
    private readonly bool _isPolygon;

    /// <summary><paramref name="strengths"/> are factors on the design strengths.</summary>
    public PlasticCurve(PlasticStrips strips, in Shares strengths, bool isPolygon = false)
    {
        (_, Shares force, Shares moment) = strips.Stops[^1];
        (_strips, _strengths, _isPolygon) = (strips, strengths, isPolygon);
        (_pointD, _reach, Largest) = (force.Concrete * strengths.Concrete, force.Dot(strengths), moment.Dot(strengths));
        PureMoment = Exact(_pointD);
    }

    /// <summary>Npl,Rd: point A.</summary>
    public double Squash => _pointD + _reach;

    /// <summary>The resistance to tension, which is negative here.</summary>
    public double Tension => _pointD - _reach;

    /// <summary>Mpl,Rd: points B and C.</summary>
    public double PureMoment { get; }

    /// <summary>Mmax,Rd: point D.</summary>
    public double Largest { get; }

    /// <summary>Mpl,N,Rd. Zero beyond the axial resistances.</summary>
    public double Moment(double thrust)
    {
        double apart = Math.Abs(thrust - _pointD);
        return apart >= _reach ? 0
            : !_isPolygon ? Exact(apart)
            : apart < _pointD ? double.Lerp(Largest, PureMoment, apart / _pointD)
            : PureMoment * (_reach - apart) / (_reach - _pointD);
    }

    /// <summary>
    /// The curve's slope is the position of the neutral axis, so a cubic between two stops is exact for a strip of constant
    /// width.
    /// </summary>
    private double Exact(double apart)
    {
        (double Z, Shares Force, Shares Moment)[] stops = _strips.Stops;
        int low = 0, high = stops.Length - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = stops[middle].Force.Dot(_strengths) <= apart ? (middle, high) : (low, middle);
        }

        double from = stops[low].Force.Dot(_strengths), step = stops[high].Force.Dot(_strengths) - from;
        double start = stops[low].Moment.Dot(_strengths), rise = stops[high].Moment.Dot(_strengths) - start;
        double t = step > 0 ? Math.Min(1, (apart - from) / step) : 0;
        double first = 1e-3 * stops[low].Z * step - rise, last = 1e-3 * stops[high].Z * step - rise;
        return Math.Max(0, Largest - start - t * (rise + (1 - t) * ((1 - t) * first - t * last)));
    }
}
