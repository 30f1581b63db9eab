using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>Binds the keys that describe a column, whatever the method.</summary>
internal sealed class ColumnSettings
{
    private const string UnusedImperfectionNote =
        "The imperfection has no effect: bending about y deflects a column along z, and bending about z along y.";

    private const string HeldStations = "the table gives moments between the ends, about an axis with " +
        "'intermediate_supports'. No line load can stand for those of a supported column. Check each span as a member.";

    private static readonly NumberRule Amplitude =
        NumberRule.Between(0, 1e5, "It is an amplitude in mm; the worst sign is found.");

    public static readonly NumberKey LengthKey = new("length", "The column's length in mm.",
        SectionLimits.MemberLength);

    private static readonly NumberKey
        BowYKey = new("y", "The amplitude in mm along y, which is to the right.", Amplitude, 0),
        BowZKey = new("z", "The amplitude in mm along z, which is down.", Amplitude, 0),
        HeldYKey = new("y", "How many supports hold the column along y.", NumberRule.Whole(0, 9), 0),
        HeldZKey = new("z", "How many supports hold the column along z.", NumberRule.Whole(0, 9), 0);

    public static readonly ChoiceKey<Deflects> BendingAxesKey = new("axes", "About which axes the column may bend.",
        [("both", Deflects.Both), ("y", Deflects.AlongZ), ("z", Deflects.AlongY)], "both");

    public static readonly MapKey
        ImperfectionKey = new("imperfection", "The amplitudes of the first buckling mode.", [BowYKey, BowZKey]),
        HeldKey = new("intermediate_supports", "Equally spaced supports that hold a pinned column.",
            [HeldYKey, HeldZKey]);

    public static readonly Key[] Keys =
        [LengthKey, SupportSettings.SupportsKey, BendingAxesKey, ImperfectionKey, HeldKey];

    private readonly NumberSetting _length;
    private readonly SupportSettings _supports;
    private readonly EffectiveLengthSettings _l0;
    private readonly ChoiceSetting<ColumnMethodKind> _method;
    private readonly ChoiceSetting<Deflects> _axes;
    private readonly (NumberSetting Y, NumberSetting Z)? _imperfection;
    private readonly (NumberSetting Y, NumberSetting Z, SettingsMap Key)? _held;

    public ColumnSettings(SettingsMap analysis, ChoiceSetting<ColumnMethodKind> method)
    {
        _method = method;
        _length = analysis.Number(LengthKey);
        _supports = new SupportSettings(analysis);
        _l0 = new EffectiveLengthSettings(analysis, method.Possible.Any(kind => kind.IsCodeMethod));
        _axes = analysis.Choice(BendingAxesKey);
        if (analysis.Has(ImperfectionKey))
        {
            SettingsMap imperfection = analysis.Map(ImperfectionKey);
            _imperfection = (imperfection.Number(BowYKey), imperfection.Number(BowZKey));
        }

        _held = BindHeld(analysis);
    }

    /// <summary>Whether <c>supports</c> gives flexibilities.</summary>
    public bool HasSprings => _supports.HasSprings;

    public Setting SupportsKey => _supports.Key;

    public Setting AxesKey => _axes;

    public Setting? IntermediateKey => _held?.Key;

    public static (NumberSetting Y, NumberSetting Z, SettingsMap Key)? BindHeld(SettingsMap analysis) =>
        analysis.Has(HeldKey) && analysis.Map(HeldKey) is var held
            ? (held.Number(HeldYKey), held.Number(HeldZKey), held)
            : null;

    /// <summary>Whether this variant's method works with effective lengths.</summary>
    public bool HasCodeMethod(ReadOnlySpan<double> variant) => _method[variant].IsCodeMethod;

    public double Length(ReadOnlySpan<double> variant) => _length[variant];

    public ColumnFrame Read(ReadOnlySpan<double> variant)
    {
        (double length, Deflects deflects) = (_length[variant], _axes[variant]);
        FrameRemarks remarks = default;
        ByAxis<Restraints> ends = _supports.Read(variant, deflects, _axes, ref remarks);
        Point? imperfection = _imperfection is var (y, z) ? new Point(y[variant], z[variant]) : null;
        IntermediateSupports held = ReadHeld(variant, ends, ref remarks);
        var frame = new ColumnFrame(length, ends, deflects, imperfection) { Held = held, Remarks = remarks };
        if (!_l0.Exists)
        {
            return frame;
        }

        return HasCodeMethod(variant) ? _l0.Apply(frame, variant) : _l0.Decline(frame, variant);
    }

    /// <summary>See <see cref="ColumnLoads.Complete"/>. <paramref name="note"/> tells of input that is not used.</summary>
    public ColumnLoad ReadLoad<TSection>(
        in LoadCase<TSection> loadCase, LoadSet loads, in ColumnFrame frame, bool keepsGiven, Forces shift, out string? note)
    {
        ColumnLoad load = ColumnLoads.Complete(loadCase.Values, frame, keepsGiven, shift, out LoadRemark remark);
        if (remark is { FaultKey: { } key, Text: { } problem })
        {
            throw loads.Fault(loadCase.Load, key, problem, _length, SupportsKey, _axes);
        }

        if (loads is TableLoads && HasSpanMomentOverSupports(loadCase.Values, frame))
        {
            InputException fault = loads.Fault(loadCase.Load, HeldKey, HeldStations);
            throw new InputException(fault.Message) { SpoilsOnlyVariant = true };
        }

        bool unused =
            (frame.Deflects, frame.Imperfection) is (Deflects.AlongZ, { Y: > 0, Z: 0 }) or (Deflects.AlongY, { Y: 0, Z: > 0 });
        note = remark.Text ?? (unused ? UnusedImperfectionNote : null);
        return load;
    }

    private static bool HasSpanMomentOverSupports(ReadOnlySpan<double> row, in ColumnFrame frame) =>
        (frame.Spans.Y > 1 && Math.Abs(row[ColumnLoads.MySpan]) > 0)
        || (frame.Spans.Z > 1 && Math.Abs(row[ColumnLoads.MzSpan]) > 0);

    /// <summary>Supports in a direction in which the column cannot deflect hold nothing.</summary>
    private IntermediateSupports ReadHeld(
        ReadOnlySpan<double> variant, in ByAxis<Restraints> ends, ref FrameRemarks remarks)
    {
        if (_held is not var (y, z, key))
        {
            return default;
        }

        Deflects deflects = _axes[variant];
        var given = new IntermediateSupports(y.Whole(variant), z.Whole(variant));
        var held = new IntermediateSupports(
            deflects == Deflects.AlongZ ? 0 : given.AlongY, deflects == Deflects.AlongY ? 0 : given.AlongZ);
        remarks |= held == given ? default : FrameRemarks.HeldAboutOtherAxis;
        if (held.AlongY > 0 && ends.Z.Shape != Supports.Pinned)
        {
            throw key.Fault("needs 'supports: pinned' about z, to hold the column along y.", SupportsKey, _axes);
        }

        return held.AlongZ > 0 && ends.Y.Shape != Supports.Pinned
            ? throw key.Fault("needs 'supports: pinned' about y, to hold the column along z.", SupportsKey, _axes)
            : held;
    }
}
