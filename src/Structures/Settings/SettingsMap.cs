using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>
/// Binds the keys of one map of a job. Unknown keys are refused first, so that a misspelt key is reported as such
/// and not as a missing one. The map keeps track of the parameters read within it.
/// </summary>
internal sealed class SettingsMap : Setting
{
    private readonly JobMap _map;
    private readonly SettingsMap? _parent;
    private readonly IReadOnlyList<Parameter> _parameters;
    private readonly SortedSet<int> _read = [];
    private bool _keysChecked;

    /// <summary>The top of a job, whose keys the job's reader has checked.</summary>
    public SettingsMap(JobMap job, IReadOnlyList<Parameter> parameters)
        : base(job.Place, "") => (_map, _parameters, _keysChecked) = (job, parameters, true);

    private SettingsMap(JobMap map, string path, SettingsMap parent)
        : base(map.Place, path) => (_map, _parameters, _parent) = (map, parent._parameters, parent);

    private SettingsMap(SettingsMap other, JobMap map, IReadOnlyList<Parameter> parameters)
        : base(other.Place, other.Path) => (_map, _parameters) = (map, parameters);

    /// <summary>All that its formulas may read.</summary>
    public IReadOnlyList<Parameter> Parameters => _parameters;

    public override bool Varies => _read.Count > 0;

    /// <summary>The parameters that the settings bound so far read, here and in the maps within.</summary>
    public IReadOnlyCollection<int> ParametersRead => _read;

    public IEnumerable<string> Keys => _map.Entries.Select(entry => entry.Key);

    public bool Has(string key) => _map.Find(key) is not null;

    public bool Has(Key key) => Has(key.Name);

    public JobNode? Find(string key) => _map.Find(key);

    public JobNode Require(string key) => _map.Find(key) ?? throw Missing(key);

    /// <summary>A copy with one more key, which keeps its own track of the parameters read.</summary>
    public SettingsMap With(string key, JobNode value) => new(this, _map.With(key, value), _parameters);

    /// <summary>Likewise, a copy whose formulas may read more parameters, which follow the others in a variant.</summary>
    public SettingsMap Reading(params IEnumerable<Parameter> more) => new(this, _map, [.. _parameters, .. more]);

    /// <summary>A copy in which this key reads a value that the caller appends to each variant.</summary>
    public SettingsMap WithDerived(string key)
    {
        string name = key;
        while (_parameters.Any(parameter => parameter.Name == name))
        {
            name += "_";
        }

        return Reading(new Parameter(name, Place)).With(key, new JobScalar(Place, $"={name}"));
    }

    /// <summary>A fault of the whole job, at the line of this key if it is there.</summary>
    public InputException JobFault(string key, string problem) =>
        new(_map.Entries.FirstOrDefault(entry => entry.Key == key)?.Place ?? Place, PathOf(key), problem);

    /// <summary>A copy that has no keys but these.</summary>
    public SettingsMap Only(params Key[] keys) =>
        new(this, _map.Without([.. Keys.Except(Key.Names(keys))]), _parameters);

    /// <summary>Refuses every key but these.</summary>
    public SettingsMap Allow(params IReadOnlyList<string> keys)
    {
        _keysChecked = true;
        return Keys.FirstOrDefault(key => !keys.Contains(key)) is { } unknown ? throw Unknown(unknown, keys) : this;
    }

    public SettingsMap Allow(params IEnumerable<Key> keys) => Allow(Key.Names(keys));

    public NumberSetting Number(NumberKey key) => Number(Scalar(key.Name, key.Default), key, key.Rule);

    public NumberSetting? OptionalNumber(NumberKey key) => Has(key) ? Number(key) : null;

    public NumberSetting Number(string key, NumberRule rule) => Number(Require(key), key, rule);

    /// <summary>Binds an item of the list under <paramref name="key"/>.</summary>
    public NumberSetting Number(JobNode node, string key, NumberRule rule) =>
        Track(new NumberSetting(Scalar(node, key), PathOf(key), _parameters, rule));

    public FlagSetting Flag(FlagKey key) =>
        Track(new FlagSetting(Scalar(key.Name, key.Default), PathOf(key), _parameters));

    public TextSetting Text(Key key) => Text(key.Name, key.Default);

    public TextSetting? OptionalText(Key key) => Has(key) ? Text(key) : null;

    public TextSetting Text(string key, string? fallback = null) =>
        Track(new TextSetting(Scalar(key, fallback), PathOf(key), _parameters));

    public ChoiceSetting<T> Choice<T>(ChoiceKey<T> key) => Choice(key.Name, key.Choices, key.Default);

    /// <summary>One of some words, in any letter case.</summary>
    public ChoiceSetting<T> Choice<T>(string key, IReadOnlyList<(string Word, T Value)> choices, string? fallback = null) =>
        Choice(key, text => Choose(text, choices), fallback);

    public ChoiceSetting<T> Choice<T>(string key, Func<string, ParseResult<T>> lookUp, string? fallback = null) =>
        Track(new ChoiceSetting<T>(Scalar(key, fallback), PathOf(key), _parameters, lookUp));

