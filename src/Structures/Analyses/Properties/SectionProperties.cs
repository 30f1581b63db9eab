using GpuSections.Contracts.Results;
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

    public static IReadOnlyList<(Field Field, Func<SectionProperties, double> Value)> Columns { get; } =
    [
        .. Elastic("", "gross", p => p._gross),
        (new("Wel_1_mm3", "Section modulus, major axis", "W_{el,1}"),
            p => p._gross.Major / p.FarthestFrom(p._gross.Angle)),
        (new("Wel_2_mm3", "Section modulus, minor axis", "W_{el,2}"),
            p => p._gross.Minor / p.FarthestFrom(p._gross.Angle + 90)),
        (new("Wpl_y_mm3", "Plastic modulus", "W_{pl,y}"), p => p.PlasticAbout(0)),
        (new("Wpl_z_mm3", "Plastic modulus", "W_{pl,z}"), p => p.PlasticAbout(90)),
        (new("Wpl_1_mm3", "Plastic modulus, major axis", "W_{pl,1}"), p => p.PlasticAbout(p._gross.Angle)),
        (new("Wpl_2_mm3", "Plastic modulus, minor axis", "W_{pl,2}"), p => p.PlasticAbout(p._gross.Angle + 90)),
        .. Widths("kern1", "First kern", Kerns.FirstWidth),
        .. Widths("kern2", "Second kern", Kerns.SecondWidth),
        (Fields.BarArea, p => p._barArea),
        .. Elastic("_net", "net of the bars", p => p._net),
        (new("E_ref_MPa", "Modulus of the transformed section", "E_{ref}"), p => p._modulus),
        .. Elastic("_tr", "transformed", p => p._transformed),
        (new("EA_kN", "Axial stiffness", "E A"), p => p._modulus * p._transformed?.Moments.A / 1e3 ?? double.NaN),
        (new("EIy_kNm2", "Bending stiffness", "E I_{y}"),
            p => p._modulus * p._transformed?.Moments.ZZ / 1e9 ?? double.NaN),
        (new("EIz_kNm2", "Bending stiffness", "E I_{z}"),
            p => p._modulus * p._transformed?.Moments.YY / 1e9 ?? double.NaN),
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

    private static IEnumerable<(Field, Func<SectionProperties, double>)> Elastic(
        string kind, string meaning, Func<SectionProperties, ElasticProperties?> pick) =>
        ElasticProperties.Columns.Select(column => (
            new Field(
                $"{column.Field.Name}{kind}_{column.Unit}", $"{column.Field.Meaning}, {meaning}", column.Field.Formula),
            (Func<SectionProperties, double>)(p => pick(p) is { } properties ? column.Value(properties) : double.NaN)));

    private static IEnumerable<(Field, Func<SectionProperties, double>)> Widths(
        string kern, string meaning, Func<GrossSection, Point, double> width) =>
        Sides.Select(side => (
            new Field($"{kern}_{side.Name}_mm", $"{meaning}, from the centroid to the {side.Name}"),
            (Func<SectionProperties, double>)(p => width(p.Gross, side.Direction))));

    private double PlasticAbout(double axis) => Gross.PlasticModulus(Point.Direction(axis + 90));

    private double FarthestFrom(double axis) =>
        Math.Max(Gross.Reach(Point.Direction(axis + 90)), Gross.Reach(Point.Direction(axis - 90)));
}
