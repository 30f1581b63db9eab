namespace GpuSections.Structures.Settings;

/// <summary>
/// Where a country departs from the recommendations. A code takes from it only the parameters that it has.
/// </summary>
internal sealed class NationalAnnex(string name)
{
    /// <summary>The value of <c>annex</c>.</summary>
    public string Name => name;

    public Dictionary<NationalValue, double> Values { get; } = [];

    public Dictionary<NationalValue, double> AccidentalValues { get; } = [];

    public Dictionary<NationalChoice, bool> Choices { get; } = [];

    /// <summary>The bars that the country uses, in mm. Null for those of the code.</summary>
    public double[]? BarDiameters { get; init; }

    /// <summary>
    /// False where the annex replaces the code's limits on the steel of beams by rules that are not built.
    /// </summary>
    public bool KeepsBeamSteelLimits { get; init; } = true;

    /// <summary>The exposure classes for which it has no cover, by how their names start, and why.</summary>
    public (string Family, string Reason)? NoCover { get; init; }
}
