namespace GpuSections.Structures.Settings;

/// <summary>What a code leaves to each country, and a job may override under <c>national</c>.</summary>
internal abstract class NationalParameter(string key)
{
    /// <summary>Its name in the job and in the manifest.</summary>
    public string Key => key;

    /// <summary>As a key under <c>national</c>.</summary>
    public abstract Key Declare(string hint);
}

/// <summary>A number, with the value that the code recommends.</summary>
internal sealed class NationalValue(string key, NumberRule rule, double recommended) : NationalParameter(key)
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

    public override NumberKey Declare(string hint) => new(Key, hint, rule, recommended);
}

/// <summary>Whether a rule applies, with the choice that the code recommends.</summary>
internal sealed class NationalChoice(string key, bool recommended) : NationalParameter(key)
{
    public bool Recommended => recommended;

    public override FlagKey Declare(string hint) => new(Key, hint, recommended);
}
