using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>What an analysis asks of the laws.</summary>
internal enum LawUse
{
    /// <summary>Stresses at given strains, so no rigid-plastic limits.</summary>
    Strains,

    /// <summary>States on the way to failure, so no stress block either.</summary>
    Path,

    /// <summary>Ultimate states only.</summary>
    Ultimate,
}

/// <summary>Which of the code's laws and default limits an analysis takes.</summary>
internal enum CodeUse
{
    Section,

    /// <summary>The limits for columns, and no creep: a code method has that in its moments.</summary>
    Column,

    /// <summary>The limits for columns, and each material's <see cref="Material.DeformationLaw"/>.</summary>
    GeneralMethod,
}

/// <summary>Binds an analysis's <c>limits</c> and <c>phi_ef</c>, and lays each section out with them.</summary>
internal sealed class FlatSections
{
    public static readonly NumberKey CreepKey = new("phi_ef", "The effective creep coefficient.",
        NumberRule.Between(0, 20), 0);

    private readonly SectionSource _sections;
    private readonly SettingsMap _analysis;
    private readonly LawUse _use;
    private readonly CodeUse _codeUse;
    private readonly PerVariant<Limits> _limits;
    private readonly NumberSetting? _creep;

    /// <summary>Call it before binding other keys of <paramref name="analysis"/>, whose parameters would count as read.</summary>
    public FlatSections(SectionSource sections, SettingsMap analysis, LawUse use, CodeUse codeUse = CodeUse.Section)
    {
        (_sections, _analysis, _use, _codeUse) = (sections, analysis, use, codeUse);
        if (sections.Code is { Reduction: not null } code)
        {
            RefuseWithoutReduction(code);
        }

        Limits usual = (codeUse == CodeUse.Section ? sections.Code?.SectionLimits : sections.Code?.ColumnLimits) ?? Limits.OfLaws;
        _limits = Limits.Bind(analysis, usual, allowsPlastic: use == LawUse.Ultimate);
        _creep = codeUse == CodeUse.Column ? null : BindCreep(analysis);
        Parameters = [.. analysis.ParametersRead];
    }

    /// <summary>What it reads besides the section's own parameters.</summary>
    public IReadOnlyList<int> Parameters { get; }

    public static NumberSetting BindCreep(SettingsMap analysis) => analysis.Number(CreepKey);

    public (Limits Limits, double Creep) Read(ReadOnlySpan<double> variant) => (_limits(variant), _creep?[variant] ?? 0);

    public FlatSection Flatten(Section section, ReadOnlySpan<double> variant) =>
        Flatten(section, _limits(variant), _creep?[variant] ?? 0);

    public FlatSection Flatten(Section section, Limits limits, double creep)
    {
        if (_codeUse == CodeUse.GeneralMethod && _sections.Code is not null)
        {
            section = section.WithMaterials(material => material with { Law = material.DeformationLaw ?? material.Law });
        }

        if (section.Reduction?.WhyUnfit(section) is { } unfit)
        {
            IEnumerable<Setting> materials = _sections.MaterialNames.Select(_sections.MaterialSettings);
            throw _sections.Settings.Fault(unfit, [.. materials]);
        }

        FlatSection flat = Flattening.Flatten(section, limits, creep, Fault);
        foreach (Zone zone in flat.Zones)
        {
            if (_use == LawUse.Path && zone.Material.Law.BlockDepth is not null)
            {
                throw _sections.LawFault(
                    zone.Material, "'block' describes only an ultimate state. Use 'parabola-rectangle' here.");
            }
        }

        return flat;
    }

    /// <summary>A fault of a material that its own values or the limits may cause.</summary>
    public Exception Fault(Material material, string problem) =>
        _sections.LawFault(material, problem, _sections.MaterialSettings(material.Name), Parameters.Count > 0 ? _analysis : null);

    /// <summary>The forces of a strain plane are nominal, and must not pass for a design strength.</summary>
    private void RefuseWithoutReduction(DesignCode code)
    {
        if (_codeUse == CodeUse.Section && _use != LawUse.Ultimate)
        {
            throw _analysis.JobFault(
                $"{code.Name} gives only design strengths, and not the stresses or forces of other strain planes. "
                + "Use 'resistance' or 'interaction', or give explicit laws without a 'code'.");
        }

        if (_analysis.Has(Limits.Key))
        {
            throw _analysis.JobFault(Limits.Key, $"the strength reduction of {code.Title} needs its own limits.");
        }

        if (_analysis.Has(CreepKey))
        {
            throw _analysis.JobFault(CreepKey, $"{code.Title} has no such ratio. Its columns take 'beta_dns'.");
        }
    }
}
