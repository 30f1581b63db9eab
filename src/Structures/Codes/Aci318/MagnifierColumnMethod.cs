using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Structures.Codes.Aci318;

/// <summary><c>method: moment-magnifier</c>.</summary>
internal sealed class MagnifierColumnMethod : CodeColumnMethod
{
    private static readonly NumberKey BetaKey = new(
        "beta_dns", "The sustained share of the axial force, for ACI 318's moment magnifier.",
        NumberRule.Between(0, 1, "It is the sustained share of the factored axial force, such as 0.6."));

    private static readonly ChoiceKey<bool> StiffnessKey = new(
        "stiffness", "Which stiffness of ACI 318 6.6.4.4.4 the moment magnifier takes.", [("a", false), ("b", true)],
        "b");

    private readonly NumberSetting _beta;
    private readonly ChoiceSetting<bool> _countsBars;

    public MagnifierColumnMethod(ColumnJob job)
        : base(job, MagnifierMethod.Columns)
    {
        SettingsMap settings = job.Input.Settings;
        if (settings.Has(ColumnSettings.ImperfectionKey))
        {
            throw settings.JobFault(ColumnSettings.ImperfectionKey, "ACI 318 has none: M2,min stands for it.");
        }

        _beta = settings.Number(BetaKey);
        _countsBars = settings.Choice(StiffnessKey);
    }

    public static ColumnMethodKind Kind { get; } = new(
        "moment-magnifier", [EffectiveLengthSettings.Key, BetaKey, StiffnessKey], job => new MagnifierColumnMethod(job))
    {
        Title = "moment magnifier of ACI 318",
    };

    protected override CodeMethod MethodFor(
        in CodeColumn column, in ColumnFrame frame, ReadOnlySpan<double> variant, ref string? note) =>
        new MagnifierMethod(_beta[variant], _countsBars[variant]);

    protected override void Record(ColumnSteps steps, in CodeCheck check)
    {
        (Steps sheet, var method) = (steps.Steps, (MagnifierMethod)check.Method);
        sheet.Omit(Fields.PhiEf);
        sheet.Part("Slenderness");
        steps.RecordFrame();
        steps.RecordEffectiveLength("Effective length", "k l_{u}", _ => (", from the supports", "6.2.5"));
        sheet.Show(Lambda, "6.2.5", "k l_{u} / r");
        sheet.ByRule(
            axis => steps.Frame.Ends[axis].Braced,
            braced => sheet.Show(MagnifierMethod.Limit, "6.2.5", braced ? "34 + 12 M_{1} / M_{2} ≤ 40" : "22"));

        sheet.Part("Moment magnifier");
        sheet.Say("M1/M2 is positive in double curvature, and counts as −1 under a transverse load. Up to k lu / r "
            + "= 22, δ is 1. Above that, δ counts even within the code's limit of slenderness, and the least moment is "
            + "checked about one axis at a time.");
        sheet.Add(method.BetaDns, "", "Sustained share of the axial force", "β_{dns}");
        string stiffness = method.CountsBars ? "(0.2 E_{c} I_{g} + E_{s} I_{se})" : "0.4 E_{c} I_{g}";
        sheet.Show(MagnifierMethod.Stiffness, "6.6.4.4.4", $"(EI)_{{eff}} = {stiffness} / (1 + β_{{dns}})");
        sheet.Show(MagnifierMethod.Critical, "6.6.4.4");
        sheet.Show(MagnifierMethod.Factor, "6.6.4.5");
        sheet.Show(MagnifierMethod.Magnifier, "6.6.4.5");
        sheet.Show(MagnifierMethod.Least, "6.6.4.5");
        sheet.Show(MagnifierMethod.LeastMagnifier, "6.6.4.5");
        sheet.Show(FirstMoment, formula: "M_{2}, or M_{2,min} where that governs");
        sheet.Show(SecondMoment, formula: "What the magnifier adds");
        sheet.Show(MEd, "6.6.4.5", "M_{c} = δ M_{2}, or δ_{min} M_{2,min}");
        sheet.Show(Fields.Resistance, "22.4", "φ M_{n}");
        ReductionFields.Record(sheet, check.Column.Section.Centred);
    }
}
