using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994;

/// <summary>The materials of EN 1994-1-1:2004: concrete and rebar of EN 1992-1-1, and structural steel of EN 1993-1-1.</summary>
internal sealed class En1994Code(CodeChoice choice) : En1992Code(choice)
{
    /// <summary>EN 1993-1-1 3.2.6.</summary>
    public const double Ea = 210_000;

    /// <summary>EN 1993-1-1 6.1.</summary>
    public static readonly NationalParameter GammaM0 = new("gamma_M0", NationalParameter.PartialFactor);
    public static readonly NationalParameter GammaM1 = new("gamma_M1", NationalParameter.PartialFactor);

    /// <summary>EN 1993-1-1 table 3.1, up to 40 mm, with the mean yield strengths for the general method.</summary>
    private static readonly (int Fy, double Fym)[] Steels = [(235, 285), (275, 330), (355, 426), (420, 504), (460, 529)];

    /// <summary>The values of EN 1992-1-1 that have no part in composite columns.</summary>
    private static readonly NationalParameter[] Foreign =
    [
        NationalParameter.AlphaCc, NationalParameter.Theta0, NationalParameter.AlphaHMin, NationalParameter.LambdaLimFactor, NationalParameter.LambdaLimByN, NationalParameter.KMin,
        NationalParameter.NominalStiffness, NationalParameter.GeneralMeanValues, NationalParameter.K1, NationalParameter.ReducedDepth, NationalParameter.E0Min,
        NationalParameter.E0WithSecondOrder, NationalParameter.EndImperfection, .. Serviceability.Rows.Select(row => row.Value),
    ];

    public override IEnumerable<Grade> Grades => base.Grades.Concat(
        Steels.Select(steel => new SteelGrade($"S{steel.Fy}", steel.Fy, Ea, steel.Fy / this[GammaM0], steel.Fym)));

    public static Dictionary<NationalParameter, double> Values(string? annex, bool accidental) =>
        new(Annexes.AllValues(annex, accidental).ExceptBy(Foreign, value => value.Key))
        {
            [GammaM0] = 1,
            [GammaM1] = annex == "DE" && !accidental ? 1.1 : 1,
        };

    /// <summary>(2.1): fcd has no αcc, since the stress of 0.85 fcd takes its place.</summary>
    public override ConcreteGrade Concrete(string name, double fck) =>
        new(name, fck, Table31.Ecm(fck), fck / this[NationalParameter.GammaC], Table31.Fctm(fck)) { BlockStrain = Table31.EpsC3(fck) };

    /// <summary>6.7.2 (8): the curve (3.14) of EN 1992-1-1, with mean values.</summary>
    public override Law DeformationLaw(ConcreteGrade concrete) =>
        new Sargin(concrete.Fcm, concrete.E, Table31.EpsC1(concrete.Fck), Table31.EpsCu1(concrete.Fck), concrete.Fctm);

    /// <summary>Recognises the type of section, on which the design stress of its concrete depends: 6.7.3.2 (1), (2).</summary>
    public override Section Complete(Section section)
    {
        CompositeForm form = Recognition.Of(section);
        double share = CompositeColumns.ConcreteShare(form.IsFilled);
        return (section with { Form = form }).WithMaterials(material =>
            material is { Grade: ConcreteGrade, Law: ConcreteLaw law }
                ? material with { Law = law with { Fc = share * law.Fc } }
                : material);
    }
}
