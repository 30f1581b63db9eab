using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>The buckling lengths of EN 1994-1-1, and the imperfections of its general method.</summary>
internal sealed class En1994Rules : ColumnRules
{
    /// <summary>(6.41).</summary>
    public override bool CreepFollowsAxialForce => true;

    public override double LengthFactor(in Restraints ends) => ElasticLengthFactor(ends);

    /// <summary>The geometric bow alone, since residual stresses stand beside it.</summary>
    public override double Imperfection(double length, double l0, double d) => l0 / 1000;

    /// <summary>The ECCS pattern of rolled profiles. Cooling does not depend on the grade, so it refers to 235 MPa.</summary>
    public override double ResidualStress(WideFlangeShape profile, Material steel) =>
        (profile.H <= 1.2 * profile.B ? 0.5 : 0.3) * Math.Min(235, steel.Law.Strength.Compression);
}
