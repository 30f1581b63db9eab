using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>The choices that the general method of EN 1994-1-1 leaves to the engineer.</summary>
/// <param name="Characteristic">Characteristic strengths, in place of mean ones.</param>
/// <param name="CrackSpacing">In mm, for concrete that carries tension. Null for none.</param>
/// <param name="Descends">Whether the concrete in a hollow section goes on beyond its ultimate strain.</param>
/// <param name="ResidualStress">The peak in MPa, in place of the usual one.</param>
/// <param name="Limits">The strain limits.</param>
/// <param name="Creep">φt NG,Ed / NEd.</param>
/// <param name="FixedLimit">Whether creep leaves the ultimate strain of the concrete as it is.</param>
internal readonly record struct GeneralOptions(
    bool Characteristic, double? CrackSpacing, bool Descends, double? ResidualStress, Limits Limits, double Creep,
    bool FixedLimit);

/// <summary>A section for the general method of EN 1994-1-1 6.7.2. All of its concrete and bars count.</summary>
internal sealed class GeneralSection
{
    private const string NoPattern =
        "No residual stresses are known for this steel, so the equivalent bow of the simplified method stands in for them.";

    private const string HighShear = "The shear force is above half of Vpl,a,Rd, and the general method has no shear in it. "
        + "Use the simplified method, which reduces the steel's strength.";

    /// <param name="section">Of a job to EN 1994-1-1.</param>
    /// <param name="options">The job's.</param>
    /// <param name="layout">For the general method.</param>
    public GeneralSection(Section section, GeneralOptions options, FlatSections layout)
    {
        Func<Material, string, Exception> fault = layout.Fault;
        Form = CompositeForm.Of(section);
        Section real = section.WithMaterials(material =>
            material with
            {
                Law = Extended(material, RealLaw(material, options.Characteristic), options, fault),
                DeformationLaw = null
            });
        Section? stressed = ResidualStresses.Apply(real, options.ResidualStress);
        NeedsEquivalentBow = stressed is null && options.ResidualStress != 0;
        Deforming = layout.Flatten(stressed ?? real, LimitsUnderCreep(real, options), options.Creep);
        static bool Shrinks(Material material) => material is { Role: MaterialRole.Concrete, FreeStrain: < 0 };
        if (options.Creep > 0 || section.Regions.Any(region => Shrinks(region.Material)))
        {
            Section young = (stressed ?? real).WithMaterials(each => Shrinks(each) ? each with { FreeStrain = 0 } : each);
            BeforeCreep = layout.Flatten(young, options.Limits, 0);
        }

        if (Deforming.Zones.Any(zone => zone.Material.Grade is not null))
        {
            var plastic = new Limits(Plastic: true);
            Plastic = (Flattening.Flatten(real, plastic, 0, fault), Flattening.Flatten(section, plastic, 0, fault));
        }

        AlphaM = CompositeColumns.AlphaM(
            section.Regions.Max(region => region.Material.Role == MaterialRole.Steel ? region.Material.Characteristic() : 0));
        if (Form.Unknown is not null)
        {
            OutOfScope = Form.Unknown;
            return;
        }

        (Shares squash, double concreteArea) = (default, 0);
        foreach (Region region in section.Regions)
        {
            (CompoundArea figure, double strength) =
                (CompoundArea.Of(region).Seen(Form.Centre, Form.Direction), region.Material.Law.Strength.Compression);
            bool isConcrete = region.Material.Role == MaterialRole.Concrete;
            concreteArea += isConcrete ? figure.Moments.A : 0;
            squash += 1e-3 * strength * (isConcrete
                ? new Shares(figure.Moments.A, 0, 0, 0, 0)
                : ShearAreas.Split(figure, Form)
                    .Aggregate(default(Shares), (sum, each) => sum + each.Figure.Moments.A * each.Shares));
        }

        foreach (Bar bar in section.Bars)
        {
            squash += 1e-3 * bar.Area
                * new Shares(bar.Displaces ? -bar.Host.Law.Strength.Compression : 0, bar.Material.Design(), 0, 0, 0);
        }

        double bars = section.Bars.Sum(bar => bar.Area);
        (BarRatio, ShearResistance) = (bars / (concreteArea - bars), ShearAreas.Resistances(squash, Form));
        OutOfScope = CompositeScope.Grades(section) ?? CompositeScope.Delta(squash.Dot(Shares.Steel) / squash.Dot(Shares.Whole))
            ?? CompositeScope.LocalBuckling(Form, CompositeScope.OuterSteel(section).Characteristic());
        Note = CompositeScope.Thickness(section, Form);
    }

    public CompositeForm Form { get; }

    /// <summary>With mean or characteristic laws, creep and residual stresses.</summary>
    public FlatSection Deforming { get; }

    /// <summary>Null without creep or shrinkage. Both let a stocky column's steel yield sooner, which can help it.</summary>
    public FlatSection? BeforeCreep { get; }

