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

    public static string[] Steps { get; } = [.. SharedSteps, "d_*_mm", "Kr", "Kphi_*", "K1_*", "chi_nominal_*_per_m", "e2_*_mm"];

    protected override SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double c0, Span<double> steps)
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
        if (!steps.IsEmpty)
        {
            ReadOnlySpan<double> own = [d, kr, kPhi, k1, 1e3 * kr * kPhi * basic, e2];
            own.CopyTo(steps);
        }

        string? outOfScope = !bent.Mirrors ? Unsymmetric : double.IsInfinity(basic) ? OneLayer : null;
        return new SecondOrder(column.Thrust * e2 / 1e3, 0, outOfScope);
    }
}
