using GpuSections.Structures.Codes;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Analyses.Service;

/// <summary>A crack to EN 1992-1-1 7.3.4, in mm and MPa. What does not enter its width is NaN.</summary>
internal readonly record struct Crack(
    double Width, double X, double Spacing = double.NaN, double MeanStrain = double.NaN,
    double Stress = double.NaN, double EffectiveHeight = double.NaN, double Rho = double.NaN)
{
    /// <summary>Null where nothing cracks.</summary>
    public TensionFace? Face { get; init; }

    /// <summary>The direction in which its face looks.</summary>
    public Point Outward { get; init; }
}

/// <summary>
/// Finds the widest crack of a section of one concrete, with graded materials and bars that have diameters. Every face is
/// checked under every load, by formulas that are continuous in the strains.
/// </summary>
internal sealed class CrackWidth
{
    /// <summary>
    /// 7.3.4 checks the tension face of a beam and not its sides, yet every face of a tie. So the strain that counts at a
    /// face is at most that of N alone, plus this many times the strain that bending adds across the section toward it.
    /// With 2, the limit never binds under bending about one axis, nor at both faces of a corner under skew bending.
    /// </summary>
    private const double BendingAllowance = 2;

    private readonly TensionFace[] _faces;
    private readonly DesignCode _code;
    private readonly double _kt, _axialStiffness;
    private readonly ConcreteGrade _concrete;
    private readonly Point _strip;
    private readonly Region _region;

    /// <param name="section">Its geometry and grades.</param>
    /// <param name="code">With its national values.</param>
    /// <param name="kt">For the duration of the load, in (7.9).</param>
    /// <param name="strip">The direction in which a slab or wall goes on beyond the section; else zero.</param>
    public CrackWidth(Section section, DesignCode code, double kt, Point strip)
    {
        (_region, _code, _kt, _strip) = (section.Regions[0], code, kt, strip);
        _concrete = (ConcreteGrade)_region.Material.Grade!;
        _faces = TensionFaces.Of(section, strip);
        _axialStiffness = section.Bars.Sum(bar => bar.Area * bar.Material.Grade!.E);
    }

    /// <param name="plane">Of the cracked section.</param>
    /// <param name="axialForce">In kN.</param>
    /// <param name="freeStrain">Of the concrete: its shrinkage.</param>
    public Crack Widest(StrainField plane, double axialForce, double freeStrain)
    {
        double tie = _axialStiffness > 0 ? 1000 * axialForce / _axialStiffness : 0;
        var load = new Load(plane, tie, freeStrain);
        var widest = new Crack(0, CompressionDepth(load));
        foreach (TensionFace face in _faces)
        {
            if (At(face, load) is { } crack && crack.Width > widest.Width)
            {
                widest = crack with { Face = face, Outward = face.Outward(plane) };
            }
        }

        return widest;
    }

    /// <summary>A bar counts in full if its centre is within the depth, and not at all once it is wholly beyond.</summary>
    private static double AreaWithin(FaceBar bar, double depth) =>
        bar.Bar.Area * Math.Clamp(1 - ((bar.Depth - depth) / (bar.Diameter / 2)), 0, 1);

    private Crack? At(TensionFace face, in Load load)
    {
        Point outward = face.Outward(load.Plane);
        double slope = load.Plane.Gradient.Dot(outward);

        // The cut ends of a strip are not checked, so its other faces take the bending toward them.
        double bending = (Math.Max(0, slope) * Size(outward))
            + (Math.Abs(load.Plane.Gradient.Dot(_strip)) * Size(_strip));
        double allowance = BendingAllowance * bending, tie = load.Tie - load.FreeStrain;
        double strain = Math.Min(face.Strain(load.Plane) - load.FreeStrain, Math.Max(0, tie) + allowance);
        if (strain <= 0)
        {
            return null;
        }

        double tensionDepth = slope > 0 ? strain / slope : double.PositiveInfinity;
        double x = Math.Max(0, face.Reach - tensionDepth);
        double cracked = Math.Min(tensionDepth, face.Height);
        if (face.Bars.Length == 0)
        {
            // 7.3.4 (3) gives an upper bound where no bar lies in the tension zone.
            return WithoutBond(cracked, strain, x);
        }

        // So does a crack that ends in the cover, and it does not close as it grows past the bars.
        double inCover = Math.Min(cracked, face.Bars.Min(bar => bar.Depth));
        Crack shallow = WithoutBond(inCover, Math.Max(0, slope) * inCover, x);

        // A crack at a face that bending relieves closes with the strain there, whatever the bars behind it carry.
        double mostSteelStrain = Math.Min(Math.Max(0, load.Tie) + allowance, BendingAllowance * strain);
        double opposite = strain - (slope * face.Height);
        double k2 = Serviceability.K2Of(Math.Max(strain, opposite), Math.Min(Math.Min(strain, opposite), tie));
        Crack bonded = WithBond(face, load.Plane, tensionDepth, mostSteelStrain, k2) with { X = x };
        return bonded.Width >= shallow.Width ? bonded : shallow;
    }

