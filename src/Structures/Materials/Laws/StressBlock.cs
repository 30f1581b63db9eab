using GpuSections.Structures.Settings;
using static GpuSections.Structures.Materials.Laws.ConcreteSettings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>EN 1992-1-1 figure 3.5: <c>fc</c> over a share of the compression zone.</summary>
internal sealed record StressBlock(double Fc, double Depth, double EpsCu, double? Fct = null) : ConcreteLaw(Fc, EpsCu, Fct)
{
    private static readonly NumberKey DepthKey = new("depth", "The stress block's share of the compression zone.",
        NumberRule.Between(0.1, 1, "It is a share of the compression zone, such as 0.8."));

    public static Kind<Law> Kind { get; } = new("block", [FcKey, DepthKey, EpsCuKey, LawRules.CrackingStressKey], law =>
    {
        var concrete = new ConcreteSettings(law, hasPeak: false);
        NumberSetting depth = law.Number(DepthKey);
        return variant =>
        {
            (double fc, _, double epsCu, double? fct) = concrete.Read(variant);
            return new StressBlock(fc, depth[variant], epsCu, fct);
        };
    });

    public override double? Modulus => null;

    public override double? BlockDepth => Depth;

    /// <summary>The stress under a uniform strain.</summary>
    public override double Stress(double strain) => strain < 0 ? -Fc : 0;

    /// <summary>The stress where the most compressed fibre has <paramref name="leastStrain"/>.</summary>
    public double Stress(double strain, double leastStrain) => leastStrain < 0 && strain <= (1 - Depth) * leastStrain ? -Fc : 0;

    public override IReadOnlyList<LawPiece> Pieces() => [LawPiece.Below(0, -Fc)];
}
