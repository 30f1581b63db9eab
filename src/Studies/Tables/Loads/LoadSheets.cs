using System.Text.RegularExpressions;
using GpuSections.Studies.Tables.Loads.Exports;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>Finds the tables of loads among the sheets of a job's files.</summary>
internal sealed partial class LoadSheets(LoadOptions options, TableFiles files)
{
    /// <summary>The headers by which ETABS and SAP2000 name what has forces, but is no member.</summary>
    private static readonly string[] OtherObjects =
    [
        "LINK", "LINKELEM", "FRAMEWALL", "SECTIONCUT", "PANELZONE", "HINGE", "GENHINGE", "GENERATEDHINGE",
        "ASSIGNEDHINGE", "ASSIGNHINGE", "HINGESTATE",
    ];

    /// <summary>Of a workbook, the sheets of the highest rank are read.</summary>
    private enum Rank
    {
        NoLoads,
        NoMembers,
        Plain,
        Export,
        Members,
        Columns,
    }

    /// <summary>Forces of links and hinges count only where the job has no others.</summary>
    public IEnumerable<Table> Tables()
    {
        List<Table> others = [];
        bool anyOfMembers = false;
        foreach (Table table in files.Open(options.Table, Choose).SelectMany(SideBySide))
        {
            if (IsNotOfMembers(table.Columns))
            {
                others.Add(table);
                continue;
            }

            anyOfMembers = true;
            yield return table;
        }

        foreach (Table table in others)
        {
            table.Warn(
                table.Header.Line, "this table holds the forces of links, hinges or cuts, and not those of members. "
                + (anyOfMembers ? "It is not read." : "It is read for want of another: export the element forces."));
            if (!anyOfMembers)
            {
                yield return table;
            }
        }
    }

    private static bool IsNotOfMembers(IReadOnlyList<TableColumn> columns) =>
        Export.Of(columns).IsCsi && columns.Has(OtherObjects);

    /// <summary>
    /// ETABS and SAP2000 title each table, RFEM starts a sheet's name with its loading, and SAF has fixed names.
    /// </summary>
    private static bool IsOfProgram(InputSheet sheet) =>
        InputSheet.IsTableTitle(sheet.Top[0][0].Text) || ProgramsName().IsMatch(sheet.Title);

    [GeneratedRegex(@"^\p{Lu}{2}\d+ (\| |- \d+\.\d+ )|^Structural\p{Lu}\w+$|^ResultInternalForce2DEdge$")]
    private static partial Regex ProgramsName();

    private TableHeader Header(InputSheet sheet)
    {
        IEnumerable<string> keys = options.Keys.Append(LoadOptions.Member).Append(LoadOptions.Name);
        string[] mapped = [.. keys.SelectMany(options.Headers).Select(header => TableColumn.WordOf(header.Text))];
        return TableHeader.Find(
            sheet, header => Headings.IsKnown(header, options.Keys) || mapped.Contains(TableColumn.WordOf(header)));
    }

    /// <summary>SAF sets further tables beside the first, where the rows of a sheet do not suffice.</summary>
    private IEnumerable<Table> SideBySide(InputSheet sheet)
    {
        TableHeader header = Header(sheet);
        int[] starts = [.. header.Columns.Where(column => column.Word == "RESULTON").Select(column => column.Position)];
        if (starts.Length < 2)
        {
            return [new Table(sheet, header, files.Warn)];
        }

        return starts.Zip([.. starts[1..], int.MaxValue], sheet.Columns)
            .Select(part => new Table(part, Header(part), files.Warn));
    }

    /// <summary>
    /// Every sheet with loads, as leaving one out would be unsafe. But an export also holds other tables with forces,
    /// of which only those of columns, or else of members, are meant.
    /// </summary>
    private InputSheet[] Choose(InputSheet[] sheets)
    {
        ILookup<Rank, InputSheet> ranks = sheets.ToLookup(RankOf);
        IGrouping<Rank, InputSheet> best = ranks.MaxBy(group => group.Key)!;
        if (best.Key != Rank.NoLoads)
        {
            WarnOfOwnSheets(ranks[Rank.Plain].Concat(ranks[Rank.Export]).Except(best), best.First());
            return [.. best];
        }

        // Reading the likeliest sheet tells more of what is wrong with it.
        if (options.MapsForces || (sheets is [var only] && !IsOfProgram(only)))
        {
            return [sheets.MaxBy(sheet => sheet.Width)!];
        }

        string first = options.Keys[0];
        throw InputSheet.Fault(sheets[0].Book ?? sheets[0].File, "no sheet holds "
            + $"{(options.AreForces ? "internal forces" : "strain planes")}. The sheets are "
            + $"{Listing.Of(sheets.Select(sheet => sheet.Title))}. Export the results too, or say where they stand: "
            + $"{{file: ..., sheet: ..., columns: {{{first}: ...}}}}.");
    }

    /// <summary>A sheet that a user has added to an export, or renamed, may hold loads that no other has.</summary>
    private void WarnOfOwnSheets(IEnumerable<InputSheet> skipped, InputSheet read)
    {
        bool HasForces(TableColumn[] columns) => Export.Of(columns) != Export.Plain || Gives(columns, options.Keys[0]);
        if (skipped.Where(sheet => !IsOfProgram(sheet) && HasForces(Header(sheet).Columns)).ToArray() is [_, ..] own)
        {
            files.Warn($"{read.Book}: beside an export such as '{read.Title}', these sheets are not read, although "
                + $"they hold forces: {Listing.Of(own.Select(sheet => sheet.Title))}. Name all that count under "
                + "'sheets'.");
        }
    }

    private bool Gives(TableColumn[] columns, string key) =>
        columns.HasQuantity(key)
        || options.Headers(key).Any(header => columns.Has(TableColumn.WordOf(header.Text)));

    private Rank RankOf(InputSheet sheet)
    {
        TableColumn[] columns;
        try
        {
            columns = Header(sheet).Columns;
        }
        catch (InputException)
        {
            return Rank.NoLoads;
        }

        Export export = Export.Of(columns);
        if (export == Export.Plain)
        {
            // A program's tables of reactions and of applied loads have moments too, but no N.
            bool givesLoads = IsOfProgram(sheet) && !options.MapsForces && options.AreForces
                ? Gives(columns, "N")
                : options.Keys.Any(key => Gives(columns, key));
            return givesLoads ? Rank.Plain : Rank.NoLoads;
        }

        // The other programs have one table of forces, and its sheets have whatever names the user gave them.
        if (!export.IsCsi && export != Export.Rfem)
        {
            return Rank.Export;
        }

        // A sheet's name is cut off after 31 characters.
        string title = TableColumn.Simplify($"{sheet.Top[0][0].Text} {sheet.Title}");
        bool Titled(params string[] words) => words.Any(word => title.Contains(word, StringComparison.Ordinal));
        return IsNotOfMembers(columns) ? Rank.NoMembers
            : Titled("ELEMENTFORCESCOLUMNS", "MEMBERSINT") ? Rank.Columns
            : Titled("ELEMENTFORCES", "COLUMNFORCES", "INTERNALF") ? Rank.Members
            : Rank.Export;
    }
}