    private static Crack WithoutBond(double depth, double strain, double x)
    {
        double spacing = Serviceability.CrackSpacingWithoutBond(depth);
        return new Crack(spacing * strain, x, spacing, strain);
    }

    private Crack WithBond(TensionFace face, StrainField plane, double tensionDepth, double mostStrain, double k2)
    {
        double counted = Math.Max(TensionFace.LayerOf(face.Bars), Serviceability.EffectiveHeight(face.Height, 0, tensionDepth));
        double steel = 0, moment = 0, stiffness = 0, stiffnessMoment = 0, bondLength = 0, cover = double.PositiveInfinity;
        foreach (FaceBar bar in face.Bars)
        {
            double area = AreaWithin(bar, counted), modulus = bar.Bar.Material.Grade!.E;
            steel += area;
            moment += area * bar.Depth;
            stiffness += area * modulus;
            stiffnessMoment += area * modulus * bar.Depth;
            bondLength += area / bar.Diameter;
            cover = Math.Min(cover, bar.Depth - (bar.Diameter / 2));
        }

        double es = stiffness / steel;
        double stress = es * Math.Min(face.Strain(plane, stiffnessMoment / stiffness), mostStrain);
        double height = Serviceability.EffectiveHeight(face.Height, face.Height - (moment / steel), tensionDepth);
        if (stress <= 0 || height <= 0)
        {
            // Shrinkage can keep the bars compressed while the concrete around them is open.
            return default;
        }

        // (7.10) and (7.12).
        double rho = steel / face.AreaWithin(height), diameter = steel / bondLength, fct = _concrete.Fctm;
        double spacing = Serviceability.AreFarApart(face.Spacing, cover, diameter)
                ? Serviceability.CrackSpacingWithoutBond(Math.Min(tensionDepth, face.Height))
            : _code.Uses(Serviceability.SpacingByStress) ? Serviceability.CrackSpacingByStress(diameter, rho, stress, fct)
            : Serviceability.CrackSpacing(_code, cover, k2, diameter, rho);
        double mean = Serviceability.MeanStrain(stress, _kt, fct, rho, es, _concrete.E);

        // (7.8).
        return new Crack(spacing * mean, 0, spacing, mean, stress, height, rho);
    }

    /// <summary>At right angles to the neutral axis; across the thickness where the strain is uniform.</summary>
    private double CompressionDepth(in Load load)
    {
        const double Uniform = 1e-6;
        Point gradient = load.Plane.Gradient, alongY = new(1, 0), alongZ = new(0, 1);
        double strain = load.Plane.Eps0 - load.FreeStrain, slope = gradient.Length;
        if (Size(gradient) <= Uniform * Math.Abs(strain))
        {
            return strain > 0 ? 0 : Math.Min(Size(alongY), Size(alongZ));
        }

        double least = strain - Farthest(-1 * gradient);
        return Math.Clamp(-least, 0, Size(gradient)) / slope;
    }

    /// <summary>The size of the concrete in a direction, times that vector's length.</summary>
    private double Size(Point direction) => Farthest(direction) + Farthest(-1 * direction);

    private double Farthest(Point direction) => _region.Outlines.Select(outline => outline.Max(direction.Dot))
        .Concat(_region.Circles.Select(circle => circle.Centre.Dot(direction) + (circle.Radius * direction.Length)))
        .Max();

    /// <param name="Plane">Of the cracked section.</param>
    /// <param name="Tie">The strain of bars that carry N alone, and all alike.</param>
    /// <param name="FreeStrain">Of the concrete.</param>
    private readonly record struct Load(StrainField Plane, double Tie, double FreeStrain);
}
