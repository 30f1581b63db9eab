using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.Design;

/// <summary>What the detailing rules need to know of all loads of a member, in kN and kNm.</summary>
/// <param name="Compression">The largest; not negative.</param>
/// <param name="Moment">The largest.</param>
/// <param name="Bending">The load with that moment.</param>
internal readonly record struct MemberDemand(double Compression, double Moment, Forces Bending)
{
    /// <summary>A member counts as a column up to this eccentricity over its depth.</summary>
    private const double ColumnEccentricity = 3.5;

    /// <summary>Loads that are at fault are left out, since their checks say so.</summary>
    public static MemberDemand Of(LoadSet loads, int member, ReadOnlySpan<double> variant)
    {
        Span<double> values = stackalloc double[loads.Keys.Count];
        MemberDemand demand = default;
        for (int index = 0; index < loads.Members.RowCount(member); index++)
        {
            if (loads.Read(variant, loads.Members.Row(member, index), values) is null)
            {
                Forces load = ForceFields.Of(values[..(ColumnLoads.Mz + 1)]);
                double compression = Math.Max(demand.Compression, -load.N), moment = double.Hypot(load.My, load.Mz);
                demand = moment > demand.Moment ? new(compression, moment, load) : demand with { Compression = compression };
            }
        }

        return demand;
    }

    /// <summary><paramref name="depth"/> is the section's larger side in mm.</summary>
    public bool IsColumn(double depth) => Compression > 0 && 1e3 * Moment <= ColumnEccentricity * depth * Compression;
}
