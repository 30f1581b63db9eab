using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.SectionTypes;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>Pareto fronts, and what section types save.</summary>
internal static class DesignDiagrams
{
    private const string Cost = "Cost per metre", Carbon = "CO_{2} [kg/m]";

    public static Diagram? Front(Case shown)
    {
        ResultRow[] front = shown.Related.GetValueOrDefault(OptimiseResults.Front, []);
        Series[] series =
        [
            new("", Look.Guide, [.. front.Select(At)]),
            new("Candidates that none beats in both", new Look(Ink.Blue), [.. front.Select(At)], [.. front.Select(Describe)]),
            new("", Look.Load(false) with { Named = true }, double.IsNaN(shown.Row[CandidateFields.Cost])
                ? [] : [At(shown.Row)], ["chosen"]),
        ];
        return front.Length == 0 ? null : new Diagram("pareto", "Pareto front", Cost, Carbon, series) { FromZero = false };
    }

    /// <summary>The fronts of all <paramref name="cases"/> in one diagram.</summary>
    public static Diagram? Fronts(IReadOnlyList<Case> cases, long members)
    {
        ResultRow[][] fronts =
            [.. cases.Select(each => each.Related.GetValueOrDefault(OptimiseResults.Front, []))
                .Where(front => front.Length > 0)];
        ResultRow[] points = [.. fronts.SelectMany(front => front)];
        ResultRow[] chosen = [.. cases.Select(each => each.Row).Where(row => !double.IsNaN(row[CandidateFields.Cost]))];
        static string Name(ResultRow row) => $"{row.Member}: {Describe(row)}";
        Series[] series =
        [
            new("", Look.Other, [.. fronts.SelectMany(front => front.Select(At).Append(PlotPoint.Gap))]),
            new("On a member's front", new Look(Ink.Blue, Hollow: true), [.. points.Select(At)], [.. points.Select(Name)]),
            new("Chosen", Look.Load(false), [.. chosen.Select(At)], [.. chosen.Select(Name)]),
        ];
        return fronts.Length == 0 ? null : new Diagram("pareto-fronts", "Pareto fronts", Cost, Carbon, series)
        {
            FromZero = false,
            Note = cases.Count < members ? $"A sample: {cases.Count:N0} of {members:N0} members." : "",
        };
    }

    public static Diagram? Savings(IReadOnlyList<ResultRow> savings)
    {
        PlotPoint[] totals =
            [.. savings.Select(row => new PlotPoint(row[TypeTables.TypeCount], row[TypeTables.TotalOfTypes]))
                .Where(spot => !spot.IsGap)];
        Series[] series = [new("", Look.Resistance, totals), new("", new Look(Ink.Blue), totals)];
        return totals.Length < 2
            ? null
            : new Diagram("savings", "What each further type saves", "Section types", "Total", series) { FromZero = false };
    }

    private static PlotPoint At(ResultRow row) => new(row[CandidateFields.Cost], row[CandidateFields.Co2]);

    private static string Describe(ResultRow row) => string.Join(
        ", ", row.Text(CandidateFields.Outline), row.Text(CandidateFields.Bars), row.Text(CandidateFields.Materials));
}
