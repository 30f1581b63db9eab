using GpuSections.Contracts.Results;
using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Analyses;

/// <summary>
/// A result with a column for each axis. In its name, * stands for the axis, and # for the direction in which bending
/// about it deflects a member.
/// </summary>
internal sealed record AxisField(string Name, string Meaning, string Formula = "") : Term(Name, Meaning, Formula)
{
    public Field Y => Column('y', 'z');

    public Field Z => Column('z', 'y');

    public Field this[Axis axis] => axis == Axis.Y ? Y : Z;

    private Field Column(char axis, char along) =>
        new(Name.Replace('*', axis).Replace('#', along), Meaning, Formula) { Type = Type, Pair = this };
}
