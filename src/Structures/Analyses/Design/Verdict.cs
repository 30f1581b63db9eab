using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.Design;

/// <summary>What <c>resistance</c> or <c>column</c> says of one section under one load.</summary>
/// <param name="Status">As its row would have it.</param>
/// <param name="Utilisation">Infinite where there is no finite one.</param>
/// <param name="Load">As its row would repeat it.</param>
/// <param name="Reason">Likewise.</param>
internal readonly record struct Verdict(RowStatus Status, double Utilisation, Forces Load, string? Reason = null)
{
    public bool Passes => Status == RowStatus.Ok && Utilisation <= 1;

    public static Verdict Without(RowStatus status, string? reason) =>
        new(status, double.PositiveInfinity, new Forces(double.NaN, double.NaN, double.NaN), reason);
}
