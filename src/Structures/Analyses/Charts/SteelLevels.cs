using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>Binds the keys of a chart with one curve for each amount of reinforcement.</summary>
internal sealed class SteelLevels
{
    private const int MostCurves = 60;
    private const double MostRho = 0.5;

    private static readonly ChoiceKey<bool> FormKey = new("form", "Whether the axes are relative or in stresses.",
        [("relative", false), ("stress", true)], "relative");

    private static readonly NumberKey
        OmegaKey = ValueList.Declare("omega", "The mechanical steel ratios", NumberRule.Between(0, 10)),
        RhoPercentKey = ValueList.Declare("rho_percent", "The steel ratios in %", NumberRule.Between(0, 100 * MostRho));

    public static readonly Key[] Keys = [FormKey, OmegaKey, RhoPercentKey];

    private readonly SectionSource _sections;
    private readonly ChoiceSetting<bool> _stress;
    private readonly ValueList? _omega, _rho;

    public SteelLevels(AnalysisInput input)
    {
        (_sections, SettingsMap keys) = (input.Sections, input.Settings);
        _stress = keys.Choice(FormKey);
        _omega = ValueList.Bind(keys, OmegaKey, MostCurves);
        _rho = ValueList.Bind(keys, RhoPercentKey, MostCurves);
        if (_omega is not null && !_stress.Possible.Contains(false))
        {
            throw keys.JobFault(OmegaKey, "the curves of 'form: stress' are given by 'rho_percent'.");
        }

        if (_rho is not null && !_stress.Possible.Contains(true))
        {
            throw keys.JobFault(
                RhoPercentKey, "belongs to 'form: stress'. The curves of this chart are given by 'omega'.");
        }
    }

    /// <summary>
    /// <paramref name="tenths"/> is the usual step of ω; <paramref name="plain"/> starts with the curve without bars.
    /// </summary>
    public SteelChart Read(Section section, double[] variant, int tenths, bool plain = true)
    {
        var chart = new ChartSection(section, _sections);
        bool stress = _stress[variant];

        // Beside a steel part the bars add little, and their curves would crowd.
        tenths = section.Regions.Any(region => region.Material.Role != MaterialRole.Concrete) ? 2 : tenths;

        // A strength reduction follows the strain of the bars, so it needs some.
        plain &= section.Reduction is null;
        ValueList? given = stress ? _rho : _omega;
        IEnumerable<int> steps = Enumerable.Range(0, (stress ? 16 : 20) + 1)
            .Where(step => step == 0 ? plain : step % tenths == 0 || (step == 1 && !plain));
        double[] levels = given?.Read(variant) ?? [.. steps.Select(step => step / (stress ? 2.0 : 10.0))];
        if (chart.BarArea == 0)
        {
            return given is null || levels is [0]
                ? new SteelChart(chart, stress, [0])
                : throw given.Fault("the section has no bars that could be given this area.", _sections.Settings, _stress);
        }

        // Strong concrete with weak bars would otherwise end in curves for more steel than there is room for.
        double[] fitting = [.. levels.Where(level => (stress ? level / 100 : chart.Rho(level)) <= MostRho)];
        return given is null || fitting.Length == levels.Length
            ? new SteelChart(chart, stress, fitting)
            : throw given.Fault($"{Setting.Show(levels.Max())} needs bars of more than half the section's area.",
                [_sections.Settings, .. _sections.MaterialNames.Select(_sections.MaterialSettings)]);
    }
}

/// <summary>A chart with curves of ω, or in the stress form with curves of ρ in per cent.</summary>
internal sealed record SteelChart(ChartSection Section, bool InStresses, double[] Levels)
{
    public static IReadOnlyList<string> Columns { get; } =
    [
        "omega", "rho_percent", "nu", "mu_y", "mu_z", "sigma_N_MPa", "sigma_My_MPa", "sigma_Mz_MPa", "N_kN", "My_kNm", "Mz_kNm",
    ];

    public double[] Omegas { get; } =
        [.. Levels.Select(level => InStresses && level > 0 ? level / 100 * Section.Fyd / Section.Fcd : level)];

