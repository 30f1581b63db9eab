using System.Text.Json.Nodes;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

internal enum Standard
{
    En1992Of2004,
    En1992Of2023,
    En1994Of2004,
    Sia262Of2013,
    Sia262Of2025,
}

/// <summary>What a job says of its code. <paramref name="Values"/> are the national ones after its overrides.</summary>
internal sealed record CodeChoice(
    string Name, Standard Standard, string? Annex, bool Accidental, IReadOnlyDictionary<NationalParameter, double> Values);

/// <summary>A law that a code offers for concrete, under its name in the job.</summary>
internal sealed record ConcreteModel(string Name, Func<ConcreteGrade, Law> Build);

/// <summary>A design code with its national values. It is the same in every variant, and threads share it.</summary>
internal abstract class DesignCode(CodeChoice choice)
{
    /// <summary>As the job spells it, such as <c>EN1992-1-1:2004</c>.</summary>
    public string Name => choice.Name;

    public Standard Standard => choice.Standard;

    public bool IsSia => Standard is Standard.Sia262Of2013 or Standard.Sia262Of2025;

    public bool IsComposite => Standard == Standard.En1994Of2004;

    public string? Annex => choice.Annex;

    public bool IsAccidental => choice.Accidental;

    public abstract Limits SectionLimits { get; }

    public virtual Limits ColumnLimits => SectionLimits;

    /// <summary>The default comes first.</summary>
    public abstract IReadOnlyList<ConcreteModel> ConcreteModels { get; }

    /// <summary>The grades that it lists. <see cref="GradeNames"/> also reads those between them.</summary>
    public abstract IEnumerable<Grade> Grades { get; }

    /// <summary>In MPa.</summary>
    public abstract int HighestFck { get; }

    /// <summary>In MPa.</summary>
    public abstract int HighestFyk { get; }

    /// <summary>A national value that this code has.</summary>
    public double this[NationalParameter value] => choice.Values[value];

    public bool Has(NationalParameter value) => choice.Values.ContainsKey(value);

    /// <summary>Whether a national choice is made. One that this code lacks is not.</summary>
    public bool Uses(NationalParameter option) => choice.Values.GetValueOrDefault(option) != 0;

    public abstract ConcreteGrade Concrete(string name, double fck);

    /// <summary>For a name such as B500B.</summary>
    public abstract Grade Rebar(string name);

    public virtual double Fyd(double fyk) => fyk / this[NationalParameter.GammaS];

    /// <summary>The concrete's law for deformations in the general method.</summary>
    public abstract Law DeformationLaw(ConcreteGrade concrete);

    /// <summary>A built section with what the code makes of it as a whole.</summary>
    public virtual Section Complete(Section section) => section;

    /// <summary>The stress at εud on the rising branch, which aims at k fyd at εuk: EN 1992-1-1 figure 3.8.</summary>
    public virtual double RisingStress(RebarGrade bar) => Uses(NationalParameter.FixedHardening)
        ? 1.05 * bar.Fyd
        : bar.Fyd * (1 + (bar.K - 1) * (bar.EpsUd - bar.EpsYd) / (bar.EpsUk - bar.EpsYd));

    /// <summary>For the manifest.</summary>
    public JsonObject Describe() => new()
    {
        ["name"] = Name,
        ["annex"] = Annex,
        ["situation"] = IsAccidental ? "accidental" : "persistent",
        ["national"] = new JsonObject(choice.Values.OrderBy(each => each.Key.Key, StringComparer.Ordinal).Select(each =>
            KeyValuePair.Create(each.Key.Key, each.Key.Rule is null ? (JsonNode?)(each.Value != 0) : (JsonNode?)each.Value))),
    };
}
