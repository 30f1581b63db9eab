using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>
/// Binds <c>supports</c>. About each axis the job's value counts, else the member's for that axis, else the member's
/// for both.
/// </summary>
internal sealed class SupportSettings
{
    public static readonly Key SupportsKey = EndsSetting.Declare(
        "supports", "How the ends are held.",
        AxisKeys.Declare((name, about) => EndsSetting.Declare(name, $"How the ends are held {about}")));

    private readonly SettingsMap _analysis;
    private readonly ByAxis<EndsSetting?> _ofJob;
    private readonly ByAxis<MemberColumn?> _columns;

    /// <summary>About each axis that the job leaves out, in the order in which they count.</summary>
    private readonly ByAxis<(MemberColumn Column, EndsSetting? Ends)[]> _ofMember;

    public SupportSettings(SettingsMap analysis)
    {
        _analysis = analysis;
        var members = new MemberColumns(analysis);
        MemberColumn? both = members.Find(SupportsKey);
        _columns = new(members.Unclaimed("supports_y"), members.Unclaimed("supports_z"));
        JobNode? given = analysis.Find(SupportsKey);
        bool hasAxes = _columns is not (null, null);

        // A key that only passes the member's value on does not overrule the member's values by axis.
        bool leavesToMembers = given is null
            ? hasAxes || both is not null
            : hasAxes && both is not null && (given as JobScalar)?.Text == $"={SupportsKey}";
        if (AxisKeys.AreIn(given))
        {
            _ofJob = AxisKeys.Bind(analysis, SupportsKey, (map, key) => new EndsSetting(map, key));
        }
        else if (!leavesToMembers)
        {
            _ofJob = new EndsSetting(analysis, SupportsKey, AxisKeys.Names.Y, AxisKeys.Names.Z);
        }

        // A column that is empty throughout has no texts.
        static (MemberColumn, EndsSetting?) Bind(MemberColumn column) =>
            (column, column.Parameter.Texts is null ? null : new EndsSetting(column.Keys, column.Parameter.Name));
        (MemberColumn, EndsSetting?)[] OfMember(Axis axis) =>
            _ofJob[axis] is null ? [.. new[] { _columns[axis], both }.OfType<MemberColumn>().Select(Bind)] : [];
        _ofMember = new(OfMember(Axis.Y), OfMember(Axis.Z));
        Setting?[] keys =
            [_ofJob.Y?.Key, _ofJob.Z?.Key, .. _ofMember.Y.Concat(_ofMember.Z).Select(each => each.Ends?.Key)];
        Key = Array.Find(keys, key => key is { Varies: true }) ?? keys[0] ?? keys[1] ?? analysis;
    }

    /// <summary>To blame for a fault. It varies if any of the supports do.</summary>
    public Setting Key { get; }

    /// <summary>Whether the job gives flexibilities.</summary>
    public bool HasSprings => _ofJob.Y is { HasSprings: true } || _ofJob.Z is { HasSprings: true };

    /// <summary>The value that counts about an axis. Null if there is none.</summary>
    public EndsSetting? About(Axis axis, ReadOnlySpan<double> variant)
    {
        foreach ((MemberColumn column, EndsSetting? ends) in _ofMember[axis])
        {
            if (column.IsFilled(variant))
            {
                return ends ?? throw MemberFault(column.Parameter, "expected a name such as pinned, not a number.");
            }
        }

        return _ofJob[axis];
    }

    /// <summary>A column that bends about one axis gets the ends of that axis for both.</summary>
    public ByAxis<Restraints> Read(
        ReadOnlySpan<double> variant, Deflects deflects, Setting axes, ref FrameRemarks remarks)
    {
        (Axis first, Axis second) = deflects == Deflects.AlongY ? (Axis.Z, Axis.Y) : (Axis.Y, Axis.Z);
        EndsSetting setting = About(first, variant) ?? throw Missing(first, axes);
        EndsSetting? other = About(second, variant) ?? (deflects == Deflects.Both ? throw Missing(second, axes) : null);
        Restraints ends = setting.Read(variant);
        Restraints otherEnds = other is null || other == setting ? ends : other.Read(variant);
        remarks |= Overruled(first, ends, variant);
        if (deflects == Deflects.Both)
        {
            remarks |= Overruled(second, otherEnds, variant);
            return new(ends, otherEnds);
        }

        remarks |= other == setting || otherEnds == ends ? default : FrameRemarks.SupportsOfOtherAxis;
        return ends;
    }

    private static InputException MemberFault(Parameter column, string problem) =>
        new(column.Place, column.Name, problem) { SpoilsOnlyVariant = true };

    private FrameRemarks Overruled(Axis axis, in Restraints used, ReadOnlySpan<double> variant) =>
        _columns[axis] is { } column && column.IsFilled(variant) && !EndsSetting.IsNameOf(column.Text(variant), used)
            ? FrameRemarks.MemberSupportsLose
            : default;

    private InputException Missing(Axis axis, Setting axes)
    {
        string letter = axis == Axis.Y ? "y" : "z";
        if (_ofMember[axis] is [var first, ..])
        {
            return MemberFault(first.Column.Parameter, $"this member has no supports about {letter}.");
        }

        string problem = $"the column bends about {letter} too, but has no supports about it. "
            + $"Give '{AxisKeys.Names[axis]}', or 'supports_{letter}' in the member data.";
        return new InputException(
            _analysis.Find(SupportsKey)?.Place ?? _analysis.Place, $"{_analysis.Path}.{SupportsKey}", problem)
        {
            SpoilsOnlyVariant = axes.Varies,
        };
    }
}
