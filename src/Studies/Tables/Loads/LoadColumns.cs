using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Tables.Loads.Exports;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>A column that gives a key.</summary>
/// <param name="Column">The column.</param>
/// <param name="Unit">As its header names it; empty if it names none.</param>
/// <param name="Sign">-1 where the job puts a minus before the header, or the export has the other sign.</param>
internal sealed record Source(TableColumn Column, string Unit, int Sign = 1);

/// <summary>Which column of a table of loads gives what: as the job maps them, and else by their names.</summary>
internal sealed class LoadColumns
{
    /// <summary>Enough for the usual keys of a column, and few enough to read.</summary>
    private const int MostKeysNamed = 11;

    private readonly Table _table;
    private readonly LoadOptions _options;
    private readonly List<TableColumn> _free;

    public LoadColumns(Table table, LoadOptions options)
    {
        _table = table;
        _options = options;
        _free = [.. table.Columns];
        Export = Export.Of(table.Columns);
        Values = [.. options.Keys.Select(key => Mapped(key) is [var only] ? only : null)];
        Station = Mapped(LoadOptions.Station).FirstOrDefault();
        Member = [.. Mapped(LoadOptions.Member).Select(source => source.Column)];
        Name = [.. Mapped(LoadOptions.Name).Select(source => source.Column)];
        _free.RemoveAll(column => column.Header.StartsWith('#'));
        if (Export == Export.Robot)
        {
            MemberNodeCase = Take(_free.Find(RobotLabel.IsItsColumn));
        }

        FindLabels();
        foreach (TableColumn column in _free.ToArray())
        {
            FindKey(column);
        }

        if (Array.TrueForAll(Values, source => source is null))
        {
            throw Fault("", $"the header names none of {string.Join(", ", options.Keys.Take(MostKeysNamed))}. "
                + $"Say which column is which: {{file: ..., columns: {{{options.Keys[0]}: ...}}}}.");
        }

        if (Export == Export.Staad)
        {
            Node = Take(table.Columns.First(column => column.Word == "NODE"));
        }
        else if (Station is null)
        {
            FindPlace();
        }
        else if (!Station.Column.HoldsNumbers && Loads.Position.AreIn(Station.Column))
        {
            (Position, Station) = (Station.Column, null);
        }

        // Beside stations, it may be the length of one element of the member.
        if (options.Lengths is not null && Station is null && (Export == Export.Plain || ListsPlaces))
        {
            Length = Take(_free.Find(column => Headings.UnitOfLength(column) is not null));
        }

        new ColumnDoubts(table, this, options).Warn();
    }

    public Export Export { get; }

    /// <summary>One for each key; null where the table lacks it.</summary>
    public Source?[] Values { get; }

    public Source? Station { get; private set; }

    /// <summary>Says in words, or as a share of the length, where a row without a station lies.</summary>
    public TableColumn? Position { get; private set; }

    /// <summary>Tells the two ends apart, in a table of forces on the ends.</summary>
    public TableColumn? Node { get; }

    /// <summary>Whether its rows are places along members, and not whole columns.</summary>
    public bool ListsPlaces => (Station?.Column ?? Position ?? Node ?? MemberNodeCase) is not null && HasOnlyForces;

    /// <summary>Whether it gives nothing beyond N, My and Mz.</summary>
    public bool HasOnlyForces => Array.FindLastIndex(Values, source => source is not null) < StationReducer.Forces;

    /// <summary>Gives the length of each row's member.</summary>
    public TableColumn? Length { get; }

    /// <summary>Joined by slashes, these name the member.</summary>
    public TableColumn[] Member { get; private set; }

    /// <summary>Joined by blanks, these name the load.</summary>
    public TableColumn[] Name { get; private set; }

    public TableColumn? MemberNodeCase { get; }

    public TableColumn? CaseType { get; private set; }

    /// <summary>Holds Max or Min in the rows of an envelope, where that is no part of the load's name.</summary>
    public TableColumn? Extreme { get; private set; }

