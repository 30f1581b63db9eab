using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Tests.Structures.Convergence;

/// <summary>
/// Sections, loads and columns from a seed, with more awkward ones than practice has: plain concrete, one layer of
/// bars, softening, prestress, no strain limits, tension, and no imperfection.
/// </summary>
internal sealed class RandomMembers(int seed)
{
    // Eight seeds in a row share their choices and differ in their numbers, so that they fill a vector.
    private readonly Random _random = Scrambled(seed), _choices = Scrambled(~(seed / 8));

    /// <param name="ultimateOnly">Allows the stress block and rigid-plastic limits.</param>
    public FlatSection Section(bool ultimateOnly)
    {
        double b = Between(200, 700), h = b * Math.Exp(Between(-0.7, 1.2));
        Material concrete = Concrete(ultimateOnly), steel = Steel("steel", MaterialRole.Steel);
        (Region[] regions, Point[] corners) = Areas(b, h, concrete, steel);
        Bar[] bars = regions[0].Material == concrete ? Bars(corners, concrete, AreaOf(regions[0]).A) : [];
        AreaMoments gross = regions.Aggregate(default(AreaMoments), (sum, region) => sum + AreaOf(region));
        Point reference = gross.Centroid + (Chance(0.1) ? new Point(Between(-0.1, 0.1) * b, Between(-0.1, 0.1) * h) : default);
        var section = new Section(
            [
                .. regions.Select(region => new Region(
                    region.Material,
                        [.. region.Outlines.Select(outline => Array.ConvertAll(outline, point => point - reference))],
                    [.. region.Circles.Select(circle => circle with { Centre = circle.Centre - reference })])),
            ],
            [.. bars.Select(bar => bar with { At = bar.At - reference })], reference);
        Limits limits = ultimateOnly && Chance(0.1)
            ? new Limits(Plastic: true)
            : Chance(0.3) ? new Limits(Centric: 0.002) : Limits.OfLaws;
        return Flattening.Flatten(
            section, limits, !ultimateOnly && Chance(0.15) ? Between(0, 3) : 0, (_, why) => new InvalidOperationException(why));
    }

    /// <summary>Forces of the order of the section's resistance, often with a component that is exactly zero.</summary>
    public Forces Load(FlatSection section)
    {
        double force = section.Stiffness * 1e-6, size = Math.Pow(10, Between(-2, 0));
        double Moment(int reach) => Chance(0.25) ? 0 : size * Between(-0.4, 0.4) * force * section.Table.Numbers[reach] / 1e3;
        var load = new Forces(
            Chance(0.08) ? 0 : force * (Chance(0.12) ? Between(0, 0.3) : -Between(0, 1.1)), Moment(Scale.Z), Moment(Scale.Y));
        return load == default ? Load(section) : load;
    }

    public Column Column()
    {
        FlatSection section = Section(ultimateOnly: false);
        Supports supports = Pick(Supports.Pinned, Supports.Pinned, Supports.Cantilever, Supports.FixedPinned, Supports.Fixed);
        Deflects deflects = Pick(Deflects.Both, Deflects.AlongZ, Deflects.AlongZ, Deflects.AlongY);
        double depth = section.Table.Numbers[Scale.Y] + section.Table.Numbers[Scale.Z];
        double length = depth * Math.Exp(Between(0.7, 4.1)) * (supports == Supports.Cantilever ? 0.5 : 1);
        Forces load = Load(section);

        // Ties with clamped ends need the finest meshes, and at their full share would take most of the time.
        load = load.N > 0 && supports >= Supports.FixedPinned && Chance(0.9) ? load with { N = -load.N } : load;
        MomentLine Line(double moment, bool bends)
        {
            var line = new MomentLine(
                Pick(moment, moment, 0, -moment, Between(-1, 1) * moment), moment, Chance(0.2) ? Between(-1, 1) * moment : 0);
            return !bends ? default : supports switch
            {
                Supports.Cantilever => line with { Bottom = line.Top, Top = line.Bottom },
                Supports.Fixed => new MomentLine(-2 * moment / 3, -2 * moment / 3, moment),
                _ => line,
            };
        }

        var whole =
            new ColumnLoad(load.N, Line(load.My, deflects != Deflects.AlongY), Line(load.Mz, deflects != Deflects.AlongZ));
        Point? imperfection =
            Pick<Point?>(null, default(Point), new Point(0, length / 400), new Point(length / 500, length / 300));
        return whole == default ? Column() : new Column(section, length, supports, deflects, whole, imperfection);
    }

    /// <summary>Neighbouring seeds would give correlated sequences.</summary>
    private static Random Scrambled(int seed) => new((int)(seed * 2654435761L % int.MaxValue) ^ (seed * seed));

    private static AreaMoments AreaOf(Region region) => AreaMoments.Of(region.Outlines, region.Circles, default);

    private static Point[] Rectangle(double b, double h) =>
        [new(-b / 2, -h / 2), new(b / 2, -h / 2), new(b / 2, h / 2), new(-b / 2, h / 2)];

    private static Point[] Profile(double b, double h, double tw, double tf)
    {
        Point[] half = [new(b / 2, -h / 2), new(b / 2, tf - h / 2), new(tw / 2, tf - h / 2), new(tw / 2, h / 2 - tf),
            new(b / 2, h / 2 - tf), new(b / 2, h / 2)];
        return [.. half, .. half.Select(point => -1 * point)];
    }

