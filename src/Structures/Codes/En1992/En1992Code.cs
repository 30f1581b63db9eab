using GpuSections.Structures.Analyses;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1992.Table31;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The materials of EN 1992-1-1:2004.</summary>
internal class En1992Code(CodeChoice choice) : DesignCode(choice)
{
    /// <summary>3.2.7 (4).</summary>
    public const double Es = 200_000;

    public override Limits SectionLimits { get; } = new() { Rule = LimitRule.Pivots };

    public override IReadOnlyList<ConcreteModel> ConcreteModels { get; } =
    [
        new("parabola-rectangle", c => new ParabolaRectangle(c.Fcd, EpsC2(c.Fck), EpsCu2(c.Fck), N(c.Fck), c.Fctm)),
        new("bilinear", c => new Bilinear(c.Fcd, EpsC3(c.Fck), EpsCu2(c.Fck), c.Fctm)),
        new("block", c => new StressBlock(Eta(c.Fck) * c.Fcd, Lambda(c.Fck), EpsCu2(c.Fck), c.Fctm)),
        new("sargin", c => DesignCurve(c, c.Fcd, choice.Values[NationalParameter.GammaCE])),
    ];

    public override IEnumerable<Grade> Grades =>
        StrengthClasses.Concrete(this).Concat(StrengthClasses.EuropeanRebars.Select(Rebar));

    public override int HighestFck => 90;

    /// <summary>3.2.2 (3).</summary>
    public override int HighestFyk => 600;

    public override Grade Rebar(string name) => StrengthClasses.Rebar(this, name, Es, EpsUd);

    /// <summary>(3.15).</summary>
    public override ConcreteGrade Concrete(string name, double fck) =>
        new(name, fck, Ecm(fck), this[NationalParameter.AlphaCc] * fck / this[NationalParameter.GammaC], Fctm(fck)) { BlockStrain = EpsC3(fck) };

    public override Law DeformationLaw(ConcreteGrade concrete) => DesignCurve(
        concrete, Uses(NationalParameter.GeneralMeanValues) ? concrete.Fcm / this[NationalParameter.GammaC] : concrete.Fcd, this[NationalParameter.GammaCE]);

    /// <summary>5.8.6 (3): the curve (3.14) with a design strength and with Ecd of (5.20).</summary>
    private static Sargin DesignCurve(ConcreteGrade concrete, double strength, double gammaCE) =>
        new(strength, concrete.E / gammaCE, EpsC1(concrete.Fck), EpsCu1(concrete.Fck), concrete.Fctm);

    /// <summary>3.2.7 (2).</summary>
    private double EpsUd(double epsUk) => Math.Min(this[NationalParameter.EpsUdShare] * epsUk, this[NationalParameter.EpsUdMax]);
}
