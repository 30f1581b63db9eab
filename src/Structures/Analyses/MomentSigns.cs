using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses;

/// <summary>
/// Warns where a section tells the signs of a moment apart, and the export that gives it leaves them in doubt.
/// </summary>
internal sealed class MomentSigns(Action<string> warn)
{
    /// <summary>Set when the loads are bound, which is before any section is built.</summary>
    public SignDoubt? Doubt { get; set; }

    public void Check(Section section, Bounds bounds)
    {
        if (Doubt is not { } doubt)
        {
            return;
        }

        List<string> materials =
            [.. section.Regions.Select(region => region.Material.Name)
                .Union(section.Bars.Select(bar => bar.Material.Name))];
        double size = double.Hypot(bounds.MaxY - bounds.MinY, bounds.MaxZ - bounds.MinZ);
        (bool inY, bool inZ) = Symmetry.Mirrors(section, materials.IndexOf, default, size);
        if (!inZ && doubt.My is not null)
        {
            Warn(doubt, "My", doubt.My, "bottom");
        }

        if (!inY && doubt.Mz is not null)
        {
            Warn(doubt, "Mz", doubt.Mz, "left side");
        }
    }

    private void Warn(SignDoubt doubt, string moment, string header, string face) => warn(
        $"{doubt.Place}: the section is unsymmetric, so the sign of {moment} matters, and that of {doubt.Export} is "
        + $"unconfirmed. Check on one member that a positive {moment} in the results stretches the {face}. If so, "
        + $"write {{file: ..., columns: {{{moment}: \"{header}\"}}}}, and if not, the same with the other sign before "
        + "the header.");
}
