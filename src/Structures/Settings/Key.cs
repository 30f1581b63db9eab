using System.Globalization;

namespace GpuSections.Structures.Settings;

/// <summary>
/// A key of a job, declared once beside the code that reads it. The refusal of unknown keys, the JSON Schema and the
/// manual's table of keys follow from it. It stands for its name, so keys of one name are equal.
/// </summary>
/// <param name="name">As the job spells it.</param>
/// <param name="hint">What it means, in words that need no context.</param>
internal class Key(string name, string hint)
{
    public string Name => name;

    public string Hint => hint;

    /// <summary>The text that stands for it where the job leaves it out.</summary>
    public virtual string? Default { get; init; }

    /// <summary>What an editor offers as its value.</summary>
    public virtual IEnumerable<string> Words { get; init; } = [];

    /// <summary>The keys within it, or within each item of its list.</summary>
    public IEnumerable<Key> Children { get; init; } = [];

    /// <summary>What any other name within it stands for, if the user chooses names there.</summary>
    public Key? Entry { get; init; }

    public static implicit operator string(Key key) => key.Name;

    public static string[] Names(IEnumerable<Key> keys) => [.. keys.Select(key => key.Name).Distinct()];

    /// <summary>A copy with the words that a register supplies.</summary>
    public Key Offering(IEnumerable<string> words) => new(name, hint) { Default = Default, Words = words };

    public override bool Equals(object? obj) => obj is Key other && other.Name == name;

    public override int GetHashCode() => name.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => name;
}

internal sealed class NumberKey(string name, string hint, NumberRule rule, double? fallback = null) : Key(name, hint)
{
    public NumberRule Rule => rule;

    public override string? Default =>
        fallback is double.PositiveInfinity ? ".inf" : fallback?.ToString(CultureInfo.InvariantCulture);
}

internal sealed class FlagKey(string name, string hint, bool? fallback = null) : Key(name, hint)
{
    public override string? Default => fallback switch { true => "true", false => "false", null => null };

    public override IEnumerable<string> Words => ["true", "false"];
}

/// <summary>One of some words, in any letter case.</summary>
internal sealed class ChoiceKey<T>(string name, string hint, (string Word, T Value)[] choices, string? fallback = null)
    : Key(name, hint)
{
    public (string Word, T Value)[] Choices => choices;

    public override string? Default => fallback;

    public override IEnumerable<string> Words => choices.Select(choice => choice.Word);
}

/// <summary>A map that takes no keys but its children.</summary>
internal sealed class MapKey : Key
{
    public MapKey(string name, string hint, Key[] children)
        : base(name, hint) => Children = children;
}
