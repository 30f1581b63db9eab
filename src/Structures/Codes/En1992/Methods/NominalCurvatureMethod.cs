using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using static GpuSections.Structures.Codes.En1992.NominalCurvature;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>EN 1992-1-1:2004 5.8.8, and annex O of 2023. <paramref name="c"/> divides the curvature.</summary>
internal sealed class NominalCurvatureMethod(En1992Rules rules, bool usesFormula, double c) : En1992Method(rules, usesFormula)
{
    private const string Unsymmetric =
        "EN 1992-1-1:2004 5.8.8.3 (1) gives the nominal curvature only for a symmetric section with symmetric bars.";
    private const string OneLayer = "EN 1992-1-1:2023 (O.19) gives the nominal curvature only for bars in two layers or more.";

    private static readonly AxisField Depth = new("d_*_mm", "Effective depth", "d = h / 2 + i_{s}");
    private static readonly Field AxialFactor =
        new("Kr", "Factor for the axial force", "K_{r} = (1 + ω − n) / (1 + ω − 0.4) ≤ 1");

    private static readonly AxisField CreepFactor =
        new("Kphi_*", "Factor for creep", "K_{φ} = 1 + (0.35 + f_{ck} / 200 − λ / 150) φ_{ef} ≥ 1");

    private static readonly AxisField SlendernessFactor =
        new("K1_*", "Factor for low slenderness", "K_{1} = λ / 10 − 2.5, from 0 to 1");

    private static readonly AxisField Curvature = new("chi_nominal_*_per_m", "Curvature", "1 / r");
    private static readonly AxisField Deflection = new("e2_*_mm", "Deflection", "e_{2}");

    public static Term[] Columns { get; } =
        [.. SharedColumns, Depth, AxialFactor, CreepFactor, SlendernessFactor, Curvature, Deflection];

    public override string DesignClause => "5.8.8.2";

    public override void RecordSecondOrder(Steps steps, CodeColumn column)
    {
        steps.Part("Second order, by the nominal curvature");
        steps.Show(Depth, Rules.Cite("(5.35)"));
        if (column.Thrust > 0)
        {
            steps.Add(1e3 * column.Section.YieldStrain, "‰", "Yield strain", "ε_{yd} = f_{yd} / E_{s}");
        }

        steps.Show(AxialFactor, Rules.Cite("(5.36)"));
        steps.Show(CreepFactor, Rules.Cite("(5.37)"));
        (string basic, string clause) =
            Rules.Is2023 ? ("2 ε_{yd} / (2 d − h)", "Annex O") : ("ε_{yd} / (0.45 d)", "(5.34)");
        steps.Show(Curvature with { Formula = "1 / r = K_{r} K_{φ} " + basic }, clause);
        steps.Omit(SlendernessFactor);
        if (Rules.UsesK1)
        {
            steps.Show(SlendernessFactor, Rules.Cite("NA to 5.8.8.2"));
        }

        string e2 = $"e_{{2}} = {(Rules.UsesK1 ? "K_{1} " : "")}(1 / r) l_{{0}}^{{2}} / c; c = {Steps.Number(c)}";
        steps.Show(Deflection with { Formula = e2 }, Rules.Cite("5.8.8.2 (3)"));
        steps.Show(ColumnFields.SecondMoment with { Formula = "M_{2} = |N| e_{2}" }, Rules.Cite("(5.33)"));
    }

    protected override SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double c0, StepColumns? steps)
    {
        ColumnSection section = column.Section;
        ref readonly BentSection bent = ref section[axis];
        double lambda = column.Slenderness(axis), d = D(bent.H, bent.BarRadius);
        double kr = Kr(column.RelativeForce, section.Omega), kPhi = column.Creep > 0 ? KPhi(section.Fck, lambda, column.Creep) : 1;
        double k1 = Rules.UsesK1 ? K1(lambda) : 1;
        double basic = Rules.Is2023
            ? AnnexO.BaseCurvature(section.YieldStrain, d - (bent.H - d))
            : BaseCurvature(section.YieldStrain, d);
        double curvature = kr * k1 == 0 ? 0 : kr * kPhi * basic, e2 = k1 * E2(curvature, column.L0[axis], c);
        if (steps is not null)
        {
            steps.Set(Depth, d);
            steps.Set(AxialFactor, kr);
            steps.Set(CreepFactor, kPhi);
            steps.Set(SlendernessFactor, k1);
            steps.Set(Curvature, 1e3 * kr * kPhi * basic);
            steps.Set(Deflection, e2);
        }

        string? outOfScope = !bent.Mirrors ? Unsymmetric : double.IsInfinity(basic) ? OneLayer : null;
        return new SecondOrder(column.Thrust * e2 / 1e3, 0, outOfScope);
    }
}