    /// <summary>The columns that give nothing.</summary>
    public IReadOnlyList<TableColumn> Unread => _free;

    /// <summary>An unknown column of numbers may be a misspelt load, and leaving it out would make the load smaller.</summary>
    public void RefuseDoubtful()
    {
        string[] known = [.. _options.Keys, LoadOptions.Name, LoadOptions.Member];
        bool Gives(string key) => _options.Keys.Index().Any(each => each.Item.StartsWith(key, StringComparison.Ordinal)
            && Values[each.Index] is not null);
        bool complete = _options.Keys.Take(StationReducer.Forces).All(Gives);
        foreach (TableColumn column in Export == Export.Plain && !_options.MapsForces ? _free : [])
        {
            // Beside My and Mz, Mx is torsion. Beside My alone, it may as well be the other bending moment.
            string word = Headings.Unused.Append(complete ? "MX" : "V")
                .FirstOrDefault(each => Headings.UnitAfter(each, column.Header) is not null && column.Name != "q") ?? "";
            string? near = Spelling.Nearest(column.Name, known);
            bool isPlace = Headings.Places.Concat(Headings.Storeys).Contains(column.Word) || column.Name == "N°";
            if (word == "" && !isPlace && column.HoldsNumbers
                && (!complete || near is not null || Headings.LooksLikeLoad(column)))
            {
                throw Fault(column.Header, $"unknown column. {Spelling.Hint(column.Name, known)} "
                    + "To leave a column out, start its name with '#', or name those that count under 'columns'.");
            }

            if (!isPlace && near is not null && word == "")
            {
                _table.Warn(_table.Header.Line, $"{column.Header}: unknown column, which is not read. Did you mean '{near}'?");
            }
        }
    }

    private InputException Fault(string key, string problem) => _table.Fault(_table.Header.Line, key, problem);

    private TableColumn? Take(TableColumn? column)
    {
        _free.RemoveAll(each => each == column);
        return column;
    }

    private Source[] Mapped(string key)
    {
        JobScalar[] headers = _options.Headers(key);
        if (headers.Length > 1 && key is not (LoadOptions.Member or LoadOptions.Name))
        {
            throw _options.Table.Fault(headers[1], $"columns.{key}", "expected one header.");
        }

        return Array.ConvertAll(headers, typed =>
        {
            string header = typed.Text.TrimStart('-').Trim();
            TableColumn[] found =
                [.. _table.Columns.Where(column => column.Header.Equals(header, StringComparison.OrdinalIgnoreCase))];
            found = found.Length > 0 ? found : [.. _table.Columns.Where(column => column.Word == TableColumn.Simplify(header))];
            return found is [var only]
                ? new Source(Take(only)!, only.Unit ?? UnitAtEnd(key, only.Header), typed.Text[0] == '-' ? -1 : 1)
                : throw _options.Table.Fault(typed, $"columns.{key}", $"{_table.HeaderPlace} has "
                    + $"{(found.Length > 0 ? "more than one" : "no")} column '{header}'. "
                    + Spelling.Hint(header, _table.Columns.Select(column => column.Header)));
        });
    }

    /// <summary>As in <c>Axial_MN</c>. A lone N there is more likely the force's name than its unit.</summary>
    private static string UnitAtEnd(string key, string header) =>
        header.Split(' ', '_', '/') is [_, .., var last] && last != "N" && Units.Factor(key, last) is not null ? last : "";

