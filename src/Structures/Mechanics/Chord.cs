using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Mechanics;

/// <summary>The part of a line, start + factor × direction, that lies within a section's ultimate surface.</summary>
/// <param name="Outcome">No solution where the line passes by.</param>
/// <param name="Entry">Its lower end, whose factor may be negative.</param>
/// <param name="Exit">Its upper end, likewise.</param>
/// <param name="Depth">
/// Of the deepest point met: how many times as far the surface lies from the section's centre. Below 1 is outside.
/// </param>
internal readonly record struct Chord(Outcome Outcome, RayHit Entry, RayHit Exit, double Depth)
{
    /// <summary>Whether the surface holds a point of the line with a positive factor.</summary>
    public bool LiesAhead => Outcome == Outcome.Solved && Exit.Factor > 0;

    /// <summary>For a line from zero through a load: whether that is nearer to too small than to too large.</summary>
    public bool EntryGoverns => LiesAhead && Entry.Factor * Exit.Factor > 1;

    /// <summary>For such a line: at most 1 exactly if the load lies between the two ends.</summary>
    public double Utilisation => !LiesAhead ? double.PositiveInfinity : EntryGoverns ? Entry.Factor : 1 / Exit.Factor;

    public double Middle => (Entry.Factor + Exit.Factor) / 2;
}
