using GpuSections.Contracts.Results;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses;

/// <summary><c>phi</c> and <c>eps_t</c>, which only a code with a strength reduction has.</summary>
internal sealed class ReductionFields(TableSchema table)
{
    public static readonly Field Phi = new("phi", "Strength reduction factor", "φ");
    public static readonly Field NetTensileStrain = new("eps_t", "Strain of the farthest tension bar", "ε_{t}");

    private readonly ResultColumn _phi = table.Add(Phi, headline: true, yields: true);
    private readonly ResultColumn _strain = table.Add(NetTensileStrain, yields: true);

    public static ReductionFields? Of(DesignCode? code, TableSchema table) =>
        code?.Reduction is null ? null : new ReductionFields(table);

    /// <summary>Records them with the cap, for the point at which the ray of the load meets the surface.</summary>
    public static void Record(Steps steps, FlatSection section)
    {
        steps.Part("Strength reduction, on the ray from zero through the load");
        steps.Say("Every resistance on this sheet is a design strength: it includes φ and the cap on compression.");
        steps.Show(NetTensileStrain, steps.Clauses.StrengthReduction);
        steps.Show(Phi, steps.Clauses.StrengthReduction);
        steps.Add(section.MostCompression / 1e3, "kN", "Cap on compression", "φ P_{n,max}", steps.Clauses.AxialCap);
    }

    public void Set(ResultRows rows, int row, FlatSection section, in RayHit hit)
    {
        bool hasStrain = !hit.IsCapped && !section.IsEndless(hit.Plane);
        rows.Set(row, _phi, section.Phi(hit));
        rows.Set(row, _strain, hasStrain ? section.NetTensileStrain(hit.Plane) : double.NaN);
    }
}
