using GpuSections.Kernels.Columns;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Columns;

/// <summary>How a column's ends are held.</summary>
/// <param name="Braced">Whether the head is kept from swaying.</param>
/// <param name="Bottom">The flexibility k = (θ / M) (EI / l) of the foot: 0 where it is fixed, infinite at a pin.</param>
/// <param name="Top">That of the head.</param>
/// <param name="Ideal">For the supports that have a name; null where the job gives flexibilities.</param>
internal readonly record struct Restraints(bool Braced, double Bottom, double Top, Supports? Ideal = null)
{
    public const double Pin = double.PositiveInfinity;

    /// <summary>For the general method, an end that is stiffer than this cannot take a moment from the job.</summary>
    public const double NearlyFixed = 1e-3;

    /// <summary>The ideal supports with the same restrained ends, whichever way up.</summary>
    public Supports Shape => Ideal ?? (Braced, Bottom == Pin, Top == Pin) switch
    {
        (true, true, true) => Supports.Pinned,
        (true, false, false) => Supports.Fixed,
        (true, _, _) => Supports.FixedPinned,
        (false, false, false) => Supports.Guided,
        _ => Supports.Cantilever,
    };

    /// <summary>Whether statics alone gives the moments of a pinned column or a cantilever.</summary>
    public bool IsDeterminate => Top == Pin && (Bottom == Pin || !Braced);

    /// <summary>Whether it is a cantilever, on a fixed foot or on a spring.</summary>
    public bool HasFreeHead => !Braced && Top == Pin;

    /// <summary>Whether the job gives flexibilities, and not just those of two pins.</summary>
    public bool HasSprings => Ideal is null && Shape != Supports.Pinned;

    public static Restraints Of(Supports supports) => supports switch
    {
        Supports.Pinned => new(true, Pin, Pin, supports),
        Supports.Cantilever => new(false, 0, Pin, supports),
        Supports.FixedPinned => new(true, 0, Pin, supports),
        _ => new(true, 0, 0, supports),
    };

    /// <summary>
    /// The end moments of a braced elastic column. One that is null follows from compatibility: it closes the gap, which is
    /// the rotation of that end without end moments, times EI / l.
    /// </summary>
    public (double Bottom, double Top) EndMoments(double? bottom, double? top, double gapBottom, double gapTop)
    {
        const double Near = 1.0 / 3, Far = 1.0 / 6;
        (bottom, top) = (bottom ?? (Bottom == Pin ? 0 : null), top ?? (Top == Pin ? 0 : null));
        double ownBottom = Near + Bottom, ownTop = Near + Top;
        double atFoot = bottom ?? (top is { } atHead
            ? -(gapBottom + Far * atHead) / ownBottom
            : (Far * gapTop - ownTop * gapBottom) / (ownBottom * ownTop - Far * Far));
        return (NegativeZero.Clear(atFoot), top ?? NegativeZero.Clear(-(gapTop + Far * atFoot) / ownTop));
    }
}
