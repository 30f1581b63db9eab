namespace GpuSections.Structures.Settings;

/// <summary>What a code leaves to each country, and a job may override under <c>national</c>.</summary>
internal abstract class NationalParameter(string key, string clause, string hint)
{
    /// <summary>Its name in the job and in the manifest.</summary>
    public string Key => key;

    /// <summary>Of its code, unless it names another. EN 1994-1-1 takes those of concrete from EN 1992-1-1:2004.</summary>
    public string Clause => clause;

    /// <summary>What it means, in words that need no context.</summary>
    public string Hint => hint;

    /// <summary>As a key under <c>national</c>.</summary>
    public abstract Key Declare(string description);
}

/// <summary>A number, with the value that the code recommends.</summary>
internal sealed class NationalValue(string key, NumberRule rule, double recommended, string clause, string hint)
    : NationalParameter(key, clause, hint)
{
    public static NumberRule PartialFactor { get; } = NumberRule.Between(1, 3);

    public static NumberRule Share { get; } = NumberRule.Between(0, 1);

    public static NumberRule Reduction { get; } = NumberRule.Between(0.5, 1);

    public static NumberRule Millimetres { get; } = NumberRule.Between(0, 2000, "It is in mm.");

    public NumberRule Rule => rule;

    public double Recommended => recommended;

    /// <summary>The recommended value in an accidental situation, if the code gives that its own.</summary>
    public double? Accidental { get; init; }

    /// <summary>Of a factor on a strength, which every chart states.</summary>
    public string? Symbol { get; init; }

    public override NumberKey Declare(string description) => new(Key, description, rule, recommended);
}

/// <summary>Whether a rule applies, with the choice that the code recommends.</summary>
internal sealed class NationalChoice(string key, bool recommended, string clause, string hint)
    : NationalParameter(key, clause, hint)
{
    public bool Recommended => recommended;

    public override FlagKey Declare(string description) => new(Key, description, recommended);
}
