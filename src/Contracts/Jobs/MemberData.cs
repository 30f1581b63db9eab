namespace GpuSections.Contracts.Jobs;

/// <summary>Values that differ from member to member, such as lengths, and that formulas read as parameters.</summary>
/// <param name="Parameters">They follow the job's own parameters.</param>
/// <param name="Rows">One value for each parameter, by the member's name.</param>
/// <param name="Place">Where the job asks for them.</param>
internal sealed record MemberData(
    IReadOnlyList<Parameter> Parameters, IReadOnlyDictionary<string, double[]> Rows, Place Place)
{
    /// <summary>What a member's rows add to their <c>reason</c>. Equal values have equal remarks.</summary>
    public Dictionary<string, string> Remarks { get; } = [];

    /// <summary>All that formulas may read: the job's own parameters, and then these.</summary>
    public Parameter[] After(IReadOnlyList<Parameter> own) =>
        [.. own, .. Parameters.Select(each => each with { IsOfMember = true })];
}
