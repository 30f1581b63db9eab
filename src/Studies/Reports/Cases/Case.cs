using GpuSections.Structures.Analyses;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>A stored row with what is recomputed to show it. Whatever does not apply, or cannot be had, is null.</summary>
internal sealed class Case(RebuiltVariant variant)
{
    private RebuiltVariant? _check;

    /// <summary>The job as it was written, with the stored row.</summary>
    public RebuiltVariant Given => variant;

    /// <summary>The same, or for a design its check.</summary>
    public RebuiltVariant Variant => _check ?? variant;

    public StoredJob Job => Variant.Job;

    public ResultRow Row => Variant.Row;

    /// <summary>
    /// The rows with its section and member data that govern most, itself among them, and how many there are in all.
    /// </summary>
    public (IReadOnlyList<ResultRow> Rows, long Count) Loads { get; set; } = ([variant.Row], 1);

    /// <summary>Its rows in the other tables, by table.</summary>
    public Dictionary<string, ResultRow[]> Related { get; } = [];

    /// <summary>Those of these tables that no diagram shows.</summary>
    public List<string> Listed { get; } = [];

    public Section? Section { get; set; }

    /// <summary>The section with the laws and limits that the analysis used.</summary>
    public FlatSection? Flat { get; set; }

    public UltimateSurface? Surface { get; set; }

    /// <summary>The analysis, bound again for this case.</summary>
    public Rerun? Rerun { get; set; }

    /// <summary>What a design has chosen. The steps of its check follow.</summary>
    public Steps? Choice { get; set; }

    /// <summary>Cases with the same key have the same <see cref="Surface"/>.</summary>
    public string? SectionKey { get; set; }

    /// <summary>The forces that a row's section has to carry.</summary>
    public Func<ResultRow, Forces?> Demand { get; set; } = row => row.Forces;

    public StrainState? State { get; set; }

    /// <summary>Its load-increment or moment-curvature curve.</summary>
    public ResultRow[]? Curve { get; set; }

    /// <summary>Whether <see cref="State"/> is the ultimate one on the ray through the design forces.</summary>
    public bool IsOnRay { get; set; }

    /// <summary>Whether its steps state the member's length and supports.</summary>
    public bool IsColumn { get; set; }

    /// <summary>Whether it is a column that was traced to its limit, with laws and limits for deformations.</summary>
    public bool IsTraced { get; set; }

    /// <summary>Why something is not shown.</summary>
    public List<string> Notes { get; } = [];

    public string Title => string.Join(", ", new[]
    {
        Job.Manifest.Chunks.Variants > 1 ? $"variant {Row.Variant}" : null,
        Row.Member is null ? null : $"member {Row.Member}",
        Row.Load == "" ? null : $"load {Row.Load}",
    }.OfType<string>().DefaultIfEmpty($"variant {Row.Variant}"));

    public void ShowAs(RebuiltVariant check) => (_check, Loads) = (check, ([check.Row], 1));

    /// <summary>Drops the pictures of a recomputed section that contradicts the stored row.</summary>
    public void Disagree()
    {
        (Flat, Surface, State) = (null, null, null);
        Notes.Add("The recomputed section does not give the stored result, "
            + "so its strains and resistance are not drawn.");
    }
}
