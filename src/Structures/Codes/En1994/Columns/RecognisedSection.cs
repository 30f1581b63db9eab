using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>A section under EN 1994-1-1, with its type. Copies with other materials or bars keep the type.</summary>
internal sealed record RecognisedSection : Section
{
    private RecognisedSection(Section section)
        : base(section) => Form = Recognition.Of(section);

    public CompositeForm Form { get; }

    /// <summary>The design stress of the concrete depends on the type: 6.7.3.2 (1), (2).</summary>
    public static Section Of(Section plain)
    {
        var section = new RecognisedSection(plain);
        double share = CompositeColumns.ConcreteShare(section.Form.IsFilled);
        return section.WithMaterials(material => material is { Grade: ConcreteGrade, Law: ConcreteLaw law }
            ? material with { Law = law with { Fc = share * law.Fc } }
            : material);
    }
}
