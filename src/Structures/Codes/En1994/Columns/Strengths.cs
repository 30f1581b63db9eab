using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>A material's values for EN 1994-1-1, in MPa. An explicit law has one strength, which serves for all.</summary>
internal static class Strengths
{
    /// <summary>fck, fy or fsk.</summary>
    public static double Characteristic(this Material material) => material.Grade switch
    {
        ConcreteGrade concrete => concrete.Fck,
        SteelGrade steel => steel.Fy,
        RebarGrade rebar => rebar.Fyk,
        _ => material.Law.Strength.Compression,
    };

    /// <summary>fcd, fyd or fsd.</summary>
    public static double Design(this Material material) =>
        material.Grade is ConcreteGrade concrete ? concrete.Fcd : material.Law.Strength.Compression;

    /// <summary>Ecm, Ea or Es. Not a number for a stress block.</summary>
    public static double Secant(this Material material) =>
        material.Grade?.E ?? (material.Law as Sargin)?.E ?? material.Law.Modulus ?? double.NaN;
}
