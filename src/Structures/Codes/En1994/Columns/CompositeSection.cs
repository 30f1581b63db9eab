using GpuSections.Structures.Analyses;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>What the simplified method of EN 1994-1-1 asks of a section, about its centre, in kN, kNm and mm.</summary>
internal sealed class CompositeSection
{
    private readonly PlasticStrips _aboutY = null!, _aboutZ = null!;
    private readonly AreaMoments _steelStiffness, _concreteStiffness;

    /// <param name="section">Of a job to EN 1994-1-1.</param>
    /// <param name="code">That code.</param>
    public CompositeSection(Section section, DesignCode code)
    {
        (Form, Unfit) = (CompositeForm.Of(section), WhyUnfit(section));
        MemberShare = code.National[En1994Materials.GammaM0] / code.National[En1994Materials.GammaM1];
        if (Unfit is not null)
        {
            return;
        }

        Counted = CountedSection.Of(section, Form);
        Concrete = section.Regions.First(region => region.Material.Role == MaterialRole.Concrete).Material;
        double share = Concrete.Grade is null ? 1 : CompositeColumns.ConcreteShare(Form.IsFilled), highestFy = 0;
        ConcreteShare = share;
        Shares concrete = new(share * Concrete.Design(), 0, 0, 0, 0);
        List<(CompoundArea Figure, Shares Jump)> areas = [];
        List<(Point At, Shares Jump)> points = [];
        (AreaMoments steelStiffness, AreaMoments concreteStiffness) = (default, default);
        void Add(Material material, AreaMoments moments)
        {
            bool isConcrete = material.Role == MaterialRole.Concrete;
            SquashRk += 1e-3 * (isConcrete ? share : 1) * material.Characteristic() * moments.A;
            (isConcrete ? ref concreteStiffness : ref steelStiffness) += 1e-9 * material.Secant() * moments;
        }

        foreach (Region region in Counted.Section.Regions)
        {
            (CompoundArea figure, Material material) = (CompoundArea.Of(region), region.Material);
            Add(material, figure.Moments);
            if (material.Role == MaterialRole.Concrete)
            {
                areas.Add((figure, concrete));
                continue;
            }

            areas.AddRange(ShearAreas.Split(figure, Form).Select(each => (each.Figure, 2 * material.Design() * each.Shares)));
            (SteelArea, highestFy) = (SteelArea + figure.Moments.A, Math.Max(highestFy, material.Characteristic()));
        }

        foreach (Bar bar in Counted.Section.Bars)
        {
            double area = Counted.BarShare * bar.Area, displaced = bar.Displaces ? bar.Area : 0;
            Add(bar.Material, AreaMoments.Of(bar.At, area));
            Add(bar.Host, AreaMoments.Of(bar.At, -displaced));
            points.Add((bar.At, new Shares(0, 2 * bar.Material.Design() * area, 0, 0, 0) + -displaced * concrete));
            BarArea += area;
        }

        (_steelStiffness, _concreteStiffness) = (steelStiffness, concreteStiffness);
        _aboutY = new PlasticStrips(areas, [.. points.Select(point => (point.At.Z, point.Jump))]);
        _aboutZ = new PlasticStrips(
            [.. areas.Select(area => (area.Figure.Sideways(), area.Jump))],
            [.. points.Select(point => (point.At.Y, point.Jump))]);
        Shares half = _aboutY.Stops[^1].Force;
        Squash = half with { Concrete = 2 * half.Concrete };
        (OuterFy, AlphaM) = (CompositeScope.OuterSteel(section).Characteristic(), CompositeColumns.AlphaM(highestFy));
        ShearResistance = ShearAreas.Resistances(Squash, Form);
        OutOfScope = CompositeScope.Grades(section) ?? CompositeScope.Delta(Delta) ?? CompositeScope.LocalBuckling(Form, OuterFy)
            ?? WhyNotSimplified(section);
        Note = string.Join(' ', ((string?[])[Counted.Note, CompositeScope.Thickness(section, Form)]).OfType<string>()) is
        { Length: > 0 } note ? note : null;
    }

    /// <summary>The factor on the strength of the concrete.</summary>
    public double ConcreteShare { get; }

    public CompositeForm Form { get; }

    /// <summary>Why the method gives no numbers for it, or null. If so, only <see cref="Form"/> holds.</summary>
    public string? Unfit { get; }

