using GpuSections.Structures.Analyses.Actions;

namespace GpuSections.Structures.Analyses;

/// <summary>What an analysis needs to know of the codes that its job does not use.</summary>
/// <param name="All">Every code, with its recommended values.</param>
/// <param name="UsualCombinations">Those of a job without a code.</param>
internal sealed record CodeRegister(IReadOnlyList<DesignCode> All, CombinationRules UsualCombinations)
{
    /// <summary>The end of a refusal, which names the codes that supply something.</summary>
    public string Needs(Func<DesignCode, bool> supplies) =>
        All.Where(supplies).Select(code => code.Name).ToArray() switch
        {
            [var only] => $"needs 'code: {only}'.",
            var names => $"needs one of these codes: {string.Join(", ", names)}.",
        };
}
