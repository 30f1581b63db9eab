using GpuSections.Kernels.Backends;
using GpuSections.Structures.Codes.En1994.Charts;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The register of charts.</summary>
internal static class DiagramTypes
{
    private static readonly DiagramType[] Types =
    [
        new("N-M", ["axis", .. SteelLevels.Keys], input => new AxialDiagram(input)),
        new("My-Mz", ["nu", .. SteelLevels.Keys], input => new BiaxialDiagram(input)),
        new("slender-column", ["slenderness", .. TrialColumns.Keys, .. SteelLevels.Keys], input => new SlenderDiagram(input)),
        new("column-curves", [.. CompositeCurves.Keys], input => new ColumnCurveDiagram(input)),
        new("buckling-curves", [.. CompositeCurves.Keys], input => new BucklingDiagram(input)),
        new("bending-table", ["mu"], input => new BendingTable(input)),
    ];

    /// <summary>Binds <c>diagram</c>, and allows only the keys that are shared or belong to a diagram that it can name.</summary>
    public static ChoiceSetting<DiagramType> Bind(AnalysisInput input)
    {
        string[] own = [.. Types.SelectMany(type => type.Keys).Distinct()];
        input.Allow(["diagram", "title", "limits", .. own]);
        ChoiceSetting<DiagramType> choice = input.Settings.Choice("diagram", [.. Types.Select(type => (type.Name, type))], "N-M");
        return own.Except(choice.Possible.SelectMany(type => type.Keys)).FirstOrDefault(input.Settings.Has) is { } foreign
            ? throw input.Settings.JobFault(foreign, "belongs to another diagram: "
                + $"{string.Join(", ", Types.Where(type => type.Keys.Contains(foreign)).Select(type => type.Name))}.")
            : choice;
    }
}

/// <summary>A value of <c>diagram</c>, with its own keys under <c>analysis</c>.</summary>
internal sealed record DiagramType(string Name, string[] Keys, Func<AnalysisInput, IDiagram> Bind);

/// <summary>A kind of chart, bound to a job. Threads share it.</summary>
internal interface IDiagram
{
    /// <summary>The numbers that it writes to <c>curves</c>.</summary>
    IEnumerable<string> Columns { get; }

    /// <summary>Finds every fault of the variant, and leaves the work to the plan.</summary>
    ChartPlan Plan(Section section, double[] variant);
}

/// <summary>One chart: what its page shows, the values for <c>results</c>, and the way to its curves.</summary>
internal sealed record ChartPlan(
    ChartSheet Sheet, (string Column, double Value)[] Scales, Func<IBackend, IEnumerable<ChartPoint[]>> Compute);

/// <summary>A row of <c>curves</c>. One that is not <c>ok</c> holds only the values that tell its curve.</summary>
internal sealed record ChartPoint((string Column, double Value)[] Values, RowStatus Status = RowStatus.Ok, string? Reason = null)
{
    /// <summary>For a curve that is drawn only for comparison.</summary>
    public string? CurveName { get; init; }
}
