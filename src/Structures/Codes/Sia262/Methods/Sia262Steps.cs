using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary>The intermediate values of SIA 262's method, and the steps that show them.</summary>
internal static class Sia262Steps
{
    public static readonly AxisField E0d = new("e0d_*_mm", "Imperfection", "e_{0d}");
    public static readonly AxisField E1d = new("e1d_*_mm", "Eccentricity of first order", "e_{1d} = M_{1d} / |N|");
    public static readonly AxisField E2d = new("e2d_*_mm", "Deflection", "e_{2d}");
    public static readonly AxisField ChiD = new("chi_d_*_per_m", "Curvature", "χ_{d}");
    public static readonly AxisField ChiIrr =
        new("chi_irr_*_per_m", "Curvature from creep and shrinkage", "χ_{irr} = |ε_{c∞}| / d");

    public static readonly AxisField C = new("c_*", "Constant for the curvature's shape", "c");
    public static readonly AxisField EI = new("EI_d_*_kNm2", "Secant stiffness", "E I_{d} = M_{Rd} / χ_{d}");
    public static readonly AxisField Ncr = new("N_cr_*_kN", "Buckling load", "N_{cr} = −π^{2} E I_{d} / l_{cr}^{2}");
    public static readonly AxisField Share = new(
        "e2d_share_*", "Share of the deflection that counts",
        "s = e_{1d} / e_{0d} ≤ 1 about the axis without the imperfection");

    public static Term[] Columns { get; } = [E0d, E1d, E2d, ChiD, ChiIrr, C, EI, Ncr, Share];

    public static void Record(ColumnSteps shared, CodeCheck check)
    {
        Steps steps = shared.Steps;
        string? clause = steps.Clauses.CodeMethod;
        steps.Part("Buckling length and first order");
        shared.RecordFrame();
        shared.RecordEffectiveLength("Buckling length", "l_{cr}", _ => ("", clause));
        steps.Show(Lambda, formula: "λ = l_{cr} / i");
        if (check.Column is { Imperfection: null, Thrust: > 0 })
        {
            steps.Add(CompressionMembers.AlphaI(check.Column.Length), "", "Inclination",
                "α_{i} = 0.01 / √l, with l in \\m, from 1/300 to 1/200");
            AxisField e0d = E0d with { Meaning = "Imperfection, about one axis at a time" };
            steps.Show(e0d with { Formula = "e_{0d} = max(α_{i} l_{cr} / 2; d / 30)" }, clause);
        }
        else
        {
            steps.Show(E0d, formula: "e_{0d}, as given");
        }

        steps.Show(E1d, clause);
        steps.Show(FirstMoment with { Formula = "|N| (e_{0d} + e_{1d})" });

        steps.Part("Second order");
        shared.RecordCreep();
        RecordSecondOrder(steps, check, clause);
    }

    private static void RecordSecondOrder(Steps steps, CodeCheck check, string? clause)
    {
        var method = (Sia262Method)check.Method;
        steps.Show(ChiIrr, clause);
        (string meaning, string chi) = method.IsActual
            ? ("Curvature of the ultimate plane at N", "χ_{u}")
            : ("Curvature at yield", "2 f_{sd} / (E_{s} (d − d′))");
        steps.Show(ChiD with { Meaning = meaning, Formula = $"χ_{{d}} = {chi} + χ_{{irr}}" }, clause);
        steps.Show(Fields.Resistance);
        steps.Show(EI);
        steps.Show(Ncr);
        string c = method.IsActual
            ? "c = α π^{2} + (1 − α) Σ M_{di} / Σ (M_{di} / c_{i}); α = N / N_{cr}"
            : "c = π^{2}";
        steps.Show(C with { Formula = c }, clause);
        bool isPartial = check.Column.Thrust > 0
            && steps.Axes.Any(axis => method.DeflectingShare(check.Column, axis == Axis.Y ? check.Y : check.Z) < 1);
        if (isPartial)
        {
            steps.Show(Share);
            steps.Show(E2d, clause, "e_{2d} = s χ_{d} l_{cr}^{2} / c");
        }
        else
        {
            steps.Omit(Share);
            steps.Show(E2d with { Formula = "e_{2d} = χ_{d} l_{cr}^{2} / c" }, clause);
        }

        steps.Show(SecondMoment with { Formula = "|N| e_{2d}" });
        steps.Show(MEd with { Formula = "M_{d} = |N| (e_{0d} + e_{1d} + e_{2d})" }, clause);
    }
}
