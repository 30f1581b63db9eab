using GpuSections.Structures.Analyses;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections.Bars;

namespace GpuSections.Structures.Codes.Aci318;

/// <summary>What ACI 318 supplies.</summary>
internal static class Aci318Code
{
    public static CodeKind Of2019 { get; } = new(
        "ACI318-19",
        [],
        (name, national) => new DesignCode(name, national)
        {
            Title = "ACI 318",
            Materials = new Aci318Materials(name),
            SectionLimits = Limits.OfLaws,
            Reduction = new Aci318Reduction(),
            BarDiameters = [],
            NamedBars = [.. Enumerable.Range(5, 7).Select(UsBar.Number)],
            ColumnRules = new Aci318Rules(),
            ColumnMethods = [MagnifierColumnMethod.Kind],
            Detailing = new Aci318Detailing(),
            Clauses = new()
            {
                ConcreteStrength = "22.2",
                ConcreteModulus = "19.2",
                RebarStrength = "20.2",
                RebarModulus = "20.2",
                StrainLimits = "22.2",
                SectionResistance = "22.4",
                StrengthReduction = "21.2",
                AxialCap = "22.4",
            },
        });
}
