namespace GpuSections.Studies.Drawing;

/// <summary>A drawing as a list of marks, from which every format is written. Lengths are in points, and y points down.</summary>
internal sealed class Picture(double width, double height, string title)
{
    private readonly List<Mark> _marks = [];

    public double Width => width;

    public double Height => height;

    public string Title => title;

    public IReadOnlyList<Mark> Marks => _marks;

    public void Line(Pen pen, params PlotPoint[] points) => Lines(pen, [points]);

    public void Lines(Pen pen, IReadOnlyList<PlotPoint[]> lines) => _marks.Add(new PathMark(lines, false, null, pen));

    /// <summary>An outline that turns the other way round cuts a hole.</summary>
    public void Area(uint? fill, Pen? pen, params IReadOnlyList<PlotPoint[]> outlines) =>
        _marks.Add(new PathMark(outlines, true, fill, pen));

    public void Disc(PlotPoint centre, double radius, uint? fill, Pen? pen = null) =>
        _marks.Add(new DiscMark(centre, radius, fill, pen));

    /// <summary>A line with a head at <paramref name="to"/>.</summary>
    public void Arrow(Pen pen, PlotPoint from, PlotPoint to)
    {
        PlotPoint along = (to - from).Unit, neck = to - 5 * along;
        Line(pen, from, neck);
        Area(pen.Colour, null, [to, neck + 1.6 * along.Normal, neck - 1.6 * along.Normal]);
    }

    /// <summary>One line of text, with its baseline through <paramref name="at"/>, turned clockwise by degrees.</summary>
    public void Text(Label label, PlotPoint at, TextStyle style, Align align = Align.Left, double angle = 0)
    {
        var line = new TextLine(label, style);
        _marks.Add(new TextMark(line, at - (int)align * line.Width / 2 * PlotPoint.Direction(angle), angle));
    }

    /// <summary>Text broken at spaces. Returns the baseline of the line that would follow.</summary>
    public double Paragraph(Label label, PlotPoint at, double room, TextStyle style)
    {
        foreach (Label line in TextLine.Wrap(label, style, room))
        {
            Text(line, at, style);
            at += new PlotPoint(0, style.Leading);
        }

        return at.Y;
    }
}

internal enum Align
{
    Left,
    Centre,
    Right,
}

/// <summary>Colours are 0xRRGGBB. <paramref name="Dash"/> is the length of a dash; 0 draws a solid line.</summary>
internal sealed record Pen(uint Colour, double Width, double Dash = 0)
{
    public double Gap => 0.6 * Dash + Width;
}

/// <summary>Colours that stay apart in print, in grey and for the colour-blind.</summary>
internal static class Ink
{
    public const uint Black = 0x14171A, Grey = 0x5C636B, Grid = 0x9FA7B0, FineGrid = 0xD9DDE2, Shade = 0xE7E9EC, White = 0xFFFFFF;
    public const uint Blue = 0x123F73, Red = 0xB8400B, Green = 0x00795A, Purple = 0x8E4585, Ochre = 0xA87900, Sky = 0x2F8FC7;

    public static IReadOnlyList<uint> Series { get; } = [Blue, Red, Green, Purple, Ochre, Sky];
}

internal abstract record Mark;

internal sealed record PathMark(IReadOnlyList<PlotPoint[]> Lines, bool Closed, uint? Fill, Pen? Pen) : Mark;

internal sealed record DiscMark(PlotPoint Centre, double Radius, uint? Fill, Pen? Pen) : Mark;

internal sealed record TextMark(TextLine Line, PlotPoint Start, double Angle) : Mark;
