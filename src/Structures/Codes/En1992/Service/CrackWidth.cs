using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1992.Service;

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
/// Finds the widest crack of a section of one concrete, with graded materials and bars that have diameters. Every face
/// is checked under every load, by formulas that are continuous in the strains.
/// </summary>
/// <param name="section">Its geometry and grades.</param>
/// <param name="national">With its national values.</param>
/// <param name="kt">For the duration of the load, in (7.9).</param>
/// <param name="strip">The direction in which a slab or wall goes on beyond the section; else zero.</param>
internal sealed class CrackWidth(Section section, NationalValues national, double kt, Point strip)
{
    /// <summary>
    /// Bars count with at most this many times the strain at their face, so that a crack on the side that bending
    /// relieves closes gradually.
    /// </summary>
    private const double MostStrainRatio = 2;

    private readonly TensionFace[] _faces = TensionFaces.Of(section, strip);
    private readonly ConcreteGrade _concrete = (ConcreteGrade)section.Regions[0].Material.Grade!;

    public double Kt => kt;

    public double FctEff => _concrete.Fctm;

    public bool IsSpacedByStress => national[Serviceability.SpacingByStress];

    public Crack Widest(CrackedState state)
    {
        // The cut ends of a strip are not checked, so its other faces take the bending toward them.
        double towardCuts = strip == default ? 0 : Math.Max(state.Allowance(strip), state.Allowance(-1 * strip));
        var widest = new Crack(0, state.CompressionDepth);
        foreach (TensionFace face in _faces)
        {
            Point outward = face.Outward(state.Plane);
            Crack crack = At(face, outward, state, state.Allowance(face.Side ?? outward) + towardCuts);
            widest = crack.Width > widest.Width ? crack with { Face = face, Outward = outward } : widest;
        }

        return widest;
    }

    /// <summary>
    /// A bar counts in full if its centre is within the depth, and not at all once it is wholly beyond.
    /// </summary>
    private static double AreaWithin(FaceBar bar, double depth) =>
        bar.Bar.Area * Math.Clamp(1 - ((bar.Depth - depth) / (bar.Diameter / 2)), 0, 1);

    private Crack At(TensionFace face, Point outward, CrackedState state, double allowance)
    {
        double slope = state.Plane.Gradient.Dot(outward), tie = state.Tie - state.FreeStrain;
        double strain = Math.Min(face.Strain(state.Plane) - state.FreeStrain, Math.Max(0, tie) + allowance);
        if (strain <= 0)
        {
            return default;
        }

        // h - x, which exceeds h where the neutral axis lies outside the section.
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
        Crack shallow = WithoutBond(inCover, Math.Clamp(slope * inCover, 0, strain), x);

        double mostSteelStrain = Math.Min(Math.Max(0, state.Tie) + allowance, MostStrainRatio * strain);
        double opposite = strain - (slope * face.Height);
        double k2 = Serviceability.K2Of(Math.Max(strain, opposite), Math.Min(Math.Min(strain, opposite), tie));
        Crack bonded = WithBond(face, state.Plane, tensionDepth, mostSteelStrain, k2) with { X = x };
        return bonded.Width >= shallow.Width ? bonded : shallow;
    }

    private static Crack WithoutBond(double depth, double strain, double x)
    {
        double spacing = Serviceability.CrackSpacingWithoutBond(depth);
        return new Crack(spacing * strain, x, spacing, strain);
    }

    private Crack WithBond(TensionFace face, StrainField plane, double tensionDepth, double mostStrain, double k2)
    {
        // The face's bars are within 2.5 (h - d) already, so only the other limits can leave one out.
        double limit = Serviceability.EffectiveHeight(face.Height, 0, tensionDepth);
        double counted = Math.Max(TensionFace.LayerOf(face.Bars), limit);
        double steel = 0, moment = 0, stiffness = 0, stiffnessMoment = 0, bondLength = 0;
        double cover = double.PositiveInfinity;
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
        if (stress <= 0)
        {
            // Shrinkage can keep the bars compressed while the concrete around them is open.
            return default;
        }

        // (7.10) and (7.12).
        double rho = steel / face.AreaWithin(height), diameter = steel / bondLength, fct = FctEff;
        double ofClose = IsSpacedByStress
            ? Serviceability.CrackSpacingByStress(diameter, rho, stress, fct)
            : Serviceability.CrackSpacing(national, cover, k2, diameter, rho);
        double ofFar = Serviceability.CrackSpacingWithoutBond(Math.Min(tensionDepth, face.Height));

        // (7.14) is often the smaller in a thin member, so a free end or a single gap must not displace (7.11).
        double spacing = Serviceability.AreFarApart(face.Spacing.Least, cover, diameter) ? ofFar
            : Serviceability.AreFarApart(face.Spacing.Widest, cover, diameter) ? Math.Max(ofClose, ofFar)
            : ofClose;
        double mean = Serviceability.MeanStrain(stress, kt, fct, rho, es, _concrete.E);

        // (7.8).
        return new Crack(spacing * mean, 0, spacing, mean, stress, height, rho);
    }
}
