using GpuSections.Studies.Tables.Loads.Exports;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>
/// Warns of columns in a table of loads that may mean more, or something else, than they are read as.
/// </summary>
internal sealed class ColumnDoubts(Table table, LoadColumns columns, LoadOptions options)
{
    /// <summary>A column with more different values names no places along a member.</summary>
    private const int MostPlaces = 5;

    public void Warn()
    {
        WarnOfMembers();
        WarnOfEndForces();
        if (options.ForColumns)
        {
            WarnOfMemberData();
            WarnOfPlaces();
        }

        if (columns.Export != Export.Plain && options.Keys is [.., "Vy", "Vz"] && columns.Values is [.., null, null])
        {
            Warn($"the shear forces of {columns.Export.Name} are not read. Name them under 'columns'.");
        }
    }

    private void Warn(string problem) => table.Warn(table.Header.Line, problem);

    private void WarnOfMembers()
    {
        if (columns is { Member: [], MemberNodeCase: null }
            && MemberHeaders.LookAlike(columns.Unread, columns.Name.FirstOrDefault()) is { } marks)
        {
            Warn($"{marks.Header}: this column looks like members, but is not read, so all loads count as those of "
                + $"one member. Write {{file: ..., columns: {{member: {marks.Name}}}}}, or start its name with '#'.");
        }
    }

    private void WarnOfEndForces()
    {
        if (columns.Node is not null || !options.AreForces || columns.Values[0] is not { Column: var axial })
        {
            return;
        }

        bool hasEnds = columns.ListsPlaces || columns.Unread.Has("NODE", "JOINT", "JT", "END");
        if (Export.HasStaadHeaders(table.Columns))
        {
            Warn($"{axial.Header}: the header is STAAD's, but this force keeps its sign from node to node. So the rows "
                + "are read as internal forces, and not as forces on the ends.");
        }
        else if (hasEnds && EndForces.Alternates(axial))
        {
            Warn($"{axial.Header}: its sign changes from row to row, as that of forces on the ends of members. They "
                + "are read as internal forces. If they are not, turn all signs at one end.");
        }
    }

    private void WarnOfMemberData()
    {
        foreach (TableColumn column in columns.Unread)
        {
            if (column.Word == "SUPPORTS" || Headings.UnitOfLength(column) is not null)
            {
                Warn($"{column.Header}: this column is not read. To give each member its own, leave the key out of the "
                    + "job, and put it in a table with one row a member: {file: ..., member_data: members.csv}.");
            }
        }
    }

    private void WarnOfPlaces()
    {
        static bool MayGivePlaces(TableColumn column) =>
            column.Word is "LOCATION" or "LOC" or "POSITION" or "END" or "PART" or "STATION"
            && column.Sample.Distinct().Count() is > 1 and <= MostPlaces;
        if (columns.HasOnlyForces && !columns.ListsPlaces && columns.Unread.FirstOrDefault(MayGivePlaces) is { } places)
        {
            Warn($"{places.Header}: this column is not read, so each row counts as a column with constant moments. If "
                + "it gives places along the members, write Top and Bottom, or name a unit of length in its header.");
        }
    }
}