    /// <summary>Null for a section without bars, which has one curve.</summary>
    public ChartQuantity? Family =>
        Section.BarArea == 0 ? null : InStresses ? new("rho_percent", "ρ", "%") : new("omega", "ω");

    public ChartQuantity Axial => (InStresses ? new ChartQuantity("sigma_N_MPa", "σ_{N}", "MPa") : new("nu", "ν")) with
    {
        Name = "Axial force",
        Reversed = true,
    };

    /// <summary><paramref name="index"/> goes into the subscript.</summary>
    public ChartQuantity Moment(Axis axis, string index, string name = "Moment") => InStresses
        ? new(axis == Axis.Y ? "sigma_My_MPa" : "sigma_Mz_MPa", $"σ_{{M{index}}}", "MPa") { Name = name }
        : new(axis == Axis.Y ? "mu_y" : "mu_z", index == "" ? "μ" : $"μ_{{{index}}}") { Name = name };

    public ChartFormula[] Formulas(params (Axis Axis, string Index)[] moments)
    {
        (string area, string strength) = (Section.AreaSymbol, Section.StrengthSymbol);
        string under = InStresses ? "" : $" {strength}";
        ChartFormula[] steel = InStresses
            ? [new("ρ", "A_{s,tot}", area)]
            : [new("ω", "A_{s,tot} f_{yd}", $"{area} {strength}")];
        return
        [
            new(Axial.Symbol, "N_{Ed}", area + under),
            .. moments.Select(each => new ChartFormula(
                Moment(each.Axis, each.Index).Symbol,
                each.Index == "0" ? "M_{0Ed}" : $"M_{{Ed{(each.Index == "" ? "" : ",")}{each.Index}}}",
                $"{area} {(each.Axis == Axis.Y ? "h" : "b")}{under}")),
            .. Family is null ? [] : steel,
        ];
    }

    public string Strengths => $"The definitions take {Section.StrengthSymbol} = {ChartNotes.Show(Section.Fcd)} MPa"
        + (Family is null ? "." : $" and f_{{yd}} = {ChartNotes.Show(Section.Fyd)} MPa.");

    public string[] Facts => InStresses ? ["in stresses"] : [];

    /// <summary>How the stress form is carried over to other strengths.</summary>
    public string[] Conversion =>
        !InStresses || Family is null || !Section.HasConcrete || Section.Section.Reduction is not null ? [] :
    [
        $"For other strengths with the same strains, multiply σ by {ChartNotes.Show(Section.Fcd)} / f_{{cd}} before reading, "
        + $"and ρ by (f_{{cd}} / {ChartNotes.Show(Section.Fcd)}) ({ChartNotes.Show(Section.Fyd)} / f_{{yd}}) after it."
        + (Section.Section.Bars[0].Displaces ? " With displaced concrete this is approximate." : ""),
    ];

    /// <summary><paramref name="nu"/> is given where the whole curve has it, so that it is stored without rounding.</summary>
    public ChartPoint Point(int level, CurveSample sample, double? nu = null)
    {
        (double fcd, Forces forces) = (Section.Fcd, sample.Forces);
        (double axial, double muY, double muZ) = Section.Relative(forces);
        (string, double)[] curve =
            [("omega", Omegas[level]), ("rho_percent", InStresses ? Levels[level] : 100 * Section.Rho(Omegas[level]))];
        (string, double)[] force = [("nu", nu ?? axial), ("sigma_N_MPa", (nu ?? axial) * fcd), ("N_kN", forces.N)];
        return sample.Status != RowStatus.Ok
            ? new([.. curve, .. nu is null ? [] : force[..2]], sample.Status, sample.Reason)
            : new([
                .. curve, .. force, ("mu_y", muY), ("mu_z", muZ), ("sigma_My_MPa", muY * fcd), ("sigma_Mz_MPa", muZ * fcd),
                ("My_kNm", forces.My), ("Mz_kNm", forces.Mz),
            ]);
    }
}
