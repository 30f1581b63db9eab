using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Bars;

/// <summary>A <see cref="Bar"/> before its materials have laws, in the job's coordinates.</summary>
internal readonly record struct PlacedBar(Point At, double Area, double? Diameter, string Material, string Host, int Group);

/// <summary>One group under <c>bars</c>, bound.</summary>
internal sealed class BarGroupSource
{
    private static readonly NumberRule AreaRule = NumberRule.NotNegative
        .And(value => value == 0 || value >= 0.1, "is too small. Areas are in mm², not m².")
        .And(value => value <= 1e12, "is too large. Areas are in mm².");

    private static readonly NumberKey
        DiameterKey = new("diameter", "The diameter of each bar in mm.", SectionLimits.Distance),
        AreaKey = new("area", "The area of each bar in mm², in place of a diameter.", AreaRule);

    private static readonly ChoiceKey<UsBar> SizeKey = new("size",
        "The US size of each bar in quotes, in place of a diameter.", [.. UsBar.All.Select(bar => (bar.Name, bar))]);

    private static readonly Key MaterialKey = new("material", "The bars' name under materials.")
    { Default = "rebar", Words = ["rebar"] };

    private static readonly Key[] Layouts = [.. BarLayouts.All.Select(layout => layout.Key)];
    public static readonly Key[] Keys = [DiameterKey, AreaKey, SizeKey, MaterialKey, .. Layouts];

    private readonly SettingsMap _section;
    private readonly IReadOnlyList<string> _known;
    private readonly NumberSetting? _size;
    private readonly ChoiceSetting<UsBar>? _named;
    private readonly bool _byDiameter;
    private readonly TextSetting _material;
    private readonly BarLayout _layout;
    private readonly SettingsMap _group;
    private readonly Action<string> _warn;

    public BarGroupSource(SettingsMap group, SettingsMap section, IReadOnlyList<string> materials, Action<string> warn)
    {
        _warn = warn;
        (_group, _section, _known) = (group.Allow(Keys), section, materials);
        _byDiameter = OneOf([DiameterKey, AreaKey, SizeKey]) == 0;
        if (group.Find(SizeKey) is JobScalar { Text: "" })
        {
            throw group.JobFault(SizeKey, "put the size in quotes, as in \"#9\": a bare # starts a comment.");
        }

        _named = group.Has(SizeKey) ? group.Choice(SizeKey) : null;
        _size = _named is null ? group.Number(_byDiameter ? DiameterKey : AreaKey) : null;
        _material = group.Text(MaterialKey);
        _layout = BarLayouts.All[OneOf(Layouts)].Bind(group, section, warn);
    }

    /// <summary>The names that its bars can take.</summary>
    public IEnumerable<string> Materials => _size?.Constant == 0 ? [] : _material.Texts ?? _known;

    /// <summary>A fault between this group and the rest of the section.</summary>
    public InputException Fault(string problem) => _group.Fault(problem, _section);

    /// <summary>Adds its bars. Where their size is zero there are none, and nothing else of the group is read.</summary>
    public void Place(ReadOnlySpan<double> variant, Drawing drawing, int group, List<PlacedBar> bars)
    {
        UsBar? named = _named?[variant];
        double size = named?.Diameter ?? _size![variant];
        Point[] centres = size == 0 ? [] : _layout(variant, drawing.Bounds, size);
        if (centres.Length == 0)
        {
            return;
        }

        string material = _material[variant];
        if (!_known.Contains(material))
        {
            throw _material.Fault(PartSource.Unknown(material, _known));
        }

        if (bars.Count + centres.Length > SectionLimits.Bars)
        {
            throw Fault($"the section has more bars than the limit of {SectionLimits.Bars}.");
        }

        if (_byDiameter)
        {
            Centimetres.Doubt(_size!, size, Centimetres.LeastDiameter, _warn);
        }

        (double area, double? diameter) = named is not null ? (named.Area, size)
            : _byDiameter ? (Math.PI / 4 * size * size, size)
            : (size, (double?)null);
        bars.EnsureCapacity(bars.Count + centres.Length);
        foreach (Point at in centres)
        {
            string host = drawing.MaterialAt(at) ?? throw Outside(at, drawing.Bounds);
            bars.Add(new PlacedBar(at, area, diameter, material, host, group));
        }
    }

    private InputException Outside(Point at, Bounds box) => Fault(
        $"the bar at {PointSetting.Show(at)} lies outside the section" + (box.Contains(at)
            ? ", where there is a hole or no part."
            : $", which spans {PointSetting.Show(new(box.MinY, box.MinZ))} to {PointSetting.Show(new(box.MaxY, box.MaxZ))}."));

    private int OneOf(Key[] keys) => Array.FindAll(keys, _group.Has) switch
    {
        [var only] => Array.IndexOf(keys, only),
        [] => throw _group.JobFault($"a group of bars needs one of these keys: {string.Join(", ", Key.Names(keys))}."),
        var given => throw _group.JobFault(given[1], $"a group takes '{given[0]}' or '{given[1]}', not both."),
    };
}
