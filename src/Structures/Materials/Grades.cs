namespace GpuSections.Structures.Materials;

/// <summary>A strength class with the values that the job's code gives it, in MPa and plain strains.</summary>
/// <param name="Name">Such as <c>C30/37</c>.</param>
/// <param name="E">Ecm or Es.</param>
internal abstract record Grade(string Name, double E);

internal sealed record ConcreteGrade(string Name, double Fck, double E, double Fcd, double Fctm) : Grade(Name, E)
{
    /// <summary>EN 1992-1-1 table 3.1, and SIA 262 3.1.2.2.</summary>
    public double Fcm => Fck + 8;

    /// <summary>
    /// The strain at which the design stress is reached, where the law itself has none: εc3 for a stress block.
    /// </summary>
    public double? BlockStrain { get; init; }
}

/// <summary><paramref name="K"/> is ft / fy.</summary>
internal sealed record RebarGrade(string Name, double Fyk, double E, double Fyd, double K, double EpsUk, double EpsUd)
    : Grade(Name, E)
{
    public double EpsYd => Fyd / E;
}

/// <summary>Structural steel. <paramref name="Fym"/> is its mean yield strength.</summary>
internal sealed record SteelGrade(string Name, double Fy, double E, double Fyd, double Fym) : Grade(Name, E)
{
    /// <summary>Whether fy is the one in its name, which holds for thin plates only.</summary>
    public bool IsNominal { get; init; } = true;
}
