using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994;

/// <summary>
/// The materials of EN 1994-1-1:2004: concrete and rebar of EN 1992-1-1, and structural steel of EN 1993-1-1.
/// </summary>
internal sealed class En1994Materials(string codeName, NationalValues national) : En1992Materials(codeName, national)
{
    /// <summary>EN 1993-1-1 3.2.6.</summary>
    public const double Ea = 210_000;

    public static readonly NationalValue GammaM0 =
        new("gamma_M0", NationalValue.PartialFactor, 1, "EN 1993-1-1 6.1", "The partial factor γM0 of steel sections.")
        { Symbol = "γ_{M0}" };

    public static readonly NationalValue GammaM1 =
        new("gamma_M1", NationalValue.PartialFactor, 1, "EN 1993-1-1 6.1", "The partial factor γM1 against buckling.")
        { Accidental = 1, Symbol = "γ_{M1}" };

    /// <summary>EN 1993-1-1 table 3.1, up to 40 mm, with the mean yield strengths for the general method.</summary>
    private static readonly (int Fy, double Fym)[] Steels =
        [(235, 285), (275, 330), (355, 426), (420, 504), (460, 529)];

    public override IEnumerable<Grade> Grades => base.Grades.Concat(
        Steels.Select(steel => new SteelGrade($"S{steel.Fy}", steel.Fy, Ea, steel.Fy / National[GammaM0], steel.Fym)));

    public override (string Symbol, string Formula) StrengthFormula(Grade grade) => grade switch
    {
        ConcreteGrade => ("f_{cd}", WithValues("f_{ck} / γ_{c}", National, En1992Parameters.GammaC)),
        SteelGrade => ("f_{yd}", WithValues("f_{y} / γ_{M0}", National, GammaM0)),
        _ => ("f_{sd}", base.StrengthFormula(grade).Formula),
    };

    /// <summary>(2.1): fcd has no αcc, since the stress of 0.85 fcd takes its place.</summary>
    protected override ConcreteGrade Concrete(string name, double fck) =>
        new(name, fck, Table31.Ecm(fck), fck / National[En1992Parameters.GammaC], Table31.Fctm(fck))
        {
            BlockStrain =
            Table31.EpsC3(fck)
        };

    /// <summary>6.7.2 (8): the curve (3.14) of EN 1992-1-1, with mean values.</summary>
    public override Law DeformationLaw(ConcreteGrade concrete) =>
        new Sargin(concrete.Fcm, concrete.E, Table31.EpsC1(concrete.Fck), Table31.EpsCu1(concrete.Fck), concrete.Fctm);
}
