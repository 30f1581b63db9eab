using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Loads;

namespace GpuSections.Structures.Analyses.RequiredSteel;

/// <summary>Checks one member of one variant with the steel that a search asks for.</summary>
internal sealed class SteelTrials(MemberCheck check, CheckQueue queue, Reinforcement steel, double[] variant, int member)
{
    private readonly MemberGroups _members = check.Loads.Members;

    public Reinforcement Steel => steel;

    public double Tolerance => check.Tolerance;

    public int LoadCount => _members.RowCount(member);

    public ref readonly Verdict this[int number] => ref queue[number];

    /// <summary>Queues a check, and returns its number. <paramref name="load"/> counts among the member's own.</summary>
    public int Ask(double area, double[] shares, int load) => Ask(area, shares, load, load + 1);

    /// <summary>Queues every load, and returns the number of the first check.</summary>
    public int AskAll(double area, double[] shares) => Ask(area, shares, 0, LoadCount);

    /// <summary>The load that governs among the checks of <see cref="AskAll"/>.</summary>
    public int Worst(int first) => queue.Worst(first, LoadCount);

    private int Ask(double area, double[] shares, int from, int to)
    {
        int first = queue.Next;
        (CheckedSection? section, string? problem) = (null, null);
        try
        {
            section = steel.With(area, shares, variant, queue);
        }
        catch (InputException fault) when (fault.SpoilsOnlyVariant || area == 0 || shares.Contains(0))
        {
            // The section was fit to check with its bars, so only leaving them out can have spoilt it.
            problem = fault.Message;
        }

        for (int load = from; load < to; load++)
        {
            if (section is null)
            {
                queue.Add(Verdict.Without(RowStatus.OutOfScope, problem));
            }
            else
            {
                queue.Add(section, variant, _members.Row(member, load));
            }
        }

        return first;
    }
}

/// <summary>How a search for steel ended.</summary>
/// <param name="Status">There is an area for <c>ok</c> and <c>out-of-scope</c>.</param>
/// <param name="Area">In mm².</param>
/// <param name="Shares">Of each group.</param>
/// <param name="Load">The one that governs, among the member's own.</param>
/// <param name="Verdict">On that load.</param>
internal readonly record struct SteelAnswer(RowStatus Status, double Area, double[] Shares, int Load, Verdict Verdict)
{
    public bool HasArea => Status is RowStatus.Ok or RowStatus.OutOfScope;

    /// <summary>Whether nothing can be said of the member.</summary>
    public bool IsFailure => Status is RowStatus.Invalid or RowStatus.Unconverged;
}
