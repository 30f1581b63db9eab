using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Curves;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Codes.En1994.Curves.ColumnCurvesAnalysis;

namespace GpuSections.Structures.Codes.En1994.Charts;

/// <summary>
/// What the charts of composite columns share: the columns of <c>kind: column-curves</c>, one for each slenderness.
/// </summary>
internal sealed class CompositeCurves
{
    public const string Lambda = "λ\u0304";

    private const int MostValues = 101;

    private static readonly NumberKey LambdaBarKey =
        ValueList.Declare(LambdaKey, "The relative slenderness",
            NumberRule.Between(0, 5, "It is the relative slenderness."));

    private static readonly Key[] PassedOn = [.. ColumnCurvesAnalysis.Keys.Except([MethodKey, LambdaKey, PointsKey])];
    public static readonly Key[] Keys = [TrialColumns.MethodKey, LambdaBarKey, .. PassedOn.Except([Limits.Key])];

    private readonly AnalysisInput _input;
    private readonly ColumnCurvesAnalysis _columns;
    private readonly FlatSections _flat;
    private readonly ValueList? _lambdas;
    private readonly GivenOptions _options;

    public CompositeCurves(AnalysisInput input)
    {
        (_input, SettingsMap keys) = (input, input.Settings);

        _lambdas = ValueList.Bind(keys, LambdaBarKey, MostValues);
        SettingsMap column =
            TrialColumns.Fed(keys, PassedOn, LambdaKey).With(PointsKey, new JobScalar(keys.Place, "0"));
        _columns = new ColumnCurvesAnalysis(input with { Settings = column });
        _flat = SectionCurves.Layouts(input, LawUse.Strains);
        _options = new GivenOptions(keys, PassedOn);
    }

    /// <summary>Why the method does not cover this column, or null.</summary>
    public static string? WhyOutside(CurveRequest column) =>
        column.General is { } general ? general.OutOfScope : column.Simplified(1, 0).OutOfScope;

    public static PlasticCurve Plastic(CurveRequest column) => column.Column.Section.Curve(column.Axis, Shares.Whole);

    /// <summary>A point of a column's curve, or its gap if one of the <paramref name="values"/> was not found.</summary>
    public static ChartPoint Point(double lambda, string? outside, params (string Column, double Value)[] values) =>
        outside is not null ? new([("lambda_bar", lambda)], RowStatus.OutOfScope, outside)
        : values.Any(each => double.IsNaN(each.Value)) ? new([("lambda_bar", lambda)], RowStatus.Unconverged, Reasons.Unconverged)
        : new([("lambda_bar", lambda), .. values]);

    public static (string, double)[] Scales(CurveRequest column) =>
        [("N_pl_Rd_kN", -Plastic(column).Squash), ("M_pl_Rd_kNm", Plastic(column).PureMoment)];

    /// <summary>The columns by rising slenderness; without the key, up to 2 in this many steps.</summary>
    public (double Lambda, CurveRequest Column)[] Read(Section section, double[] variant, int steps)
    {
        IEnumerable<double> lambdas =
            _lambdas?.Read(variant) ?? [.. Enumerable.Range(0, steps + 1).Select(step => 2.0 * step / steps)];
        return [.. lambdas.Order().Select(lambda => (lambda, _columns.Request(section, [.. variant, lambda])
            ?? throw _input.Sections.Settings.Fault(
                new CompositeSection(section, _input.Code!).Unfit!,
                [.. _input.Sections.MaterialNames.Select(_input.Sections.MaterialSettings)])))];
    }

    public ChartSheet Sheet(
        string title, Section section, double[] variant, CurveRequest column, ChartQuantity x, ChartQuantity y)
    {
        var looks = new SectionCaption(section, column.Axis);
        (PlasticCurve plastic, double creep) = (Plastic(column), column.Column.Creep);
        string[] laws = column.General is { } general
            ? [.. ChartNotes.Of(_input.Code, general.Deforming, design: false), .. ChartNotes.Creep(creep), Bow(column, general)]
            : [.. ChartNotes.Strengths(_input.Code, _flat.Flatten(section, variant)),
                $"Plastic resistance with α_{{M}} = {ChartNotes.Show(column.Column.Section.AlphaM)}, and second order with the "
                    + "equivalent bow."];
        return new ChartSheet(
            $"{title} about {ChartNotes.Name(column.Axis)}, {(column.General is null ? "simplified" : "general")} method",
            [.. looks.Facts, $"φ_{{ef}} = {ChartNotes.Show(creep)}"], looks.Sketch, x, y)
        {
            Formulas = [new($"{Lambda}^{{2}}", "N_{pl,Rk}", "N_{cr}")],
            Notes =
            [
                .. laws, .. _options.Note(variant),
                $"h = {ChartNotes.Show(looks.Box.Height)} mm, b = {ChartNotes.Show(looks.Box.Width)} mm, N_{{pl,Rd}} = "
                    + $"{ChartNotes.Show(-plastic.Squash)} kN, M_{{pl,Rd}} = {ChartNotes.Show(plastic.PureMoment)} kNm.",
                .. column.Column.Section.Note is { } note && column.General is null ? [ChartNotes.Plain(note)] : (string[])[],
            ],
        };
    }

    private static string Bow(CurveRequest column, GeneralSection general)
    {
        Sections.Point bow = general.Amplitudes(column.Column.Frame);
        double ratio = Math.Round(column.Column.Frame.Length / (column.Axis == Axis.Y ? bow.Z : bow.Y));
        return $"With a bow of l / {ChartNotes.Show(ratio)}"
            + (ratio == 1000
                ? ", and the residual stresses of any profile or core."
                : ", which stands for residual stresses too.")
            + (general.Plastic is null ? "" : " Limit loads are divided by γ_{R}.");
    }
}
