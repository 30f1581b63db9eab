using System.Text.RegularExpressions;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Charts;

/// <summary>An A4 page: the heading, the chart or table, and below it the section, the formulas and the assumptions.</summary>
internal static partial class ChartPage
{
    public const double Width = 595, Height = 842, Left = 46, Right = 557, Top = 50, Bottom = 800;

    private const double LeastBand = 142, MostBand = 260, FormulasLeft = Left + 140, NotesLeft = Left + 238;

    private static readonly TextStyle Heading = new(14, Bold: true), Caption = new(7, Ink.Grey, Bold: true);

    public static Picture Draw(ChartData chart, int number)
    {
        ChartSheet sheet = chart.Sheet!;
        var page = new Picture(Width, Height, $"{Label.Formula(sheet.Title)}: {Facts(sheet)}".Replace(TextLine.Tie, ' '));
        double top = DrawHeading(page, Label.Formula(sheet.Title), Facts(sheet));
        Label[] notes =
            [.. sheet.Notes.Select(Unbroken), .. sheet.Table.Length > 0 ? TablePart.Notes(chart) : PlotPart.Notes(chart)];
        double Depth(TextStyle style) =>
            22 + notes.Sum(note => 1.5 + style.Leading * TextLine.Wrap(note, style, Right - NotesLeft).Count);
        TextStyle small = new[] { 7, 6, 5, 4.0 }.Select(size => new TextStyle(size))
            .FirstOrDefault(style => Depth(style) <= MostBand, new(3));
        double band = Bottom - Math.Clamp(Depth(small), LeastBand, 2 * MostBand);

        var body = new Box(Left, top, Right - Left, band - 10 - top);
        if (sheet.Table.Length > 0)
        {
            TablePart.Draw(page, body, chart);
        }
        else
        {
            PlotPart.Draw(page, body, chart);
        }

        page.Line(new Pen(Ink.Grid, 0.5), new(Left, band), new(Right, band));
        page.Text("Section", new PlotPoint(Left, band + 12), Caption);
        page.Text("Definitions", new PlotPoint(FormulasLeft, band + 12), Caption);
        page.Text("Assumptions", new PlotPoint(NotesLeft, band + 12), Caption);
        DrawSketch(page, new Box(Left + 24, band + 42, 74, 74), sheet.Sketch);
        DrawFormulas(page, new PlotPoint(FormulasLeft, band + 20), sheet.Formulas);
        double line = band + 25;
        foreach (Label note in notes)
        {
            line = 1.5 + page.Paragraph(note, new PlotPoint(NotesLeft, line), Right - NotesLeft, small);
        }

        DrawFooter(page, chart.Parameters == "" ? "" : $"Variant {chart.Variant}: {chart.Parameters}", number);
        return page;
    }

    public static Label Facts(ChartSheet sheet) => Label.Formula(string.Join(
        "  ·  ", sheet.Facts.Select(fact => fact.Contains('=') ? fact.Replace(' ', TextLine.Tie) : fact)));

    /// <summary>Returns where the rest of the page starts.</summary>
    public static double DrawHeading(Picture page, Label title, Label facts)
    {
        double line = Top;
        foreach ((Label text, TextStyle style) in new[] { (title, Heading), (facts, new TextStyle(9.5)) })
        {
            foreach (Label part in Shortened(text, style, Right - Left, 2))
            {
                page.Text(part, new PlotPoint(Left, line), style);
                line += style.Leading - 1;
            }
        }

        return line + 2;
    }

    public static void DrawFooter(Picture page, Label text, int number)
    {
        var style = new TextStyle(6.5, Ink.Grey);
        Shortened(text, style, Right - Left - 100, 1)
            .ForEach(line => page.Text(line, new PlotPoint(Left, Bottom + 14), style));
        page.Text($"GpuSections {Manifest.CurrentProduct}  ·  {number}", new PlotPoint(
            Right, Bottom + 14), style, Align.Right);
    }

    /// <summary>At most so many lines, of which the last ends in an ellipsis if there is more.</summary>
    public static List<Label> Shortened(Label text, TextStyle style, double room, int most) =>
        TextLine.Wrap(text, style, room) is var lines && lines.Count > most
            ? [.. lines[..(most - 1)], lines[most - 1] + " …"]
            : lines;

    /// <summary>Keeps a symbol, its value and its unit on one line.</summary>
    private static Label Unbroken(string note) => Label.Formula(Joint().Replace(note, $"{TextLine.Tie}"));

    [GeneratedRegex(@" (?==)|(?<==) |(?<=\d) (?=[MG]Pa|mm|kN)")]
    private static partial Regex Joint();

    private static void DrawSketch(Picture page, Box box, ChartSketch sketch)
    {
        var drawn = new SectionSketch(page, box, sketch.Section);
        if (sketch.HasAxes)
        {
            drawn.Axes();
        }

        foreach ((SketchSide side, double from, double to, string symbol) in sketch.Dimensions)
        {
            Action<double, double, Label> dimension = side switch
            {
                SketchSide.Above => drawn.Above,
                SketchSide.Below => drawn.Below,
                SketchSide.Left => drawn.Left,
                _ => drawn.Right,
            };
            dimension(from, to, Label.Formula(symbol));
        }
    }

    private static void DrawFormulas(Picture page, PlotPoint corner, ChartFormula[] formulas)
    {
        var style = new TextStyle(8.5);
        double WidthOf(string markup) => new TextLine(Label.Formula(markup), style).Width;
        double y = corner.Y, left = corner.X + formulas.Select(formula => WidthOf($"{formula.Symbol} = ")).DefaultIfEmpty().Max();
        foreach ((string symbol, string over, string? under) in formulas)
        {
            double height = under is null ? 15 : 29, middle = y + height / 2;
            page.Text(Label.Formula($"{symbol} = "), new PlotPoint(left, middle + style.Middle), style, Align.Right);
            if (under is null)
            {
                page.Text(Label.Formula(over), new PlotPoint(left, middle + style.Middle), style);
            }
            else
            {
                double width = Math.Max(WidthOf(over), WidthOf(under)) + 4;
                page.Line(new Pen(Ink.Black, 0.5), new(left, middle + 0.5), new(left + width, middle + 0.5));
                page.Text(Label.Formula(over), new PlotPoint(left + width / 2, middle - 3.5), style, Align.Centre);
                page.Text(Label.Formula(under), new PlotPoint(left + width / 2, middle + 9.5), style, Align.Centre);
            }

            y += height;
        }
    }
}
