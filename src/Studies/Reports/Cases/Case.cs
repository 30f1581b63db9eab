using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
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

    /// <summary>The same, or for a design its check; see <see cref="DesignCases"/>.</summary>
    public RebuiltVariant Variant => _check ?? variant;

    public StoredJob Job => Variant.Job;

    public ResultRow Row => Variant.Row;

    /// <summary>
    /// The rows with its section and member data that govern most, itself among them, and how many there are in all.
    /// </summary>
    public (IReadOnlyList<ResultRow> Rows, long Count) Loads { get; set; } = ([variant.Row], 1);

    /// <summary>Its rows in the other tables, by table.</summary>
    public Dictionary<string, ResultRow[]> Related { get; } = [];

    public Section? Section { get; set; }

    /// <summary>The section with the laws and limits that the analysis used.</summary>
    public FlatSection? Flat { get; set; }

    public UltimateSurface? Surface { get; set; }

    /// <summary>What takes its place in the simplified method of EN 1994-1-1.</summary>
    public CompositeResistance? Composite { get; set; }

    /// <summary>Cases with the same key have the same <see cref="Surface"/>.</summary>
    public string? SectionKey { get; set; }

    /// <summary>The forces that a row's section has to carry.</summary>
    public Func<ResultRow, Forces?> Demand { get; set; } = row => row.Forces;

    public StrainState? State { get; set; }

    /// <summary>Its load-increment or moment-curvature curve.</summary>
    public CurvePoint[]? Curve { get; set; }

    public ColumnFrame? Frame { get; set; }

    /// <summary>The <c>method</c> of a column.</summary>
    public string? Method { get; set; }

    /// <summary>Why something is not shown.</summary>
    public List<string> Notes { get; } = [];

    public string Title => string.Join(", ", new[]
    {
        Job.Manifest.Chunks.Variants > 1 ? $"variant {Row.Variant}" : null,
        Row.Member is null ? null : $"member {Row.Member}",
        Row.Load == "" ? null : $"load {Row.Load}",
    }.OfType<string>().DefaultIfEmpty($"variant {Row.Variant}"));

    public void ShowAs(RebuiltVariant check) => (_check, Loads) = (check, ([check.Row], 1));
}
