using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Members;

/// <summary>
/// What is known of each member's supports while its loads are read. Supports that are swept differ from variant to
/// variant, so nothing is known of them. Faults are left for the analysis to report.
/// </summary>
internal sealed class MemberSupports
{
    private readonly SupportSettings? _settings;
    private readonly MemberData? _data;
    private readonly ByAxis<bool> _bends;
    private readonly int _swept, _parameters;

    public MemberSupports(JobMap job, IReadOnlyList<Parameter> swept, MemberData? data)
    {
        IReadOnlyList<Parameter> all = data?.After(swept) ?? swept;
        (_data, _swept, _parameters) = (data, swept.Count, all.Count);
        SettingsMap? column = Known(() =>
        {
            SettingsMap analysis = new SettingsMap(job, all).Map("analysis");
            return analysis.Find("column") is JobMap ? analysis.Map("column") : analysis;
        });
        _settings = column is null ? null : Known(() => new SupportSettings(column));
        string? axes = (column?.Find(ColumnSettings.BendingAxesKey) as JobScalar)?.Text.Trim().ToLowerInvariant();
        _bends = new(axes != "z", axes != "y");
    }

    /// <summary>The axes about which a member is a cantilever, of those that are checked.</summary>
    public ByAxis<bool> IsCantilever(string? member)
    {
        ByAxis<bool> isFree = Ask(member, (ends, variant) => ends.HasFreeHead(variant));
        return new(isFree.Y && _bends.Y, isFree.Z && _bends.Z);
    }

    /// <summary>Whether it does not matter which end of a member is its foot.</summary>
    public bool EndsAreAlike(string? member) =>
        Ask(member, (ends, variant) => ends.Read(variant) is { Braced: true } read && read.Bottom == read.Top)
            is (true, true);

    private static T? Known<T>(Func<T> find)
    {
        try
        {
            return find();
        }
        catch (InputException)
        {
            return default;
        }
    }

    private ByAxis<bool> Ask(string? member, Func<EndsSetting, double[], bool> holds)
    {
        double[] variant = [.. Enumerable.Repeat(double.NaN, _parameters)];
        _data?.Rows.GetValueOrDefault(member ?? "")?.CopyTo(variant, _swept);
        bool About(Axis axis) => Known(() => _settings?.About(axis, variant) is { } ends && holds(ends, variant));
        return new(About(Axis.Y), About(Axis.Z));
    }
}
