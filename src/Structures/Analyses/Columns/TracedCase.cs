using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>One variant under one load, as the general method has read it.</summary>
/// <param name="Frame">Its length and supports.</param>
/// <param name="Column">What is traced. Its moments at a fixed end are those of compatibility.</param>
/// <param name="Given">The load with every end moment that the row gives.</param>
/// <param name="Demands">The section checks of first order that go with the trace.</param>
/// <param name="Note">A remark on the row.</param>
/// <param name="WantsCurve">Whether the load-increment curve is to be written.</param>
internal readonly record struct TracedCase(
    ColumnFrame Frame, Column Column, ColumnLoad Given, List<SectionDemand>? Demands, string? Note, bool WantsCurve)
{
    // Fields, so that reading a part of one does not copy it whole.
    public readonly Column Column = Column;
    public readonly ColumnLoad Given = Given;

    /// <summary>A curve and its limit come from one solver, so that the limit is its highest point.</summary>
    public Solving Way => WantsCurve ? Solving.Traced : Solving.Direct;
}
