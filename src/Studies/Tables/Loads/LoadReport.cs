using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Tables.Loads.Exports;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>Something about some rows that the user is told once, with their count.</summary>
internal enum Finding
{
    // Notes
    Extremes,
    SpanExtremes,
    Crossed,
    NotSelected,
    Gaps,

    // Warnings
    NoForce,
    PrincipalAxes,
    Totals,
    NamedTotal,
    WithoutNumbers,
    EmptySheet,
    MemberFromAbove,
    LoneEnd,
    OnlyTension,
    Envelopes,
    Uncombined,
}

/// <summary>Gathers what was recognised, converted and skipped, and tells it once for all sheets that are alike.</summary>
internal sealed class LoadReport(LoadOptions options)
{
    private readonly OrderedDictionary<string, List<string>> _layouts = [];
    private readonly (long Count, Place First)[] _findings = new (long, Place)[Enum.GetValues<Finding>().Length];

    public SignConventionCheck Signs { get; } = new();

    /// <summary>Of the first export whose signs of moments are unconfirmed, and not vouched for by the job.</summary>
    public SignDoubt? SignDoubt { get; private set; }

    public void Describe(Table table, LoadColumns columns, Conversions factors)
    {
        string? InDoubt(int key) => columns.Values[key] is { } source && options.Headers(options.Keys[key]).Length == 0
            ? $"{(source.Sign < 0 ? "-" : "")}{source.Column.Header}"
            : null;
        if (columns.Export.HasUnconfirmedSigns && options.Keys is ["N", "My", "Mz", ..]
            && (InDoubt(1) ?? InDoubt(2)) is not null)
        {
            SignDoubt ??= new SignDoubt(table.HeaderPlace, columns.Export.Name, InDoubt(1), InDoubt(2));
        }

        static string From(string key, IEnumerable<TableColumn?> sources) =>
            string.Join(" and ", sources.OfType<TableColumn>().Select(column => $"'{column.Header}'")) is not "" and var headers
                ? $"{key} from {headers}"
                : "";
        string[] read =
        [
            From("member", columns.Member), From("name", columns.Name), From("member and name", [columns.MemberNodeCase]),
            columns.Name.Length > 0 ? ""
                : columns.Export == Export.Rfem ? "name from that of the file or sheet"
                : columns.Export == Export.FemDesign ? "name from the title of each block"
                : "",
            From("station", [columns.Station?.Column]), From("position", [columns.Position, columns.Node]),
            From("length", [columns.Length]), From("Max and Min", [columns.Extreme]),
            .. options.Keys.Select((key, index) => From(key, [columns.Values[index]?.Column])),
        ];
        string[] lines =
        [
            $"read as {columns.Export.Name}: {string.Join(", ", read.Where(each => each != ""))}.",
            columns.Export.Remark ?? "",
            factors.Converted.Count > 0 ? $"converted {string.Join(", ", factors.Converted)}." : "",
            factors.Assumed.Count > 0 ? $"no unit is named, so it gives {string.Join(", ", factors.Assumed)}." : "",
            columns.Unread.Count > 0 ? $"skipped the columns {Listing.Of(columns.Unread.Select(column => column.Name))}." : "",
            columns.Export == Export.Plain && table.Header.Titles.Any()
                ? $"skipped what stands above line {table.Header.Line}."
                : "",
        ];
        string layout = string.Join('\n', lines.Where(line => line != ""));
        _layouts.TryAdd(layout, []);
        _layouts[layout].Add(table.Sheet.File);
    }

    public void Count(Finding finding, Table table, int line)
    {
        ref (long Count, Place First) found = ref _findings[(int)finding];
        found = (found.Count + 1, found.Count == 0 ? new Place(table.Sheet.File, line) : found.First);
    }