    private void FindPlace()
    {
        Source? Measured(string word, TableColumn column) =>
            Headings.UnitAfter(word, column.Header) is { } unit && (column.HoldsNumbers || Export != Export.Plain)
            && (unit == "" ? Headings.Stations.Contains(word) || (Export.IsCsi && word == "LOC")
                : Units.ToMillimetres(unit) is not null)
            && !Loads.Position.AreIn(column)
                ? new Source(column, unit)
                : null;

        // An x beside a y is a place in plan.
        Station = Headings.Stations.Concat(Headings.Distances)
            .Where(word => word != "X" || !_free.Has("Y"))
            .SelectMany(word => _free.Select(column => Measured(word, column)))
            .FirstOrDefault(source => source is not null);
        if (Export == Export.Rfem && RfemBlocks.StationIn(_free) is { } x)
        {
            Station ??= new Source(x, x.Unit ?? "");
        }

        Take(Station?.Column);
        if (Station is null && MemberNodeCase is null && HasOnlyForces)
        {
            string? own = Export == Export.Gsa ? "POS" : Export == Export.Midas ? "PART" : null;
            bool GivesPlaces(TableColumn column) =>
                Loads.Position.AreIn(column) && (Member.Length > 0 || !Loads.Position.MayBeInPlan(column));
            Position = Take(_free.Find(column => column.Word == own) ?? _free.Find(GivesPlaces));
        }
    }

    private TableColumn? First(params string[] words) => Headings.First(_free, words);

    private TableColumn[] FindMember() =>
        Export == Export.Saf ? [.. new[] { First("MEMBER"), First("MEMBERRIB") }.OfType<TableColumn>()]
        : Export == Export.FemDesign && First("ID") is { } id ? [id]
        : MemberHeaders.Usual(_free) is [_, ..] usual ? usual
        : Export == Export.Rfem && RfemBlocks.MemberIn(_table.Columns) is { } number ? [number]
        : [];

    private void FindLabels()
    {
        TableColumn? name = First("NAME");
        TableColumn? loadCase = Headings.First(
            [.. _free.Where(column => column is not { Word: "LOAD", HoldsNumbers: true } || Export == Export.Midas)],
            Headings.Cases);
        if (Member.Length == 0 && MemberNodeCase is null)
        {
            Member = FindMember();

            // Beside a case, the name is the member's, as SCIA has it.
            if (Member.Length == 0 && name is not null && (loadCase is not null || Name.Length > 0))
            {
                (Member, name) = ([name], null);
            }
            else if (Member.Length == 0 && MemberHeaders.Label(_free) is { } label)
            {
                Member = MemberHeaders.WithStorey(label, _free);
            }
        }

        if (Name.Length == 0 && MemberNodeCase is null)
        {
            TableColumn?[] parts = Export == Export.Saf
                ? [First("LOADCASE"), First("LOADCOMBINATION"), First("COMBINATIONKEY")]
                : [name ?? loadCase, First(Export == Export.Gsa ? "ENV" : "STEPTYPE"), First("STEPNUMBER", "STEPNUM")];
            Name = [.. parts.OfType<TableColumn>()];
        }

        CaseType = First(Export == Export.Saf ? "RESULTFOR" : "CASETYPE");
        _free.RemoveAll(column => Member.Contains(column) || Name.Contains(column) || column == CaseType);
        Extreme = Take(_free.Find(EnvelopeCrossing.AreTold));
        if (_free.Find(column => column.Word is "MEMBER" or "NAME"
            && Member.Concat(Name).Has(column.Word)) is { } twin)
        {
            throw Fault(twin.Header, "this column stands twice.");
        }
    }

    private void FindKey(TableColumn column)
    {
        foreach ((int index, string key) in _options.Keys.Index().OrderByDescending(each => each.Item.Length))
        {
            (string? unit, int sign) = Export.NamesOf(key)
                .Select(force => (Unit: Headings.UnitAfter(force.Word, column.Header), force.Sign))
                .FirstOrDefault(each => each.Unit is not null);
            if (unit is null)
            {
                continue;
            }

            // Shear forces are often named Qy and Qz, which only their unit tells from line loads.
            if (_options.Headers(key).Length > 0
                || (key[0] == 'q' && column.Header[0] == 'Q' && Units.Factor("N", unit) is not null))
            {
                return;
            }

            if (Values[index] is { Column.Header: var first })
            {
                throw Fault(column.Header, $"the column '{first}' already gives {key}. Choose one under 'columns'.");
            }

            Values[index] = new Source(Take(column)!, unit, sign);
            return;
        }
    }
}