    /// <summary>Binds every kind that <paramref name="key"/> can name, and allows only their keys and the common ones.</summary>
    public (PerVariant<T> Build, ChoiceSetting<Kind<T>> Choice) OneOf<T>(
        Key key, IReadOnlyList<Kind<T>> kinds, Key[] commonKeys)
    {
        if (!Has(key))
        {
            Allow([key, .. kinds.SelectMany(kind => kind.Keys), .. commonKeys]);
        }

        ChoiceSetting<Kind<T>> choice = Choice(key, [.. kinds.Select(kind => (kind.Name, kind))]);
        Allow([key, .. choice.Possible.SelectMany(kind => kind.Keys), .. commonKeys]);
        Dictionary<string, PerVariant<T>> bound = choice.Possible.ToDictionary(kind => kind.Name, kind => kind.Bind(this));
        return (!choice.Varies ? bound.Values.Single() : variant => bound[choice[variant].Name](variant), choice);
    }

    /// <summary>Refuses every key within it but its children.</summary>
    public SettingsMap Map(MapKey key) => Map(key.Name).Allow(key.Children);

    /// <summary>Likewise, but an empty map stands for a missing one.</summary>
    public SettingsMap MapOrEmpty(Key key) => Map(Find(key) ?? new JobMap(Place, []), key).Allow(key.Children);

    public SettingsMap Map(string key) => Map(Require(key), key);

    /// <summary>Binds an item of the list under <paramref name="key"/>.</summary>
    public SettingsMap Map(JobNode node, string key) =>
        node is JobMap map ? new SettingsMap(map, PathOf(key), this) : throw WrongType(node, key, "keys with values");

    public IReadOnlyList<JobNode> List(JobNode node, string key, int limit) => node switch
    {
        JobList list when list.Items.Count > limit =>
            throw new InputException(node.Place, PathOf(key), $"its {list.Items.Count} entries are above the limit of {limit}."),
        JobList list => list.Items,
        _ => throw WrongType(node, key, "a list"),
    };

    /// <summary>A list of maps. A lone map counts as a list of one.</summary>
    public SettingsMap[] Maps(string key, int limit) =>
        Require(key) is JobMap only ? [Map(only, key)] : [.. List(Require(key), key, limit).Select(item => Map(item, key))];

    /// <summary>Two numbers in brackets. <paramref name="form"/> shows them in messages, as in <c>[y, z]</c>.</summary>
    public (NumberSetting First, NumberSetting Second) Pair(
        JobNode node, string key, string form, NumberRule first, NumberRule second) =>
        node switch
        {
            JobList { Items: [JobScalar a, JobScalar b] } => (Number(a, key, first), Number(b, key, second)),
            JobList { Items: [JobScalar, JobScalar, JobScalar, ..] } list => throw new InputException(
                node.Place,
                PathOf(key),
                $"expected {form}, but found {list.Items.Count} values. {NumberSetting.DecimalCommaAdvice}"),
            _ => throw WrongType(node, key, form),
        };

    public static ParseResult<T> Choose<T>(string text, IReadOnlyList<(string Word, T Value)> choices) =>
        choices.FirstOrDefault(choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase)) is (not null, var value)
            ? new(value)
            : new(default!, $"'{text}' is not known. {Spelling.Hint(text, choices.Select(choice => choice.Word))}");

    private string PathOf(string key) => Path.Length == 0 ? key : $"{Path}.{key}";

    private JobScalar Scalar(string key, string? fallback) =>
        fallback is null || Has(key) ? Scalar(Require(key), key) : new JobScalar(Place, fallback);

    private JobScalar Scalar(JobNode node, string key) => node as JobScalar ?? throw WrongType(node, key, "a single value");

    private T Track<T>(T value)
        where T : SingleValue
    {
        for (SettingsMap? map = this; value.Varies && map is not null; map = map._parent)
        {
            map._read.UnionWith(value.Parameters);
        }

        return value;
    }

    private InputException Missing(string key) =>
        !_keysChecked && Spelling.Nearest(key, Keys) is { } typed
            ? JobFault(typed, $"unknown key. Did you mean '{key}'?")
            : JobFault(key, "this key is missing.");

    /// <summary>Between braces, YAML ends a value at a comma or needs a space after the colon; the rest becomes a key.</summary>
    private InputException Unknown(string key, IReadOnlyList<string> allowed)
    {
        string advice = (key, Find(key)) switch
        {
            ([>= '0' and <= '9', ..], JobScalar { Text: "" }) =>
                $"It looks like the rest of a number with a comma. {NumberSetting.DecimalCommaAdvice}",
            (_, JobScalar { Text: "" }) when key.Contains(':') => "Put a space after the colon.",
            _ => Spelling.Hint(key, allowed),
        };
        return JobFault(key, $"unknown key. {advice}");
    }

    private InputException WrongType(JobNode node, string key, string expected)
    {
        string found = node switch
        {
            JobScalar { Text: "" } => "nothing",
            JobScalar scalar => $"'{scalar.Text}'",
            JobList list => $"a list of {list.Items.Count}",
            _ => "keys with values",
        };
        string advice = node is JobList && expected == "a single value" ? " To try several values, use 'sweep'." : "";
        return new InputException(node.Place, PathOf(key), $"expected {expected}, but found {found}.{advice}");
    }
}
