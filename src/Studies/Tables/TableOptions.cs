using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>What a job says about a table: a path, a list of paths, or a map with <c>file</c> and further keys.</summary>
internal sealed class TableOptions
{
    private static readonly string[] CommonKeys = ["file", "files", "sheet", "sheets", "encoding", "decimal"];

    private readonly JobMap _map;

    /// <summary><paramref name="key"/> names it in messages. The map may hold <paramref name="furtherKeys"/>.</summary>
    public TableOptions(JobNode node, string key, params string[] furtherKeys)
    {
        (Key, Place) = (key, node.Place);
        _map = node as JobMap ?? new JobMap(node.Place, [new JobEntry(node.Place, "file", node)]);
        JobKeys.RefuseUnknown(_map, key + ".", [.. CommonKeys, .. furtherKeys]);
        if (node is not JobMap && !IsWords(node))
        {
            throw new InputException(node.Place, key, "expected the path of a table (CSV, xlsx, xls or Parquet).");
        }

        (Files, Sheets) = ([.. Words("file"), .. Words("files")], [.. Words("sheet"), .. Words("sheets")]);
        if (Files.Length == 0 || Files.Any(file => file.Text[0] == '='))
        {
            throw new InputException(
                Place, key, Files.Length == 0 ? "'file' is missing." : "the path of a table cannot be a formula.");
        }

        Decimal = Choice("decimal", "point", "comma") switch
        {
            null => DecimalSigns.None,
            "point" => DecimalSigns.Point,
            _ => DecimalSigns.Comma,
        };
        Encoding = Word("encoding") is not { } name || name.Text.StartsWith("UTF", StringComparison.OrdinalIgnoreCase)
            ? null
            : TextEncoding.Named(name.Text) ?? throw Fault(
                name, "encoding", $"'{name.Text}' is not a code page, such as windows-1250, windows-1251, gbk or shift_jis.");
    }

    public string Key { get; }

    public Place Place { get; }

    public JobScalar[] Files { get; }

    public JobScalar[] Sheets { get; }

    /// <summary>The code page of files that are not Unicode.</summary>
    public Encoding? Encoding { get; }

    public DecimalSigns Decimal { get; }

    public JobNode? Find(string key) => _map.Find(key);

    public InputException Fault(JobNode node, string key, string problem) => new(node.Place, $"{Key}.{key}", problem);

    /// <summary>One value or a list of them; none if the key is left out.</summary>
    public JobScalar[] Words(string key) => Find(key) is { } node ? Words(node, key) : [];

    public JobScalar[] Words(JobNode node, string key) => !IsWords(node)
        ? throw Fault(node, key, "expected a value, or a list of values.")
        : [.. ((node as JobList)?.Items ?? [node]).Cast<JobScalar>()];

    /// <summary>One of some words, in any letter case; null if the key is left out.</summary>
    public string? Choice(string key, params string[] choices) => Word(key) is not { } word
        ? null
        : Array.Find(choices, choice => choice.Equals(word.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw Fault(word, key, $"'{word.Text}' is not known. {Spelling.Hint(word.Text, choices)}");

    /// <summary>A map whose keys are among <paramref name="known"/>; empty if the key is left out.</summary>
    public JobMap Map(string key, IReadOnlyList<string> known)
    {
        JobNode node = Find(key) ?? new JobMap(Place, []);
        JobMap map = node as JobMap ?? throw Fault(node, key, $"expected keys with values. Keys: {string.Join(", ", known)}.");
        JobKeys.RefuseUnknown(map, $"{Key}.{key}.", known);
        return map;
    }

    private static bool IsWords(JobNode node) => node is JobScalar { Text: not "" }
        || (node is JobList { Items: [_, ..] items } && items.All(item => item is JobScalar { Text: not "" }));

    private JobScalar? Word(string key) => Words(key) switch
    {
        [] => null,
        [var only] => only,
        _ => throw Fault(Find(key)!, key, "expected a single value."),
    };
}
