using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Markup;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>
/// A picture as SVG within a page. Its text is left to the browser's font, which makes it a fifth the size of one with
/// outlined letters, so that a page can hold hundreds.
/// </summary>
internal static class InlineSvg
{
    public static Html Of(Picture picture) => Html.Of($"""
        <svg role="img" aria-label="{picture.Title}" width="{picture.Width:0}pt"
        viewBox="0 0 {picture.Width:0} {picture.Height:0}" stroke-linejoin="round">{picture.Marks.Select(Of)}</svg>
        """);

    private static Html Of(Mark mark) => mark switch
    {
        PathMark path => Html.Of(
            $"""<path d="{path.Lines.Select(line => Line(line, path.Closed))}" {Paint(path.Fill, path.Pen)}/>"""),
        DiscMark disc => Html.Of($"""
            <circle cx="{disc.Centre.X:0.#}" cy="{disc.Centre.Y:0.#}" r="{disc.Radius:0.#}" {Paint(disc.Fill, disc.Pen)}/>
            """),
        _ => Text((TextMark)mark),
    };

    private static Html Line(PlotPoint[] line, bool closed) => line.Length == 0
        ? Html.None
        : Html.Of($"M{line.Select(spot => Html.Of($" {spot.X:0.#} {spot.Y:0.#}"))}{(closed ? "Z" : "")}");

    private static string Colour(uint? colour) => colour is { } rgb ? $"#{rgb:x6}" : "none";

    private static Html Paint(uint? fill, Pen? pen) => Html.Join(
        Html.Of($"fill=\"{Colour(fill)}\""),
        pen is null ? Html.None : Html.Of($" stroke=\"{Colour(pen.Colour)}\" stroke-width=\"{pen.Width:0.##}\""),
        pen is { Dash: > 0 } ? Html.Of($" stroke-dasharray=\"{pen.Dash:0.#} {pen.Gap:0.#}\"") : Html.None);

    /// <summary>Anchored at its middle, so that another font moves neither end far.</summary>
    private static Html Text(TextMark text)
    {
        (TextStyle style, PlotPoint middle) =
            (text.Line.Style, text.Start + text.Line.Width / 2 * PlotPoint.Direction(text.Angle));
        Html turn = text.Angle == 0 ? Html.None : Html.Of($" rotate({text.Angle:0.#})");
        Html words = Html.Join(text.Line.Runs.Select(each => each.Run switch
        {
            { Script: not Script.None } run => Html.Of($"""<tspan class="{run.Script.ToString()}">{run.Text}</tspan>"""),
            { Italic: true } run => Html.Of($"""<tspan font-style="italic">{run.Text}</tspan>"""),
            var run => Html.Of($"{run.Text}"),
        }));
        Html looks = Html.Join(
            style.Colour == Ink.Black ? Html.None : Html.Of($" fill=\"{Colour(style.Colour)}\""),
            style.Bold ? new Html(" font-weight=\"600\"") : Html.None,
            text.Line.Width > 40 ? Html.Of($" textLength=\"{text.Line.Width:0}\" lengthAdjust=\"spacingAndGlyphs\"") : Html.None);
        return Html.Of($"""
            <text transform="translate({middle.X:0.#} {middle.Y:0.#}){turn}" font-size="{style.Size:0.#}"{looks}>{words}</text>
            """);
    }
}
