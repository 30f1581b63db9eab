using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Columns;

/// <summary>The end of a column's path. It is large, so the solvers fill it in where it lies.</summary>
internal record struct ColumnLimit
{
    /// <summary>With one of the column's imperfections.</summary>
    public ColumnTrial Trial;

    /// <summary>There is no solution where free strains alone break the section.</summary>
    public Outcome Outcome;

    /// <summary>What ends the path.</summary>
    public ColumnEnd End;

    /// <summary>At the most strained section. Its factor is 0 where the column resists no share of the load.</summary>
    public ColumnState State;

    /// <summary>Of the mesh on which it was found.</summary>
    public int Stations;

    /// <summary>There is no path, since the unloaded section has no bending stiffness.</summary>
    public bool StartsAsHinge;

    /// <summary>Whether that, or the want of an unloaded state, is known before any path is sought.</summary>
    public bool HasNoStart;

    /// <summary>Whether the laws have no strength or strain limit that the load could reach.</summary>
    public readonly bool IsUnlimited => End == ColumnEnd.Endless
        && Trial.Column is { Section.IsUnbounded: true } and ({ Load.N: >= 0 } or { HoldsAxial: true });

    /// <summary>The multiple of the load that the column resists.</summary>
    public readonly double Factor => IsUnlimited ? double.PositiveInfinity : State.Factor;

    public void SetSolved(ColumnEnd end, in ColumnState state, int stations)
    {
        Outcome = Outcome.Solved;
        End = end;
        State = state;
        Stations = stations;
    }

    public void SetHinge()
    {
        Outcome = Outcome.NoSolution;
        StartsAsHinge = HasNoStart = true;
    }
}
