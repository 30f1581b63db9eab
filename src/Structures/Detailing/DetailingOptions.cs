namespace GpuSections.Structures.Detailing;

/// <summary>Where along a column its section lies.</summary>
internal enum ColumnZone
{
    Middle,

    /// <summary>Within the larger side's length of a beam or slab.</summary>
    End,
    Lap,
}

/// <summary>Which bars lie in the bend of a link or hook.</summary>
internal enum HeldBars
{
    Corners,
    Alternate,
    All,
}

/// <summary>In mm. <paramref name="Legs"/> is the least number that a cut along y or z meets.</summary>
internal readonly record struct Links(double Diameter, double Spacing, int Legs, HeldBars Holds);

/// <summary>What detailing needs to know of a member besides its section. Lengths in mm.</summary>
internal sealed record DetailingOptions(Links Links, double Aggregate, ColumnZone Zone, bool IsColumn)
{
    /// <summary>The structural class S4, for a working life of 50 years.</summary>
    public const int UsualClass = 4;

    public Exposure? Exposure { get; init; }

    /// <summary>The cover that the job asks for in place of the one for an exposure.</summary>
    public double? NominalCover { get; init; }

    public int StructuralClass { get; init; }

    public bool IsPrecast { get; init; }

    /// <summary>Whether a composite column is designed for fire.</summary>
    public bool ResistsFire { get; init; }

    public bool IsSeismic { get; init; }
}
