using GpuSections.Contracts.Jobs;
using YamlDotNet.Core;

namespace GpuSections.Studies.Jobs;

/// <summary>Says what is wrong with a piece of YAML in the words of someone who does not write it daily.</summary>
internal static class YamlFaults
{
    public static InputException Explain(string file, string text, Exception error, Mark lastRead)
    {
        string[] lines = text.Split('\n');
        (Mark start, Mark end) = error is YamlException yaml ? (yaml.Start, yaml.End) : (lastRead, lastRead);
        int first = (int)Math.Clamp(start.Line, 1, lines.Length);
        // The parser blames a tab on the start of its block, which may be far above.
        long last = error.Message.Contains(" tab", StringComparison.Ordinal) ? lines.Length : Math.Max(first, end.Line) + 1;
        for (int line = first; line <= Math.Min(lines.Length, last); line++)
        {
            string content = lines[line - 1].TrimStart();
            if (content.Length > 0 && lines[line - 1].AsSpan(..^content.Length).Contains('\t'))
            {
                return new InputException(new Place(file, line), "", "this line is indented with a tab. YAML needs spaces.");
            }
        }

        if (UnclosedBracket(lines) is var (bracket, opened) && opened <= first)
        {
            return new InputException(new Place(file, opened), "", $"the '{bracket}' on this line is never closed.");
        }

        string cause = error is YamlException ? $" ({error.Message.TrimEnd('.')})" : "";
        return new InputException(new Place(file, first), "", $"this is not valid YAML{cause}. "
            + "Check the indentation, the brackets and quotes, and the space after each colon, here and on the line before.");
    }

    /// <summary>YAML reads <c>[0,5, 1,5]</c> as four whole numbers, which is hardly what its author meant.</summary>
    public static void RefuseDecimalCommas(Place place, string list)
    {
        string[] groups = list.Split(", ", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string? suspect = Array.Find(groups, group => group.TrimStart('-', '+').Split(',') is [[_, ..] whole, [_, ..] fraction]
            && (whole + fraction).All(char.IsAsciiDigit));
        if (groups.Length > 1 && suspect is not null)
        {
            throw new InputException(place, "", $"'{suspect}' in this list could be one number or two. "
                + "Write numbers with a decimal point, and put a space after each comma between them.");
        }
    }

    private static (char Bracket, int Line)? UnclosedBracket(string[] lines)
    {
        Stack<(char Bracket, int Line)> open = [];
        for (int line = 0; line < lines.Length; line++)
        {
            foreach (char c in lines[line].TakeWhile(c => c != '#'))
            {
                if (c is '[' or '{')
                {
                    open.Push((c, line + 1));
                }
                else if (c is ']' or '}' && open.TryPop(out var last) && last.Bracket == '[' != (c == ']'))
                {
                    return last;
                }
            }
        }

        return open.Count > 0 ? open.Peek() : null;
    }
}
