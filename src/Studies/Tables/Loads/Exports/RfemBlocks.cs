using System.Text.RegularExpressions;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads.Exports;

internal enum RfemRow
{
    Station,

    /// <summary>
    /// Forces that act together at one place. Most repeat a station, but one may be all that tells of the span.
    /// </summary>
    Extreme,

    /// <summary>A heading, or totals, whose forces do not act together.</summary>
    Other,
}

/// <summary>
/// Tells RFEM's stations from the extremes and totals that follow each member or section, and the whole table. Only the
/// first row of such a block is labelled, in the user's language, so a block is known by a word in place of a number.
/// </summary>
internal sealed partial class RfemBlocks
{
    private const int None = -1;

    private readonly HashSet<string> _members = [];
    private readonly HashSet<(double Member, double X, double N, double My, double Mz)> _stations = [];
    private readonly int _section, _member, _node, _station, _force, _lastForce;

    /// <summary>The column without a name, which says of which force a row is the extreme.</summary>
    private readonly int _criterion;
    private bool _inBlock, _labelsExtremes;
    private ShiftedRow? _shifted;

    public RfemBlocks(Table table, TableColumn member, TableColumn station, TableColumn force)
    {
        (_member, _station, _force) = (member.Position, station.Position, force.Position);
        _section = table.Columns.Any(column => column.Position == _member - 1) ? _member - 1 : None;
        _node = _station - _member == 2 ? _member + 1 : None;
        _criterion = table.Columns.Any(column => column.Position == _force - 1) ? None : _force - 1;
        _lastForce = table.Columns.Where(column => Headings.UnitAfter("Mz", column.Header) is not null)
            .Select(column => column.Position).FirstOrDefault(None);
    }

    /// <summary>Whether the last station is one of an envelope.</summary>
    public bool IsEnvelope { get; private set; }

    /// <summary>Whether the last row lies at the station above: an envelope may give x once for all its rows.</summary>
    public bool SharesStation { get; private set; }

    /// <summary>The symbols of the forces are the same in every language, and so is the order of the columns.</summary>
    public static bool Fits(IReadOnlyList<TableColumn> columns)
    {
        if (StationIn(columns) is not { } station || !columns.Has("N"))
        {
            return false;
        }

        return columns.Has("MEMBERNO", "STABNR")
            ? columns.Has("FLAGS", "NODENO", "KNOTENNR", "MT")
            : columns.Has("MT") && columns.HasQuantity("Vy") && columns.HasQuantity("Vz")
                && !columns.Has(Headings.Cases) && station.Group != "" && MemberIn(columns) is { HoldsNumbers: true };
    }

    /// <summary>The word for its place may stand before the x, in any language.</summary>
    public static TableColumn? StationIn(IReadOnlyList<TableColumn> columns) => columns.FirstOrDefault(column =>
        column.Word is "X" or "LOCATIONX" or "STELLEX" || column.Name.EndsWith(" x", StringComparison.Ordinal));

    /// <summary>The member's number stands before that of the node, and this before x.</summary>
    public static TableColumn? MemberIn(IReadOnlyList<TableColumn> columns) =>
        columns.FirstOrDefault(column => column.Position == StationIn(columns)?.Position - 2);

    /// <summary>
    /// RFEM names the case only there, as in 'CO1 | Members | Internal Forces' and 'CO1_static_analysis...'.
    /// </summary>
    public static string CaseOf(InputSheet sheet) =>
        Loading().Match(sheet.Title) is { Success: true } match ? match.Value : sheet.Title;

    /// <summary>Below a table by section may stand one by member, which lacks the first column.</summary>
    public RowCursor Align(RowCursor row)
    {
        bool isShifted = _section != None && _criterion != None && _lastForce != None
            && row.IsNumber(_criterion) && !row.IsNumber(_lastForce);
        return isShifted ? (_shifted ??= new ShiftedRow(row, -1)).Follow() : row;
    }

    /// <summary>Only the label of an extreme tells that a member's moments are about its principal axes.</summary>
    public bool NamesPrincipalAxis(RowCursor row) => _criterion != None && row.Text(_criterion) is "M_u" or "Mu";

    /// <summary>
    /// False where the label of a block stands in place of the member, which is then that of the row above.
    /// </summary>
    public bool NamesMember(RowCursor row) =>
        !IsWord(row, _member) || _members.GetAlternateLookup<ReadOnlySpan<char>>().Contains(row.Text(_member));

    /// <summary>Whether no earlier row has given these forces at this place.</summary>
    public bool IsNew(double member, double x, double[] forces) =>
        _stations.Add((member, x, forces[0], forces.ElementAtOrDefault(1), forces.ElementAtOrDefault(2)));

    public RfemRow Classify(RowCursor row)
    {
        ReadOnlySpan<char> number = row.Text(_member);
        bool labelled = _criterion != None && !row.IsEmpty(_criterion);
        SharesStation = labelled && !_inBlock && row.IsEmpty(_station) && row.IsNumber(_force);
        bool located = SharesStation || row.IsNumber(_station) || (!row.IsEmpty(_station) && row.IsNumber(_force));
        bool LabelsBlock(int column) => IsWord(row, column)
            && (!located || labelled || _criterion == None || row.Text(column).StartsWith("Extr")
                || TotalRows.Label(row) >= 0);
        if (LabelsBlock(_member) || LabelsBlock(_section) || (!located && (_inBlock || number.IsEmpty)))
        {
            _inBlock = true;
            _labelsExtremes |= labelled;
            return located && TotalRows.Label(row) < 0 ? RfemRow.Extreme : RfemRow.Other;
        }

        bool isNew = !number.IsEmpty && _members.GetAlternateLookup<ReadOnlySpan<char>>().Add(number);
        _inBlock &= !isNew && (labelled || !_labelsExtremes);
        IsEnvelope = _inBlock ? IsEnvelope : labelled;

        // RFEM 5 labels each extreme in place of the node. A second table may repeat the first.
        return _inBlock || IsWord(row, _node) || row == _shifted ? RfemRow.Extreme : RfemRow.Station;
    }

    private static bool IsWord(RowCursor row, int column) =>
        column != None && row.Text(column).ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(@"^[A-Z]{2}\d+(?![A-Za-z0-9])")]
    private static partial Regex Loading();
}
