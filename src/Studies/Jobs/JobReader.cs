using GpuSections.Contracts.Jobs;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GpuSections.Studies.Jobs;

/// <summary>Turns YAML, and so JSON, into a tree that remembers its lines.</summary>
internal sealed class JobReader
{
    public const int MaxDepth = 32;
    public const int MaxValues = 2_000_000;
    private const long MaxCharacters = 64_000_000;

    private readonly string _file;
    private readonly string _text;
    private readonly Parser _parser;
    private readonly Dictionary<AnchorName, (JobNode Node, long Values, long Characters, int Height)> _anchors = [];
    private long _values;
    private long _characters;
    private int _deepest;

    private JobReader(string file, string text) => (_file, _text, _parser) = (file, text, new Parser(new StringReader(text)));

    public static (string Text, JobMap Job) Read(InputFiles files, Action<string> warn)
    {
        byte[] bytes = files.ReadJob();
        string text = Decode(bytes);
        JobMap job = Parse(files.JobName, text);
        if (TextEncoding.IsLegacy(bytes))
        {
            Vouch(job, new LegacyText(warn, LegacyText.JobAdvice));
        }

        return (text, job);
    }

    /// <summary>The text of a job file, with the line ends and blanks that YAML knows.</summary>
    public static string Decode(byte[] bytes)
    {
        using StreamReader reader = TextEncoding.Open(bytes);
        // No-break spaces come with text pasted from a web page; 0x1A ends some files from old Windows tools.
        string text = reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            .Replace('\u00A0', ' ').Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A');

        // A job pasted from a chat or a wiki brings its Markdown fence along.
        return Accents.Join(text.StartsWith("```", StringComparison.Ordinal)
            ? string.Join('\n', text.Split('\n').Select(line => line.StartsWith("```", StringComparison.Ordinal) ? "" : line))
            : text);
    }

    /// <summary><paramref name="noKeys"/> is the fault of a file without keys, if it is not a job's.</summary>
    public static JobMap Parse(string file, string text, string? noKeys = null)
    {
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(new Place(file, 0), "", "this is not a text file. A job is written in YAML or JSON.");
        }

        var reader = new JobReader(file, text);
        try
        {
            return reader.OnlyDocument(noKeys);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            throw YamlFaults.Explain(file, text, error, reader._parser.Current?.End ?? Mark.Empty);
        }
    }

    /// <summary>Judges every key and value, but no comment.</summary>
    public static void Vouch(JobNode node, LegacyText legacy)
    {
        legacy.Vouch((node as JobScalar)?.Text ?? "", node.Place);
        foreach (JobEntry entry in (node as JobMap)?.Entries ?? [])
        {
            legacy.Vouch(entry.Key, entry.Place);
            Vouch(entry.Value, legacy);
        }

        foreach (JobNode item in (node as JobList)?.Items ?? [])
        {
            Vouch(item, legacy);
        }
    }

    private JobMap OnlyDocument(string? noKeys)
    {
        JobNode? job = null;
        _parser.Consume<StreamStart>();
        while (_parser.TryConsume<DocumentStart>(out _))
        {
            JobNode document = Node(1);
            _parser.Consume<DocumentEnd>();
            if (document is not JobScalar { Text: "" })
            {
                job = job is null
                    ? document
                    : throw new InputException(
                        document.Place, "", "a second YAML document starts here. Put each job in its own file.");
            }
        }

        return job as JobMap ?? throw new InputException(
            job?.Place ?? new Place(_file, 1),
            "",
            noKeys ?? $"{(job is null ? "the file is empty" : "this is not a job")}. "
                + "A job has keys such as 'section:' and 'analysis:'.");
    }

    private JobNode Node(int depth)
    {
        var place = new Place(_file, (int)_parser.Current!.Start.Line);
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!_anchors.TryGetValue(alias.Value, out var anchor))
            {
                string hint = Spelling.Hint(alias.Value.Value, _anchors.Keys.Select(name => name.Value));
                throw new InputException(place, $"*{alias.Value}", $"no anchor of this name is complete above. {hint}".TrimEnd());
            }

            Count(place, anchor.Values, anchor.Characters, depth + anchor.Height);
            return anchor.Node;
        }

        (long values, long characters, int deepest) = (_values, _characters, _deepest);
        NodeEvent start = _parser.Consume<NodeEvent>();
        _deepest = 0;
        Count(place, 1, (start as Scalar)?.Value.Length ?? 0, depth);
        JobNode node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" } => new JobScalar(place, ""),
            Scalar scalar => new JobScalar(place, scalar.Value.Trim()),
            SequenceStart => List(place, depth),
            _ => Map(place, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor] = (node, _values - values, _characters - characters, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepest);
        return node;
    }

    /// <summary>An alias counts as all that it stands for, because later readers walk through it.</summary>
    private void Count(Place place, long values, long characters, int depth)
    {
        _values += values;
        _characters += characters;
        _deepest = Math.Max(_deepest, depth);
        if (depth > MaxDepth)
        {
            throw new InputException(place, "", $"lists and keys are nested deeper than the limit of {MaxDepth}.");
        }

        if (_values > MaxValues || _characters > MaxCharacters)
        {
            throw new InputException(place, "", $"with its aliases expanded, the job is past the limit of {MaxValues:N0} values "
                + $"or {MaxCharacters:N0} characters. Put long lists of loads or variants in a table.");
        }
    }

    private JobList List(Place place, int depth)
    {
        List<JobNode> items = [];
        int first = (int)_parser.Current!.Start.Index;
        SequenceEnd? end;
        while (!_parser.TryConsume<SequenceEnd>(out end))
        {
            items.Add(Node(depth + 1));
        }

        if (items.Count > 2 && items.TrueForAll(item => item is JobScalar) && end.Start.Index <= _text.Length)
        {
            YamlFaults.RefuseDecimalCommas(place, _text[first..(int)end.Start.Index]);
        }

        return new JobList(place, items);
    }

    private JobMap Map(Place place, int depth)
    {
        OrderedDictionary<string, JobEntry> entries = [];
        List<JobEntry> merged = [];
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            JobNode name = Node(depth + 1);
            string key = (name as JobScalar)?.Text ?? throw new InputException(name.Place, "", "a key must be a single word.");
            JobNode value = Node(depth + 1);
            if (key == "<<")
            {
                merged.AddRange(Merged(value, name.Place));
            }
            else if (value is JobScalar { Text: "" } && key.Length > 0 && key.All(char.IsAsciiDigit) && entries.Count > 0)
            {
                throw new InputException(name.Place, entries.GetAt(entries.Count - 1).Key, $"a comma ends the value before "
                    + $"'{key}'. Write numbers with a decimal point and without thousands separators.");
            }
            else if (!entries.TryAdd(key, new JobEntry(name.Place, key, value)))
            {
                throw new InputException(name.Place, key, $"this key is given twice, first on line {entries[key].Place.Line}.");
            }
        }

        merged.ForEach(entry => entries.TryAdd(entry.Key, entry));
        return new JobMap(place, [.. entries.Values]);
    }

    private static IEnumerable<JobEntry> Merged(JobNode source, Place place) => source switch
    {
        JobMap map => map.Entries,
        JobList list => list.Items.SelectMany(item => Merged(item, place)),
        _ => throw new InputException(place, "<<", "only keys can be merged, as in '<<: *base'."),
    };
}
