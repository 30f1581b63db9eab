using System.Text;

namespace GpuSections.Studies.Drawing;

/// <summary><paramref name="Tabular"/> gives all digits one width, so that columns of numbers line up.</summary>
internal sealed record TextStyle(double Size, uint Colour = Ink.Black, bool Bold = false, bool Tabular = false)
{
    public double Leading => 1.38 * Size;

    /// <summary>From the baseline up to the middle of a digit.</summary>
    public double Middle => 0.36 * Size;
}

/// <summary>The glyphs of a run, each with its place from the start of the line.</summary>
internal sealed record GlyphRun(
    TextRun Run, double Size, double Left, double Right, ushort[] Glyphs, PlotPoint[] Places)
{
    /// <summary>How far an italic letter leans, per unit of height.</summary>
    public double Slant => Run.Italic ? 0.18 : 0;
}

/// <summary>A label, set in type. Every format places the same glyphs at the same points.</summary>
internal sealed class TextLine
{
    /// <summary>The combining macron, which is set above the letter before it.</summary>
    public const char Bar = '\u0304';

    /// <summary>
    /// A space at which no line breaks. Once the lines are broken it is a plain one, so that a search finds it.
    /// </summary>
    public const char Tie = '\u00a0';

    private const double ScriptSize = 0.72;

    public TextLine(Label label, TextStyle style)
    {
        Style = style;
        List<GlyphRun> runs = [];
        foreach (TextRun run in label.Runs.Where(run => run.Text.Length > 0))
        {
            runs.Add(Set(run, Width));
            Width = runs[^1].Right;
        }

        Runs = runs;
    }

    public TextStyle Style { get; }

    public IReadOnlyList<GlyphRun> Runs { get; }

    public double Width { get; }

    /// <summary>Whether the font has every character.</summary>
    public bool IsComplete => Runs.All(run => !run.Glyphs.Contains((ushort)0));

    public override string ToString() => string.Concat(Runs.Select(run => run.Run.Text));

    /// <summary>Breaks a label at spaces. A word that is longer than a line is broken where it must be.</summary>
    public static List<Label> Wrap(Label label, TextStyle style, double room)
    {
        TextRun[] letters =
            [.. label.Runs.SelectMany(run => run.Text.EnumerateRunes().Select(rune => run with { Text = rune.ToString() }))];
        List<Label> lines = [];
        for (int start = 0, end; start < letters.Length; start = end + (end < letters.Length && letters[end].Text == " " ? 1 : 0))
        {
            double width = new TextLine(new([letters[start]]), style).Width;
            for (end = start + 1; end < letters.Length && (width += new TextLine(new([letters[end]]), style).Width) <= room;)
            {
                end++;
            }

            int space = end < letters.Length ? Array.FindLastIndex(letters, end, end - start, each => each.Text == " ") : -1;
            end = space > start ? space : end;
            lines.Add(Joined(letters[start..end]));
        }

        return lines;
    }

    private static Label Joined(TextRun[] letters)
    {
        List<TextRun> runs = [letters[0]];
        foreach (TextRun letter in letters.Skip(1))
        {
            if (runs[^1] with { Text = letter.Text } == letter)
            {
                runs[^1] = letter with { Text = runs[^1].Text + letter.Text };
            }
            else
            {
                runs.Add(letter);
            }
        }

        return new Label(runs.ConvertAll(run => run with { Text = run.Text.Replace(Tie, ' ') }));
    }

    private GlyphRun Set(TextRun run, double left)
    {
        var face = Typeface.Of(Style.Bold);
        double size = run.Script == Script.None ? Style.Size : ScriptSize * Style.Size, x = left;
        double y = Style.Size * run.Script switch { Script.Sub => 0.2, Script.Super => -0.36, _ => 0 };
        (List<ushort> glyphs, List<PlotPoint> places) = ([], []);
        foreach (Rune letter in run.Text.EnumerateRunes())
        {
            (ushort glyph, double advance) = face.Find(letter.Value == Bar ? '¯' : letter.Value);
            double cell = letter.Value == Bar ? 0 : Style.Tabular && Rune.IsDigit(letter) ? face.Find('0').Advance : advance;
            glyphs.Add(glyph);
            places.Add(letter.Value == Bar
                ? new PlotPoint(x - size * (0.27 + advance / 2), y - 0.17 * size)
                : new PlotPoint(x + size * (cell - advance) / 2, y));
            x += size * cell;
        }

        return new GlyphRun(run, size, left, x, [.. glyphs], [.. places]);
    }
}
