using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.En1994.Joints;

/// <summary>The joint between the steel and the concrete of a section, for EN 1994-1-1 6.7.4. In N and mm.</summary>
internal sealed class Joint
{
    private readonly CompositeSection _section;
    private readonly double _creep;

    /// <summary>For a section that is not <see cref="CompositeSection.Unfit"/>.</summary>
    public Joint(CompositeSection section, double creep)
    {
        (_section, _creep) = (section, creep);
        CompositeForm form = section.Form;
        double cover = form.Profiles.Select(each => each.Cover).DefaultIfEmpty().Min();
        HasBareWeb = !form.IsFilled && !(form.IsFullyEncased && cover >= LoadIntroduction.BondCover);
        static double Flanges(Profile profile) => 2 * (profile.B - profile.Tw - 2 * profile.R);
        static double Around(Profile profile) => 4 * profile.B + 2 * (profile.H - profile.Tw) - (8 - Math.Tau) * profile.R;
        (Bond, Perimeter) = form.Wall switch
        {
            { IsRound: true } tube => (LoadIntroduction.TubeBond, Math.PI * (tube.B - 2 * tube.Side)),
            { } => (LoadIntroduction.BoxBond, CompoundArea.Of(Concrete).Outlines.Max(Length)),
            _ when HasBareWeb => (LoadIntroduction.FlangeBond, form.Profiles.Sum(each => Flanges(each.Profile))),
            _ => (LoadIntroduction.EncasedBond * LoadIntroduction.BetaC(cover),
                form.Profiles.Sum(each => Around(each.Profile) - (form.IsCrossed ? 2 * each.Profile.Tw : 0))),
        };
        Flow = new Point(ShearFlow(Axis.Z), ShearFlow(Axis.Y));
    }

    /// <summary>τRd.</summary>
    public double Bond { get; }

    /// <summary>Of the faces that have that bond.</summary>
    public double Perimeter { get; }

    /// <summary>Whether only the flanges have any bond.</summary>
    public bool HasBareWeb { get; }

    /// <summary>The longitudinal shear in N/mm on half of the joint, for 1 N of shear force along y and along z.</summary>
    public Point Flow { get; }

    public double LeastSide =>
        CompoundArea.Of(_section.Counted.Section.Regions).Bounds is var box ? Math.Min(box.Width, box.Height) : 0;

    private Region Concrete => _section.Counted.Section.Regions.First(region => region.Material.Role == MaterialRole.Concrete);

    /// <summary>Ea Aa.</summary>
    private double SteelStiffness => _section.Counted.Section.Regions.Where(region => region.Material.Role == MaterialRole.Steel)
        .Sum(region => region.Material.Secant() * CompoundArea.Of(region).Moments.A);

    /// <summary>
    /// The compressive force of the structural steel in an elastic section, at first or after creep and shrinkage.
    /// </summary>
    public double SteelForce(double thrust, bool isLate)
    {
        Section section = _section.Counted.Section;
        double steel = SteelStiffness;
        double bars = _section.Counted.BarShare * section.Bars.Sum(bar => bar.Material.Secant() * bar.Area);
        double concrete = _section.Concrete.Secant() / (isLate ? 1 + _creep : 1) * _section.Counted.ConcreteArea;
        return steel * (thrust - (isLate ? concrete * _section.Concrete.FreeStrain : 0)) / (steel + bars + concrete);
    }

    /// <summary>
    /// 6.7.4.2 (1): whether an end plate presses on all of the concrete, before and after creep and shrinkage. Moments in kNm.
    /// </summary>
    public bool StaysPressed(double thrust, double my, double mz)
    {
        Bounds box = CompoundArea.Of(Concrete).Bounds;
        bool IsPressed(bool isLate)
        {
            double Curvature(Axis axis, double moment) => _section.Stiffness(axis) is var (steel, concrete)
                ? 1e-3 * Math.Abs(moment) / (steel + concrete / (isLate ? 1 + _creep : 1))
                : 0;
            (double y, double z) = (Curvature(Axis.Y, my) * box.MaxZ, Curvature(Axis.Z, mz) * box.MaxY);
            return SteelForce(thrust, isLate) / SteelStiffness + (isLate ? _section.Concrete.FreeStrain : 0)
                >= (_section.Form.Wall is { IsRound: true } ? double.Hypot(y, z) : y + z);
        }

        return IsPressed(false) && IsPressed(true);
    }

