using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Aci318;

/// <summary>ACI 318-19 21.2 and 22.4: φ by the net tensile strain, and the cap on compression. In N and mm.</summary>
internal sealed class Aci318Reduction : StrengthReduction
{
    /// <summary>21.2: φ of a tension-controlled section, and the strain over which it is reached.</summary>
    private const double PhiTension = 0.9, Transition = 0.003;

    /// <summary>20.2: that of the highest grade, in MPa.</summary>
    private const double MostFy = 690;

    /// <summary>10.7.</summary>
    private const int LeastBarsInSpiral = 6;

    /// <summary>
    /// A ring's bars lie within this share of its radius, and at most this angle apart. That allows six bars of mixed
    /// sizes, and no square of bars however dense.
    /// </summary>
    private const double RingDepth = 0.1, WidestGap = 75 * Math.PI / 180;

    public override string? WhyUnfit(Section section)
    {
        if (section.Regions is not [{ Material: { Grade: ConcreteGrade grade, Role: MaterialRole.Concrete } concrete }])
        {
            return "ACI 318 is built for sections of one concrete, given as a grade such as 5 ksi. "
                + "Explicit laws, several concretes and structural steel are not.";
        }

        Material[] bars = [.. section.Bars.Select(bar => bar.Material)];
        return bars.Length == 0 ? "ACI 318's rules for plain concrete are not built. Give the section 'bars'."
            : bars.Any(bar => bar is not { Grade: RebarGrade, Role: MaterialRole.Rebar })
                ? "ACI 318 needs every bar as a grade of rebar, such as Grade 60, and not as an explicit law."
            : bars.Append(concrete).Any(material => material.FreeStrain != 0)
                ? "ACI 318's rules for prestress and shrinkage are not built. Leave out 'free_strain'."
            : concrete.Law != Aci318Materials.Block(grade)
                ? "ACI 318 takes its own stress block. Leave out the concrete's 'law' and 'narrows'."
            : bars.Any(bar => bar.Law is not ElasticPlastic { Ft: null, EpsU: double.PositiveInfinity })
                ? "ACI 318's bars neither harden nor have a strain limit. Leave out their 'branch' and 'eps_u'."
            : bars.Any(bar => ((RebarGrade)bar.Grade!).Fyd > MostFy)
                ? "ACI 318 allows no fy above 100 ksi (690 MPa). Lower the bars' 'fyd'."
            : section.Transverse == Transverse.Spiral && !HasRing(section)
                ? "ACI 318's strength with a spiral needs at least 6 bars in a ring about the section's centre. "
                    + "Use the layout 'ring', or 'transverse: ties'."
            : null;
    }

    /// <summary>21.2.</summary>
    public override double Phi(Section section, double netTensileStrain) =>
        double.Lerp(PhiCompression(section), PhiTension, Math.Clamp(Progress(section, netTensileStrain), 0, 1));

    public override int Branch(Section section, double netTensileStrain) =>
        Progress(section, netTensileStrain) switch { <= 0 => 0, < 1 => 1, _ => 2 };

    /// <summary>22.4: φ Pn,max.</summary>
    public override double MostCompression(Section section) =>
        PhiCompression(section) * (section.Transverse == Transverse.Spiral ? 0.85 : 0.80) * P0(section);

    public override string Describe(Section section) =>
        $"design strengths of a {(section.Transverse == Transverse.Spiral ? "spiral" : "tied")} column, with φ from "
        + $"{Setting.Show(PhiCompression(section))} to 0.9 and the cap on compression. "
        + "Here f_{cd} stands for 0.85 f′_{c}, and f_{yd} for f_{y}.";

    /// <summary>22.4: 0.85 f′c (Ag - Ast) + fy Ast, with fy at most 80 ksi or 550 MPa.</summary>
    private static double P0(Section section)
    {
        Region concrete = section.Regions[0];
        double stress = concrete.Material.Law.Strength.Compression;
        double force = stress * concrete.Moments().A;
        foreach (Bar bar in section.Bars)
        {
            var grade = (RebarGrade)bar.Material.Grade!;
            double fy = Math.Min(grade.Fyd, Aci318Materials.IsUs(grade) ? 80 * Aci318Materials.Ksi : 550);
            force += (fy - stress) * bar.Area;
        }

        return force;
    }

    /// <summary>Whether the outermost bars can lie against a spiral.</summary>
    private static bool HasRing(Section section)
    {
        Point centre = section.BoundingBox().Centre;
        Point[] bars = [.. section.Bars.Select(bar => bar.At - centre)];
        double inner = (1 - RingDepth) * bars.Max(bar => bar.Length);
        double[] angles = [.. bars.Where(bar => bar.Length > inner).Select(bar => Math.Atan2(bar.Z, bar.Y)).Order()];
        return angles.Length >= LeastBarsInSpiral
            && angles.Zip([.. angles[1..], angles[0] + Math.Tau], (from, to) => to - from).Max() <= WidestGap;
    }

    private static double PhiCompression(Section section) => section.Transverse == Transverse.Spiral ? 0.75 : 0.65;

    /// <summary>(εt - εty) / 0.003. Of several grades, the largest εty gives the least φ.</summary>
    private static double Progress(Section section, double netTensileStrain)
    {
        double yieldStrain = 0;
        for (int bar = 0; bar < section.Bars.Count; bar++)
        {
            yieldStrain = Math.Max(yieldStrain, section.Bars[bar].Material.Law.YieldStrain!.Value);
        }

        return (netTensileStrain - yieldStrain) / Transition;
    }
}
