using GpuSections.Studies.Results;

namespace GpuSections.Worker.Terminal;

/// <summary>How counts, times and commands read in messages.</summary>
internal static class Wording
{
    private const int MostReasons = 3;

    public static string Count(double count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Duration(double seconds) => seconds switch
    {
        < 9.95 => $"{seconds:0.0} s",
        < 99.5 => $"{seconds:0} s",
        < 5970 => $"{seconds / 60:0} min",
        < 172_800 => $"{seconds / 3600:0.0} h",
        _ => $"{seconds / 86_400:N0} days",
    };

    public static string Printable(string text) =>
        text.Any(char.IsControl)
            ? string.Concat(text.Select(c => !char.IsControl(c) ? c : char.IsWhiteSpace(c) ? ' ' : '\uFFFD'))
            : text;

    /// <summary>A path as one word of a command that can be pasted into a shell.</summary>
    public static string ShellWord(string path) =>
        path.All(c => char.IsLetterOrDigit(c) || "/._-+:".Contains(c, StringComparison.Ordinal)) ? path
        : OperatingSystem.IsWindows() ? $"\"{path}\""
        : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>The count of each status. "ok" alone would be read as "passes", so a check also gives its verdicts.</summary>
    public static string Statuses(Tally tally) => string.Join(", ", Enum.GetValues<RowStatus>().Select(status =>
        $"{tally[status]:N0} {TableLayout.StatusNames[(int)status]}"
        + (status == RowStatus.Ok && tally[status] > 0 && tally.Failing is { } failing
            ? $" ({tally[status] - failing:N0} passing, {failing:N0} failing)"
            : "")));

    /// <summary>The commonest reasons of each status, one a line.</summary>
    public static IEnumerable<string> Reasons(ReasonCounts reasons) => reasons.Commonest.GroupBy(reason => reason.Status)
        .SelectMany(status => status.Take(MostReasons))
        .Select(reason => $"  {reason.Count:N0} {TableLayout.StatusNames[(int)reason.Status]}"
            + $"{(reason.Count > 1 ? ", such as" : "")}: {reason.Example}");
}
