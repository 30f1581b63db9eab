using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary>What SIA 262 asks of a column whatever the method.</summary>
internal sealed class Sia262Rules(bool asksForCreep) : ColumnRules
{
    /// <summary>True from the edition of 2025 on.</summary>
    public bool AsksForCreep => asksForCreep;

    /// <summary>
    /// The code leaves the buckling length to mechanics. A cracked column is held better than this gross one.
    /// </summary>
    public override double LengthFactor(in Restraints ends) =>
        ends.Ideal == Supports.FixedPinned ? 0.7 : BucklingMode.LengthFactor(ends);

    public override double Imperfection(double length, double l0, double d) =>
        CompressionMembers.E0d(CompressionMembers.AlphaI(length), l0, d);
}
