using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>One value of <c>supports</c>: a name, or <c>{braced, k_bottom, k_top}</c>.</summary>
internal sealed class EndsSetting
{
    private static readonly NumberRule Flexibility =
        NumberRule.Between(0, 1e4, "It is (θ / M) (EI / l): 0 for a fixed end, and .inf for a pin.").OrInfinite();

    private static readonly (string Word, Supports Value)[] Names =
    [
        ("pinned", Supports.Pinned), ("cantilever", Supports.Cantilever), ("fixed-pinned", Supports.FixedPinned),
        ("fixed", Supports.Fixed),
    ];

    private static readonly FlagKey BracedKey = new("braced", "Whether the head is kept from swaying.");

    private static readonly NumberKey
        KBottomKey = new("k_bottom", "The flexibility of the foot, from 0 for fixed to .inf for a pin.", Flexibility),
        KTopKey = new("k_top", "The flexibility of the head, from 0 for fixed to .inf for a pin.", Flexibility);

    private readonly ChoiceSetting<Supports>? _named;
    private readonly (FlagSetting Braced, NumberSetting Bottom, NumberSetting Top) _springs;

    /// <param name="map">Holds the key.</param>
    /// <param name="key">Its name.</param>
    /// <param name="alternatives">Keys of another form of the value, to offer for a misspelt one.</param>
    public EndsSetting(SettingsMap map, string key, params IReadOnlyList<string> alternatives)
    {
        if (map.Find(key) is not JobMap)
        {
            Key = _named = map.Choice(key, Names);
            return;
        }

        SettingsMap springs = map.Map(key).Allow([BracedKey, KBottomKey, KTopKey, .. alternatives]);
        _springs = (springs.Flag(BracedKey), springs.Number(KBottomKey), springs.Number(KTopKey));
        Key = springs;
    }

    /// <summary>To blame for a fault.</summary>
    public Setting Key { get; }

    public bool HasSprings => _named is null;

    /// <summary>A key that takes a name, or springs, or else the <paramref name="alternatives"/>.</summary>
    public static Key Declare(string name, string hint, params Key[] alternatives) =>
        new ChoiceKey<Supports>(name, hint, Names) { Children = [BracedKey, KBottomKey, KTopKey, .. alternatives] };

    /// <summary>Whether a word is the name of these ends.</summary>
    public static bool IsNameOf(string? word, Restraints ends) => Array.Exists(
        Names, name => name.Value == ends.Ideal && name.Word.Equals(word, StringComparison.OrdinalIgnoreCase));

    public Restraints Read(ReadOnlySpan<double> variant)
    {
        if (_named is not null)
        {
            return Restraints.Of(_named[variant]);
        }

        var ends = new Restraints(_springs.Braced[variant], _springs.Bottom[variant], _springs.Top[variant]);
        return ends is { Braced: false, Bottom: Restraints.Pin, Top: Restraints.Pin }
            ? throw Key.Fault("an unbraced column with two pins falls over. Restrain an end, or brace it.")
            : ends;
    }

    /// <summary>It does not read the foot's spring, which may be swept.</summary>
    public bool HasFreeHead(ReadOnlySpan<double> variant) => _named is not null
        ? _named[variant] == Supports.Cantilever
        : !_springs.Braced[variant] && _springs.Top[variant] == Restraints.Pin;
}
