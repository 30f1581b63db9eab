namespace GpuSections.Structures.Laws;

/// <summary>A named material. <paramref name="FreeStrain"/> is the strain at which it has no stress.</summary>
internal sealed record Material(string Name, Law Law, MaterialRole Role, double FreeStrain = 0);

/// <summary>What a material is to strain limits and creep.</summary>
internal enum MaterialRole
{
    Concrete,
    Rebar,
    Steel,
}
