using System.Text.Json.Nodes;
using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Time;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>
/// The rules that a code supplies, with one job's national values. What it leaves out is refused, and never taken from
/// another code. It is the same in every variant, and threads share it.
/// </summary>
/// <param name="name">As the job spells it, such as <c>EN1992-1-1:2004</c>.</param>
/// <param name="national">The values of its parameters.</param>
internal sealed class DesignCode(string name, NationalValues national)
{
    public string Name => name;

    public NationalValues National => national;

    /// <summary>As a sentence names it, such as <c>EN 1992-1-1</c>.</summary>
    public required string Title { get; init; }

    public required MaterialRules Materials { get; init; }

    /// <summary>The ultimate strain planes of a section.</summary>
    public required Limits SectionLimits { get; init; }

    /// <summary>Those of a column, which are the section's unless the code has others.</summary>
    public Limits ColumnLimits { get => field ?? SectionLimits; init; }

    /// <summary>The bars in mm from which <c>optimise</c> generates layouts, unless the annex has others.</summary>
    public required double[] BarDiameters { get => national.Annex?.BarDiameters ?? field; init; }

    /// <summary>The sizes that <c>optimise</c> takes in place of <see cref="BarDiameters"/>.</summary>
    public UsBar[]? NamedBars { get; init; }

    /// <summary>
    /// With it, the laws give nominal strength, and <see cref="Rays"/> reduces that. What does not go through rays is
    /// refused, and so are other strain limits and creep.
    /// </summary>
    public StrengthReduction? Reduction { get; init; }

    /// <summary>What the code makes of a built section as a whole.</summary>
    public Func<Section, Section>? CompleteSection { get; init; }

    /// <summary>Every one of its <see cref="ColumnMethods"/> needs them.</summary>
    public ColumnRules? ColumnRules { get; init; }

    /// <summary>The values of <c>method</c>, with the general method if the code allows it.</summary>
    public IReadOnlyList<ColumnMethodKind> ColumnMethods { get; init; } = [];

    public DetailingRules? Detailing { get; init; }

    public CombinationRules? Combinations { get; init; }

    public CreepModel? CreepModel { get; init; }

    public Clauses Clauses { get; init; } = Clauses.None;

    /// <summary>The kinds of analysis that it has besides those of every job.</summary>
    public IReadOnlyList<AnalysisKind> Analyses { get; init; } = [];

    /// <summary>Likewise its own kinds of chart.</summary>
    public IReadOnlyList<DiagramType> Diagrams { get; init; } = [];

    /// <summary>For the manifest.</summary>
    public JsonObject Describe() => new()
    {
        ["name"] = Name,
        ["annex"] = national.Annex?.Name,
        ["situation"] = national.IsAccidental ? "accidental" : "persistent",
        ["national"] = national.Describe(),
    };
}

/// <summary>A value of <c>code</c>.</summary>
/// <param name="Name">As the job spells it.</param>
/// <param name="Parameters">The keys that it takes under <c>national</c>.</param>
/// <param name="Create">Takes the name and the job's values of those parameters.</param>
internal sealed record CodeKind(
    string Name, NationalParameter[] Parameters, Func<string, NationalValues, DesignCode> Create);
