using System.Text.Json;
using GpuSections.Structures.Mechanics;
using GpuSections.Studies.Charts;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Presenters;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Reports.Sheets;

namespace GpuSections.Studies.Reports.Pages;

/// <summary>What figures.js and picked.js read of the cases: sheets, diagrams and surfaces.</summary>
internal static class CaseData
{
    /// <summary>A coordinate below this is rounding.</summary>
    private const double Invisible = 1e-8;

    /// <summary><paramref name="rows"/> are those of the page, to which cases refer by position.</summary>
    public static void Write(
        Utf8JsonWriter json, IReadOnlyList<Case> cases, IReadOnlyList<ResultRow> rows, string folder, CancellationToken stop)
    {
        Dictionary<long, int> positions = rows.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        Case[] sections = [.. cases.Where(each => each.Surface is not null).DistinctBy(each => each.SectionKey)];
        Forces[][]?[] grids = [.. sections.AsParallel().AsOrdered().WithCancellation(stop).Select(each => each.Surface!.Grid())];
        json.Objects("surfaces", grids, grid =>
        {
            json.WriteNumber("meridians", grid?.Length ?? 0);
            Write(json, [.. grid?.SelectMany(meridian => meridian) ?? []]);
        });

        // In the order of the rows, like sheets follow each other, and so pack well.
        var drawn = cases.OrderBy(each => each.Row.Id).AsParallel().AsOrdered().WithCancellation(stop)
            .Select(each => (Case: each, Diagrams: Presenter.DiagramsOf(each, cases)))
            .Select(each => (each.Case, each.Diagrams, Sheet: CalculationSheet.Of(each.Case, each.Diagrams)));
        json.WriteNumber("first", cases.Count > 0 ? positions[cases[0].Row.Id] : 0);
        json.Objects("cases", drawn, each =>
        {
            Case shown = each.Case;
            json.WriteNumber("row", positions[shown.Row.Id]);
            json.WriteString("sheet", each.Sheet.Markup);
            string chart = Path.Combine(folder, new ChartFiles(shown.Row.Variant).Svg);
            json.WriteString("chart", shown.Job.Kind.IsChart && File.Exists(chart) ? File.ReadAllText(chart) : null);
            json.Values("notes", shown.Notes);
            json.Objects("diagrams", each.Diagrams, diagram => Write(json, diagram));
            json.WriteNumber("surface", shown.Surface is null
                ? -1 : Array.FindIndex(sections, other => other.SectionKey == shown.SectionKey));
            (ResultRow Row, Forces Forces)[] loads = shown.Surface is null ? [] : CaseDiagrams.Demands(shown);
            json.WriteStartObject("loads");
            Write(json, [.. loads.Select(load => load.Forces)]);
            json.Values("names", loads.Select(load => load.Row.LoadName));
            json.Values("fail", loads.Select(load => load.Row.Fails));
            json.WriteEndObject();
            json.WriteStartObject("path");
            Write(json, [.. shown.Curve?.Select(point => point.ForcesOrNaN) ?? []]);
            json.WriteEndObject();
        });
    }

    public static void Write(Utf8JsonWriter json, Diagram diagram)
    {
        json.WriteString("title", diagram.Title);
        json.WriteString("x", Html.Formula(diagram.X).Markup);
        json.WriteString("y", Html.Formula(diagram.Y).Markup);
        json.WriteString("note", diagram.Note);
        json.WriteBoolean("inverted", diagram.Inverted);
        json.WriteBoolean("square", diagram.Square);
        json.Objects("series", diagram.Drawn, series =>
        {
            json.WriteString("name", series.Name);
            json.WriteString("colour", $"#{series.Look.Colour:x6}");
            json.WriteNumber("width", series.Look.Width);
            json.WriteBoolean("dashed", series.Look.Dashed);
            json.WriteBoolean("hollow", series.Look.Hollow);
            json.WriteBoolean("named", series.Look.Named);
            json.Values("x", series.Points.Select(point => Short(point.X)));
            json.Values("y", series.Points.Select(point => Short(point.Y)));
            json.Values("names", series.Names ?? []);
        });
    }

    private static void Write(Utf8JsonWriter json, Forces[] points)
    {
        json.Values("N", points.Select(point => Short(point.N)));
        json.Values("My", points.Select(point => Short(point.My)));
        json.Values("Mz", points.Select(point => Short(point.Mz)));
    }

    /// <summary>Four digits are finer than a screen.</summary>
    private static double Short(double value) => !double.IsFinite(value) ? value
        : Math.Abs(value) < Invisible ? 0
        : Math.Round(value, Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 15));
}
