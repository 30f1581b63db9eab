using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials;

/// <summary>A material given as a grade, with any overrides, bound. Threads share it.</summary>
internal sealed class GradeSource
{
    private static readonly ConcreteModel Cracked = new("elastic", concrete => new Elastic(concrete.E, false, concrete.Fctm));

    public static readonly Key
        GradeKey = new("grade", "A grade, which the code turns into a law.")
        { Words = ["C25/30", "C30/37", "C35/45", "C40/50", "C50/60", "B500B", "B550B", "S235", "S355", "S460"] },
        LawKey = new("law", "The law of stress and strain.");

    private static readonly ChoiceKey<bool> BranchKey = new("branch", "A rebar grade's branch beyond yield.",
        [("flat", false), ("rising", true)], "flat");

    public static readonly FlagKey NarrowsKey = new("narrows",
        "Whether the compression zone of a block narrows toward its edge.", false);

    private static readonly NumberKey
        ModulusKey = new("E", "The modulus in MPa, in place of the grade's.",
            NumberRule.Between(1000, 1e6, "E is in MPa, not GPa.")),
        FcdKey = new("fcd", "Concrete's design strength in MPa, in place of the grade's.", LawRules.ConcreteStrength),
        FydKey = new("fyd", "Rebar's design strength in MPa, in place of the grade's.", LawRules.SteelStrength),
        EpsUKey = new("eps_u", "Rebar's strain limit, in place of the grade's.", LawRules.SteelStrain),
        FymKey = new("fym", "A steel grade's mean yield strength in MPa.", LawRules.SteelStrength);

    private static readonly Key[] ConcreteKeys = [LawKey, ModulusKey, FcdKey, LawRules.CrackingStressKey, NarrowsKey];
    private static readonly Key[] RebarKeys = [BranchKey, ModulusKey, FydKey, EpsUKey];
    private static readonly Key[] SteelKeys = [ModulusKey, ElasticPlastic.FyKey, FymKey];

    private readonly MaterialRules _rules;
    private readonly SettingsMap _material;
    private readonly ChoiceSetting<Grade> _grade;
    private readonly ChoiceSetting<ConcreteModel>? _model;
    private readonly ChoiceSetting<bool> _rising;
    private readonly FlagSetting _narrows;
    private readonly NumberSetting? _modulus, _fcd, _fct, _fyd, _epsU, _fy, _fym;

    /// <summary>What a material may give beside its grade and its law.</summary>
    public static IEnumerable<Key> Overrides => ConcreteKeys.Skip(1).Concat(RebarKeys).Concat(SteelKeys);

    public GradeSource(SettingsMap material, MaterialRules rules, Key[] commonKeys)
    {
        _material = material;
        _rules = rules;
        _grade = material.Choice<Grade>(GradeKey, rules.FindGrade);
        material.Allow([GradeKey, .. _grade.Possible.SelectMany(KeysOf), .. commonKeys]);
        _model = material.Has(LawKey)
            ? material.Choice(LawKey, [.. rules.ConcreteModels.Append(Cracked).Select(model => (model.Name, model))])
            : null;
        _rising = material.Choice(BranchKey);
        _narrows = material.Flag(NarrowsKey);
        _modulus = material.OptionalNumber(ModulusKey);
        (_fcd, _fct) = (material.OptionalNumber(FcdKey), material.OptionalNumber(LawRules.CrackingStressKey));
        _fyd = material.OptionalNumber(FydKey);
        _epsU = material.OptionalNumber(EpsUKey);
        _fy = material.OptionalNumber(ElasticPlastic.FyKey);
        _fym = material.OptionalNumber(FymKey);
    }

    public Setting LawName => _model ?? (Setting)_grade;

    public IEnumerable<MaterialRole> Roles => _grade.Possible.Select(grade => grade switch
    {
        ConcreteGrade => MaterialRole.Concrete,
        SteelGrade => MaterialRole.Steel,
        _ => MaterialRole.Rebar,
    });

