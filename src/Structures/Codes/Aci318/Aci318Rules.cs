using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.Aci318;

/// <summary>What ACI 318 asks of a column whatever the method.</summary>
internal sealed class Aci318Rules : ColumnRules
{
    /// <summary>6.2.5: the alignment charts solve the same equations.</summary>
    public override double LengthFactor(in Restraints ends) => ElasticLengthFactor(ends);

    /// <summary>M2,min stands for imperfections.</summary>
    public override double Imperfection(double length, double l0, double d) => 0;
}
