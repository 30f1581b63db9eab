using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials;

/// <summary>A law that a code offers for concrete, under its name in the job.</summary>
internal sealed record ConcreteModel(string Name, Func<ConcreteGrade, Law> Build);

/// <summary>How a sheet names the values of a grade.</summary>
/// <param name="Strength">The strength in its name.</param>
/// <param name="Concrete">The symbol of that for concrete.</param>
/// <param name="Rebar">And for rebar.</param>
/// <param name="Modulus">The symbol of the concrete's modulus.</param>
/// <param name="Used">The strength that its law has.</param>
internal sealed record GradeTerms(string Strength, string Concrete, string Rebar, string Modulus, string Used);

/// <summary>A code's grades, and the laws that it gives them.</summary>
internal abstract class MaterialRules
{
    /// <summary>The default comes first.</summary>
    public abstract IReadOnlyList<ConcreteModel> ConcreteModels { get; }

    /// <summary>Whether the job is asked if a stress block narrows, as in EN 1992-1-1:2004 3.1.7 (3).</summary>
    public bool AsksIfBlockNarrows { get; init; }

    public virtual GradeTerms Terms { get; } =
        new("Characteristic strength", "f_{ck}", "f_{yk}", "E_{cm}", "Design strength");

    /// <summary>The grade of this name, however it is spaced or capitalised.</summary>
    public abstract ParseResult<Grade> FindGrade(string name);

    /// <summary>The concrete's law for deformations in the general method.</summary>
    public abstract Law DeformationLaw(ConcreteGrade concrete);

    /// <summary>The stress at εud on the rising branch of a bar's law.</summary>
    public abstract double RisingStress(RebarGrade bar);

    /// <summary>For a sheet: the symbol of a grade's design strength, and what follows it.</summary>
    public abstract (string Symbol, string Formula) StrengthFormula(Grade grade);
}
