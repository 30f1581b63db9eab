using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses;

/// <summary>Why a row has no numbers.</summary>
internal static class Reasons
{
    public const string Unconverged = "The solver failed. This is a defect of GpuSections: please report the job.";
    public const string BrokenByFreeStrain = "The free strains alone take the section beyond its strain limits.";
    public const string NoShare = "The section resists no share of this load.";
    public const string CannotHoldPrestress =
        "The section needs a load to hold its prestress, and neither this load nor any multiple of it does.";

    public const string InGap =
        "The section does not carry this load with its prestress, although it carries a larger one on the same ray.";

    public const string OffThePlane =
        "The section needs a load to hold its prestress, and no axial force with a moment in this direction does.";

    private const string TooSmall =
        "The load is too small to hold the prestress. The utilisation is the factor that it needs.";

    private const string NearlyTooSmall =
        "The section needs a load to hold its prestress. The utilisation is the least such load over this one.";

    /// <summary>What to say of a load that was checked on a chord from zero forces.</summary>
    public static string? Of(in Chord chord) =>
        chord.Outcome == Outcome.Unconverged ? Unconverged
        : !chord.LiesAhead ? CannotHoldPrestress
        : !chord.EntryGoverns ? null
        : chord.Utilisation > 1 ? TooSmall
        : NearlyTooSmall;

    /// <summary>Marks a row whose search gave no answer; <paramref name="whyNone"/> is the reason if there is none.</summary>
    public static void MarkFailure(ResultRows rows, int row, Outcome outcome, string whyNone) =>
        rows.Mark(row, outcome == Outcome.NoSolution ? RowStatus.Infeasible : RowStatus.Unconverged,
            outcome == Outcome.NoSolution ? whyNone : Unconverged);
}
