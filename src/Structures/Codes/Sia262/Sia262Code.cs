using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Sia262;

/// <summary>The materials of SIA 262, in the editions of 2013 and 2025.</summary>
internal sealed class Sia262Code(CodeChoice choice) : DesignCode(choice)
{
    private const double BlockDepth = 0.85, UsualGammaS = 1.15;

    public override Limits SectionLimits { get; } = new() { Rule = LimitRule.SiaI };

    public override Limits ColumnLimits { get; } = new() { Rule = LimitRule.SiaIiB };

    /// <summary>4.2.1. The resistance of a section takes Ecd = Ecm.</summary>
    public override IReadOnlyList<ConcreteModel> ConcreteModels =>
    [
        new("sia262", c => new SiaCurve(c.Fcd, c.E, EpsC2d, c.Fctm)),
        new("block", c => new StressBlock(c.Fcd, BlockDepth, EpsC2d, c.Fctm)),
        new("parabola-rectangle", c => new ParabolaRectangle(c.Fcd, SiaCurve.EpsC1d, EpsC2d, 2, c.Fctm)),
    ];

    public override IEnumerable<Grade> Grades =>
        StrengthClasses.Concrete(this).Concat(Rebars.Select(Rebar));

    public override int HighestFck => 90;

    /// <summary>That of its strongest listed grade.</summary>
    public override int HighestFyk => Is2025 ? 700 : 500;

    public override Grade Rebar(string name) => StrengthClasses.Rebar(this, name, Is2025 ? 200_000 : 205_000, EpsUd);

    private bool Is2025 => Standard == Standard.Sia262Of2025;

    private double EpsC2d => Is2025 ? 0.0035 : 0.003;

    private string[] Rebars => Is2025 ? ["B500A", "B500B", "B500C", "B700B"] : ["B500A", "B500B", "B500C"];

    /// <summary>2.3.2. The resistance factors are the same in both design situations.</summary>
    public static Dictionary<NationalParameter, double> Values() => new()
    {
        [NationalParameter.GammaC] = 1.5,
        [NationalParameter.GammaS] = UsualGammaS,
        [NationalParameter.GammaCE] = 1.2,
        [NationalParameter.EtaT] = 1,
        [NationalParameter.KE] = 10_000,
    };

    /// <summary>2.3.2 and 3.1.2.</summary>
    public override ConcreteGrade Concrete(string name, double fck) => new(
        name, fck, this[NationalParameter.KE] * Math.Cbrt(fck + 8), EtaFc(fck) * this[NationalParameter.EtaT] * fck / this[NationalParameter.GammaC],
        Table31.Fctm(fck));

    /// <summary>4.2.2: the code tabulates 435 MPa for B500.</summary>
    public override double Fyd(double fyk) => fyk == 500 && this[NationalParameter.GammaS] == UsualGammaS ? 435 : base.Fyd(fyk);

    public override Law DeformationLaw(ConcreteGrade concrete) =>
        new SiaCurve(concrete.Fcd, concrete.E / this[NationalParameter.GammaCE], EpsC2d, concrete.Fctm);

    /// <summary>4.2.2: 20, 45 and 65 per mille for the classes A, B and C.</summary>
    private static double EpsUd(double epsUk) => epsUk switch { < 0.05 => 0.02, < 0.075 => 0.045, _ => 0.065 };

    /// <summary>4.2.1.</summary>
    private double EtaFc(double fck) => Math.Min(Math.Cbrt((Is2025 ? 40 : 30) / fck), 1);
}
