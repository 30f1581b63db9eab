using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The charts that every job has. A code may supply more.</summary>
internal static class DiagramTypes
{
    private static readonly DiagramType[] Types =
    [
        new("N-M", _ => [AxialDiagram.AxisKey, .. SteelLevels.Keys], input => new AxialDiagram(input))
        {
            ReducesStrength = true,
        },
        new("My-Mz", _ => [BiaxialDiagram.NuKey, .. SteelLevels.Keys], input => new BiaxialDiagram(input))
        {
            ReducesStrength = true,
        },
        new(
            "slender-column",
            codes => [SlenderDiagram.SlendernessKey, .. TrialColumns.Keys(codes), .. SteelLevels.Keys],
            input => new SlenderDiagram(input)),
        new("bending-table", _ => [BendingTable.MuKey], input => new BendingTable(input)),
    ];

    private static readonly Key DiagramKey = new("diagram", "Which chart is drawn.") { Default = Types[0].Name };
    public static readonly Key TitleKey = new("title", "The title of the page.");

    /// <summary>Binds <c>diagram</c>, and allows only the keys that are shared or belong to a diagram that it can name.</summary>
    public static ChoiceSetting<DiagramType> Bind(AnalysisInput input)
    {
        DiagramType[] all = All(input.Codes);
        IEnumerable<Key> own = all.SelectMany(type => type.Keys(input.Codes));
        var choice = input.Settings.Choice(DiagramKey, [.. all.Select(type => (type.Name, type))], DiagramKey.Default);
        IEnumerable<Key> chosen = choice.Possible.SelectMany(type => type.Keys(input.Codes));
        if (own.Except(chosen).FirstOrDefault(input.Settings.Has) is { } key)
        {
            IEnumerable<string> owners =
                all.Where(type => type.Keys(input.Codes).Contains(key)).Select(type => type.Name);
            throw input.Settings.JobFault(key, $"belongs to another diagram: {string.Join(", ", owners)}.");
        }

        if (input.Code is { Reduction: not null } reducing
            && choice.Possible.Intersect(Types).FirstOrDefault(type => !type.ReducesStrength) is { } nominal)
        {
            throw input.Settings.JobFault(DiagramKey, $"'{nominal.Name}' is not built for {reducing.Name}.");
        }

        return choice.Possible.Except([.. Types, .. input.Code?.Diagrams ?? []]).FirstOrDefault() is { } foreign
            ? throw input.Settings.JobFault(
                DiagramKey, $"'{foreign.Name}' {input.Codes.Needs(code => code.Diagrams.Contains(foreign))}")
            : choice;
    }

    /// <summary>Those of a chart of any type.</summary>
    public static Key[] Keys(CodeRegister codes) =>
    [
        DiagramKey.Offering(All(codes).Select(type => type.Name)), TitleKey, Limits.Key,
        .. All(codes).SelectMany(type => type.Keys(codes)),
    ];

    private static DiagramType[] All(CodeRegister codes) =>
        [.. Types.Union(codes.All.SelectMany(code => code.Diagrams))];
}

/// <summary>A value of <c>diagram</c>, with its own keys under <c>analysis</c>.</summary>
internal sealed record DiagramType(string Name, Func<CodeRegister, Key[]> Keys, Func<AnalysisInput, IDiagram> Bind)
{
    /// <summary>Whether it serves a code with a strength reduction.</summary>
    public bool ReducesStrength { get; init; }
}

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
