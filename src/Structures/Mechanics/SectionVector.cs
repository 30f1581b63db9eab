using System.Runtime.CompilerServices;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// In the kernels' terms, in N and mm about the gross centroid: a plane, strain = Axial + Y y + Z z, or the
/// forces ∫σ dA, ∫σ y dA and ∫σ z dA.
/// </summary>
internal readonly record struct SectionVector(double Axial, double Y, double Z)
{
    public static SectionVector operator +(SectionVector a, SectionVector b) =>
        new(a.Axial + b.Axial, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SectionVector operator -(SectionVector a, SectionVector b) =>
        new(a.Axial - b.Axial, a.Y - b.Y, a.Z - b.Z);

    public static SectionVector operator *(double factor, SectionVector a) =>
        new(factor * a.Axial, factor * a.Y, factor * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SectionVector Of(Problem problem, int first) =>
        new(problem[first], problem[first + 1], problem[first + 2]);

    /// <summary>Into the inputs of a problem, which lie a block apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyTo(Span<double> inputs, int first)
    {
        inputs[first * Batch.Block] = Axial;
        inputs[(first + 1) * Batch.Block] = Y;
        inputs[(first + 2) * Batch.Block] = Z;
    }

    public double Dot(SectionVector other) => Axial * other.Axial + Y * other.Y + Z * other.Z;

    /// <summary>The strain of this plane at a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(Point point) => Axial + Y * point.Y + Z * point.Z;
}

/// <summary>Forces as users know them: kN and kNm about the reference point.</summary>
internal readonly record struct Forces(double N, double My, double Mz)
{
    public bool IsZero => N == 0 && My == 0 && Mz == 0;

    /// <summary>A moment of 1 kNm in this one's direction; +My if there is none.</summary>
    public Forces UnitMoment => double.Hypot(My, Mz) is > 0 and var size ? new(0, My / size, Mz / size) : new(0, 1, 0);

    /// <summary>The generated text would print <see cref="UnitMoment"/> without end.</summary>
    public override string ToString() => $"N = {N}, My = {My}, Mz = {Mz}";
}
