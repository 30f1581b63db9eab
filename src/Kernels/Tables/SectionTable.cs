namespace GpuSections.Kernels.Tables;

/// <summary>A section as the kernels read it. <see cref="SectionTableBuilder"/> makes one.</summary>
internal sealed class SectionTable(SectionLayout layout, double[] numbers)
{
    private SectionTable? _alongY, _alongZ;

    public SectionLayout Layout { get; } = layout;

    public double[] Numbers { get; } = numbers;

    /// <summary>See <see cref="Projection"/>. It is made once.</summary>
    public SectionTable Projected(bool alongZ) =>
        alongZ ? _alongZ ??= Projection.Of(this, alongZ) : _alongY ??= Projection.Of(this, alongZ);
}

/// <summary>
/// How many zones, pieces, edges and bars a section has and where their numbers lie. Sections of equal layout
/// run side by side in the lanes of one launch.
/// </summary>
internal sealed class SectionLayout(int[] entries) : IEquatable<SectionLayout>
{
    private readonly int _hash = HashOf(entries);

    /// <summary>The number of zones, then a <see cref="ZoneEntry"/> record for each, then the pieces' Gauss points.</summary>
    public int[] Entries { get; } = entries;

    public bool Equals(SectionLayout? other) => other is not null && Entries.AsSpan().SequenceEqual(other.Entries);

    public override bool Equals(object? obj) => Equals(obj as SectionLayout);

    public override int GetHashCode() => _hash;

    private static int HashOf(int[] entries)
    {
        var hash = default(HashCode);
        hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(entries.AsSpan()));
        return hash.ToHashCode();
    }
}

/// <summary>The numbers that open a section's table. Solvers take their norms and step sizes from them.</summary>
internal static class Scale
{
    /// <summary>The largest distance of a fibre from the origin, along y.</summary>
    public const int Y = 0;

    public const int Z = 1;

    /// <summary>The initial axial stiffness.</summary>
    public const int Stiffness = 2;

    /// <summary>The strain over which the laws change their character.</summary>
    public const int Strain = 3;

    /// <summary>Where searches stop if no strain limit does. A law with a plateau is rigid-plastic long before.</summary>
    public const double EndlessStrain = 100;

    /// <summary>Where laws end. It is finite, so that clipping never meets infinity times zero.</summary>
    public const double FarStrain = 1e6;
}

/// <summary>
/// A zone's record in the layout. A zone is all that follows one law. Its numbers are runs of records, and each
/// run ends where the next one starts.
/// </summary>
internal static class ZoneEntry
{
    /// <summary>Where the layout holds the number of zones, and where the first zone's record starts.</summary>
    public const int Zones = 0, First = 1;

    /// <summary>One record of <see cref="ZoneNumber"/>.</summary>
    public const int Numbers = 0;

    /// <summary>Records of <see cref="PieceNumber"/>.</summary>
    public const int Pieces = 1;

    /// <summary>Records of <see cref="EdgeNumber"/>.</summary>
    public const int Edges = 2;

    /// <summary>Records of <see cref="DiscNumber"/>.</summary>
    public const int Discs = 3;

    /// <summary>Records of <see cref="PointNumber"/>.</summary>
    public const int Points = 4;

    /// <summary>Records of <see cref="FibreNumber"/>: the candidates for the zone's extreme strains.</summary>
    public const int Fibres = 5;

    public const int End = 6;

    /// <summary>Where in the layout the Gauss points of the zone's pieces stand.</summary>
    public const int Orders = 7;

    /// <summary>1 for a stress block.</summary>
    public const int IsBlock = 8;

    /// <summary>1 for three pieces, of which the middle one is straight through its origin and the others are flat.</summary>
    public const int IsElasticPlastic = 9;

    /// <summary>
    /// 1 where <see cref="ZoneNumber.Offset"/> is added to the strain plane. Such zones have only edges, and come last.
    /// </summary>
    public const int HasOffset = 10;

    /// <summary>1 where a fibre has a radius.</summary>
    public const int HasRims = 11;

    /// <summary>Those of <see cref="PieceForms"/> that its law has.</summary>
    public const int Forms = 12;

    public const int Count = 13;
}

/// <summary>Sets of the forms of <see cref="PieceNumber"/>, with one bit for each.</summary>
internal static class PieceForms
{
    public const int Linear = (1 << PieceNumber.Flat) | (1 << PieceNumber.Straight);
    public const int Cubic = 1 << PieceNumber.Cubic, Rational = 1 << PieceNumber.Rational;
}

internal static class ZoneNumber
{
    /// <summary>The reciprocal of the lowest strain allowed, which is negative; zero without a limit.</summary>
    public const int PerLowest = 0;

    public const int PerHighest = 1;

    /// <summary>The reciprocal of the lowest strain allowed at the pivot; zero without one.</summary>
    public const int PerPivot = 2;

    /// <summary>The pivot's distance from the most compressed fibre, as a share of the zone's depth.</summary>
    public const int PivotDepth = 3;

    public const int BlockDepth = 4;

    /// <summary>Only in a zone that has one: a strain plane, which stands for a residual stress.</summary>
    public const int Offset = 5, OffsetY = Offset + 1;
}

/// <summary>For From &lt; strain ≤ To, with x = strain - Origin: stress = (C0 + C1 x + C2 x² + C3 x³) / (1 + D x).</summary>
internal static class PieceNumber
{
    public const int From = 0, To = 1, Origin = 2, C0 = 3, C1 = 4, C2 = 5, C3 = 6, D = 7, Count = 8;

    /// <summary>The form of a piece. For a rational one, it is also the Gauss points along an edge.</summary>
    public const int Flat = 1, Straight = 2, Cubic = 3, Rational = 4;
}

/// <summary>The start, and the way from there to the end.</summary>
internal static class EdgeNumber
{
    public const int Y = 0, Z = 1, SpanY = 2, SpanZ = 3, Count = 4;
}

/// <summary>The sign is -1 for a hole.</summary>
internal static class DiscNumber
{
    public const int Y = 0, Z = 1, Radius = 2, Sign = 3, Count = 4;
}

/// <summary>The area is negative for what a bar displaces.</summary>
internal static class PointNumber
{
    public const int Y = 0, Z = 1, Area = 2, Count = 3;
}

/// <summary>With a radius, it is the rim of a circle.</summary>
internal static class FibreNumber
{
    public const int Y = 0, Z = 1, Radius = 2, Count = 3;
}