    /// <summary>
    /// Rigid-plastic, with the strengths of <see cref="Deforming"/> and with design strengths. Null without a grade.
    /// </summary>
    public (FlatSection Real, FlatSection Design)? Plastic { get; }

    /// <summary>6.7.3.6 (1), for a check on the plastic section.</summary>
    public double AlphaM { get; }

    public string? OutOfScope { get; }

    /// <summary>Vpl,a,Rd in kN, along the section's own axes.</summary>
    private Point ShearResistance { get; }

    private string? Note { get; }

    private bool NeedsEquivalentBow { get; }

    private double BarRatio { get; }

    /// <summary>What a row should say of it, or null.</summary>
    public string? NoteFor(Point? imperfection) => Note ?? (NeedsEquivalentBow && imperfection is null ? NoPattern : null);

    /// <summary>The limit of application that a column of it breaks, or null.</summary>
    public string? WhyOutside(in Column column)
    {
        double Shear(MomentLine line, int supports) =>
            new BowedColumn(line, default, supports + 1, 0, 1).ShearTimesLength();
        Point shear =
            1e3 / column.Length * new Point(Shear(column.Load.Mz, column.Held.AlongY), Shear(column.Load.My, column.Held.AlongZ));
        (double cos, double sin) = (Form.Direction.Y, Math.Abs(Form.Direction.Z));
        Point used =
            new((cos * shear.Y + sin * shear.Z) / ShearResistance.Y, (sin * shear.Y + cos * shear.Z) / ShearResistance.Z);
        return OutOfScope ?? ((Form.Wall is { IsRound: true } ? used.Length : Math.Max(used.Y, used.Z)) > 0.5 ? HighShear : null);
    }

    /// <summary>The amplitudes of the buckling modes along y and z, in mm: 6.7.2 (1), or table 6.5.</summary>
    public Point Amplitudes(in ColumnFrame frame)
    {
        double length = frame.Length;
        ByAxis<double> l0 =
            frame.Ends.Select(
                ends => length * ColumnRules.ElasticLengthFactor(ends) * Math.Max(1, BucklingMode.Of(ends).Peak));
        double Ratio(Axis axis) => NeedsEquivalentBow ? Form.Curve(axis, BarRatio).BowRatio : 1000;
        return new Point(l0.Z / frame.Spans.Z / Ratio(Axis.Z), l0.Y / frame.Spans.Y / Ratio(Axis.Y));
    }

    /// <summary>Creep stretches the limits with all other strains, so a fixed one is shortened beforehand.</summary>
    private static Limits LimitsUnderCreep(Section section, in GeneralOptions options)
    {
        Limits limits = options.Limits;
        double least = section.Regions.Where(region => region.Material.Role == MaterialRole.Concrete)
            .Select(region => limits.For(region.Material).Compression).DefaultIfEmpty(double.PositiveInfinity).Min();
        return options.FixedLimit
            ? limits with { Concrete = least / (1 + options.Creep), Centric = limits.Centric / (1 + options.Creep) }
            : limits;
    }

    /// <summary>With characteristic values, fck takes the place of fcm in every formula of EN 1992-1-1 table 3.1.</summary>
    private static Law RealLaw(Material material, bool characteristic) => (material.Grade, material.DeformationLaw) switch
    {
        (ConcreteGrade grade, Sargin) when characteristic => new Sargin(
            grade.Fck, grade.E * Table31.Ecm(grade.Fck - 8) / Table31.Ecm(grade.Fck), Table31.EpsC1(grade.Fck - 8),
            Table31.EpsCu1(grade.Fck), grade.Fctm * Table31.Fctm(grade.Fck - 8) / Table31.Fctm(grade.Fck)),
        (SteelGrade grade, _) => new ElasticPlastic(characteristic ? grade.Fy : grade.Fym, grade.E),
        (RebarGrade grade, _) => new ElasticPlastic((characteristic ? 1 : 1.1) * grade.Fyk, grade.E, grade.EpsUd),
        _ => material.DeformationLaw ?? material.Law,
    };

    private Law Extended(Material material, Law law, GeneralOptions options, Func<Material, string, Exception> fault)
    {
        if (law is Sargin falling && falling.EpsCu > falling.K * falling.EpsC)
        {
            throw fault(material, "with characteristic values its curve falls to zero too early. Use 'strengths: mean'.");
        }

        bool descends = options.Descends && Form.IsFilled;
        return material.Role != MaterialRole.Concrete || (options.CrackSpacing is null && !descends) ? law
            : law is not Sargin curve || (options.CrackSpacing is not null && curve.Fct is null or 0)
                ? throw fault(
                    material, "'concrete_tension' and 'descending_branch' need a grade without 'law', or 'sargin' with 'fct'.")
            : new ExtendedSargin(
                curve, options.CrackSpacing is { } spacing ? ExtendedSargin.StrainOfOpenCrack(curve, spacing) : 0, descends);
    }
}
