using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Properties;

/// <summary>What can be said of a section without a load.</summary>
internal sealed class SectionProperties
{
    private static readonly (string Name, Point Direction)[] Sides =
        [("top", new(0, -1)), ("bottom", new(0, 1)), ("left", new(-1, 0)), ("right", new(1, 0))];

    private readonly ElasticProperties _gross;
    private readonly ElasticProperties _net;
    private readonly ElasticProperties? _transformed;
    private readonly double _barArea;
    private readonly double _modulus = double.NaN;

    /// <summary><paramref name="modulus"/> is that of the transformed section, if the job names one.</summary>
    public SectionProperties(Section section, double? modulus = null)
    {
        Gross = new GrossSection(section);
        _gross = ElasticProperties.Of(section, Gross.Centroid, Gross.Moments);
        _barArea = section.Bars.Sum(bar => bar.Area);
        AreaMoments net =
            section.Bars.Aggregate(Gross.Moments, (sum, bar) => sum + AreaMoments.Of(bar.At - Gross.Centroid, -bar.Area));
        _net = ElasticProperties.Of(section, Gross.Centroid + net.Centroid, net.About(net.Centroid));
        if (ElasticSection.HasModuli(section))
        {
            var elastic = new ElasticSection(section);
            _modulus = modulus ?? UsualModulus(section);
            _transformed = ElasticProperties.Of(section, elastic.Centroid, 1 / _modulus * elastic.Stiffness);
            (Cracking, Decompression) =
                (UncrackedRange.Cracking(section, elastic), UncrackedRange.Decompression(section, elastic));
        }

        Values = [.. Columns.Select(column => column.Value(this))];
    }

    public static IReadOnlyList<(string Name, Func<SectionProperties, double> Value)> Columns { get; } =
    [
        .. Elastic("", p => p._gross),
        ("Wel_1_mm3", p => p._gross.Major / p.FarthestFrom(p._gross.Angle)),
        ("Wel_2_mm3", p => p._gross.Minor / p.FarthestFrom(p._gross.Angle + 90)),
        ("Wpl_y_mm3", p => p.PlasticAbout(0)),
        ("Wpl_z_mm3", p => p.PlasticAbout(90)),
        ("Wpl_1_mm3", p => p.PlasticAbout(p._gross.Angle)),
        ("Wpl_2_mm3", p => p.PlasticAbout(p._gross.Angle + 90)),
        .. Widths("kern1", Kerns.FirstWidth),
        .. Widths("kern2", Kerns.SecondWidth),
        ("As_mm2", p => p._barArea),
        .. Elastic("_net", p => p._net),
        ("E_ref_MPa", p => p._modulus),
        .. Elastic("_tr", p => p._transformed),
        ("EA_kN", p => p._modulus * p._transformed?.Moments.A / 1e3 ?? double.NaN),
        ("EIy_kNm2", p => p._modulus * p._transformed?.Moments.ZZ / 1e9 ?? double.NaN),
        ("EIz_kNm2", p => p._modulus * p._transformed?.Moments.YY / 1e9 ?? double.NaN),
    ];

    /// <summary>One for each of <see cref="Columns"/>; NaN where it does not exist.</summary>
    public double[] Values { get; }

    public GrossSection Gross { get; }

    /// <summary>The gross section's centroid in the job's coordinates.</summary>
    public Point Centroid => _gross.Centroid;

    /// <summary>Null where a stress block leaves the section without a stiffness.</summary>
    public UncrackedRange? Cracking { get; }

    public UncrackedRange? Decompression { get; }

    /// <summary>That of the softest concrete, or without concrete, of the softest part.</summary>
    private static double UsualModulus(Section section) => section.Regions
        .Select(region => (region.Material.Role != MaterialRole.Concrete, Modulus: region.Material.Modulus!.Value))
        .Min().Modulus;

    private static IEnumerable<(string, Func<SectionProperties, double>)> Elastic(
        string kind, Func<SectionProperties, ElasticProperties?> pick) =>
        ElasticProperties.Columns.Select(column => (
            $"{column.Symbol}{kind}_{column.Unit}",
            (Func<SectionProperties, double>)(p => pick(p) is { } properties ? column.Value(properties) : double.NaN)));

    private static IEnumerable<(string, Func<SectionProperties, double>)> Widths(
        string kern, Func<GrossSection, Point, double> width) =>
        Sides.Select(side => ($"{kern}_{side.Name}_mm", (Func<SectionProperties, double>)(p => width(p.Gross, side.Direction))));

    private double PlasticAbout(double axis) => Gross.PlasticModulus(Point.Direction(axis + 90));

    private double FarthestFrom(double axis) =>
        Math.Max(Gross.Reach(Point.Direction(axis + 90)), Gross.Reach(Point.Direction(axis - 90)));
}
