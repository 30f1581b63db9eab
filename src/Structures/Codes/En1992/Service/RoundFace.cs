using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>
/// The outside of a circle with a ring of bars, unrolled: Ac,eff is a ring too. A bar is taken to lie at the most
/// strained place, since nobody knows how the cage is turned on site.
/// </summary>
internal sealed class RoundFace : TensionFace
{
    /// <summary>Bars that leave a gap of more than a third of the way round are no ring.</summary>
    private const double WidestGap = (Math.Tau / 3) + 1e-3;

    private readonly Circle _circle;
    private readonly double _wall, _sparseness;

    private RoundFace(Circle circle, double wall, double sparseness) =>
        (_circle, _wall, _sparseness) = (circle, wall, sparseness);

    /// <summary>
    /// Null unless the concrete is a circle, solid or with a void at its centre, and has a ring of bars.
    /// </summary>
    public static RoundFace? Of(Region concrete, IEnumerable<Bar> bars)
    {
        Circle circle = concrete.Circles.FirstOrDefault(each => each.Sign > 0);
        if (concrete.Outlines.Count > 0 || concrete.Circles.Count > 2
            || concrete.Circles.Any(each => (each.Centre - circle.Centre).Length > Tolerance))
        {
            return null;
        }

        double height = 2 * circle.Radius;
        FaceBar Placed(Bar bar) => new(bar, circle.Radius - (bar.At - circle.Centre).Length);
        FaceBar[] all = [.. bars.Select(Placed).Where(bar => bar.Depth > Tolerance)];
        FaceBar[] effective = all.Length == 0 ? [] : Effective(all, height);
        (double Angle, double Area)[] ring = Ring(effective, circle.Centre);
        double Next(int bar) => bar + 1 < ring.Length ? ring[bar + 1].Angle : ring[0].Angle + Math.Tau;
        double[] gaps = [.. ring.Select((bar, index) => Next(index) - bar.Angle)];
        if (ring.Length == 0 || gaps.Max() > WidestGap)
        {
            return null;
        }

        // Each bar serves half the gap on either side. Where steel is sparsest, it sets the ratio of the whole ring.
        double Served(int bar) => (gaps[bar] + gaps[(bar + gaps.Length - 1) % gaps.Length]) / 2;
        double leastPerRadian = ring.Select((bar, index) => bar.Area / Served(index)).Min();
        double meanPerRadian = ring.Sum(bar => bar.Area) / Math.Tau;
        double wall = concrete.Circles.Sum(each => each.Sign * each.Radius);
        double radius = circle.Radius - effective.Min(bar => bar.Depth);
        return new RoundFace(circle, wall, meanPerRadian / leastPerRadian)
        {
            Height = height,
            Reach = height,
            Bars = effective,
            Spacing = new BarSpacing(Least: 2 * radius * Math.Sin(gaps.Min() / 2), Widest: radius * gaps.Max()),
        };
    }

    public override Point Outward(StrainField plane) =>
        plane.Gradient.Length > 0 ? 1 / plane.Gradient.Length * plane.Gradient : new Point(0, 1);

    public override double Strain(StrainField plane) => Strain(plane, 0);

    public override double Strain(StrainField plane, double depth) =>
        plane.At(_circle.Centre) + (plane.Gradient.Length * (_circle.Radius - depth));

    public override double AreaWithin(double depth)
    {
        double inner = _circle.Radius - Math.Min(depth, _wall);
        return _sparseness * Math.PI * ((_circle.Radius * _circle.Radius) - (inner * inner));
    }

    /// <summary>The steel by its angle, in order. Bars behind one another count as one.</summary>
    private static (double Angle, double Area)[] Ring(FaceBar[] bars, Point centre)
    {
        const int Digits = 9;
        double AngleOf(Point offset) =>
            Math.Round(Math.Atan2(offset.Z, offset.Y), Digits) is var angle && angle <= -Math.PI ? -angle : angle;
        return
        [
            .. bars.GroupBy(bar => NegativeZero.Clear(AngleOf(bar.Bar.At - centre)))
                .Select(group => (group.Key, group.Sum(bar => bar.Bar.Area))).Order(),
        ];
    }
}
