namespace GpuSections.Structures.Analyses;

/// <summary>
/// Where a code has the rules that sheets cite under several codes. One that it leaves out gets no clause, rather than
/// a doubtful one. A code's own methods cite theirs as they record their steps.
/// </summary>
internal sealed record Clauses
{
    public static Clauses None { get; } = new();

    public string? ConcreteClasses { get; init; }

    public string? ConcreteStrength { get; init; }

    public string? ConcreteModulus { get; init; }

    public string? RebarStrength { get; init; }

    public string? RebarModulus { get; init; }

    public string? SteelStrength { get; init; }

    public string? StrainLimits { get; init; }

    public string? CentricStrainLimit { get; init; }

    public string? SectionResistance { get; init; }

    public string? StrengthReduction { get; init; }

    public string? AxialCap { get; init; }

    public string? NotionalSize { get; init; }

    public string? Creep { get; init; }

    public string? Shrinkage { get; init; }

    public string? EffectiveCreep { get; init; }

    /// <summary>Of a method for columns that stands in one clause as a whole.</summary>
    public string? CodeMethod { get; init; }

    public string? GeneralMethod { get; init; }

    public string? GeneralImperfection { get; init; }

    public string? FavourableAxialForce { get; init; }

    public string? LeastEccentricity { get; init; }

    public string? DesignState { get; init; }
}
