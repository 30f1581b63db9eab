using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>
/// The numbered parts of a sheet. It prints steps, and takes those of result columns from the stored row.
/// </summary>
internal sealed class Calculation(Case shown) : Steps(shown.Variant.Values, shown.Job.Clauses)
{
    private static readonly string[] AxisNames = ["y", "z"];

    private readonly Dictionary<StepGroup, List<Html>> _blocks = [];

    public Case Case => shown;

    /// <summary>Markup that stands above the steps of the current part.</summary>
    public void Add(Html block)
    {
        if (block != Html.None)
        {
            _blocks[Parts[^1]] = [.. _blocks.GetValueOrDefault(Parts[^1], []), block];
        }
    }

    /// <summary>Shows every result that no step has shown or omitted, as its field describes it.</summary>
    public void ShowRemaining(IEnumerable<Field> fields)
    {
        IEnumerable<Field> shownBefore = Parts.SelectMany(part => part.Steps).SelectMany(step => step.Values)
            .OfType<Field>();
        HashSet<StoredColumn?> used = [.. shownBefore.Concat(Omitted).Select(shown.Row.Table.Result)];
        ILookup<StoredColumn?, Field> known = fields.ToLookup(shown.Row.Table.Result);
        IEnumerable<Term> terms = shown.Row.Table.Results
            .Where(column => !used.Contains(column) && shown.Row.Cell(column.Name) is not null)
            .Select(column => known[column].FirstOrDefault(field => field.Meaning != "") is { } field
                ? field.Pair ?? field
                : new Field(column.Name, column.Name));
        foreach (Term term in terms.Distinct())
        {
            Show(term);
        }
    }

    public Html ToHtml() => Html.Join(Parts.Select(part => (part.Title, Body: Body(part)))
        .Where(part => part.Body != Html.None)
        .Select((part, index) => Html.Of($"<section><h2>{index + 1}&ensp;{part.Title}</h2>{part.Body}</section>\n")));

    private static Html Table(Line[] lines)
    {
        // An axis about which nothing is known gets no column. A value for both stands between theirs.
        int[] axes = [.. Enumerable.Range(0, 2)
            .Where(axis => lines.Any(line => line.Values is [_, _] && line.Values[axis] != Quantity.Missing))];
        Html Cells(Line line) => (line.Values, axes) switch
        {
            ([var y, var z], [_, _]) => Html.Of($"<td class=n>{y}<td class=n>{z}"),
            ([var both], [_, _]) => Html.Of($"<td class=\"n both\" colspan=2>{both}"),
            _ => Html.Of($"<td class=n colspan=2>{line.Values[line.Values.Length == 1 ? 0 : axes[0]]}"),
        };
        Html head = axes.Length == 0 ? Html.None : Html.Of($"""
            <thead><tr><td colspan=2>
            {axes.Select(axis => Html.Of($"<th class=n colspan={3 - axes.Length}>about <i>{AxisNames[axis]}</i>"))}
            <td colspan=2></thead>
            """);
        Html Row(Line line) => Html.Join(
            Html.Of($"<tr><td>{line.Step.Meaning}<td>{Html.Formula(line.Step.Formula)}{Cells(line)}"),
            Html.Of($"<td>{line.Unit}<td class=clause>{line.Step.Clause}"));
        return lines.Length == 0 ? Html.None : Html.Of($"""
            <table class=steps><col class=meaning><col><col span=2 class=value><col class=unit><col class=clause>{head}
            {lines.Select(Row)}</table>
            """);
    }

    private Html Body(StepGroup part)
    {
        IEnumerable<Line> lines = part.Steps.Where(step => step.Needs is null || Math.Abs(shown.Row[step.Needs]) > 0)
            .Select(step => new Line(
                step, Array.ConvertAll(step.Values, Print),
                step.Values.OfType<Field>().FirstOrDefault() is { } field ? Quantity.UnitOf(field.Name) : step.Unit));
        return Html.Join(
        [
            .. _blocks.GetValueOrDefault(part, []), .. part.Remarks.Select(remark => Html.Of($"<p>{remark.Text}</p>")),
            Table([.. lines.Where(line => line.Values.Any(text => text != Quantity.Missing))]),
        ]);
    }

    private string Print(object? value) => value switch
    {
        Field field => Quantity.OfResult(field.Name, shown.Row.Result(field) switch
        {
            > -Quantity.Noise and < Quantity.Noise => 0.0,
            var cell => cell,
        }),
        double number when !double.IsFinite(number) => Quantity.Missing,
        _ => Quantity.Show(value),
    };

    private sealed record Line(Step Step, string[] Values, string Unit);
}
