using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials;

/// <summary>One entry under <c>materials</c>, bound. Threads share it.</summary>
internal sealed class MaterialSource
{
    /// <summary>Soils are this soft, so a lower elastic modulus is only doubted, not refused.</summary>
    private const double LeastUsualModulus = 1000;

    private const string NeedsCode = "grades such as C30/37 need a design code. Add one, such as 'code: EN1992-1-1:2004', or "
        + "give a law, such as {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}.";

    private static readonly Kind<Law>[] Laws =
    [
        ParabolaRectangle.Kind,
        Bilinear.Kind,
        StressBlock.Kind,
        Sargin.Kind,
        ElasticPlastic.Kind,
        Elastic.Kind,
        PointsLaw.Kind,
    ];

    private static readonly NumberKey FreeStrainKey = new("free_strain",
        "The strain at which it has no stress. Negative for shrinkage and prestress.", LawRules.FreeStrain, 0);

    private static readonly ChoiceKey<MaterialRole> RoleKey = new("role",
        "Which strain limits apply, and whether it creeps.",
        [("concrete", MaterialRole.Concrete), ("rebar", MaterialRole.Rebar), ("steel", MaterialRole.Steel)]);

    private static readonly Key[] CommonKeys = [FreeStrainKey, RoleKey];

    private readonly PerVariant<MaterialLaws> _laws;
    private readonly NumberSetting _freeStrain;
    private readonly ChoiceSetting<MaterialRole>? _role;
    private readonly (Material InParts, Material InBars)? _constant;

    public MaterialSource(SettingsMap materials, string name, MaterialRules? rules, Action<string> warn)
    {
        Name = name;
        Settings = materials.Require(name) is JobScalar { Text.Length: > 0 } word
            ? materials.Map(new JobMap(word.Place, [new JobEntry(word.Place, GradeSource.GradeKey, word)]), name)
            : materials.Map(name);
        if (Settings.Has(GradeSource.GradeKey))
        {
            var graded = new GradeSource(Settings, rules ?? throw materials.JobFault(name, NeedsCode), CommonKeys);
            (_laws, LawName) = (graded.Build, graded.LawName);
            StatedRoles = graded.Roles.Distinct();
        }
        else
        {
            (PerVariant<Law> law, LawName) = Settings.OneOf(GradeSource.LawKey, Laws, CommonKeys);
            _laws = variant => new MaterialLaws(law(variant));
            StatedRoles = Settings.Has(ConcreteSettings.FcKey) ? [MaterialRole.Concrete] : [];
        }

        _freeStrain = Settings.Number(FreeStrainKey);
        _role = Settings.Has(RoleKey) ? Settings.Choice(RoleKey) : null;
        StatedRoles = _role?.Possible ?? StatedRoles;
        _constant = Settings.Varies ? null : (Build([], inBars: false), Build([], inBars: true));
        if (_constant?.InParts.Law is Elastic { E: < LeastUsualModulus } soft)
        {
            warn(Settings.JobFault(
                LawRules.ModulusKey, $"{Setting.Show(soft.E)} is very soft. E is in MPa, not GPa.").Message);
        }
    }

    public string Name { get; }

    public SettingsMap Settings { get; }

    /// <summary>The value of <c>law</c>, to blame for a fault.</summary>
    public Setting LawName { get; }

    /// <summary>Those that it has in any variant. None for a law that takes its role from where it is used.</summary>
    public IEnumerable<MaterialRole> StatedRoles { get; }

    /// <summary>What a name under <c>materials</c> stands for, with the laws that these codes add.</summary>
    public static Key Declare(IEnumerable<MaterialRules> codes)
    {
        IEnumerable<string> ofCodes = codes.SelectMany(code => code.ConcreteModels).Select(model => model.Name);
        Key law = GradeSource.LawKey.Offering(Laws.Select(kind => kind.Name).Union(ofCodes));
        return new("NAME", "A grade, a grade with overrides, or a law.")
        {
            Words = GradeSource.GradeKey.Words,
            Children =
            [
                GradeSource.GradeKey, law, .. CommonKeys, .. Laws.SelectMany(kind => kind.Keys),
                .. GradeSource.Overrides,
            ],
        };
    }

    /// <summary>
    /// Without a <c>role</c>, a law with <c>fc</c> is concrete, and any other is rebar in bars and steel in parts.
    /// </summary>
    public Material Build(ReadOnlySpan<double> variant, bool inBars)
    {
        if (_constant is { } constant)
        {
            return inBars ? constant.InBars : constant.InParts;
        }

        (Law law, Grade? grade, Law? deformation) = _laws(variant);
        MaterialRole usual = law is ConcreteLaw || grade is ConcreteGrade ? MaterialRole.Concrete
            : inBars || grade is RebarGrade ? MaterialRole.Rebar
            : MaterialRole.Steel;
        return new Material(Name, law, _role?[variant] ?? usual, _freeStrain[variant])
        {
            Grade = grade,
            DeformationLaw = deformation,
        };
    }
}

/// <summary>What a grade or an explicit law gives a <see cref="Material"/>.</summary>
internal readonly record struct MaterialLaws(Law Law, Grade? Grade = null, Law? Deformation = null);
