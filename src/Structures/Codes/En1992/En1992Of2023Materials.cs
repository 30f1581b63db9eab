using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1992.En1992Parameters;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The materials of EN 1992-1-1:2023.</summary>
internal sealed class En1992Of2023Materials(string codeName, NationalValues national)
    : En1992Materials(codeName, national)
{
    public static readonly NationalValue KTc = new(
        "k_tc", NationalValue.Reduction, 1, "5.1.6 (1)",
        "The factor ktc for sustained loads and the age at loading.")
    { Symbol = "k_{tc}" };

    public static readonly NationalValue KE =
        new("k_E", NumberRule.Between(5000, 13_000), 9500, "5.1.4", "The factor kE on the cube root of fcm in Ecm.");

    /// <summary>8.1.2, for every class.</summary>
    private const double EpsC2 = 0.002, EpsCu = 0.0035, BlockDepth = 0.8;

    public override IReadOnlyList<ConcreteModel> ConcreteModels => field ??=
    [
        new("parabola-rectangle", c => new ParabolaRectangle(c.Fcd, EpsC2, EpsCu, 2, c.Fctm)),
        new("block", c => new StressBlock(c.Fcd, BlockDepth, EpsCu, c.Fctm)),
        new("sargin", c => DesignCurve(c, c.Fcd)),
    ];

    protected override int HighestFck => 100;

    /// <summary>5.2.2.</summary>
    protected override int HighestFyk => 700;

    public override (string Symbol, string Formula) StrengthFormula(Grade grade) => grade is ConcreteGrade
        ? ("f_{cd}", WithValues("η_{cc} k_{tc} f_{ck} / γ_{c}", National, KTc, GammaC))
        : base.StrengthFormula(grade);

    /// <summary>5.1.4 and 5.1.6.</summary>
    protected override ConcreteGrade Concrete(string name, double fck) =>
        new(name, fck, National[KE] * Math.Cbrt(
            fck + 8), EtaCc(fck) * National[KTc] * fck / National[GammaC], Fctm(fck));

    /// <summary>5.2.4.</summary>
    protected override double EpsUd(double epsUk) => Math.Min(epsUk / National[GammaS], National[EpsUdMax]);

    protected override Sargin DesignCurve(ConcreteGrade concrete, double strength) =>
        new(strength, concrete.E / National[GammaCE], EpsC1(concrete.Fcm), EpsCu1(concrete.Fcm), concrete.Fctm);

    /// <summary>5.1.6 (1).</summary>
    private static double EtaCc(double fck) => Math.Min(Math.Cbrt(40 / fck), 1);

    /// <summary>Table 5.1.</summary>
    private static double Fctm(double fck) => fck <= 50 ? Table31.Fctm(fck) : 1.1 * Math.Cbrt(fck);

    /// <summary>5.1.6 (3).</summary>
    private static double EpsC1(double fcm) => Math.Min(0.7 * Math.Cbrt(fcm), 2.8) / 1000;

    private static double EpsCu1(double fcm) => Math.Min(2.8 + 14 * Math.Pow(1 - fcm / 108, 4), 3.5) / 1000;
}
