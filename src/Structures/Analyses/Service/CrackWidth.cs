using GpuSections.Structures.Codes;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Service;

/// <summary>A crack to EN 1992-1-1 7.3.4, in mm and MPa. What does not enter its width is NaN.</summary>
internal readonly record struct Crack(
    double Width, double X, bool InScope = true, double Spacing = double.NaN, double MeanStrain = double.NaN,
    double Stress = double.NaN, double EffectiveHeight = double.NaN, double Rho = double.NaN);

/// <summary>Finds the widest crack of a section of one concrete, with graded materials and bars that have diameters.</summary>
internal static class CrackWidth
{
    public static Crack Of(Section section, StrainField plane, DesignCode code, double kt)
    {
        Region concrete = section.Regions[0];
        Bounds box = section.BoundingBox();
        double slope = plane.Gradient.Length;

        // A tie has no neutral axis, and is taken across its thickness.
        Point outward = slope * box.Size > 1e-6 * Math.Abs(plane.At(box.Centre)) ? 1 / slope * plane.Gradient
            : box.Width < box.Height ? new(1, 0)
            : new(0, 1);
        TensionFace front = new(concrete, outward), back = new(concrete, -1 * outward);
        double eps1 = plane.At(front.Outermost) - concrete.Material.FreeStrain;
        double eps2 = plane.At(back.Outermost) - concrete.Material.FreeStrain;
        if (eps1 <= 0)
        {
            return new Crack(0, front.Height);
        }

        double x = eps2 < 0 ? front.Height * eps2 / (eps2 - eps1) : 0, k2 = Serviceability.K2Of(eps1, eps2);
        Crack crack = At(front, section, plane, code, kt, k2, x);
        return eps2 > 0 && At(back, section, plane, code, kt, k2, x) is var other && other.Width > crack.Width ? other : crack;
    }

    private static Crack At(TensionFace face, Section section, StrainField plane, DesignCode code, double kt, double k2, double x)
    {
        Material concrete = section.Regions[0].Material;
        double unbonded = Serviceability.CrackSpacingWithoutBond(face.Height, x);
        Bar[] stretched = [.. section.Bars.Where(bar => face.Depth(bar.At) < face.Height - x)];
        if (Array.TrueForAll(stretched, bar => face.Depth(bar.At) > 0.501 * face.Height))
        {
            // 7.3.4 (3) gives an upper bound where no bar lies in the tension zone. One in the far half holds no crack here.
            double strain = plane.At(face.Outermost) - concrete.FreeStrain;
            return new Crack(unbonded * strain, x, true, unbonded, strain);
        }

        (Bar[] bars, double height) = face.EffectiveBars(stretched, x);
        (double area, double spacing) = face.Strip(height, bars);
        double steel = bars.Sum(bar => bar.Area), rho = steel / area, fct = ((ConcreteGrade)concrete.Grade!).Fctm;
        double es = bars.Sum(bar => bar.Area * bar.Material.Grade!.E) / steel;
        double stress = bars.Sum(bar => bar.Area * bar.Material.Grade!.E * plane.At(bar.At)) / steel;
        if (stress <= 0)
        {
            // Shrinkage can keep the bars compressed while the concrete around them is open.
            return new Crack(0, x);
        }

        double cover = bars.Min(bar => face.Depth(bar.At) - bar.Diameter!.Value / 2);

        // (7.12).
        double diameter = bars.Sum(bar => bar.Diameter!.Value * bar.Diameter.Value) / bars.Sum(bar => bar.Diameter!.Value);
        double apart = Serviceability.AreFarApart(spacing, cover, diameter) ? unbonded
            : code.Uses(Serviceability.SpacingByStress) ? Serviceability.CrackSpacingByStress(diameter, rho, stress, fct)
            : Serviceability.CrackSpacing(code, cover, k2, diameter, rho);
        double mean = Serviceability.MeanStrain(stress, kt, fct, rho, es, concrete.Grade.E);

        // (7.8).
        return new Crack(apart * mean, x, face.IsFlat, apart, mean, stress, height, rho);
    }
}