    /// <summary>The regions, concrete first, and places for bars.</summary>
    private (Region[] Regions, Point[] Corners) Areas(double b, double h, Material concrete, Material steel)
    {
        double t = b * Between(0.015, 0.05);
        Point[] profile = Profile(0.6 * b, 0.6 * h, 0.6 * t, t), star = Star(b, h), inner = Rectangle(b - 2 * t, h - 2 * t);
        Point[] ring = [.. Enumerable.Range(0, 6).Select(index => 0.36 * b * Point.Direction(60 * index))];
        Circle disc = new(default, b / 2, 1), core = disc with { Radius = b / 2 - t };
        Point[] tee =
        [
            new(-b / 2, 0), new(b / 2, 0), new(b / 2, h / 4), new(b / 6, h / 4), new(b / 6, h), new(-b / 6, h),
            new(-b / 6, h / 4), new(-b / 2, h / 4),
        ];
        Point[] ell = [new(0, 0), new(b, 0), new(b, h / 3), new(b / 3, h / 3), new(b / 3, h), new(0, h)];
        return _choices.Next(12) switch
        {
            0 => ([new(concrete, [], [disc])], ring),
            1 => ([new(concrete, [], [core]), new(steel, [], [disc, core with { Sign = -1 }])], ring),
            2 => ([new(concrete, [inner], []), new(steel, [Rectangle(b, h), Outline.Reversed(inner)], [])],
                Rectangle(0.7 * b, 0.7 * h)),
            3 => ([new(concrete, [Rectangle(b, h), Outline.Reversed(profile)], []), new(steel, [profile], [])],
                Rectangle(0.8 * b, 0.8 * h)),
            4 => ([new(steel, [profile], [])], []),
            5 => ([new(concrete, [star], [])], Array.ConvertAll(star, point => 0.75 * point)),
            6 => ([new(concrete, [tee], [])],
                [new(-0.4 * b, h / 8), new(0.4 * b, h / 8), new(b / 10, 0.9 * h), new(-b / 10, 0.9 * h)]),
            7 => ([new(concrete, [ell], [])], [new(b / 8, h / 8), new(0.9 * b, h / 6), new(b / 6, 0.9 * h)]),
            _ => ([new(concrete, [Rectangle(b, h)], [])], Rectangle(Between(0.6, 0.85) * b, Between(0.6, 0.85) * h)),
        };
    }

    private Point[] Star(double b, double h)
    {
        int count = _choices.Next(3, 8);
        return [.. Enumerable.Range(
            0, count).Select(index => Between(0.35, 0.6) * Point.Direction(360 * (index + Between(0, 0.3)) / count))
            .Select(point => new Point(point.Y * b, point.Z * h))];
    }

    private Bar[] Bars(Point[] corners, Material host, double area)
    {
        Material rebar = Steel("rebar", MaterialRole.Rebar);
        Point[] between = [.. corners.Select((corner, index) => 0.5 * (corner + corners[(index + 1) % corners.Length]))];
        Point[] places =
            Pick(corners, corners, corners, [.. corners, .. between], [.. corners, .. between], corners[..2], corners[..1], []);
        (double each, bool net, bool uneven) = (area * Math.Exp(Between(-6, -3)) / places.Length, Chance(0.5), Chance(0.2));
        Bar[] bars = [.. places.Select(at => new Bar(at, uneven ? each * Between(0.2, 2) : each, rebar, host, net, 0))];
        var tendon =
            new Material("tendon", new ElasticPlastic(1400, 195000, 0.02, 1550), MaterialRole.Rebar, -Between(0.002, 0.006));
        return Chance(0.06) ? [.. bars, new Bar(
            Between(0.2, 0.7) * between[0] + 0.3 * corners[^1], area * Between(0.0005, 0.003), tendon, host, net, 1)] : bars;
    }

    private Material Concrete(bool allowsBlock)
    {
        double fc = Between(12, 60), peak = 0.0007 * Math.Pow(fc, 0.31);
        Law law = _choices.Next(allowsBlock ? 9 : 8) switch
        {
            0 => new Bilinear(fc, 0.00175, 0.0035),
            1 => new ParabolaRectangle(fc, 0.0024, 0.0027, Between(1.4, 1.9)),
            2 or 3 => new Sargin(fc, 22000 * Math.Pow(fc / 10, 0.3), peak, 0.0035),
            4 => new PointsLaw([(-0.004, -Between(0.7, 1) * fc), (-0.002, -fc), (-0.0007, -0.6 * fc), (0, 0)]),
            8 => new StressBlock(fc, Between(0.7, 0.9), 0.003),
            _ => new ParabolaRectangle(fc, 0.002, 0.0035, 2),
        };
        return new Material("concrete", law, MaterialRole.Concrete, Chance(0.08) ? -Between(0, 0.0006) : 0);
    }

    private Material Steel(string name, MaterialRole role)
    {
        double fy = Between(200, 600);
        return new Material(
            name, Pick(new ElasticPlastic(fy, 205000), new(fy, 200000, 0.025), new(fy, 200000, 0.045, 1.08 * fy)), role);
    }

    private double Between(double least, double most) => double.Lerp(least, most, _random.NextDouble());

    private bool Chance(double probability) => _choices.NextDouble() < probability;

    private T Pick<T>(params T[] choices) => choices[_choices.Next(choices.Length)];
}
