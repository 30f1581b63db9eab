using System.Text.RegularExpressions;

namespace GpuSections.Tests.Manual;

/// <summary>
/// The YAML blocks of the manual. One that is no whole job takes what it lacks from the last whole one on its page.
/// </summary>
internal static partial class ShownJobs
{
    private const string Usual = """
        code: EN1992-1-1:2004
        materials: {concrete: C30/37, rebar: B500B, steel: {law: elastic-plastic, fy: 355, E: 210000}}
        section: {shape: rectangle, b: 400, h: 500, bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]}
        analysis: {kind: resistance, loads: [{N: -100, My: 10}]}

        """;

    private static readonly string[] Needed = ["materials", "section", "analysis"];

    /// <summary>By page and number, as in <c>docs/reference/jobs.md 2</c>.</summary>
    public static Dictionary<string, string> All { get; } = Pages.All.SelectMany(Of).ToDictionary();

    private static IEnumerable<(string, string)> Of(string page)
    {
        string whole = Usual;
        foreach ((int index, Match block) in Block().Matches(Pages.Read(page)).Index())
        {
            string job = block.Groups[1].Value;
            Dictionary<string, string> given = Keys(job);
            whole = Needed.All(given.ContainsKey) ? job : whole;
            yield return ($"{page} {index + 1}", job + string.Concat(
                Keys(whole).Where(key => !given.ContainsKey(key.Key) && (key.Key == "code" || Needed.Contains(key.Key)))
                    .Select(key => key.Value)));
        }
    }

    private static Dictionary<string, string> Keys(string job) =>
        TopKey().Matches(job).ToDictionary(match => match.Groups[1].Value, match => match.Value);

    [GeneratedRegex("^```yaml\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^(\w+):.*\n( .*\n)*", RegexOptions.Multiline)]
    private static partial Regex TopKey();
}
