using GpuSections.Kernels.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>A column under one load.</summary>
/// <param name="Section">The same along its length.</param>
/// <param name="Length">In mm.</param>
/// <param name="Ends">How they are held, as the kernel takes them.</param>
/// <param name="Deflects">Where it may go.</param>
/// <param name="Load">At a load factor of 1.</param>
/// <param name="Imperfection">The amplitudes in mm, which act together. Null for span/1000, in one direction at a time.</param>
internal readonly record struct Column(
    FlatSection Section, double Length, EndSupports Ends, Deflects Deflects, ColumnLoad Load, Point? Imperfection)
{
    /// <summary>Null for ideal supports.</summary>
    public EndSprings? Springs { get; init; }

    /// <summary>A code's amplitudes in mm, which take the place of L/1000.</summary>
    public Point? CodeImperfection { get; init; }

    public IntermediateSupports Held { get; init; }

    public LoadPath Path { get; init; }

    /// <summary>Whether the load factor leaves N as it is. A load without N, or of N alone, has only one path.</summary>
    public bool HoldsAxial => Path == LoadPath.AxialFirst && Load.N != 0 && (Load.My, Load.Mz) != default;

    /// <summary>N in kN at a load factor.</summary>
    public double AxialAt(double factor) => HoldsAxial ? Load.N : NegativeZero.Clear(factor * Load.N);

    /// <summary>Whether statics alone gives its moments.</summary>
    public bool IsDeterminate => Ends.AreDeterminate && Held == default;

    /// <summary>In either direction.</summary>
    public bool Sways => Ends.Sway is not (false, false);

    /// <summary>Whether the kernel's foot is this column's head.</summary>
    public bool IsUpsideDown => Springs is { IsUpsideDown: true };

    /// <summary>A deflection with the other sign in each direction in which the column sways.</summary>
    public Point AgainstSway(Point deflection) =>
        new(Ends.Sway.AlongY ? -deflection.Y : deflection.Y, Ends.Sway.AlongZ ? -deflection.Z : deflection.Z);
}

/// <summary>
/// A column without its section and load; see <see cref="Column"/>. One that bends about one axis has the same
/// <paramref name="Ends"/> about both.
/// </summary>
internal readonly record struct ColumnFrame(
    double Length, ByAxis<Restraints> Ends, Deflects Deflects, Point? Imperfection)
{
    // A field, so that reading a part of it does not copy it whole.
    public readonly ByAxis<Restraints> Ends = Ends;

    public IntermediateSupports Held { get; init; }

    /// <summary>Effective lengths in mm that replace those of the supports. The general method has none.</summary>
    public ByAxis<double?> GivenL0 { get; init; }

    public FrameRemarks Remarks { get; init; }

    /// <summary>Bending about y deflects a column along z, so the supports along z divide it.</summary>
    public ByAxis<int> Spans => new(Held.AlongZ + 1, Held.AlongY + 1);

    public bool Bends(Axis axis) => Deflects != (axis == Axis.Y ? Deflects.AlongY : Deflects.AlongZ);

    /// <summary>In mm. <paramref name="factor"/> is l0 / l of the supports about this axis.</summary>
    public double EffectiveLength(Axis axis, double factor) => GivenL0[axis] ?? Length * factor / Spans[axis];
}

internal enum LoadPath
{
    Proportional,

    /// <summary>N first, then the moments and transverse loads.</summary>
    AxialFirst,
}

/// <summary>
/// The axial force in kN, and the first-order moments in kNm: straight between the ends, plus a parabola.
/// At a fixed end of a braced column they are those of an elastic column, and only a first guess.
/// </summary>
internal readonly record struct ColumnLoad(double N, MomentLine My, MomentLine Mz);

/// <summary><paramref name="Parabola"/> is the moment at mid-height from a line load, q L² / 8.</summary>
internal readonly record struct MomentLine(double Bottom, double Top, double Parabola)
{
    public double LargerEnd => Math.Abs(Bottom) > Math.Abs(Top) ? Bottom : Top;

    public double SmallerEnd => Math.Abs(Bottom) > Math.Abs(Top) ? Top : Bottom;

    /// <summary>The largest moment along the column, whatever its sign.</summary>
    public double Size => Math.Max(Largest(1), Largest(-1));

    public static MomentLine operator +(MomentLine a, MomentLine b) =>
        new(a.Bottom + b.Bottom, a.Top + b.Top, a.Parabola + b.Parabola);

    public static MomentLine operator *(double factor, MomentLine a) =>
        new(factor * a.Bottom, factor * a.Top, factor * a.Parabola);

    public MomentLine Raised(double moment) => new(Bottom + moment, Top + moment, Parabola);

    /// <summary>The largest value of <paramref name="sign"/> times the moment along the column.</summary>
    public double Largest(int sign)
    {
        (double bottom, double top, double parabola) = sign * this;
        double rise = top - bottom;
        return Math.Abs(rise) < 4 * parabola
            ? (bottom + top) / 2 + parabola + rise * rise / (16 * parabola)
            : NegativeZero.Clear(Math.Max(bottom, top));
    }

    /// <summary>The same for a pinned column that runs over equal spans.</summary>
    public double Largest(int sign, int spans)
    {
        Span<BowedSpan> each = stackalloc BowedSpan[spans];
        BowedSpan.Continuous(this, 0, BowedSpan.FirstOrder, each);
        double largest = double.NegativeInfinity;
        foreach (BowedSpan span in each)
        {
            largest = Math.Max(largest, new MomentLine(span.Start, span.At(1), span.Parabola).Largest(sign));
        }

        return largest;
    }
}
