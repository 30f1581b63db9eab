using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Analyses;

/// <summary>What the rules for service and detailing are written for.</summary>
internal static class ReinforcedConcrete
{
    /// <summary>Refuses all but one graded concrete with graded bars that have diameters, and returns the concrete.</summary>
    public static ConcreteGrade Require(Section section, SectionSource source, string kind)
    {
        Material? unfit = section.Regions.FirstOrDefault(region => region.Material.Grade is not ConcreteGrade)?.Material
            ?? section.Bars.Select(bar => bar.Material).FirstOrDefault(bar => bar.Grade is not RebarGrade);
        return unfit is not null
                ? throw source.LawFault(
                    unfit, $"'{kind}' needs a grade of concrete in every part, and a grade of rebar in every bar.")
            : section.Regions.Count > 1 ? throw source.Settings.Fault($"'{kind}' needs a section of one concrete.")
            : section.Bars.Any(bar => bar.Diameter is null)
                ? throw source.Settings.Fault($"'{kind}' needs each bar's 'diameter'.")
            : (ConcreteGrade)section.Regions[0].Material.Grade!;
    }
}
