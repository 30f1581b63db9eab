using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Loads;

/// <summary>A value that a row of <c>loads</c> or <c>planes</c> may hold.</summary>
internal sealed record LoadKey(string Name, NumberRule Rule)
{
    private static readonly NumberRule Force =
        NumberRule.Within(-1e15, 1e15, "is too large. Forces are in kN, and moments in kNm.");

    /// <summary>Forces, moments and line loads.</summary>
    public static LoadKey[] Forces(params IEnumerable<string> names) => [.. names.Select(name => new LoadKey(name, Force))];
}
