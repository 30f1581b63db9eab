using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>
/// Warns of input that is valid but seldom meant, and lets a column pass too easily. No text depends on the row that shows
/// the slip, so the warnings are the same in whatever order the rows come. Threads share it.
/// </summary>
/// <param name="job">Whose cases it sees.</param>
/// <param name="analysis">The map that holds <c>loads</c>.</param>
internal sealed class ColumnSlips(ColumnJob job, SettingsMap analysis)
{
    private const string Tension = "the largest N is positive, which is tension. If compression is meant, write it with a "
        + "minus sign, as in 'N: -700'.";
    private const string Short = "the length is very short for a column. It is in mm: write 'length: 5000' for 5 m.";
    private const string NoCreep = "a slender concrete column is checked without creep, which can overstate what it carries. "
        + "Give 'phi_ef' or 'time', or write 'phi_ef: 0' if there is none.";
    private const string UpsideDown = "a cantilever has a far larger moment at its head than at its foot. If the two ends "
        + "are mixed up, swap the _top and _bottom moments. For stations, write 'foot: start' or 'foot: end'.";
    private const string TooMuchSteel = "the section has more steel than the code allows in a column, which 'passes' does "
        + "not cover here. Check it with 'kind: detailing'.";

    /// <summary>A length in mm below the first is doubted, and one below the second if the column is stubby too.</summary>
    private const double ShortLength = 1000, LowStorey = 2000;

    /// <summary>The length over the least side of a stubby column.</summary>
    private const double Stubby = 3;

    /// <summary>The l0 / i up to which the German annex to EN 1992-1-1 always neglects second order.</summary>
    private const double Stocky = 25;

    /// <summary>A cantilever's moment at the head, over that at the foot, from which its ends look mixed up.</summary>
    private const double TopHeavy = 2;

    private static readonly string[] CreepKeys = [FlatSections.CreepKey, "eps_c_inf", "beta_dns"];

    private readonly string? _misnamed = new MemberColumns(job.Input.Settings).Misnamed.ToArray() is [_, ..] names
        ? $"these columns are not used: {string.Join(", ", names)}. Supports and effective lengths are taken from "
            + $"these columns of the member data: {string.Join(", ", MemberColumns.Names)}."
        : null;

    // Tables have their own rules for signs, and their own warning.
    private bool _watchesSign = analysis.Find(ColumnLoads.Key) is { } loads && !LoadTableReader.NamesTables(loads);
    private bool _watchesCreep = !Array.Exists(CreepKeys, job.Input.Settings.Has);
    private int _heavyLoad;

    /// <summary>Looks at a case that its method has read without a fault.</summary>
    public void See(in LoadCase<PreparedSection> loadCase, in SectionSize size)
    {
        double n = loadCase[ColumnLoads.N], length = job.Column.Length(loadCase.Variant);
        job.Note(length < Math.Clamp(Stubby * size.LeastSide, ShortLength, LowStorey) ? Short : null);
        job.Note(_misnamed);
        bool mayLackCreep = _watchesCreep && n < 0 && size.HasConcrete;
        bool givesHeadMoment = loadCase[ColumnLoads.MyTop] != 0 || loadCase[ColumnLoads.MzTop] != 0;
        if (mayLackCreep || givesHeadMoment)
        {
            SeeFrame(loadCase, size, mayLackCreep);
        }

        if (_watchesSign && n > 0 && !HasCompression(loadCase.Variant, n))
        {
            _watchesSign = false;
            job.Note(Tension);
        }
    }

    /// <summary>For a section whose bars the job gives.</summary>
    public void SeeSteel(Section section) =>
        job.Note(CodeSteel.Of(job.Input.Code?.Detailing, section) is { } steel && steel.Area > steel.ForColumn(
            0).Most ? TooMuchSteel : null);

    private void SeeFrame(in LoadCase<PreparedSection> loadCase, in SectionSize size, bool mayLackCreep)
    {
        ColumnFrame frame = job.Column.Read(loadCase.Variant);
        job.Note(IsTopHeavy(loadCase, new(frame.Ends.Y.HasFreeHead, frame.Ends.Z.HasFreeHead)) ? UpsideDown : null);
        if (mayLackCreep && Slenderness(frame, size) > Stocky)
        {
            _watchesCreep = false;
            job.Note(NoCreep);
        }
    }

    /// <summary>A moment left out at the foot follows from statics, and is no slip.</summary>
    private static bool IsTopHeavy(in LoadCase<PreparedSection> loadCase, ByAxis<bool> isCantilever)
    {
        (double head, double foot) = (0, 0);
        for (int axis = 0; axis < 2; axis++)
        {
            if (isCantilever[(Axis)axis] && !double.IsNaN(loadCase.Values[ColumnLoads.MyBottom + axis]))
            {
                head = double.Hypot(head, loadCase[ColumnLoads.MyTop + axis]);
                foot = double.Hypot(foot, loadCase[ColumnLoads.MyBottom + axis]);
            }
        }

        return head > TopHeavy * foot;
    }

    private double Slenderness(in ColumnFrame frame, in SectionSize size) =>
        Math.Max(EffectiveLength(frame, Axis.Y) / size.RadiusY, EffectiveLength(frame, Axis.Z) / size.RadiusZ);

    /// <summary>Zero about an axis that is left out.</summary>
    private double EffectiveLength(in ColumnFrame frame, Axis axis)
    {
        Restraints ends = frame.Ends[axis];
        return frame.Bends(axis)
            ? frame.EffectiveLength(axis, job.Rules?.LengthFactor(ends) ?? BucklingMode.LengthFactor(ends))
            : 0;
    }

    /// <summary>Whether a load of this variant presses with this force or more. The last one that did is tried first.</summary>
    private bool HasCompression(ReadOnlySpan<double> variant, double force)
    {
        Span<double> values = stackalloc double[job.Loads.Keys.Count];
        int first = _heavyLoad;
        for (int step = 0; step < job.Loads.Count; step++)
        {
            int load = (first + step) % job.Loads.Count;
            if (job.Loads.Read(variant, load, values) is null && -values[ColumnLoads.N] >= force)
            {
                _heavyLoad = load;
                return true;
            }
        }

        return false;
    }
}