    /// <exception cref="InputException">No load was found, or the sign of N is in doubt.</exception>
    public void Tell(long loads, int members, TableFiles files)
    {
        if (loads == 0)
        {
            (long Count, Place First) empty = _findings[(int)Finding.EmptySheet], wordy = _findings[(int)Finding.WithoutNumbers];
            throw wordy.Count > 0 ? new InputException(wordy.First, "", "no row of the table holds a number.")
                : empty.Count > 0 ? new InputException(empty.First, "", "the table has no rows below its header.")
                : new InputException(
                    options.Table.Place, options.Table.Key, "no row is a load: all are extremes, totals or not selected.");
        }

        foreach ((string layout, List<string> sheets) in _layouts)
        {
            string where = sheets.Count == 1 ? sheets[0] : $"{sheets[0]} and {sheets.Count - 1:N0} more";
            Array.ForEach(layout.Split('\n'), line => files.Note($"{where}: {line}"));
        }

        foreach ((int index, (long count, Place first)) in _findings.Index().Where(each => each.Item.Count > 0))
        {
            Action<string> tell = (Finding)index <= Finding.Gaps ? files.Note : files.Warn;
            tell($"{first}: {Wording((Finding)index, Listing.Count(count, "row"))}");
        }

        AskForSign(files);
        files.Note($"{options.Table.Key}: {Listing.Count(loads, "row")}"
            + $"{(members > 0 ? $" of {Listing.Count(members, "member")}" : "")}.");
    }

    private static string Wording(Finding finding, string rows) => finding switch
    {
        Finding.Extremes => $"skipped {rows} of totals, and of extremes that repeat a station, from here on.",
        Finding.SpanExtremes => $"no station has the forces of this extreme, so it is read as one ({rows} in all).",
        Finding.Crossed =>
            $"this row is part of an envelope ({rows} in all). Its extremes are crossed with each other.",
        Finding.LoneEnd =>
            $"this case does not list the member's first node and then its second ({rows} in all). The first node "
            + "listed for a member counts as its start. If it is not, every sign is wrong: export the table unsorted "
            + "and whole.",
        Finding.OnlyTension =>
            $"this member is in tension in every case ({rows} in all, one for each such member). If the table was "
            + "sorted, its nodes may have changed places, which turns every sign: export it unsorted.",
        Finding.NotSelected => $"skipped {rows} that 'members' or 'cases' leaves out.",
        Finding.Gaps => $"an empty cell counts as a value left out ({rows} in all).",
        Finding.NoForce => $"this row has no N, which counts as 0 ({rows} in all).",
        Finding.PrincipalAxes => "this member's moments, and perhaps those of others, are about its principal axes u and v. "
            + "They are read as My and Mz, so the section must be turned to these axes.",
        Finding.Totals => $"this is a row of totals, and is skipped ({rows} in all). If it is a load, give it another name.",
        Finding.NamedTotal =>
            $"this is named like a row of totals, but is read as a load ({rows} in all). Delete it if it is none.",
        Finding.WithoutNumbers => $"this row holds no number and is skipped ({rows} in all).",
        Finding.EmptySheet => "the table has no rows below its header.",
        Finding.MemberFromAbove => $"this row names no member, and is given that of the row above ({rows} in all).",
        Finding.Envelopes => $"this row is part of an envelope ({rows} in all). Its forces need not act together, and checking "
            + "them can miss the worst load. Export the single combinations instead, or check every crossing of the "
            + "extremes and their signs: {file: ..., envelopes: crossed}.",
        _ => $"this row is of a load case that is no combination, and is read without factors ({rows} in all). "
            + "'cases' chooses the loads.",
    };

    /// <summary>For a column, the wrong sign would hide buckling.</summary>
    private void AskForSign(TableFiles files)
    {
        if (options.AreForces && options.CompressionIsPositive is null
            && options.Headers("N") is not [{ Text: ['-', ..] }] && Signs.Doubt is var (place, problem))
        {
            string question = problem + " Say which sign compression has: {file: ..., compression: positive} or negative.";
            if (options.ForColumns)
            {
                throw new InputException(place, "N", question);
            }

            files.Warn($"{place}: N: {question}");
        }
    }
}
