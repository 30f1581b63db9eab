using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>A bar, and how far its centre lies behind a face, in mm.</summary>
internal readonly record struct FaceBar(Bar Bar, double Depth)
{
    public double Diameter => Bar.Diameter!.Value;
}

/// <summary>
/// A face of the concrete with the bars that control its cracks. No load has a part in choosing them, so none can make
/// the choice jump. Lengths in mm.
/// </summary>
internal abstract class TensionFace
{
    /// <summary>Lengths this close are equal, however the section is turned.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>A bar in the far half holds no crack at a face. One in the middle serves both.</summary>
    public const double NearHalf = 0.501;

    /// <summary>h: the thickness behind the face.</summary>
    public required double Height { get; init; }

    /// <summary>From the face to the farthest fibre of the section.</summary>
    public required double Reach { get; init; }

    /// <summary>Those within hc,eff of a tie. Empty for a face that no bar controls.</summary>
    public required FaceBar[] Bars { get; init; }

    public required BarSpacing Spacing { get; init; }

    /// <summary>The direction of the bending that counts at this face, if not its own.</summary>
    public Point? Side { get; init; }

    /// <summary>
    /// The depth of the outermost layer, which always counts: a thin slab's hc,eff may end short of it.
    /// </summary>
    public static double LayerOf(FaceBar[] bars) => bars.Min(bar => bar.Depth + (bar.Diameter / 2));

    /// <summary>
    /// The bars within hc,eff of a tie, which itself depends on their centroid. They are gathered from the outermost
    /// layer inward. From the inside out, bars along the sides would draw hc,eff down to themselves.
    /// </summary>
    public static FaceBar[] Effective(FaceBar[] bars, double height)
    {
        FaceBar[] Within(double depth) => Array.FindAll(bars, bar => bar.Depth <= depth + Tolerance);
        FaceBar[] gathered = Within(LayerOf(bars));
        while (true)
        {
            double centroid = gathered.Sum(bar => bar.Bar.Area * bar.Depth) / gathered.Sum(bar => bar.Bar.Area);
            FaceBar[] more = Within(Serviceability.EffectiveHeight(height, height - centroid, double.PositiveInfinity));
            if (more.Length <= gathered.Length)
            {
                return gathered;
            }

            gathered = more;
        }
    }

    /// <summary>A unit vector, which for a round face follows the load.</summary>
    public abstract Point Outward(StrainField plane);

    /// <summary>The greatest strain along the face.</summary>
    public abstract double Strain(StrainField plane);

    /// <summary>The strain at the depth of a bar, at the most strained place along the face that has a bar.</summary>
    public abstract double Strain(StrainField plane, double depth);

    /// <summary>Ac,eff for this hc,eff.</summary>
    public abstract double AreaWithin(double depth);
}
