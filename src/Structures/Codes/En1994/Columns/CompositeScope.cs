using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1994.CompositeColumns;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>The limits of EN 1994-1-1 6.7.1, which hold for both methods. Each returns why it is broken, or null.</summary>
internal static class CompositeScope
{
    public const string Thick = "The grade's fy holds for steel up to 40 mm thick. Give the material's 'fy' for this thickness.";

    private const double Rounding = 1 + 1e-9;

    public static string? Grades(Section section) => section.Regions.Select(region => region.Material).Select(material =>
        material.Role == MaterialRole.Concrete
            ? material.Characteristic() > MostFck || material.Grade is ConcreteGrade { Fck: < LeastFck }
                ? "EN 1994-1-1 6.7.1 (2) is for concrete from C20/25 to C50/60."
                : null
            : material.Characteristic() > MostFy ? "EN 1994-1-1 6.7.1 (2) is for steel up to S460." : null)
        .FirstOrDefault(reason => reason is not null);

    public static string? Delta(double delta) =>
        delta < LeastDelta ? "The steel carries less than 0.2 of Npl,Rd, so this is a column to EN 1992: EN 1994-1-1 6.7.1 (4)."
        : delta > MostDelta ? "The steel carries more than 0.9 of Npl,Rd, so this is a column to EN 1993: EN 1994-1-1 6.7.1 (4)."
        : null;

    /// <summary><paramref name="fy"/> is that of the outermost steel.</summary>
    public static string? LocalBuckling(CompositeForm form, double fy)
    {
        (string name, double ratio, double limit) = form.Wall switch
        {
            { IsRound: true } tube => ("d / t", tube.B / tube.Side, TubeLimit(fy)),
            { } box => ("h / t", Math.Max(box.H / box.Side, box.B / box.Top), BoxLimit(fy)),
            _ => ("b / tf", form.Profiles.Select(FreeFlange).DefaultIfEmpty().Max(), FlangeLimit(fy)),
        };
        double FreeFlange((Profile Profile, double Cover) each) =>
            form.IsFullyEncased && Rounding * each.Cover >= LeastFlangeCover(each.Profile.B)
                ? 0
                : each.Profile.B / each.Profile.Tf;
        return ratio > Rounding * limit
            ? $"The steel may buckle locally: {name} is above {Setting.Show(Math.Round(limit, 1))}, EN 1994-1-1 table 6.3."
            : null;
    }

    /// <summary>The steel that reaches farthest, which is the wall of a hollow section.</summary>
    public static Material OuterSteel(Section section) => section.Regions
        .Where(region => region.Material.Role == MaterialRole.Steel)
        .MaxBy(
            region => (Math.Round(CompoundArea.Of(region).Bounds.Size, 1), region.Material.Characteristic()))!.Material;

    /// <summary>A remark for steel that is too thick for the strength in its grade's name, or null.</summary>
    public static string? Thickness(Section section, CompositeForm form)
    {
        bool IsNominal(Region region) => region.Material.Grade is SteelGrade { IsNominal: true };
        double plates = form.Profiles.Select(each => Math.Max(each.Profile.Tf, each.Profile.Tw))
            .Append(Math.Max(form.Wall?.Side ?? 0, form.Wall?.Top ?? 0)).Max();
        Region? core = !form.HasCore ? null : section.Regions.FirstOrDefault(region =>
            region.Material.Role == MaterialRole.Steel && CompoundArea.Of(region).Covers(form.Centre));
        return (plates > 40 * Rounding && section.Regions.Any(IsNominal))
            || (core is not null && IsNominal(
                core) && CompoundArea.Of(core).Seen(form.Centre, form.Direction).MiddleRun(0) > 40)
            ? Thick
            : null;
    }
}
