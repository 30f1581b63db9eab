using System.Diagnostics.CodeAnalysis;

namespace GpuSections.Structures.Columns;

internal enum Axis
{
    Y,
    Z,
}

/// <summary>A value for bending about y, and one for bending about z.</summary>
internal readonly record struct ByAxis<T>(T Y, T Z)
{
    // Fields, so that reading a part of one does not copy it whole.
    public readonly T Y = Y, Z = Z;

    [UnscopedRef]
    public ref readonly T this[Axis axis] => ref axis == Axis.Y ? ref Y : ref Z;

    public static implicit operator ByAxis<T>(T both) => new(both, both);

    /// <summary>Equal values, which are the usual case, cost one call.</summary>
    public ByAxis<TResult> Select<TResult>(Func<T, TResult> selector)
    {
        TResult aboutY = selector(Y);
        return new(aboutY, EqualityComparer<T>.Default.Equals(Y, Z) ? aboutY : selector(Z));
    }
}
