using GpuSections.Structures.Columns;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>The type of a composite section and its measures in mm, in axes that run along its plates.</summary>
internal sealed record CompositeForm
{
    /// <summary>Why it is none of the types of EN 1994-1-1 figure 6.17, or null. If so, nothing else holds.</summary>
    public string? Unknown { get; init; }

    /// <summary>The middle of its steel, from the reference point.</summary>
    public Point Centre { get; init; }

    /// <summary>Where the y of its own axes points. It lies within 45 degrees of the job's y.</summary>
    public Point Direction { get; init; } = new(1, 0);

    /// <summary>The tube or box around the concrete.</summary>
    public Wall? Wall { get; init; }

    /// <summary>The I whose web runs along z, so that y is its strong axis.</summary>
    public Profile? Upright { get; init; }

    /// <summary>The I whose web runs along y. Crossed profiles have both.</summary>
    public Profile? Lying { get; init; }

    public bool HasCore { get; init; }

    /// <summary>The least concrete beyond an encased profile, along y and along z.</summary>
    public Point Cover { get; init; }

    /// <summary>Of a section in a job to EN 1994-1-1.</summary>
    public static CompositeForm Of(Section section) => ((RecognisedSection)section).Form;

    public bool IsFilled => Wall is not null;

    public bool IsFullyEncased => Cover is { Y: > 0, Z: > 0 };

    public bool IsCrossed => Upright is not null && Lying is not null;

    public bool HasProfile => Upright is not null || Lying is not null;

    /// <summary>As results show it. Null if it is unknown.</summary>
    public string? Name => Unknown is not null ? null : (Wall?.IsRound, HasProfile, HasCore) switch
    {
        (true, true, _) => "tube-with-profile",
        (true, _, true) => "tube-with-core",
        (true, _, _) => "filled-tube",
        (false, true, _) => "box-with-profile",
        (false, _, true) => "box-with-core",
        (false, _, _) => "filled-box",
        _ when IsCrossed => IsFullyEncased ? "fully-encased-cross" : "partly-encased-cross",
        _ => IsFullyEncased ? "fully-encased" : "partly-encased",
    };

    /// <summary>Its I-profiles, each with the cover over its flanges.</summary>
    public IEnumerable<(Profile Profile, double Cover)> Profiles =>
        new[] { (Profile: Upright, Cover: Cover.Z), (Profile: Lying, Cover: Cover.Y) }.Where(each => each.Profile is not null)!;

    /// <summary>Table 6.5. It has no solid cores and no other shapes, which get the lowest curve.</summary>
    public BucklingCurve Curve(Axis axis, double barRatio) =>
        Unknown is not null || HasCore ? BucklingCurve.D
        : IsFilled ? (HasProfile || barRatio > CompositeColumns.MostBarsOnCurveA ? BucklingCurve.B : BucklingCurve.A)
        : (axis == Axis.Y ? Upright : Lying) is not null ? BucklingCurve.B
        : BucklingCurve.C;
}

/// <summary>A hollow section.</summary>
/// <param name="IsRound">A tube, else a box.</param>
/// <param name="B">Its outer size along y.</param>
/// <param name="H">Along z.</param>
/// <param name="Side">The thickness of the walls that run along z.</param>
/// <param name="Top">Of those that run along y.</param>
internal sealed record Wall(bool IsRound, double B, double H, double Side, double Top);

/// <summary>An I-profile, whichever way it lies. <paramref name="R"/> is the radius that gives its fillets their area.</summary>
internal sealed record Profile(double H, double B, double Tw, double Tf, double R = 0)
{
    public double WebHeight => H - 2 * Tf;

    public double PlateArea => 2 * B * Tf + WebHeight * Tw;
}
