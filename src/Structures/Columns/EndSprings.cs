using GpuSections.Kernels.Columns;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Columns;

/// <summary>
/// A column's rotational end springs as the kernel takes them. A load row holds the column's own first-order end moments, so
/// the joints get the outer moments that leave just those in an elastic column with the gross stiffness.
/// </summary>
internal sealed class EndSprings
{
    /// <summary>A spring that is so many times softer than the column and its other end acts as a pin.</summary>
    private const double NearlyPinned = 1e6;

    private readonly ByAxis<Restraints> _ends;
    private readonly ByAxis<BucklingMode> _modes;

    /// <summary>1 / EI.</summary>
    private readonly ByAxis<double> _perStiffness;
    private readonly Deflects _deflects;
    private readonly Forces _footLoad;

    public EndSprings(in ColumnFrame frame, ColumnSection section, in ColumnLoad load)
    {
        IsUpsideDown = NeedToTurn(frame.Ends.Y) + NeedToTurn(frame.Ends.Z) > 0;
        _ends = frame.Ends.Select(InKernel);
        _modes = _ends.Select(static ends => BucklingMode.Of(ends));
        _perStiffness = new(1 / section[Axis.Y].GrossStiffness, 1 / section[Axis.Z].GrossStiffness);
        _deflects = frame.Deflects;
        (MomentLine my, double footY) = Outer(load.My, _ends.Y);
        (MomentLine mz, double footZ) = Outer(load.Mz, _ends.Z);
        (Applied, _footLoad) = (new ColumnLoad(load.N, my, mz), new Forces(load.N, footY, footZ));
    }

    /// <summary>The kernel wants the stiffer end for its foot.</summary>
    public bool IsUpsideDown { get; }

    /// <summary>The moments in the kernel's column while its clamping moments are zero.</summary>
    public ColumnLoad Applied { get; }

    /// <summary>Which ends of the kernel's column are restrained.</summary>
    public EndSupports Shapes => new(_ends.Z.Shape, _ends.Y.Shape);

    /// <summary>The axis of bending in each of the kernel's directions.</summary>
    private ReadOnlySpan<Axis> Axes => _deflects switch
    {
        Deflects.AlongY => [Axis.Z],
        Deflects.AlongZ => [Axis.Y],
        _ => [Axis.Z, Axis.Y],
    };

    /// <summary>Fills the inputs from <see cref="ColumnInput.Count"/> on, without the moments that are held.</summary>
    public void Fill(Span<double> inputs, FlatSection section, SectionVector held)
    {
        FillClamps(inputs[SpringInput.ClampFlexibility..]);
        SectionVector footLoad = section.ToKernel(_footLoad) - held;
        for (int direction = 0; direction < Axes.Length; direction++)
        {
            Axis axis = Axes[direction];
            Restraints ends = _ends[axis];
            inputs[SpringInput.FootFlexibility + direction] = ends.Braced ? 0 : ends.Bottom * _perStiffness[axis];
            inputs[SpringInput.FootLoad + direction] = axis == Axis.Y ? footLoad.Z : footLoad.Y;
            FillMode(inputs[(SpringInput.Wave + direction * SpringInput.PerMode)..], _modes[axis]);
        }
    }

    /// <summary>
    /// Positive where the head is the stiffer end. The two axes may disagree; then a pin counts most, and next a sway.
    /// </summary>
    private static int NeedToTurn(in Restraints ends)
    {
        bool hasPin = ends.Bottom == Restraints.Pin || ends.Top == Restraints.Pin;
        return ends.Bottom.CompareTo(ends.Top) * (hasPin ? 4 : 1) * (ends.Braced ? 1 : 2);
    }

    private static void FillMode(Span<double> inputs, in BucklingMode mode)
    {
        (double sin, double cos) = Math.SinCos(mode.Wave / 2 + mode.Phase);
        double peak = mode.Peak;
        ReadOnlySpan<double> terms = [mode.Wave, cos / peak, -sin / peak, mode.Offset / peak, mode.Slope / peak];
        terms.CopyTo(inputs);
    }

    /// <summary>The kernel has no pin under a restrained head, which the other axis can leave it with.</summary>
    private Restraints InKernel(Restraints given)
    {
        Restraints ends = IsUpsideDown ? new(given.Braced, given.Top, given.Bottom) : given;
        return ends is { Bottom: Restraints.Pin, Top: not Restraints.Pin }
            ? ends with { Bottom = NearlyPinned * (1 + ends.Top) }
            : ends;
    }

    /// <summary>The first clamping moment of each direction, then the second. A swaying one is at the head.</summary>
    private void FillClamps(Span<double> flexibilities)
    {
        int clamp = 0;
        foreach (Axis axis in Axes)
        {
            Restraints ends = _ends[axis];
            if (!ends.IsDeterminate)
            {
                flexibilities[clamp++] = (ends.Braced ? ends.Bottom : ends.Top) * _perStiffness[axis];
            }
        }

        foreach (Axis axis in Axes)
        {
            if (_ends[axis].Shape == Supports.Fixed)
            {
                flexibilities[clamp++] = _ends[axis].Top * _perStiffness[axis];
            }
        }
    }

    /// <summary>The applied moments about one axis, and for a swaying column the outer moment on its foot.</summary>
    private (MomentLine Line, double OnFoot) Outer(MomentLine given, in Restraints ends)
    {
        (double bottom, double top) = IsUpsideDown ? (given.Top, given.Bottom) : (given.Bottom, given.Top);
        (double parabola, double kFoot, double kHead) = (given.Parabola, ends.Bottom, ends.Top);
        if (ends.Braced)
        {
            double Joint(double own, double other, double k) =>
                k < Restraints.NearlyFixed ? 0 : own + (own / 3 + other / 6 + parabola / 3) / k;
            return (new MomentLine(Joint(bottom, top, kFoot), Joint(top, bottom, kHead), parabola), 0);
        }

        var line = new MomentLine(bottom, top, parabola);
        if (kHead == Restraints.Pin)
        {
            return (line, 0);
        }

        // One rotation is to be made good by two joints. They take the smallest moments that do so.
        double gap = bottom * (0.5 + kFoot) + top * (0.5 + kHead) + 2 * parabola / 3;
        double perK = kFoot + kHead < Restraints.NearlyFixed ? 0 : gap / (kFoot * kFoot + kHead * kHead);
        return (line.Raised(kHead * perK - top), kFoot * perK);
    }
}
