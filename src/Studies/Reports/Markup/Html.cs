using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using GpuSections.Studies.Drawing;

namespace GpuSections.Studies.Reports.Markup;

/// <summary>Markup. Whatever else is put into it is escaped, so a user's text stays text.</summary>
internal readonly record struct Html(string Markup)
{
    public static Html None => new("");

    public static Html Of(Builder markup) => new(markup.Result);

    public static Html Join(params IEnumerable<Html> parts) => new(string.Concat(parts.Select(part => part.Markup)));

    /// <summary>Symbols of our own, in the notation of <see cref="Label.Formula"/>.</summary>
    public static Html Formula(string notation) => Join(Label.Formula(notation).Runs.Select(run => run switch
    {
        { Script: Script.Sub } => Of($"<sub>{run.Text}</sub>"),
        { Script: Script.Super } => Of($"<sup>{run.Text}</sup>"),
        { Italic: true } => Of($"<i>{run.Text}</i>"),
        _ => Of($"{run.Text}"),
    }));

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder _text = new(literalLength + 16 * formattedCount);

        public string Result => _text.ToString();

        public void AppendLiteral(string markup) => _text.Append(markup);

        public void AppendFormatted(Html html) => _text.Append(html.Markup);

        public void AppendFormatted(IEnumerable<Html> parts) => AppendFormatted(Join(parts));

        public void AppendFormatted(long number, string? format = null) =>
            _text.Append(number.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(double number, string format) =>
            _text.Append(number.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(string? text)
        {
            foreach (char letter in text ?? "")
            {
                _ = letter is '<' or '>' or '&' or '"' or '\'' ? _text.Append("&#").Append((int)letter).Append(';')
                    : _text.Append(char.IsControl(letter) && !char.IsWhiteSpace(letter) ? '\uFFFD' : letter);
            }
        }
    }
}
