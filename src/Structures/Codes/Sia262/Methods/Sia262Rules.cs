using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary>What SIA 262 asks of a column whatever the method.</summary>
internal sealed class Sia262Rules(bool asksForCreep) : ColumnRules
{
    /// <summary>True from the edition of 2025 on.</summary>
    public bool AsksForCreep => asksForCreep;

    public override double LengthFactor(in Restraints ends) => ElasticLengthFactor(ends);

    public override double Imperfection(double length, double l0, double d) =>
        CompressionMembers.E0d(CompressionMembers.AlphaI(length), l0, d);
}
