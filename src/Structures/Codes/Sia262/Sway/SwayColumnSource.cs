using GpuSections.Kernels.Columns;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Sia262.Sway;

/// <summary>One entry under <c>columns</c>, bound. Threads share it.</summary>
internal sealed class SwayColumnSource
{
    private const int MostColumns = 1000;

    private static readonly NumberRule Stiffness = NumberRule.Between(1, 1e10, "It is in kNm².");
    private static readonly NumberRule Spring = NumberRule.NotNegative.OrInfinite();

    private static readonly Key NameKey = new("name", "The column's name. Usually its number.");
    private static readonly ChoiceKey<Head> HeadKey = new("head", "How the head is joined to the deck.",
        [("pinned", Head.Pinned), ("fixed", Head.Fixed), ("spring", Head.Spring), ("leaning", Head.Leaning)]);

    private static readonly NumberKey
        SpringKey = new("spring", "The stiffness of a spring at the head in kNm/rad.", Spring),
        CountKey = new("count", "How many columns are alike.", NumberRule.Whole(1, 100_000), 1),
        StiffnessKey = new("EI", "The column's bending stiffness in kNm², if it is given.", Stiffness);

    public static readonly Key Key = new("columns",
        "A list of the columns under the deck.")
    {
        Children =
        [
            NameKey, ColumnSettings.LengthKey, HeadKey, SpringKey, LoadsKey.N, CountKey, StiffnessKey, LayoutSource.Key,
        ],
    };

    private readonly SettingsMap _keys;
    private readonly NumberSetting _length, _count;
    private readonly NumberSetting? _n, _spring, _stiffness;
    private readonly ChoiceSetting<Head> _head;

    private SwayColumnSource(SettingsMap keys, int number, AnalysisInput input)
    {
        _keys = keys.Allow(Key.Children);
        Name = keys.Text(NameKey, Setting.Show(number))
            .Fixed("must be the same in every variant, since loads refer to it.");
        Force = LoadsKey.Force($"N_{Name}", LoadsKey.N.Hint);
        (_length, _count) = (keys.Number(ColumnSettings.LengthKey), keys.Number(CountKey));
        _head = keys.Choice(HeadKey);
        _spring = _head.Possible.Contains(Head.Spring) ? keys.Number(SpringKey)
            : keys.Has(SpringKey) ? throw keys.JobFault(SpringKey, "needs 'head: spring'.")
            : null;
        (_n, _stiffness) = (keys.OptionalNumber(LoadsKey.N), keys.OptionalNumber(StiffnessKey));
        OwnSections = keys.Has(LayoutSource.Key) ? new SectionSource(input.Sections, keys.Map(LayoutSource.Key)) : null;
    }

    private enum Head
    {
        Pinned,
        Fixed,
        Spring,

        /// <summary>The foot is pinned too.</summary>
        Leaning,
    }

    public string Name { get; }

    /// <summary>The key under which a load gives this column's axial force.</summary>
    public NumberKey Force { get; }

    /// <summary>Null where it has the job's section.</summary>
    public SectionSource? OwnSections { get; }

    public static SwayColumnSource[] Bind(AnalysisInput input)
    {
        SwayColumnSource[] columns =
            [.. input.Settings.Maps(Key, MostColumns).Select(
                (keys, index) => new SwayColumnSource(keys, index + 1, input))];
        return columns.Length == 0 ? throw input.Settings.JobFault(Key, "has no entries.")
            : columns.GroupBy(column => column.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(
                same => same.Count() > 1) is { } twice
            ? throw twice.Last()._keys.JobFault(NameKey, $"'{twice.Key}' is the name of another column.")
            : columns;
    }

    /// <summary>Its axial force in kN, where the load does not give one. Null if the column does not either.</summary>
    public double? N(ReadOnlySpan<double> variant) => _n?[variant];

    /// <summary>In mm, kNm/rad and kNm². <c>Braced</c> are its ends while the deck is held.</summary>
    public (double Length, double Spring, double? Stiffness, int Count, Restraints Braced) Read(
        ReadOnlySpan<double> variant, double grossStiffness)
    {
        (Head head, double length) = (_head[variant], _length[variant]);
        double spring = head switch { Head.Spring => _spring![variant], Head.Fixed => double.PositiveInfinity, _ => 0 };
        Restraints braced = head == Head.Leaning ? Restraints.Of(Supports.Pinned)
            : spring == 0 ? Restraints.Of(Supports.FixedPinned)
            : double.IsInfinity(spring) ? Restraints.Of(Supports.Fixed)
            : new Restraints(true, 0, grossStiffness / (1e6 * spring * length));
        return (length, spring, _stiffness?[variant], _count.Whole(variant), braced);
    }

    public InputException Fault(string problem, params ReadOnlySpan<Setting?> others) => _keys.Fault(problem, others);
}
