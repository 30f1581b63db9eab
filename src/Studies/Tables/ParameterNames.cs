using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>Spells a table's headers as the job's formulas do, so that the header <c>Bar D</c> serves <c>=bar_d</c>.</summary>
internal sealed partial class ParameterNames
{
    public const int MaxParameters = 1000;

    private readonly HashSet<string> _used = [];

    /// <summary>
    /// No header stands for a <paramref name="taken"/> name. An <paramref name="implied"/> one counts as used by a
    /// formula.
    /// </summary>
    public ParameterNames(JobMap job, IEnumerable<string> taken, params string[] implied)
    {
        foreach (JobEntry entry in job.Entries)
        {
            _used.UnionWith(InFormulas(entry.Value, entry.Key is "where" or "envelope"));
        }

        _used.UnionWith(implied);
        _used.ExceptWith([.. taken, "pi", "and", "or", "not"]);
    }

    public string Spell(string header, Table table)
    {
        string word = TableColumn.Simplify(header);
        bool isPlain = header.All(c => char.IsLetterOrDigit(c) || c is ' ' or '_' or '-' or ',');
        return _used.Contains(header) || !isPlain || table.Columns.Count(column => column.Word == word) > 1
            ? header
            : _used.FirstOrDefault(name => TableColumn.Simplify(name) == word) ?? header.Replace(' ', '_');
    }

    /// <summary>The names in the formulas within a node. With <paramref name="isFormula"/>, they need no '='.</summary>
    public static IEnumerable<string> InFormulas(JobNode node, bool isFormula) => node switch
    {
        JobScalar { Text: var text } when isFormula || text.TrimStart().StartsWith('=') =>
            Names().Matches(text).Select(match => match.Groups[1].Value).Where(name => name != ""),
        JobList list => list.Items.SelectMany(item => InFormulas(item, isFormula)),
        JobMap map => map.Entries.SelectMany(entry => InFormulas(entry.Value, isFormula)),
        _ => [],
    };

    /// <summary>The keys within that have a single value and no formula. A load's name is only a label.</summary>
    public static IEnumerable<JobEntry> Constants(JobNode node) => node switch
    {
        JobList list => list.Items.SelectMany(Constants),
        JobMap map => map.Entries.SelectMany(entry =>
            entry is { Key: not ("name" or "member"), Value: JobScalar { Text: not ['=', ..] } }
                ? [entry]
                : Constants(entry.Value)),
        _ => [],
    };

    /// <summary>Refuses two parameters of one name, and too many.</summary>
    public static void RefuseClashes(IReadOnlyList<Parameter> parameters)
    {
        if (parameters.Count > MaxParameters)
        {
            Parameter extra = parameters[MaxParameters];
            throw new InputException(extra.Place, extra.Name, $"the job has more parameters than the limit of {MaxParameters}.");
        }

        Dictionary<string, Parameter> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (Parameter parameter in parameters)
        {
            if (!seen.TryAdd(parameter.Name, parameter))
            {
                Parameter first = seen[parameter.Name];
                string why = first.Name == parameter.Name ? "" : ", and SQL does not tell upper from lower case";
                throw new InputException(
                    parameter.Place,
                    parameter.Name,
                    $"there is already a parameter '{first.Name}' ({first.Place}){why}. Rename one.");
            }
        }
    }

    [GeneratedRegex("""'[^']*'|"[^"]*"|\b([\p{L}_]\w*)\b(?!\s*\()""")]
    private static partial Regex Names();
}