    /// <summary>The limit of application that it breaks, or null.</summary>
    public string? OutOfScope { get; }

    /// <summary>What a row should say of it, or null.</summary>
    public string? Note { get; }

    public CountedSection Counted { get; } = null!;

    public Material Concrete { get; } = null!;

    public double SteelArea { get; }

    /// <summary>Of the bars that count.</summary>
    public double BarArea { get; }

    /// <summary>ρs.</summary>
    public double BarRatio => BarArea / Counted.ConcreteArea;

    /// <summary>The shares of Npl,Rd without confinement: (6.30).</summary>
    public Shares Squash { get; }

    /// <summary>Npl,Rk.</summary>
    public double SquashRk { get; private set; }

    /// <summary>(6.38).</summary>
    public double Delta => Squash.Dot(Shares.Steel) / Squash.Dot(Shares.Whole);

    /// <summary>Of the wall of a hollow section, or of an encased profile.</summary>
    public double OuterFy { get; }

    public double AlphaM { get; }

    /// <summary>γM0 / γM1.</summary>
    public double MemberShare { get; }

    /// <summary>Vpl,a,Rd along y and along z.</summary>
    public Point ShearResistance { get; }

    public PlasticCurve Curve(Axis axis, in Shares strengths, bool isPolygon = false) =>
        new(axis == Axis.Y ? _aboutY : _aboutZ, strengths, isPolygon);

    /// <summary>Ea Ia + Es Is, and Ecm Ic, in kNm².</summary>
    public (double Steel, double Concrete) Stiffness(Axis axis) =>
        axis == Axis.Y ? (_steelStiffness.ZZ, _concreteStiffness.ZZ) : (_steelStiffness.YY, _concreteStiffness.YY);

    /// <summary>The buckling length in mm at which it has this relative slenderness.</summary>
    public double LengthAt(double lambda, Axis axis, double creep) => 1e3 * Math.PI * lambda
        * Math.Sqrt(CompositeColumns.EiEff(Stiffness(axis).Steel, Stiffness(axis).Concrete, creep) / SquashRk);

    /// <summary>What an axial force at the reference point adds to the moments about the centre.</summary>
    public Forces Shift(double n) => Form.Centre.Length < CompoundArea.Tolerance || Unfit is not null
        ? default
        : new(0, -n * Form.Centre.Z / 1e3, n * Form.Centre.Y / 1e3);

    private static string? WhyUnfit(Section section)
    {
        CompositeForm form = CompositeForm.Of(section);
        Material[] materials =
            [.. section.Regions.Select(region => region.Material), .. section.Bars.Select(bar => bar.Material)];
        bool IsSymmetric() => form.Direction.Y == 1
            && section.Regions.All(
                region => CompoundArea.Of(region).Seen(form.Centre, form.Direction).IsDoublySymmetric())
            && section.Bars.GroupBy(bar => bar.Material.Name)
                .All(bars => CompoundArea.Mirror([.. bars.Select(bar => (bar.At - form.Centre, bar.Area))]));
        return form.Unknown
            ?? (section.Regions.Count(region => region.Material.Role == MaterialRole.Concrete) > 1
                ? "The simplified method is for sections with one concrete."
            : Array.Exists(materials, each => !double.IsFinite(each.Design() + each.Secant()))
                ? "The simplified method needs a strength and a modulus of every material."
            : Array.Exists(materials, each => each.Role != MaterialRole.Concrete && each.FreeStrain != 0)
                ? "The simplified method is not for steel or bars that are prestressed."
            : section.Bars.Any(bar => bar.Host.Role != MaterialRole.Concrete) ? "A bar lies within the structural steel."
            : form.Direction.Y != 1
                ? "The simplified method needs plates that run along y and z. Turn the loads in place of the section."
            : !IsSymmetric() ? "The simplified method needs a section that is symmetric about y and z: EN 1994-1-1 6.7.3.1 (1)."
            : null);
    }

    private string? WhyNotSimplified(Section section)
    {
        Bounds box = section.BoundingBox();
        return Form.HasCore
                ? "EN 1994-1-1 table 6.5 has no buckling curve for a solid core, and alpha_M may be too high for it. "
                    + "Use the general method."
            : box.Size > (1 + 1e-9) * CompositeColumns.MostAspect * Math.Min(box.Width, box.Height)
                ? "The section's depth is not between 0.2 and 5 times its width: EN 1994-1-1 6.7.3.1 (4)."
            : null;
    }
}
