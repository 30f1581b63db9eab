using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Settings.NationalValue;

namespace GpuSections.Structures.Codes.Sia262;

/// <summary>The materials of SIA 262, in the editions of 2013 and 2025.</summary>
internal sealed class Sia262Materials(string codeName, NationalValues national, bool is2025)
    : EuropeanMaterials(codeName)
{
    public static readonly NationalValue GammaC =
        new("gamma_c", PartialFactor, 1.5, "2.3.2", "The partial factor γc of concrete.")
        { Symbol = "γ_{c}" };

    public static readonly NationalValue GammaS =
        new("gamma_s", PartialFactor, 1.15, "2.3.2", "The partial factor γs of rebar.")
        { Symbol = "γ_{s}" };

    public static readonly NationalValue GammaCE =
        new("gamma_cE", PartialFactor, 1.2, "4.2.1", "The partial factor γcE of the modulus.");

    public static readonly NationalValue EtaT =
        new("eta_t", NumberRule.Between(0.5, 1.2), 1, "2.3.2", "The factor ηt for the duration of the load.");

    public static readonly NationalValue KE =
        new("k_E", NumberRule.Between(5000, 13_000), 10_000, "3.1.2", "The factor kE on the cube root of fcm in Ecm.");

    private const double BlockDepth = 0.85;

    /// <summary>4.2.1. The resistance of a section takes Ecd = Ecm.</summary>
    public override IReadOnlyList<ConcreteModel> ConcreteModels =>
    [
        new("sia262", c => new SiaCurve(c.Fcd, c.E, EpsC2d, c.Fctm)),
        new("block", c => new StressBlock(c.Fcd, BlockDepth, EpsC2d, c.Fctm)),
        new("parabola-rectangle", c => new ParabolaRectangle(c.Fcd, SiaCurve.EpsC1d, EpsC2d, 2, c.Fctm)),
    ];

    protected override int HighestFck => 90;

    /// <summary>That of its strongest listed grade.</summary>
    protected override int HighestFyk => is2025 ? 700 : 500;

    protected override double Es => is2025 ? 200_000 : 205_000;

    private double EpsC2d => is2025 ? 0.0035 : 0.003;

    protected override string[] RebarNames => is2025
        ? ["B500A", "B500B", "B500C", "B700B"]
        : ["B500A", "B500B", "B500C"];

    public override (string Symbol, string Formula) StrengthFormula(Grade grade) => grade is ConcreteGrade
        ? ("f_{cd}", $" = η_{{fc}} η_{{t}} f_{{ck}} / γ_{{c}}; η_{{t}} = {Steps.Number(national[EtaT])}; "
            + $"γ_{{c}} = {Steps.Number(national[GammaC])}")
        : ("f_{sd}", WithValues("f_{yk} / γ_{s}", national, GammaS));

    /// <summary>2.3.2 and 3.1.2.</summary>
    protected override ConcreteGrade Concrete(string name, double fck) => new(
        name, fck, national[KE] * Math.Cbrt(fck + 8), EtaFc(fck) * national[EtaT] * fck / national[GammaC],
        Table31.Fctm(fck));

    /// <summary>4.2.2: the code tabulates 435 MPa for B500.</summary>
    protected override double Fyd(double fyk) =>
        fyk == 500 && national[GammaS] == GammaS.Recommended ? 435 : fyk / national[GammaS];

    public override Law DeformationLaw(ConcreteGrade concrete) =>
        new SiaCurve(concrete.Fcd, concrete.E / national[GammaCE], EpsC2d, concrete.Fctm);

    /// <summary>4.2.2: 20, 45 and 65 per mille for the classes A, B and C.</summary>
    protected override double EpsUd(double epsUk) => epsUk switch { < 0.05 => 0.02, < 0.075 => 0.045, _ => 0.065 };

    /// <summary>4.2.1.</summary>
    private double EtaFc(double fck) => Math.Min(Math.Cbrt((is2025 ? 40 : 30) / fck), 1);
}
