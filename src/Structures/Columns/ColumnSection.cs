using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Columns;

/// <summary>What the column clauses ask of a section, in N and mm about its gross centroid.</summary>
internal sealed class ColumnSection
{
    /// <summary>The share of √(Iy Iz) up to which Iyz counts as zero.</summary>
    private const double NegligibleSkew = 1e-3;

    private const double Rounding = 1e-6;

    private readonly BentSection _aboutY, _aboutZ;

    public ColumnSection(FlatSection flat)
    {
        Section section = flat.Section;
        Centroid = flat.Centroid;
        Centred = Centroid == default ? flat : new FlatSection(section, flat.Table, flat.Zones, default, flat.IsPlastic);
        AreaMoments gross = default, stiffness = default, bars = default, barStiffness = default;
        foreach (Region region in section.Regions)
        {
            var moments = AreaMoments.Of(region.Outlines, region.Circles, Centroid);
            (gross, stiffness) = (gross + moments, stiffness + (region.Material.Modulus ?? double.NaN) * moments);
        }

        Bounds barBox = Bounds.Empty;
        foreach (Bar bar in section.Bars)
        {
            var moments = AreaMoments.Of(bar.At - Centroid, bar.Area);
            (bars, barStiffness) = (bars + moments, barStiffness + (bar.Material.Modulus ?? double.NaN) * moments);
            barBox = barBox.With(Bounds.Of(bar.At));
            (double strain, double modulus) =
                (bar.Material.Law.YieldStrain ?? double.NaN, bar.Material.Law.Modulus ?? double.NaN);
            (SteelForce, YieldStrain) = (SteelForce + bar.Area * modulus * strain, Math.Max(YieldStrain, strain));
        }

        Bounds box = section.BoundingBox();
        (Ac, As) = (gross.A, bars.A);
        Concrete = section.Regions[0].Material;
        Point c = Centroid;
        barBox = section.Bars.Count > 0 ? barBox : box;
        _aboutY = new BentSection(
            gross.ZZ, Math.Sqrt(gross.ZZ / Ac), stiffness.ZZ, barStiffness.ZZ, Math.Sqrt(bars.ZZ / As), flat.Mirrors.Z,
            new(c.Z - box.MinZ, box.MaxZ - c.Z), new(c.Z - barBox.MinZ, barBox.MaxZ - c.Z));
        _aboutZ = new BentSection(
            gross.YY, Math.Sqrt(gross.YY / Ac), stiffness.YY, barStiffness.YY, Math.Sqrt(bars.YY / As), flat.Mirrors.Y,
            new(box.MaxY - c.Y, c.Y - box.MinY), new(barBox.MaxY - c.Y, c.Y - barBox.MinY));
        HasPrincipalAxes = Math.Abs(gross.YZ) <= NegligibleSkew * Math.Sqrt(gross.YY * gross.ZZ);
        IsRectangle = Ac >= (1 - Rounding) * box.Width * box.Height;
        IsRound = section.Regions is [{ Outlines: [], Circles: [var first, ..] circles }]
            && circles.All(circle => (circle.Centre - first.Centre).Length <= Rounding * box.Size);
        Fcd = Concrete.Grade is ConcreteGrade grade ? grade.Fcd : Concrete.Law.Strength.Compression;
        Unfit = WhyUnfit(section);
    }

    /// <summary>The section with its moments about the centroid, wherever the job's reference point lies.</summary>
    public FlatSection Centred { get; }

    /// <summary>From the reference point.</summary>
    public Point Centroid { get; }

    /// <summary>Why it is no section of reinforced concrete, or null. If so, only its geometry has a meaning.</summary>
    public string? Unfit { get; }

    public Material Concrete { get; }

    public double Fcd { get; }

    /// <summary>Not a number for an explicit law.</summary>
    public double Fck => Concrete.Grade is ConcreteGrade grade ? grade.Fck : double.NaN;

    public double Ac { get; }

    public double As { get; }

    /// <summary>As fyd.</summary>
    public double SteelForce { get; }

    /// <summary>The largest among its bars.</summary>
    public double YieldStrain { get; }

    public double Omega => SteelForce / (Ac * Fcd);

    public bool HasPrincipalAxes { get; }

    public bool IsRectangle { get; }

    /// <summary>A circle or a ring.</summary>
    public bool IsRound { get; }

    public ref readonly BentSection this[Axis axis] => ref axis == Axis.Y ? ref _aboutY : ref _aboutZ;

    /// <summary>What an axial force at the reference point adds to the moments about the centroid.</summary>
    public Forces Shift(double n) => new(0, -n * Centroid.Z / 1e3, n * Centroid.Y / 1e3);

    private string? WhyUnfit(Section section) =>
        section.Regions is not [{ Material.Role: MaterialRole.Concrete }] || double.IsInfinity(Fcd)
            ? "The method is for sections whose parts are all of one concrete with a strength."
        : As == 0 ? "The method is for reinforced concrete, and this section has no bars."
        : double.IsNaN(SteelForce) ? "The method needs bars with a yield strength."
        : section.Bars.Any(bar => bar.Material.FreeStrain != 0) ? "The method is not for bars that are prestressed."
        : null;
}

/// <summary>A section under bending about one axis.</summary>
/// <param name="I">Of the gross section.</param>
/// <param name="Radius">Its radius of gyration.</param>
/// <param name="GrossStiffness">EI of the parts without bars, to which an end flexibility refers.</param>
/// <param name="BarStiffness">Es Is.</param>
/// <param name="BarRadius">The radius of gyration of all bars.</param>
/// <param name="Mirrors">Whether it resists both signs of the moment alike.</param>
/// <param name="Faces">How far its faces lie from the centroid.</param>
/// <param name="Bars">How far its outermost bars do; without bars, the faces.</param>
internal readonly record struct BentSection(
    double I, double Radius, double GrossStiffness, double BarStiffness, double BarRadius, bool Mirrors, Sides Faces, Sides Bars)
{
    public double H => Faces.Negative + Faces.Positive;

    /// <summary>d - d'.</summary>
    public double Lever => Bars.Negative + Bars.Positive;

    /// <summary>The effective depth under a moment of this sign.</summary>
    public double D(int sign) => Bars[sign] + Faces[-sign];
}

/// <summary>A value for each side: the one that a negative moment stretches, and the one that a positive moment does.</summary>
internal readonly record struct Sides(double Negative, double Positive)
{
    public double this[int sign] => sign < 0 ? Negative : Positive;
}
