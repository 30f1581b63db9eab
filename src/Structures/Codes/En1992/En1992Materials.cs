using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1992.En1992Parameters;
using static GpuSections.Structures.Codes.En1992.Table31;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The materials of EN 1992-1-1:2004.</summary>
internal class En1992Materials(string codeName, NationalValues national) : EuropeanMaterials(codeName)
{
    public override IReadOnlyList<ConcreteModel> ConcreteModels => field ??=
    [
        new("parabola-rectangle", c => new ParabolaRectangle(c.Fcd, EpsC2(c.Fck), EpsCu2(c.Fck), N(c.Fck), c.Fctm)),
        new("bilinear", c => new Bilinear(c.Fcd, EpsC3(c.Fck), EpsCu2(c.Fck), c.Fctm)),
        new("block", c => new StressBlock(Eta(c.Fck) * c.Fcd, Lambda(c.Fck), EpsCu2(c.Fck), c.Fctm)),
        new("sargin", c => DesignCurve(c, c.Fcd)),
    ];

    protected override int HighestFck => 90;

    /// <summary>3.2.2 (3).</summary>
    protected override int HighestFyk => 600;

    /// <summary>3.2.7 (4).</summary>
    protected override double Es => 200_000;

    protected NationalValues National { get; } = national;

    public override Law DeformationLaw(ConcreteGrade concrete) =>
        DesignCurve(concrete, National[GeneralMeanValues] ? concrete.Fcm / National[GammaC] : concrete.Fcd);

    public override double RisingStress(RebarGrade bar) =>
        National[FixedHardening] ? 1.05 * bar.Fyd : base.RisingStress(bar);

    public override (string Symbol, string Formula) StrengthFormula(Grade grade) => grade is ConcreteGrade
        ? ("f_{cd}", WithValues("α_{cc} f_{ck} / γ_{c}", National, AlphaCc, GammaC))
        : ("f_{yd}", WithValues("f_{yk} / γ_{s}", National, GammaS));

    /// <summary>(3.15).</summary>
    protected override ConcreteGrade Concrete(string name, double fck) =>
        new(name, fck, Ecm(fck), National[AlphaCc] * fck / National[GammaC], Fctm(fck)) { BlockStrain = EpsC3(fck) };

    protected override double Fyd(double fyk) => fyk / National[GammaS];

    /// <summary>3.2.7 (2).</summary>
    protected override double EpsUd(double epsUk) => Math.Min(National[EpsUdShare] * epsUk, National[EpsUdMax]);

    /// <summary>5.8.6 (3): the curve (3.14) with a design strength and with Ecd of (5.20).</summary>
    protected virtual Sargin DesignCurve(ConcreteGrade concrete, double strength) =>
        new(strength, concrete.E / National[GammaCE], EpsC1(concrete.Fck), EpsCu1(concrete.Fck), concrete.Fctm);
}
