using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>
/// Binds <c>l0</c>. About each axis the job's value counts, else the member's for that axis, else the member's for
/// both.
/// </summary>
internal sealed class EffectiveLengthSettings
{
    public static readonly NumberKey Key = new(
        "l0", "The effective length in mm, in place of that of the supports.", SectionLimits.MemberLength)
    {
        Children = AxisKeys.Declare(
            (name, about) => new NumberKey(name, $"The effective length in mm {about}", SectionLimits.MemberLength)),
    };

    /// <summary>The least l0 / l by Euler's cases.</summary>
    private const double LeastBraced = 0.5, LeastSwaying = 1, LeastCantilever = 2;

    /// <summary>Lengths are often rounded, so an l0 may pass a bound by this share.</summary>
    private const double Rounding = 0.01;

    private readonly ByAxis<NumberSetting?> _ofJob;

    /// <summary>In the order in which they count.</summary>
    private readonly ByAxis<(MemberColumn Column, NumberSetting? Length)[]> _ofMember;

    /// <param name="analysis">The map with the keys of the column.</param>
    /// <param name="mayBeUsed">Whether any variant has a code method. Otherwise member data may hold anything.</param>
    public EffectiveLengthSettings(SettingsMap analysis, bool mayBeUsed)
    {
        static NumberSetting Bind(SettingsMap map, string key) => map.Number(key, Key.Rule);
        _ofJob = analysis.Find(Key) switch
        {
            null => default,
            JobMap => AxisKeys.Bind(analysis, Key, Bind),
            _ => new ByAxis<NumberSetting?>(Bind(analysis, Key), Bind(analysis, Key)),
        };

        var members = new MemberColumns(analysis);
        (MemberColumn, NumberSetting?)[] OfMember(string name) =>
        [
            .. new[] { members.Unclaimed(name), members.Unclaimed(Key) }.OfType<MemberColumn>()
                .Select(column => (column, mayBeUsed ? Bind(column.Keys, column.Parameter.Name) : null)),
        ];
        _ofMember = new(OfMember("l0_y"), OfMember("l0_z"));
        Exists = _ofJob is not (null, null) || _ofMember.Y.Length + _ofMember.Z.Length > 0;
    }

    /// <summary>Whether the job or the member data has the key at all.</summary>
    public bool Exists { get; }

    /// <summary>The frame with this variant's effective lengths, for a code method.</summary>
    public ColumnFrame Apply(in ColumnFrame frame, ReadOnlySpan<double> variant)
    {
        FrameRemarks remarks = frame.Remarks;
        var given = new ByAxis<double?>(Read(Axis.Y, variant, ref remarks), Read(Axis.Z, variant, ref remarks));
        remarks |= Judge(frame, Axis.Y, given) | Judge(frame, Axis.Z, given);
        return frame with { GivenL0 = given, Remarks = remarks };
    }

    /// <summary>The frame for the general method, with a remark if this variant has an effective length.</summary>
    public ColumnFrame Decline(in ColumnFrame frame, ReadOnlySpan<double> variant)
    {
        bool isGiven = _ofJob is not (null, null) || IsFilled(Axis.Y, variant) || IsFilled(Axis.Z, variant);
        return isGiven ? frame with { Remarks = frame.Remarks | FrameRemarks.L0InGeneralMethod } : frame;
    }

    private static FrameRemarks Judge(in ColumnFrame frame, Axis axis, in ByAxis<double?> given)
    {
        if (given[axis] is not { } l0)
        {
            return default;
        }

        if (!frame.Bends(axis))
        {
            return given.Y == given.Z ? default : FrameRemarks.L0OfOtherAxis;
        }

        Restraints ends = frame.Ends[axis];
        double least = ends.Braced ? LeastBraced / frame.Spans[axis]
            : ends.HasFreeHead ? LeastCantilever
            : LeastSwaying;
        double factor = l0 / frame.Length;
        return factor < (1 - Rounding) * least ? FrameRemarks.L0TooShort
            : ends.Braced && factor > 1 + Rounding ? FrameRemarks.L0TooLongForBraced
            : default;
    }

    private bool IsFilled(Axis axis, ReadOnlySpan<double> variant) => OfMember(axis, variant) is not null;

    private (MemberColumn Column, NumberSetting? Length)? OfMember(Axis axis, ReadOnlySpan<double> variant)
    {
        foreach ((MemberColumn Column, NumberSetting? Length) each in _ofMember[axis])
        {
            if (each.Column.IsFilled(variant))
            {
                return each;
            }
        }

        return null;
    }

    private double? Read(Axis axis, ReadOnlySpan<double> variant, ref FrameRemarks remarks)
    {
        double? ofJob = _ofJob[axis]?[variant];
        double? ofMember = OfMember(axis, variant)?.Length![variant];
        bool differ = ofJob is not null && ofMember is not null && ofJob != ofMember;
        remarks |= differ ? FrameRemarks.MemberL0Loses : default;
        return ofJob ?? ofMember;
    }
}
