using System.Runtime.CompilerServices;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Sweeps;

/// <summary>One factor of the cross product: a swept parameter, or all the columns of a variant table.</summary>
internal abstract class Axis(IReadOnlyList<Parameter> parameters, long count)
{
    public IReadOnlyList<Parameter> Parameters { get; } = parameters;

    public long Count { get; } = count;

    /// <summary>Writes one value for each of its parameters to the start of <paramref name="values"/>.</summary>
    public abstract void Write(long index, Span<double> values);
}

internal sealed class ListAxis(IReadOnlyList<Parameter> parameters, double[][] columns) : Axis(parameters, columns[0].Length)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Write(long index, Span<double> values)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            values[column] = columns[column][index];
        }
    }
}

/// <summary>
/// Evenly spaced values (start + index * step) / scale. The three are whole numbers wherever the job gave decimals,
/// so a single rounding yields the very double that the decimal would: 0.3, not 0.30000000000000004.
/// </summary>
internal sealed class RangeAxis(Parameter parameter, long count, double start, double step, double scale)
    : Axis([parameter], count)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Write(long index, Span<double> values) => values[0] = (start + (index * step)) / scale;
}

/// <summary>
/// The samples of <c>random</c>. They depend on the axes before, so the variants' space has them written.
/// </summary>
internal sealed class SampleAxis(IReadOnlyList<Parameter> parameters, long count) : Axis(parameters, count)
{
    public override void Write(long index, Span<double> values)
    {
    }
}