    /// <summary>The structural steel's share of a moment in an elastic section that has not cracked.</summary>
    public double SteelShare(Axis axis, bool isLate)
    {
        (double steelAndBars, double concrete) = _section.Stiffness(axis);
        double bars = 1e-9 * _section.Counted.BarShare * _section.Counted.Section.Bars
            .Sum(bar => bar.Material.Secant() * bar.Area * Math.Pow(axis == Axis.Y ? bar.At.Z : bar.At.Y, 2));
        return (steelAndBars - bars) / (steelAndBars + concrete / (isLate ? 1 + _creep : 1));
    }

    /// <summary>σc,Rd under a loaded area.</summary>
    public double Bearing(double area)
    {
        (double fcd, double ac) = (_section.Concrete.Design(), _section.Counted.ConcreteArea);
        if (_section.Form.Wall is not { } wall || Math.Abs(wall.B - wall.H) > 0.005 * wall.B)
        {
            return LoadIntroduction.Bearing(fcd, ac, area);
        }

        double confinement = (wall.IsRound ? LoadIntroduction.TubeConfinement : LoadIntroduction.SquareConfinement)
            * Math.Min(wall.Side, wall.Top) / wall.B * _section.OuterFy / _section.Concrete.Characteristic();
        return LoadIntroduction.ConfinedBearing(
            fcd, confinement, ac, area, CompositeScope.OuterSteel(_section.Counted.Section).Design());
    }

    private static double Length(Point[] outline) => outline.Zip([.. outline[1..], outline[0]], (a, b) => (b - a).Length).Sum();

    /// <summary>6.7.4.3 (2): elastic, and the worst of uncracked and fully cracked, with and without creep.</summary>
    private double ShearFlow(Axis axis)
    {
        Section section = _section.Counted.Section;
        CompoundArea Seen(Region region) => axis == Axis.Y
            ? CompoundArea.Of(region)
            : CompoundArea.Of(region).Sideways();
        (CompoundArea concrete, double size) = (Seen(Concrete), CompoundArea.Of(section.Regions).Bounds.Size);
        AreaMoments steel = section.Regions.Where(region => region.Material.Role == MaterialRole.Steel)
            .Aggregate(default(AreaMoments), (sum, region) => sum + region.Material.Secant() * Seen(region).Moments);
        (double Z, AreaMoments Stiffness)[] bars = [.. section.Bars.Select(bar => (axis == Axis.Y ? bar.At.Z : bar.At.Y) is var z
            ? (z, AreaMoments.Of(new Point(0, z), _section.Counted.BarShare * bar.Material.Secant() * bar.Area))
            : default)];
        AreaMoments Bars(Func<double, bool> holds) =>
            bars.Where(bar => holds(bar.Z)).Aggregate(default(AreaMoments), (sum, bar) => sum + bar.Stiffness);

        double worst = 0;
        foreach (double modulus in new[] { _section.Concrete.Secant(), _section.Concrete.Secant() / (1 + _creep) }.Distinct())
        {
            AreaMoments Beyond(double z) => modulus * concrete.Within(new Bounds(-size, z, size, size)).Moments;
            AreaMoments Cracked(double z) => (steel + Bars(_ => true) + Beyond(z)).About(new Point(0, z));
            double neutral = Root.Of(z => -Cracked(z).Z, 0, size);
            double compressed = (Beyond(neutral) + Bars(z => z > neutral)).About(new Point(0, neutral)).Z;
            double stretched = -Bars(z => z < neutral).About(new Point(0, neutral)).Z;
            worst = Math.Max(worst, Math.Max(compressed, stretched) / Cracked(neutral).ZZ);
            worst = Math.Max(worst, (Beyond(0) + Bars(z => z > 0)).Z / (steel + Bars(_ => true) + 2 * Beyond(0)).ZZ);
        }

        return worst;
    }
}
