using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.Sia262.Methods;
using GpuSections.Structures.Codes.Sia262.Sway;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Mechanics;
using static GpuSections.Structures.Codes.Sia262.Sia262Materials;

namespace GpuSections.Structures.Codes.Sia262;

/// <summary>What SIA 262 supplies in each of its editions.</summary>
internal static class Sia262Code
{
    public static CodeKind Of2013 { get; } = Edition("SIA262:2013", is2025: false);

    public static CodeKind Of2025 { get; } = Edition("SIA262:2025", is2025: true);

    private static CodeKind Edition(string edition, bool is2025) => new(
        edition,
        [GammaC, GammaS, GammaCE, EtaT, KE],
        (name, national) => new DesignCode(name, national)
        {
            Title = "SIA 262",
            Materials = new Sia262Materials(name, national, is2025),
            SectionLimits = new Limits { Rule = LimitRule.SiaI },
            ColumnLimits = new Limits { Rule = LimitRule.SiaIiB },
            BarDiameters = BarSizes.Alpine,
            ColumnRules = new Sia262Rules(asksForCreep: is2025),
            ColumnMethods = [GeneralColumnMethod.Kind, Sia262ColumnMethod.Kind],
            Detailing = is2025 ? null : new Sia262Detailing(),
            Analyses = [SwayAnalysis.Kind],
            Clauses = is2025 ? Clauses.None : new()
            {
                ConcreteStrength = "2.3.2",
                ConcreteModulus = "3.1.2",
                RebarStrength = "4.2.2",
                CodeMethod = "4.3.7",
            },
        });
}
