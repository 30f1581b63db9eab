using System.IO.Enumeration;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>The members or cases that a job asks for: names, patterns with * and ?, and ranges such as <c>3-12</c>.</summary>
internal sealed class Selection(TableOptions options, string key)
{
    private const int MostRemembered = 1 << 16;

    private readonly JobScalar[] _patterns = [.. options.Words(key).Select(word => word with { Text = Accents.Join(word.Text) })];
    private readonly HashSet<JobScalar> _matched = [];
    private readonly Dictionary<string, bool> _known = [];

    public bool Takes(string? name)
    {
        if (_patterns.Length == 0)
        {
            return true;
        }

        name ??= "";
        if (!_known.TryGetValue(name, out bool takes))
        {
            JobScalar[] matches = Array.FindAll(_patterns, pattern => Matches(pattern.Text, name));
            _matched.UnionWith(matches);
            takes = matches.Length > 0;
            if (_known.Count < MostRemembered)
            {
                _known[name] = takes;
            }
        }

        return takes;
    }

    /// <summary>A misspelt name must not leave its member unchecked.</summary>
    public void RefuseUnmatched()
    {
        if (_patterns.FirstOrDefault(pattern => !_matched.Contains(pattern)) is { } idle)
        {
            string hint = Spelling.Hint(idle.Text, _known.Keys.Where(name => name != ""));
            throw options.Fault(idle, key, $"'{idle.Text}' matches no row of the table. {hint}".TrimEnd());
        }
    }

    private static bool Matches(string pattern, string name) =>
        pattern == name || FileSystemName.MatchesSimpleExpression(pattern, name)
        || (pattern.Split('-') is [var from, var to] && long.TryParse(from, out long first) && long.TryParse(to, out long last)
            && long.TryParse(name, out long number) && first <= number && number <= last);
}
