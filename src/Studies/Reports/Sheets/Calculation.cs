using GpuSections.Structures.Analyses;
using GpuSections.Structures.Columns;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Pages;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>Where each code has a rule. A code that is left out gets no clause, rather than a doubtful one.</summary>
internal readonly record struct Clause(string? En2004 = null, string? En2023 = null, string? Sia2013 = null, string? En1994 =
    null)
{
    public static implicit operator Clause(string en2004) => new(en2004);

    public string? In(DesignCode? code) => code?.Name switch
    {
        "EN1992-1-1:2004" => En2004,
        "EN1992-1-1:2023" => En2023,
        "SIA262:2013" => Sia2013,
        "EN1994-1-1:2004" => En1994,
        _ => null,
    };
}

/// <summary>
/// The numbered parts of a sheet, written step by step. It keeps track of the stored columns that it has shown.
/// </summary>
internal sealed class Calculation(Case shown)
{
    /// <summary>A solver leaves less than this where symmetry means zero.</summary>
    private const double Noise = 1e-11;

    private static readonly string[] Axes = ["y", "z"];

    private readonly List<(string Title, List<Html> Blocks, List<Step> Steps)> _parts = [];
    private readonly HashSet<string> _used = ["member", "passes"];

    /// <summary>The axis to which the steps under way belong. Null for both.</summary>
    private Axis? _only;

    public Case Case => shown;

    public void Part(string title) => _parts.Add((title, [], []));

    /// <summary>Markup that stands above the steps of the current part.</summary>
    public void Add(Html block) => _parts[^1].Blocks.AddRange(block.Markup == "" ? [] : [block]);

    public void Say(string text) => Add(text == "" ? Html.None : Html.Of($"<p>{text}</p>"));

    /// <summary>A stored column, unless it is null. A * in its name stands for both axes.</summary>
    /// <param name="column">Its name, which gives the unit.</param>
    /// <param name="meaning">Plain text.</param>
    /// <param name="formula">Its symbol, and how it follows, in the notation of <see cref="Html.Formula"/>.</param>
    /// <param name="clause">Where the codes say so.</param>
    public void Stored(string column, string meaning, string formula = "", Clause clause = default)
    {
        string[] names = column.Contains('*') ? Array.ConvertAll(Axes, axis => column.Replace("*", axis)) : [column];
        _used.UnionWith(names);
        object?[] values =
            [.. names.Select((name, axis) => names.Length == 1 || Shows(axis) ? shown.Row.Result(name) : null)];
        string Show(object? value) => value switch
        {
            double used when column.Contains("utilisation") => Quantity.Utilisation(used),
            > -Noise and < Noise => "0",
            _ => Quantity.Show(value),
        };
        Add(values.Any(value => value is not null), meaning, formula, [.. values.Select(Show)], Quantity.UnitOf(column), clause);
    }

    /// <summary>
    /// Writes steps that follow a <paramref name="rule"/> of each axis: once if the column has one rule, else once for
    /// each axis, with its values alone.
    /// </summary>
    public void ByRule<T>(Func<Axis, T> rule, Action<T> write)
    {
        Axis[] bent = [.. Enum.GetValues<Axis>().Where(axis => shown.Frame?.Bends(axis) ?? true)];
        Axis[] differing = [.. bent.DistinctBy(rule)];
        foreach (Axis axis in differing)
        {
            _only = differing.Length > 1 ? axis : null;
            write(rule(axis));
        }

        _only = null;
    }

    /// <summary>A value that the results do not hold, unless it is not a number.</summary>
    public void Derived(double value, string unit, string meaning, string formula, Clause clause = default) =>
        Add(double.IsFinite(value), meaning, formula, [Quantity.Show(value)], unit, clause);

    /// <summary>A number or a word for each axis, <c>y</c> and <c>z</c>, about which the column bends.</summary>
    public void PerAxis(Func<string, object?> value, string unit, string meaning, string formula, Clause clause = default)
    {
        string[] values =
        [
            .. Axes.Select((axis, index) =>
                Quantity.Show(double.IsNaN(shown.Row[$"l0_{axis}_mm"]) || !Shows(index) ? null : value(axis))),
        ];
        Add(values.Any(text => text != Quantity.Missing), meaning, formula, values, unit, clause);
    }

    /// <summary>Leaves columns out of <see cref="Remaining"/>.</summary>
    public void Skip(params string[] columns) => _used.UnionWith(columns);

    /// <summary>Every result that no step has shown, under its column's name.</summary>
    public void Remaining()
    {
        string[] names = [.. shown.Row.Table.Results.Select(column => column.Name)];
        foreach (string name in names.Where(name => !_used.Contains(name) && !_used.Contains(name.Replace("result_", ""))))
        {
            Stored(name, name);
        }
    }

    public Html ToHtml() => Html.Join(_parts.Where(part => part.Blocks.Count + part.Steps.Count > 0).Select((part, index) =>
        Html.Of($"<section><h2>{index + 1}&ensp;{part.Title}</h2>{part.Blocks}{Table(part.Steps)}</section>\n")));

    private static Html Table(List<Step> steps)
    {
        // An axis about which nothing is known gets no column. A value for both stands between theirs.
        int[] axes = [.. Enumerable.Range(0, 2)
            .Where(axis => steps.Any(step => step.Values is [_, _] && step.Values[axis] != Quantity.Missing))];
        Html Cells(Step step) => (step.Values, axes) switch
        {
            ([var y, var z], [_, _]) => Html.Of($"<td class=n>{y}<td class=n>{z}"),
            ([var both], [_, _]) => Html.Of($"<td class=\"n both\" colspan=2>{both}"),
            _ => Html.Of($"<td class=n colspan=2>{step.Values[step.Values.Length == 1 ? 0 : axes[0]]}"),
        };
        Html head = axes.Length == 0 ? Html.None : Html.Of($"""
            <thead><tr><td colspan=2>
            {axes.Select(axis => Html.Of($"<th class=n colspan={3 - axes.Length}>about <i>{Axes[axis]}</i>"))}
            <td colspan=2></thead>
            """);
        Html Line(Step step) => Html.Of(
            $"<tr><td>{step.Meaning}<td>{Html.Formula(step.Formula)}{Cells(step)}<td>{step.Unit}<td class=clause>{step.Clause}");
        return steps.Count == 0 ? Html.None : Html.Of($"""
            <table class=steps><col class=meaning><col><col span=2 class=value><col class=unit><col class=clause>{head}
            {steps.Select(Line)}</table>
            """);
    }

    private bool Shows(int axis) => _only is null || _only == (Axis)axis;

    private void Add(bool exists, string meaning, string formula, string[] values, string unit, Clause clause) =>
        _parts[^1].Steps.AddRange(exists ? [new Step(meaning, formula, values, unit, clause.In(shown.Job.Code))] : []);

    private sealed record Step(string Meaning, string Formula, string[] Values, string Unit, string? Clause);
}
