using GpuSections.Structures.Analyses;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The materials of EN 1992-1-1:2023.</summary>
internal sealed class En1992Of2023Code(CodeChoice choice) : DesignCode(choice)
{
    /// <summary>8.1.2, for every class.</summary>
    private const double EpsC2 = 0.002, EpsCu = 0.0035, BlockDepth = 0.8;

    private static readonly NationalParameter[] Dropped = [NationalParameter.AlphaCc, NationalParameter.EpsUdShare];

    /// <summary>Pivot C is gone: the compressed edge always reaches εcu.</summary>
    public override Limits SectionLimits => Limits.OfLaws;

    public override IReadOnlyList<ConcreteModel> ConcreteModels { get; } =
    [
        new("parabola-rectangle", c => new ParabolaRectangle(c.Fcd, EpsC2, EpsCu, 2, c.Fctm)),
        new("block", c => new StressBlock(c.Fcd, BlockDepth, EpsCu, c.Fctm)),
        new("sargin", c => DesignCurve(c, c.Fcd, choice.Values[NationalParameter.GammaCE])),
    ];

    public override IEnumerable<Grade> Grades =>
        StrengthClasses.Concrete(this).Concat(StrengthClasses.EuropeanRebars.Select(Rebar));

    public override int HighestFck => 100;

    /// <summary>5.2.2.</summary>
    public override int HighestFyk => 700;

    public override Grade Rebar(string name) => StrengthClasses.Rebar(this, name, En1992Code.Es, EpsUd);

    /// <summary>Where the new edition's value is in doubt, the recommended one of 2004 stands.</summary>
    public static Dictionary<NationalParameter, double> Values(string? annex, bool accidental) =>
        new(Annexes.Values(annex, accidental).ExceptBy(Dropped, each => each.Key)) { [NationalParameter.KTc] = 1, [NationalParameter.KE] = 9500 };

    /// <summary>5.1.4 and 5.1.6.</summary>
    public override ConcreteGrade Concrete(string name, double fck) => new(
        name, fck, this[NationalParameter.KE] * Math.Cbrt(fck + 8), EtaCc(fck) * this[NationalParameter.KTc] * fck / this[NationalParameter.GammaC],
        Fctm(fck));

    public override Law DeformationLaw(ConcreteGrade concrete) => DesignCurve(
        concrete, Uses(NationalParameter.GeneralMeanValues) ? concrete.Fcm / this[NationalParameter.GammaC] : concrete.Fcd, this[NationalParameter.GammaCE]);

    /// <summary>5.1.6 (1).</summary>
    private static double EtaCc(double fck) => Math.Min(Math.Cbrt(40 / fck), 1);

    /// <summary>Table 5.1.</summary>
    private static double Fctm(double fck) => fck <= 50 ? Table31.Fctm(fck) : 1.1 * Math.Cbrt(fck);

    /// <summary>5.1.6 (3).</summary>
    private static double EpsC1(double fcm) => Math.Min(0.7 * Math.Cbrt(fcm), 2.8) / 1000;

    private static double EpsCu1(double fcm) => Math.Min(2.8 + 14 * Math.Pow(1 - fcm / 108, 4), 3.5) / 1000;

    private static Sargin DesignCurve(ConcreteGrade concrete, double strength, double gammaCE) =>
        new(strength, concrete.E / gammaCE, EpsC1(concrete.Fcm), EpsCu1(concrete.Fcm), concrete.Fctm);

    /// <summary>5.2.4.</summary>
    private double EpsUd(double epsUk) => Math.Min(epsUk / this[NationalParameter.GammaS], this[NationalParameter.EpsUdMax]);
}
