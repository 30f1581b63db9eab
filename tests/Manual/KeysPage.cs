using System.Globalization;
using System.Text;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using GpuSections.Worker.Starters;

namespace GpuSections.Tests.Manual;

/// <summary>Writes the manual's tables of keys from their declarations.</summary>
internal sealed class KeysPage
{
    public const string Path = "docs/reference/keys.md";

    private const string Introduction = """
        # Keys

        These tables list every key of a job. [Jobs](jobs.md) explains the file and its formulas, and
        [Analyses](analyses.md) leads to the page of each kind.

        - A key without a default is either required, or its absence has the meaning that the topic's page gives.
        - A name with several meanings, such as `r` for two shapes, has a row for each.
        - `NAME` stands for a name of your choice.
        - Grades, profiles, materials and code pages show only examples. Limits of a billion or more are left out.
        - [Design codes](codes.md) explains the national values. Their defaults here are the recommended ones.

        The page is generated from the program. To renew it, run the tests with `GPUSECTIONS_UPDATE_DOCS=1`.

        """;

    private const double Unlimited = 1e9;

    /// <summary>The numbers of three digits, in rising order, at which a rule is tried to find its range.</summary>
    private static readonly double[] Trials =
    [
        .. (from exponent in Enumerable.Range(-9, 17)
            from digits in Enumerable.Range(-999, 1999)
            select double.Parse($"{digits}e{exponent}", CultureInfo.InvariantCulture)).Distinct().Order(),
    ];

    private readonly Dictionary<NumberRule, string> _ranges = [];
    private readonly OrderedDictionary<string, string> _titlesByTable = [];

    public static string Text()
    {
        var page = new KeysPage();
        var text = new StringBuilder($"{Introduction}\n## The job\n\n{page.Table(JobOutline.Top, "")}\n## Analyses\n");
        foreach (AnalysisKind kind in AnalysisKinds.All)
        {
            text.Append($"\n### Kind {kind.Name}\n\n{kind.Summary}\n\n{page.Table(JobOutline.Of(kind), kind.Name)}");
        }

        text.Append("\n## Maps\n");
        foreach ((string table, string title) in page._titlesByTable.OrderBy(each => each.Value, StringComparer.Ordinal))
        {
            text.Append($"\n### {title}\n\n{table}");
        }

        return text.ToString().ReplaceLineEndings("\n");
    }

    private static string Show(double value) => value.ToString("0.#########", CultureInfo.InvariantCulture);

    private static string Range(NumberRule rule)
    {
        bool Takes(double value) => rule.Check(value) is null;
        double[] good = Array.FindAll(Trials, Takes);
        bool isWhole = good.Any(value => Takes(value + 1) && !Takes(value + 0.5) && value >= 1);
        good = isWhole ? Array.FindAll(good, double.IsInteger) : good;
        bool hasLoneZero = good[0] == 0 && (isWhole ? !Takes(1) : !Takes(double.Epsilon));
        double least = good[hasLoneZero ? 1 : 0];
        double most = good[^1];

        // An end that is itself refused lies one trial further out.
        double below = Trials.LastOrDefault(trial => trial < least);
        double above = Trials.FirstOrDefault(trial => trial > most);
        string lower = least <= -Unlimited ? ""
            : !isWhole && Takes(Math.BitIncrement(below)) ? $"above {Show(below)}"
            : $"from {Show(least)}";
        string upper = most >= Unlimited ? ""
            : !isWhole && Takes(Math.BitDecrement(above)) ? $"and below {Show(above)}"
            : $"up to {Show(most)}";
        string range = $"{(isWhole ? "a whole number" : "a number")} {lower} {upper}".TrimEnd();
        return (hasLoneZero ? "0, or " : "") + range + (Takes(double.PositiveInfinity) ? ", or `.inf`" : "");
    }

    private string Table(IEnumerable<Key> keys, string owner) => "| Key | Meaning | Default | Values |\n|---|---|---|---|\n"
        + string.Concat(keys.GroupBy(key => key.Name).SelectMany(alike => alike).Select(key => Row(key, owner)).Distinct());

    private string Row(Key key, string owner)
    {
        List<string> values = [.. key.Words.Distinct().Select(word => $"`{word}`")];
        if (key is NumberKey { Rule: var rule })
        {
            values.Add(_ranges.TryGetValue(rule, out string range) ? range : _ranges[rule] = Range(rule));
        }

        Key[] children = [.. key.Children, .. key.Entry is null ? [] : new[] { key.Entry }];
        if (children.Length > 0)
        {
            values.Add(Link(Title(key, children, owner), Table(children, key.Name)));
        }

        if (key is LoadsKey)
        {
            values.Add(Link("Keys of a table of rows", Table(JobOutline.Within(key).Except(children), key.Name)));
        }

        if (key == AnalysisKinds.Key)
        {
            values.Add($"`{AnalysisKind.Key}`, and the [keys of that kind](#analyses)");
        }

        string usual = key.Default is null ? "" : $"`{key.Default}`";
        return $"| `{key}` | {key.Hint.Replace("*", "`*`")} | {usual} | {string.Join(", ", values)} |\n";
    }

    /// <summary>A map is given once, under the title of its first use.</summary>
    private string Link(string title, string table)
    {
        _titlesByTable.TryAdd(table, title);
        title = _titlesByTable[table];
        string anchor = title.ToLowerInvariant().Replace(",", "").Replace(' ', '-');
        return $"[{char.ToLowerInvariant(title[0])}{title[1..]}](#{anchor})";
    }

    private string Title(Key key, Key[] children, string owner) => key switch
    {
        LoadsKey { Values: { Count: > 5 } values } => $"Rows of {values[0]} to {values[^1]}",
        LoadsKey { Values: var values } => $"Rows of {string.Join(", ", Key.Names(values))}",
        _ when children.SequenceEqual(RangeKeys.All) => "Keys of a range",
        { Name: "NAME" } => $"Keys of an entry of {owner}",
        _ when _titlesByTable.ContainsValue($"Keys of {key}") => $"Keys of {key} in {owner}",
        _ => $"Keys of {key}",
    };
}
