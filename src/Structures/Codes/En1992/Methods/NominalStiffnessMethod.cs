using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using static GpuSections.Structures.Codes.En1992.NominalStiffness;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>EN 1992-1-1:2004 5.8.7. Without <paramref name="givenC0"/>, the shape of the first-order moment gives it.</summary>
internal sealed class NominalStiffnessMethod(En1992Rules rules, bool usesFormula, bool simplified, double? givenC0)
    : En1992Method(rules, usesFormula)
{
    private const string TooLittleSteel = "EN 1992-1-1:2004 5.8.7.2 (2) gives the nominal stiffness only for As / Ac from 0.002.";
    private const string TooLittleForSimplified =
        "EN 1992-1-1:2004 5.8.7.2 (3) gives the simplified stiffness only for As / Ac from 0.01.";
    private const string Unsymmetric = "The magnifier of EN 1992-1-1:2004 5.8.7.3 takes the centroid for the centre of "
        + "stiffness, so it holds only for a symmetric section with symmetric bars. Use the general method.";

    private static readonly AxisField ConcreteFactor = new("Kc_*", "Factor for cracking and creep", "K_{c}");
    private static readonly AxisField Stiffness = new("EI_nominal_*_kNm2", "Nominal stiffness", "E I");
    private static readonly AxisField BucklingLoad = new("N_B_*_kN", "Buckling load", "N_{B} = −π^{2} E I / l_{0}^{2}");
    private static readonly AxisField ShapeFactor = new("beta_*", "Factor for the moment's shape", "β = π^{2} / c_{0}");

    public static Term[] Columns { get; } = [.. SharedColumns, ConcreteFactor, Stiffness, BucklingLoad, ShapeFactor];

    public override string DesignClause => "5.8.7.3";

    public override void RecordSecondOrder(Steps steps, CodeColumn column)
    {
        steps.Part("Second order, by the nominal stiffness");
        steps.Add(Ecd(column.Section), "MPa", "Design modulus",
            $"E_{{cd}} = E_{{cm}} / γ_{{cE}}; γ_{{cE}} = {Steps.Number(Rules.GammaCE)}", "(5.20)");
        if (simplified)
        {
            steps.Show(ConcreteFactor with { Formula = "K_{c} = 0.3 / (1 + 0.5 φ_{ef})" }, "(5.26)");
            steps.Show(Stiffness with { Formula = "E I = K_{c} E_{cd} I_{c}" }, "(5.21)");
        }
        else
        {
            steps.Show(
                ConcreteFactor with { Formula = "K_{c} = √(f_{ck} / 20) min(n λ / 170; 0.2) / (1 + φ_{ef})" },
                "(5.22)");
            steps.Add(axis => column.Section[axis].BarStiffness / 1e9, "kNm²", "Stiffness of the bars", "E_{s} I_{s}");
            steps.Show(Stiffness with { Formula = "E I = K_{c} E_{cd} I_{c} + E_{s} I_{s}" }, "(5.21)");
        }

        steps.Show(BucklingLoad, "5.8.7.3 (1)");
        string c0 = givenC0 is null ? "; c_{0} = Σ M_{i} / Σ (M_{i} / c_{i})" : "";
        steps.Show(ShapeFactor with { Formula = ShapeFactor.Formula + c0 }, "(5.29)");
        steps.Show(ColumnFields.SecondMoment with { Formula = "M_{2} = M_{0Ed} β / (N_{B} / N − 1)" }, "(5.28)");
    }

    protected override SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double c0, StepColumns? steps)
    {
        ColumnSection section = column.Section;
        ref readonly BentSection bent = ref section[axis];
        double kc = simplified
            ? SimplifiedKc(column.Creep)
            : Kc(section.Fck, column.RelativeForce, column.Slenderness(axis), column.Creep);
        double ei = EI(kc, Ecd(section), bent.I, simplified ? 0 : 1, bent.BarStiffness);
        double nB = NB(ei, column.L0[axis]) / 1e3, beta = Beta(givenC0 ?? c0);
        if (steps is not null)
        {
            steps.Set(ConcreteFactor, kc);
            steps.Set(Stiffness, ei / 1e9);
            steps.Set(BucklingLoad, -nB);
            steps.Set(ShapeFactor, beta);
        }

        bool enough = section.As >= (simplified ? LeastSteelSimplified : LeastSteel) * section.Ac;
        string? lacksSteel = enough ? null : simplified ? TooLittleForSimplified : TooLittleSteel;
        return new SecondOrder(0, Growth(beta, nB, column.Thrust), bent.Mirrors ? lacksSteel : Unsymmetric);
    }

    private double Ecd(ColumnSection section) => section.Concrete.Modulus!.Value / Rules.GammaCE;
}
