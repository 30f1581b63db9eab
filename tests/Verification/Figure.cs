namespace GpuSections.Tests.Verification;

/// <summary>A plane figure that is cut into slices across a unit direction (dy, dz): u runs along that, and v across.</summary>
internal abstract class Figure
{
    private static readonly double[] Nodes = [-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664];
    private static readonly double[] Weights =
        [0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908];

    public abstract (double Least, double Most) Extent(double dy, double dz);

    /// <summary>The integrals of a stress times 1, y and z, where the strain is <c>offset + slope u</c>.</summary>
    public (double One, double Y, double Z) Integrate(ReferenceLaw law, double offset, double slope, double dy, double dz)
    {
        (double least, double most) = Extent(dy, dz);
        Span<double> levels = stackalloc double[LevelCount + law.Cuts.Length];
        Levels(dy, dz, levels);
        for (int i = 0; i < law.Cuts.Length; i++)
        {
            levels[LevelCount + i] = Parameter(slope == 0 ? least : Math.Clamp((law.Cuts[i] - offset) / slope, least, most));
        }

        levels.Sort();
        double force = 0, alongU = 0, alongV = 0;
        for (int slab = 1; slab < levels.Length; slab++)
        {
            double half = (levels[slab] - levels[slab - 1]) / 2;
            for (int node = 0; node < Nodes.Length && half > 0; node++)
            {
                (double u, double width, double moment) = Slice(levels[slab] - half + half * Nodes[node], dy, dz);
                double stress = law.Curve(offset + slope * u) * half * Weights[node];
                (force, alongU, alongV) = (force + stress * width, alongU + stress * width * u, alongV + stress * moment);
            }
        }

        return (force, alongU * dy - alongV * dz, alongU * dz + alongV * dy);
    }

    protected abstract int LevelCount { get; }

    /// <summary>The values of the slicing parameter between which the width is smooth.</summary>
    protected abstract void Levels(double dy, double dz, Span<double> levels);

    protected abstract double Parameter(double u);

    /// <summary>A slice's place, with its area and first moment in v for a unit step of the parameter.</summary>
    protected abstract (double U, double Width, double Moment) Slice(double parameter, double dy, double dz);
}

/// <summary>Sliced between its corners, which is exact for laws up to the seventh degree.</summary>
internal class Polygon((double Y, double Z)[] corners) : Figure
{
    private readonly double _sense =
        Math.Sign(corners.Zip([.. corners[1..], corners[0]], (a, b) => a.Y * b.Z - a.Z * b.Y).Sum());

    protected override int LevelCount => corners.Length;

    public override (double Least, double Most) Extent(double dy, double dz)
    {
        (double least, double most) = (double.MaxValue, double.MinValue);
        foreach ((double y, double z) in corners)
        {
            (least, most) = (Math.Min(least, y * dy + z * dz), Math.Max(most, y * dy + z * dz));
        }

        return (least, most);
    }

    protected override void Levels(double dy, double dz, Span<double> levels)
    {
        for (int i = 0; i < corners.Length; i++)
        {
            levels[i] = corners[i].Y * dy + corners[i].Z * dz;
        }
    }

    protected override double Parameter(double u) => u;

    protected override (double U, double Width, double Moment) Slice(double parameter, double dy, double dz)
    {
        double width = 0, moment = 0;
        (double Y, double Z) last = corners[^1];
        double from = last.Y * dy + last.Z * dz - parameter;
        foreach ((double y, double z) in corners)
        {
            double to = y * dy + z * dz - parameter;
            if (from < 0 != to < 0)
            {
                double v = double.Lerp(last.Z * dy - last.Y * dz, z * dy - y * dz, from / (from - to));
                double side = to < 0 ? _sense : -_sense;
                (width, moment) = (width + side * v, moment + side * v * v / 2);
            }

            (last, from) = ((y, z), to);
        }

        return (parameter, width, moment);
    }
}

/// <summary>A rectangle with round corners: chords give its area, and the true arcs its extent.</summary>
internal sealed class RoundedRectangle(double b, double h, double r) : Polygon(Drawn.Rounded(b, h, r))
{
    public override (double Least, double Most) Extent(double dy, double dz)
    {
        double reach = (b / 2 - r) * Math.Abs(dy) + (h / 2 - r) * Math.Abs(dz) + r;
        return (-reach, reach);
    }
}

/// <summary>A true circle about the origin, sliced by angle so that its width is smooth.</summary>
internal sealed class Disc(double radius) : Figure
{
    protected override int LevelCount => 4;

    public override (double Least, double Most) Extent(double dy, double dz) => (-radius, radius);

    protected override void Levels(double dy, double dz, Span<double> levels)
    {
        for (int i = 0; i < LevelCount; i++)
        {
            levels[i] = Math.PI * (i / 3.0 - 0.5);
        }
    }

    protected override double Parameter(double u) => Math.Asin(u / radius);

    protected override (double U, double Width, double Moment) Slice(double parameter, double dy, double dz)
    {
        double sine = Math.Sin(parameter);
        return (radius * sine, 2 * radius * radius * (1 - sine * sine), 0);
    }
}
