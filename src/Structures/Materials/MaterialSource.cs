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

    private static readonly string[] CommonKeys = ["free_strain", "role"];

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

    private static readonly (string, MaterialRole)[] Roles =
        [("concrete", MaterialRole.Concrete), ("rebar", MaterialRole.Rebar), ("steel", MaterialRole.Steel)];

    private readonly PerVariant<MaterialLaws> _laws;
    private readonly NumberSetting _freeStrain;
    private readonly ChoiceSetting<MaterialRole>? _role;
    private readonly (Material InParts, Material InBars)? _constant;

    public MaterialSource(SettingsMap materials, string name, MaterialRules? rules, Action<string> warn)
    {
        Name = name;
        Settings = materials.Require(name) is JobScalar { Text.Length: > 0 } word
            ? materials.Map(new JobMap(word.Place, [new JobEntry(word.Place, "grade", word)]), name)
            : materials.Map(name);
        if (Settings.Has("grade"))
        {
            var graded = new GradeSource(Settings, rules ?? throw materials.JobFault(name, NeedsCode), CommonKeys);
            (_laws, LawName) = (graded.Build, graded.LawName);
        }
        else
        {
            (PerVariant<Law> law, LawName) = Settings.OneOf("law", Laws, CommonKeys);
            _laws = variant => new MaterialLaws(law(variant));
        }

        _freeStrain = Settings.Number("free_strain", LawRules.FreeStrain, 0);
        _role = Settings.Has("role") ? Settings.Choice("role", Roles) : null;
        _constant = Settings.Varies ? null : (Build([], inBars: false), Build([], inBars: true));
        if (_constant?.InParts.Law is Elastic { E: < LeastUsualModulus } soft)
        {
            warn(Settings.JobFault("E", $"{Setting.Show(soft.E)} is very soft. E is in MPa, not GPa.").Message);
        }
    }

    public string Name { get; }

    public SettingsMap Settings { get; }

    /// <summary>The value of <c>law</c>, to blame for a fault.</summary>
    public Setting LawName { get; }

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
