using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>What a job says about a table: a path, a list of paths, or a map with <c>file</c> and further keys.</summary>
internal sealed class TableOptions
{
    private static readonly Key
        FileKey = new("file", "A CSV, xlsx, xls or Parquet file, relative to the job."),
        FilesKey = new("files", "Several paths of tables, which may hold * and ?."),
        SheetKey = new("sheet", "The name of a workbook's sheet."),
        SheetsKey = new("sheets", "Several names of sheets, which may hold * and ?."),
        EncodingKey = new("encoding", "The code page of text that is not Unicode.")
        { Words = ["windows-1250", "windows-1251", "windows-1252"] };

    private static readonly ChoiceKey<DecimalSigns> DecimalKey = new("decimal", "The decimal sign of the table.",
        [("point", DecimalSigns.Point), ("comma", DecimalSigns.Comma)]);

    public static readonly Key[] Keys = [FileKey, FilesKey, SheetKey, SheetsKey, EncodingKey, DecimalKey];

    private readonly JobMap _map;

    /// <summary><paramref name="key"/> names it in messages. The map may hold <paramref name="furtherKeys"/>.</summary>
    public TableOptions(JobNode node, string key, params string[] furtherKeys)
    {
        (Key, Place) = (key, node.Place);
        _map = node as JobMap ?? new JobMap(node.Place, [new JobEntry(node.Place, FileKey, node)]);
        JobKeys.RefuseUnknown(_map, key + ".", [.. Keys, .. furtherKeys]);
        if (node is not JobMap && !IsWords(node))
        {
            throw new InputException(node.Place, key, "expected the path of a table (CSV, xlsx, xls or Parquet).");
        }

        (Files, Sheets) = ([.. Words(FileKey), .. Words(FilesKey)], [.. Words(SheetKey), .. Words(SheetsKey)]);
        if (Files.Length == 0 || Files.Any(file => file.Text[0] == '='))
        {
            throw new InputException(
                Place, key, Files.Length == 0 ? "'file' is missing." : "the path of a table cannot be a formula.");
        }

        Decimal = Choice(DecimalKey);
        Encoding = Word(EncodingKey) is not { } name || name.Text.StartsWith("UTF", StringComparison.OrdinalIgnoreCase)
            ? null
            : TextEncoding.Named(name.Text) ?? throw Fault(
                name, EncodingKey,
                $"'{name.Text}' is not a code page, such as windows-1250, windows-1251, gbk or shift_jis.");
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
    public T? Choice<T>(ChoiceKey<T> key)
    {
        if (Word(key) is not { } word)
        {
            return default;
        }

        (T value, string? problem) = SettingsMap.Choose(word.Text, key.Choices);
        return problem is null ? value : throw Fault(word, key, problem);
    }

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
