using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads.Exports;

/// <summary>
/// Tells the two nodes of a member apart in a table of forces on its ends, such as STAAD's. A force that is the same
/// all along the member has opposite signs there.
/// </summary>
internal sealed class EndForces(Table table, TableColumn node, LoadReport report)
{
    /// <summary>Self-weight makes the axial forces at the two ends differ, but by less than this share.</summary>
    private const double Alike = 0.25;

    private readonly Dictionary<string, (string First, string? Second)> _nodes = [];
    private readonly Dictionary<string, (int Line, double Least)> _forces = [];
    private (string Member, string Name, int Line)? _waiting;

    /// <summary>False where the larger axial forces keep their sign, as in a table that a user has converted.</summary>
    public static bool MayBeIn(IReadOnlyList<TableColumn> columns)
    {
        TableColumn axial = columns.First(column =>
            Export.Staad.NamesOf("N").Any(force => Headings.UnitAfter(force.Word, column.Header) is not null));
        return Pairs(axial).Sum(pair => pair.First * pair.Second) <= 0;
    }

    /// <summary>
    /// Whether a column's first values come in pairs that are equal and opposite. The larger ones decide, since a beam
    /// may have no axial force at all.
    /// </summary>
    public static bool Alternates(TableColumn axial)
    {
        (double First, double Second)[] pairs = Pairs(axial);
        return pairs.Sum(pair => Math.Abs(pair.First + pair.Second)) < Alike * pairs.Sum(pair => Math.Abs(pair.First));
    }

    /// <summary>The first node that the table lists for a member is its start.</summary>
    public bool IsSecond(RowCursor row, string member, string name)
    {
        string at = row.Text(node.Position).ToString();
        (string first, string? second) = _nodes.GetValueOrDefault(member, (at, null));
        bool isSecond = at != first;
        if (at == "" || (isSecond && at != (second ??= at)))
        {
            throw table.Fault(row.Line, node.Header, at == ""
                ? "this row names no node, which tells the sign of its forces."
                : $"'{member}' already has the nodes {first} and {second}.");
        }

        _nodes[member] = (first, second);
        bool completesPair = isSecond && _waiting?.Member == member && _waiting?.Name == name;
        if (!completesPair && (isSecond || _waiting is not null))
        {
            report.Count(Finding.LoneEnd, table, _waiting?.Line ?? row.Line);
        }

        _waiting = isSecond ? null : (member, name, row.Line);
        return isSecond;
    }

    /// <summary>A column whose nodes are listed the other way round seems never to be compressed.</summary>
    public void SeeColumn(string member, int line, double force) =>
        _forces[member] = _forces.TryGetValue(member, out (int Line, double Least) seen)
            ? (seen.Line, Math.Min(seen.Least, force))
            : (line, force);

    public void Finish()
    {
        foreach ((int first, _) in _forces.Values.Where(seen => seen.Least > 0))
        {
            report.Count(Finding.OnlyTension, table, first);
        }

        if (_waiting is { Line: var line })
        {
            report.Count(Finding.LoneEnd, table, line);
        }
    }

    private static (double First, double Second)[] Pairs(TableColumn column) =>
    [
        .. column.Sample.Select(cell => cell.AnyNumber).Where(double.IsFinite).Chunk(2).Where(pair => pair.Length == 2)
            .Select(pair => (pair[0], pair[1])),
    ];
}
