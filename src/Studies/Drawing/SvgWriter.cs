using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace GpuSections.Studies.Drawing;

/// <summary>
/// Writes a picture as SVG that may also stand inside HTML. Letters are outlines, so no viewer needs a font. The same words
/// lie over them as unpainted text, to be searched, copied and read aloud.
/// </summary>
internal sealed partial class SvgWriter
{
    private const string Namespace = "http://www.w3.org/2000/svg", Links = "http://www.w3.org/1999/xlink";

    private readonly XmlWriter _xml;
    private readonly SortedDictionary<string, string> _outlines = new(StringComparer.Ordinal);

    private SvgWriter(XmlWriter xml) => _xml = xml;

    public static void Write(Picture picture, Stream stream)
    {
        using var xml = XmlWriter.Create(stream, new() { OmitXmlDeclaration = true, Encoding = new UTF8Encoding(false) });
        new SvgWriter(xml).Write(picture);
    }

    /// <summary>Path data in whole numbers.</summary>
    public static string Rounded(string path) =>
        Fraction().Replace(path, number => Show(Math.Round(double.Parse(number.ValueSpan, CultureInfo.InvariantCulture))));

    private static string Show(double value) => (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Show(PlotPoint point) => $"{Show(point.X)} {Show(point.Y)}";

    private static string Paint(uint? colour) => colour is { } rgb ? $"#{rgb:x6}" : "none";

    [GeneratedRegex(@"-?\d*\.\d+(e[-+]?\d+)?")]
    private static partial Regex Fraction();

    private void Write(Picture picture)
    {
        (string width, string height) = (Show(picture.Width), Show(picture.Height));
        Open("svg", ("width", $"{width}pt"), ("height", $"{height}pt"), ("viewBox", $"0 0 {width} {height}"),
            ("stroke-linejoin", "round"), ("font-family", "Inter, sans-serif"));
        _xml.WriteAttributeString("xmlns", "xlink", null, Links);
        _xml.WriteElementString("title", Namespace, ((Label)picture.Title).ToString());
        Leaf("rect", ("width", width), ("height", height), ("fill", Paint(Ink.White)));
        foreach (Mark mark in picture.Marks)
        {
            _xml.WriteWhitespace("\n");
            switch (mark)
            {
                case PathMark path:
                    string data = string.Concat(path.Lines.Where(line => line.Length > 0)
                        .Select(line => $"M{string.Join(' ', line.Select(Show))}{(path.Closed ? "Z" : "")}"));
                    Shape("path", path.Fill, path.Pen, ("d", data));
                    break;
                case DiscMark disc:
                    Shape("circle", disc.Fill, disc.Pen,
                        ("cx", Show(disc.Centre.X)), ("cy", Show(disc.Centre.Y)), ("r", Show(disc.Radius)));
                    break;
                case TextMark text:
                    Write(text);
                    break;
            }
        }

        Open("defs");
        foreach ((string id, string outline) in _outlines)
        {
            Leaf("path", ("id", id), ("d", outline));
        }

        _xml.WriteEndDocument();
    }

    private void Write(TextMark text)
    {
        TextLine line = text.Line;
        string turn = text.Angle == 0 ? "" : $" rotate({Show(text.Angle)})";
        Open("g", ("transform", $"translate({Show(text.Start)}){turn}"), ("fill", Paint(line.Style.Colour)));

        // A script that the font lacks is left to the viewer's fonts.
        bool outlined = line.IsComplete;
        foreach (GlyphRun run in outlined ? line.Runs : [])
        {
            Outline(run, line.Style.Bold);
        }

        Open("text", ("font-size", Show(line.Style.Size)), ("textLength", Show(line.Width)),
            ("lengthAdjust", "spacingAndGlyphs"), ("fill-opacity", outlined ? "0" : "1"));
        _xml.WriteString(line.ToString());
        _xml.WriteFullEndElement();
        _xml.WriteEndElement();
    }

    private void Outline(GlyphRun run, bool bold)
    {
        double scale = run.Size / Typeface.Em, baseline = run.Places[0].Y;
        Open("g", ("transform", FormattableString.Invariant(
            $"matrix({scale:0.######} 0 {-run.Slant * scale + 0.0:0.######} {scale:0.######} 0 {Show(baseline)})")));
        foreach ((ushort glyph, PlotPoint place) in run.Glyphs.Zip(run.Places))
        {
            if (Typeface.Of(bold).Outline(glyph) is not "" and var outline)
            {
                // Equal names mean equal outlines, so several pictures can share a page.
                string id = $"{(bold ? 'b' : 'r')}{glyph}";
                _outlines[id] = outline;
                Open("use", ("x", Show(Math.Round(place.X / scale))),
                    ("y", place.Y == baseline ? null : Show(Math.Round((place.Y - baseline) / scale))));
                _xml.WriteAttributeString("href", Links, $"#{id}");
                _xml.WriteEndElement();
            }
        }

        _xml.WriteEndElement();
    }

    private void Shape(string name, uint? fill, Pen? pen, params ReadOnlySpan<(string, string?)> geometry) => Leaf(name,
    [
        .. geometry, ("fill", Paint(fill)), ("stroke", pen is null ? null : Paint(pen.Colour)),
        ("stroke-width", pen is null ? null : Show(pen.Width)),
        ("stroke-dasharray", pen is { Dash: > 0 } ? $"{Show(pen.Dash)} {Show(pen.Gap)}" : null),
    ]);

    private void Leaf(string name, params ReadOnlySpan<(string, string?)> attributes)
    {
        Open(name, attributes);
        _xml.WriteEndElement();
    }

    private void Open(string name, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        _xml.WriteStartElement(name, Namespace);
        foreach ((string key, string? value) in attributes)
        {
            if (value is not null)
            {
                _xml.WriteAttributeString(key, value);
            }
        }
    }
}
