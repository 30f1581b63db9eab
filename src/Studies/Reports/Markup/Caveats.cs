using GpuSections.Studies.Results;

namespace GpuSections.Studies.Reports.Markup;

/// <summary>
/// What stands above the numbers on a page and on every sheet: the job's warnings, and another version.
/// </summary>
internal static class Caveats
{
    /// <summary>Null for a result set of this version.</summary>
    public static string? OtherVersion(Manifest manifest) => manifest.Product == Manifest.CurrentProduct
        ? null
        : $"These results and verdicts were computed by GpuSections {manifest.Product}. Pictures, formulas and values "
            + $"that are not stored come from version {Manifest.CurrentProduct}, whose rules may differ. "
            + "Run the job again into a new folder before you rely on them.";

    public static Html ToHtml(Manifest manifest)
    {
        Html version = OtherVersion(manifest) is { } text
            ? Html.Of($"<div class=caveats role=note><p><b>Another version.</b> {text}</div>")
            : Html.None;
        IEnumerable<Html> items = manifest.Warnings.Select(warning => Html.Of($"<li>{warning}"));
        Html warnings = manifest.Warnings.Count == 0
            ? Html.None
            : Html.Of($"<div class=caveats role=note><p><b>Warnings of this job</b><ul>{items}</ul></div>");
        return Html.Join(version, warnings);
    }
}
