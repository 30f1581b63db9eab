using GpuSections.Structures.Materials.Laws;

namespace GpuSections.Structures.Materials;

/// <summary>A named material. <paramref name="FreeStrain"/> is the strain at which it has no stress.</summary>
internal sealed record Material(string Name, Law Law, MaterialRole Role, double FreeStrain = 0)
{
    /// <summary>Null for an explicit law.</summary>
    public Grade? Grade { get; init; }

    /// <summary>The code's law for the general method, where it differs and the job has not chosen one.</summary>
    public Law? DeformationLaw { get; init; }

    /// <summary>For elastic properties: a grade's Ecm or Es, which its design law need not start with.</summary>
    public double? Modulus => Grade?.E ?? Law.Modulus;
}

/// <summary>What a material is to strain limits and creep.</summary>
internal enum MaterialRole
{
    Concrete,
    Rebar,
    Steel,
}
