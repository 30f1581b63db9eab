using System.Text;

namespace GpuSections.Studies.Drawing;

internal enum Script
{
    None,
    Sub,
    Super,
}

internal readonly record struct TextRun(string Text, bool Italic = false, Script Script = Script.None);

/// <summary>Text with symbols and subscripts. A string converts to a label as it is, so a user's text is never markup.</summary>
internal sealed record Label(IReadOnlyList<TextRun> Runs)
{
    public static implicit operator Label(string text) => new([new TextRun(Printable(text))]);

    public static Label operator +(Label a, Label b) => new([.. a.Runs, .. b.Runs]);

    /// <summary>
    /// Reads <c>M_{Ed}</c> and <c>d^{2}</c>, and slants each letter that stands alone, unless it is a unit in square brackets
    /// or the word "a". A backslash makes the next character plain.
    /// </summary>
    public static Label Formula(string markup)
    {
        List<TextRun> runs = [];
        Script script = Script.None;
        bool inUnit = false;
        markup = Printable(markup);
        bool InWord(int at) =>
            at >= 0 && at < markup.Length && (char.IsLetter(markup[at]) || markup[at] is (>= '0' and <= '9') or '\'' or '-');
        for (int at = 0; at < markup.Length; at++)
        {
            bool escaped = markup[at] == '\\' && at + 1 < markup.Length;
            char letter = markup[escaped ? ++at : at];
            if (!escaped && letter is '_' or '^' && markup.AsSpan(at + 1).StartsWith('{'))
            {
                script = letter == '_' ? Script.Sub : Script.Super;
                at++;
            }
            else if (!escaped && letter == '}' && script != Script.None)
            {
                script = Script.None;
            }
            else
            {
                inUnit = escaped ? inUnit : letter == '[' || (inUnit && letter != ']');
                bool article = letter == 'a' || (letter == 'A' && InWord(at + 2) && InWord(at + 3) && markup[at + 1] == ' ');
                bool alone = char.IsLetter(letter) && !article && !InWord(at - 1) && !InWord(at + 1);
                bool italic = letter == TextLine.Bar ? runs is [.., { Italic: true }]
                    : alone && !escaped && !inUnit && script == Script.None;
                if (runs is [.., var last] && (last.Italic, last.Script) == (italic, script))
                {
                    runs[^1] = last with { Text = last.Text + letter };
                }
                else
                {
                    runs.Add(new TextRun($"{letter}", italic, script));
                }
            }
        }

        return new Label(runs);
    }

    public override string ToString() => string.Concat(Runs.Select(run => run.Text));

    /// <summary>Control characters and broken surrogates have no glyph, and XML refuses them.</summary>
    private static string Printable(string text) => string.Concat(
        text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));
}
