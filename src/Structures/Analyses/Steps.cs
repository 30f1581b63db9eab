using System.Globalization;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Analyses;

/// <summary>
/// Takes the calculation of one case, in the order in which a sheet prints it. An analysis finds it in
/// <see cref="AnalysisInput.Steps"/>, which is null in every run but the one that a report makes.
/// </summary>
/// <param name="variant">The values of the case's parameters.</param>
/// <param name="clauses">Those of the job's code.</param>
internal class Steps(double[] variant, Clauses clauses)
{
    public double[] Variant => variant;

    public Clauses Clauses => clauses;

    public List<StepGroup> Parts { get; } = [];

    /// <summary>Columns that the steps make needless, although none shows them.</summary>
    public List<Field> Omitted { get; } = [];

    /// <summary>Those for which steps are recorded.</summary>
    public IReadOnlyList<Axis> Axes { get; set; } = [Axis.Y, Axis.Z];

    /// <summary>How the utilisation follows, if there is more to say than its field does.</summary>
    public string? Utilisation { get; set; }

    /// <summary>What the analysis has solved, for pictures. A <see cref="SolvedState"/> needs no presenter.</summary>
    public object? Solved { get; set; }

    /// <summary>A number within a formula.</summary>
    public static string Number(double value) =>
        double.IsPositiveInfinity(value) ? "∞" : NegativeZero.Clear(value).ToString("G9", CultureInfo.InvariantCulture);

    public void Part(string title) => Parts.Add(new StepGroup(title, [], []));

    /// <summary>A remark above the steps of the current part. It may hold only with one column's value.</summary>
    public void Say(string text, Field? restsOn = null) => Parts[^1].Remarks.Add((text, restsOn));

    /// <summary>
    /// A result column, which the sheet prints as it is stored, unless it is null. A <paramref name="formula"/> or a
    /// <paramref name="meaning"/> names the branch that this case has taken. They and the clause are printed only if
    /// the stored value is the one that this run has found, and likewise that of a column which has decided the
    /// branch, <paramref name="restsOn"/>.
    /// </summary>
    public void Show(
        Term term, string? clause = null, string? formula = null, string? meaning = null, Term? restsOn = null)
    {
        object?[] Columns(Term? each) => each is AxisField pair ? ByAxis(axis => pair[axis]) : [each];
        object?[] columns = Columns(term);
        var plain = new Step(term.Meaning, term.Formula, columns, "", (formula ?? meaning) is null ? clause : null);
        Parts[^1].Steps.Add(new Step(meaning ?? term.Meaning, formula ?? term.Formula, columns, "", clause)
        {
            Plain = plain,
            RestsOn = [.. Columns(restsOn).OfType<Field>()],
        });
    }

    /// <summary>Records steps that are printed only where the stored <paramref name="field"/> is not zero.</summary>
    public void UnlessZero(Field field, Action record)
    {
        List<Step> steps = Parts[^1].Steps;
        int first = steps.Count;
        record();
        for (int index = first; index < steps.Count; index++)
        {
            steps[index] = steps[index] with { Needs = field };
        }
    }

    /// <summary>A value that the results do not hold. One that is not finite is not printed.</summary>
    public void Add(double value, string unit, string meaning, string formula, string? clause = null) =>
        Parts[^1].Steps.Add(new Step(meaning, formula, [value], unit, clause));

    /// <summary>Likewise a number or a flag for each axis.</summary>
    public void Add(Func<Axis, object?> value, string unit, string meaning, string formula, string? clause = null) =>
        Parts[^1].Steps.Add(new Step(meaning, formula, ByAxis(value), unit, clause));

    /// <summary>Records steps once for each <paramref name="rule"/>, with the axes that follow it.</summary>
    public void ByRule<T>(Func<Axis, T> rule, Action<T> record)
    {
        IReadOnlyList<Axis> all = Axes;
        foreach (IGrouping<T, Axis> axes in all.GroupBy(rule))
        {
            Axes = [.. axes];
            record(axes.Key);
        }

        Axes = all;
    }

    public void Omit(params IEnumerable<Term> terms) =>
        Omitted.AddRange(terms.SelectMany(term => term is AxisField pair ? [pair.Y, pair.Z] : new[] { (Field)term }));

    private object?[] ByAxis(Func<Axis, object?> value) =>
        Array.ConvertAll(Enum.GetValues<Axis>(), axis => Axes.Contains(axis) ? value(axis) : null);
}

/// <summary>A numbered part of a sheet.</summary>
internal sealed record StepGroup(string Title, List<(string Text, Field? RestsOn)> Remarks, List<Step> Steps);

/// <summary>A line of a sheet.</summary>
/// <param name="Meaning">Plain text.</param>
/// <param name="Formula">See <see cref="Term.Formula"/>.</param>
/// <param name="Values">One, or one for each axis. Those of a result column are its fields.</param>
/// <param name="Unit">Empty for a result column, whose name gives it.</param>
/// <param name="Clause">Of the job's code.</param>
internal sealed record Step(string Meaning, string Formula, object?[] Values, string Unit, string? Clause)
{
    /// <summary>Of a result column: the step without what depends on the branch. Null for any other value.</summary>
    public Step? Plain { get; init; }

    /// <summary>The other columns that have decided its branch.</summary>
    public Field[] RestsOn { get; init; } = [];

    /// <summary>See <see cref="Steps.UnlessZero"/>.</summary>
    public Field? Needs { get; init; }
}

/// <summary>A strain plane on a section, with the forces to which its stresses add up.</summary>
internal sealed record SolvedState(FlatSection Flat, StrainField Plane, Forces Forces, string Caption);
