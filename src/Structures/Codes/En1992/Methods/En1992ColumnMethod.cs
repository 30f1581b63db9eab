using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary><c>method: nominal-curvature</c> and <c>nominal-stiffness</c>.</summary>
internal sealed class En1992ColumnMethod : CodeColumnMethod
{
    private const string StepNote = " A step in a curve marks λ_{lim}, within which second order is neglected.";

    private static readonly NumberKey
        CKey = new("c", "The factor for the shape of the curvature, in the nominal curvature method.",
            NumberRule.Between(NominalCurvature.LeastC, NominalCurvature.UsualC, "See EN 1992-1-1 5.8.8.2 (4)."),
             NominalCurvature.UsualC),
        C0Key = new("c0", "The factor for the shape of the first-order moment, in the nominal stiffness method.",
            NumberRule.Between(NominalStiffness.Constant, NominalStiffness.Triangular, "See EN 1992-1-1 5.8.7.3 (2)."));

    private static readonly ChoiceKey<bool>
        StiffnessKey = new("stiffness", "Which stiffness the nominal stiffness method takes.",
            [("detailed", false), ("simplified", true)], "detailed"),
        BiaxialKey = new("biaxial", "How a method of EN 1992 checks both moments together.",
            [("surface", false), ("formula", true)], "surface");

    private readonly PerVariant<CodeMethod> _method;
    private readonly string? _needsGrade;
    private readonly double _leastK;
    private readonly string _leastKNote;

    private En1992ColumnMethod(ColumnJob job, Term[] steps, PerVariant<CodeMethod> method, string? needsGrade)
        : base(job, steps)
    {
        (_method, _needsGrade, _leastK) = (method, needsGrade, ((En1992Rules)job.Rules!).LeastK);
        _leastKNote =
            $"An end flexibility is raised to {Setting.Show(_leastK)} for the effective length: EN 1992-1-1 5.8.3.2 (3).";
    }

    public static ColumnMethodKind Curvature { get; } = new(
        "nominal-curvature", [EffectiveLengthSettings.Key, BiaxialKey, CKey], BindCurvature)
    {
        Title = "nominal curvature",
        ChartKeys = [CKey],
        ChartNote = StepNote,
    };

    public static ColumnMethodKind Stiffness { get; } = new(
        "nominal-stiffness", [EffectiveLengthSettings.Key, BiaxialKey, StiffnessKey, C0Key], BindStiffness)
    {
        Title = "nominal stiffness",
        ChartKeys = [C0Key, StiffnessKey],
        ChartNote = StepNote,
    };

    private static En1992ColumnMethod BindCurvature(ColumnJob job)
    {
        (var rules, ChoiceSetting<bool> formula) = ((En1992Rules)job.Rules!, job.Input.Settings.Choice(BiaxialKey));
        NumberSetting c = job.Input.Settings.Number(CKey);
        return new En1992ColumnMethod(
            job, NominalCurvatureMethod.Columns,
            variant => new NominalCurvatureMethod(rules, formula[variant], c[variant]), null);
    }

    private static En1992ColumnMethod BindStiffness(ColumnJob job)
    {
        (var rules, ChoiceSetting<bool> formula, SettingsMap keys) =
            ((En1992Rules)job.Rules!, job.Input.Settings.Choice(BiaxialKey), job.Input.Settings);
        ChoiceSetting<bool> simplified = keys.Choice(StiffnessKey);
        NumberSetting? c0 = keys.OptionalNumber(C0Key);
        return new En1992ColumnMethod(
            job, NominalStiffnessMethod.Columns,
            variant =>
                new NominalStiffnessMethod(rules, formula[variant], simplified[variant], c0?[variant]), "the nominal stiffness");
    }

    protected override CodeMethod MethodFor(
        in CodeColumn column, in ColumnFrame frame, ReadOnlySpan<double> variant, ref string? note)
    {
        if (_needsGrade is not null)
        {
            RequireGrade(column.Section, _needsGrade);
        }

        note ??= RaisesK(frame, Axis.Y) || RaisesK(frame, Axis.Z) ? _leastKNote : null;
        return _method(variant);
    }

    protected override void Record(ColumnSteps steps, in CodeCheck check) => new En1992Steps(steps, check).Record();

    private bool RaisesK(in ColumnFrame frame, Axis axis) =>
        frame.Ends[axis] is { Ideal: null } ends && Math.Min(ends.Bottom, ends.Top) < _leastK
        && frame.Bends(axis) && frame.GivenL0[axis] is null;
}
