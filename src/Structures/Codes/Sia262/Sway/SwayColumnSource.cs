using GpuSections.Kernels.Columns;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Sia262.Sway;

/// <summary>One entry under <c>columns</c>, bound. Threads share it.</summary>
internal sealed class SwayColumnSource
{
    private const int MostColumns = 1000;

    private static readonly NumberRule Stiffness = NumberRule.Between(1, 1e10, "It is in kNm².");
    private static readonly NumberRule Spring = NumberRule.NotNegative.OrInfinite();

    private readonly SettingsMap _keys;
    private readonly NumberSetting _length, _count;
    private readonly NumberSetting? _n, _spring, _stiffness;
    private readonly ChoiceSetting<Head> _head;

    private SwayColumnSource(SettingsMap keys, int number, AnalysisInput input)
    {
        _keys = keys.Allow("name", "length", "head", "spring", "N", "count", "EI", "section");
        TextSetting name = keys.Text("name", Setting.Show(number));
        Name = name.Varies ? throw name.JobFault("must be the same in every variant, since loads refer to it.") : name[[]];
        Force = LoadKey.Forces($"N_{Name}")[0];
        (_length, _count) =
            (keys.Number("length", ColumnSettings.LengthRule), keys.Number("count", NumberRule.Whole(1, 100_000), 1));
        _head = keys.Choice("head", [.. Enum.GetValues<Head>().Select(head => (head.ToString().ToLowerInvariant(), head))]);
        _spring = _head.Possible.Contains(Head.Spring) ? keys.Number("spring", Spring)
            : keys.Has("spring") ? throw keys.JobFault("spring", "needs 'head: spring'.")
            : null;
        (_n, _stiffness) = (keys.OptionalNumber("N", Force.Rule), keys.OptionalNumber("EI", Stiffness));
        OwnSections = keys.Has("section") ? new SectionSource(input.Sections, keys.Map("section")) : null;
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
    public LoadKey Force { get; }

    /// <summary>Null where it has the job's section.</summary>
    public SectionSource? OwnSections { get; }

    public static SwayColumnSource[] Bind(AnalysisInput input)
    {
        SwayColumnSource[] columns =
            [.. input.Settings.Maps("columns", MostColumns).Select(
                (keys, index) => new SwayColumnSource(keys, index + 1, input))];
        return columns.Length == 0 ? throw input.Settings.JobFault("columns", "has no entries.")
            : columns.GroupBy(column => column.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(
                same => same.Count() > 1) is { } twice
            ? throw twice.Last()._keys.JobFault("name", $"'{twice.Key}' is the name of another column.")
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