    public MaterialLaws Build(ReadOnlySpan<double> variant) => _grade[variant] switch
    {
        ConcreteGrade concrete => Concrete(concrete, variant),
        SteelGrade steel => Steel(steel, variant),
        var rebar => Rebar((RebarGrade)rebar, variant),
    };

    private static Key[] KeysOf(Grade grade) =>
        grade switch { ConcreteGrade => ConcreteKeys, SteelGrade => SteelKeys, _ => RebarKeys };

    private MaterialLaws Concrete(ConcreteGrade usual, ReadOnlySpan<double> variant)
    {
        ConcreteGrade grade = usual with
        {
            E = _modulus?[variant] ?? usual.E,
            Fcd = _fcd?[variant] ?? usual.Fcd,
            Fctm = _fct?[variant] ?? usual.Fctm,
        };
        if (grade.Fcd > 2 * grade.Fck || grade.Fctm > grade.Fcd)
        {
            throw _material.Fault(
                $"fcd = {Setting.Show(grade.Fcd)} and fct = {Setting.Show(grade.Fctm)} do not suit {grade.Name}.");
        }

        Law law = Sound((_model?[variant] ?? _rules.ConcreteModels[0]).Build(grade));
        if (law is StressBlock block && _narrows[variant])
        {
            // EN 1992-1-1 3.1.7 (3), note.
            law = block with { Fc = 0.9 * block.Fc };
        }

        return new MaterialLaws(law, grade, _model is null ? Sound(_rules.DeformationLaw(grade)) : null);
    }

    /// <summary>
    /// A curve with too low a k would fall to zero stress, or never rise to its peak, before its ultimate strain.
    /// </summary>
    private Law Sound(Law law) =>
        (law as Sargin ?? (law as ConcreteLaw)?.Rising) is { } curve
            && (curve.K is < 1.001 or > 100 || curve.EpsCu > curve.K * curve.EpsC)
            ? throw _material.Fault(
                "its E does not suit its strength in the code's curve. Name a 'law', such as parabola-rectangle.")
            : law;

    /// <summary>Another fy takes the design and mean strengths with it.</summary>
    private MaterialLaws Steel(SteelGrade usual, ReadOnlySpan<double> variant)
    {
        double fy = _fy?[variant] ?? usual.Fy, share = fy / usual.Fy;
        var grade = new SteelGrade(
            usual.Name, fy, _modulus?[variant] ?? usual.E, share * usual.Fyd, _fym?[variant] ?? share * usual.Fym)
        {
            IsNominal = _fy is null,
        };
        return grade.Fym < fy || share is < 0.5 or > 2
            ? throw _material.Fault($"fy = {Setting.Show(fy)} and fym = {Setting.Show(grade.Fym)} do not suit {grade.Name}.")
            : new MaterialLaws(new ElasticPlastic(grade.Fyd, grade.E), grade);
    }

    private MaterialLaws Rebar(RebarGrade usual, ReadOnlySpan<double> variant)
    {
        RebarGrade grade = usual with
        {
            E = _modulus?[variant] ?? usual.E,
            Fyd = _fyd?[variant] ?? usual.Fyd,
            EpsUd = _epsU?[variant] ?? usual.EpsUd,
        };
        if (grade.EpsUd > grade.EpsUk || grade.EpsUd < 1.2 * grade.EpsYd)
        {
            throw _material.Fault($"the strain limit {Setting.Show(grade.EpsUd)} must lie well above the yield strain "
                + $"{Setting.Show(Math.Round(grade.EpsYd, 6))}, and not above {Setting.Show(grade.EpsUk)} for {grade.Name}.");
        }

        return new MaterialLaws(
            new ElasticPlastic(
                grade.Fyd, grade.E, grade.EpsUd, _rising[variant] ? _rules.RisingStress(grade) : null), grade);
    }
}
