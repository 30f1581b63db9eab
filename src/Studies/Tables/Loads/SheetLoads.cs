using GpuSections.Studies.Tables.Loads.Exports;
using GpuSections.Studies.Tables.Loads.Storage;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>
/// Reads the rows of one sheet of loads into the stores, in one pass and without making a text for each.
/// </summary>
internal sealed class SheetLoads
{
    private readonly Table _table;
    private readonly LoadOptions _options;
    private readonly LoadColumns _columns;
    private readonly Conversions _factors;
    private readonly TableNumbers _numbers;
    private readonly LoadStores _stores;
    private readonly LoadReport _report;
    private readonly RowLabels _labels;
    private readonly RfemBlocks? _blocks;
    private readonly FemDesignTitles? _titles;
    private readonly EndForces? _ends;
    private readonly TotalRows _totals;
    private readonly double[] _values;
    private readonly string _caseOfSheet;
    private readonly (int Key, TableColumn Column)[] _given;
    private readonly ushort _sheet;
    private (double Member, Position At) _above = (double.NaN, Position.Unknown);

    public SheetLoads(Table table, LoadOptions options, LoadStores stores, LoadReport report)
    {
        (_table, _options, _stores, _report) = (table, options, stores, report);
        _columns = new LoadColumns(table, options);
        _given =
            [.. _columns.Values.Index().Where(each => each.Item is not null).Select(each => (each.Index, each.Item!.Column))];
        _factors = new Conversions(table, _columns, options);
        _columns.RefuseDoubtful();
        IEnumerable<TableColumn> numeric = _columns.Values.Append(_columns.Station)
            .Select(source => source?.Column).Append(_columns.Length).OfType<TableColumn>()
            .Concat(_columns.Unread.Where(column => column.HoldsNumbers && column.Unit is not null));
        _numbers = new TableNumbers(table, [.. numeric], options.Table.Decimal);
        _values = [.. options.Keys.Select(_ => double.NaN)];
        _totals = new TotalRows(options.Keys.Count);
        var member = new CellLabel(table, stores.Loads.Members, options.Members);
        _labels =
            new RowLabels(table, _columns, member, new CellLabel(table, stores.Loads.Names, options.Cases), report);
        if (_columns is { Member: [var number], Station: { } x, Values: [{ } force, ..] } && _columns.Export == Export.Rfem)
        {
            _blocks = new RfemBlocks(table, number, x.Column, force.Column);
        }

        _titles = _columns.Export == Export.FemDesign ? new FemDesignTitles(table) : null;
        _ends = _columns.Node is { } node ? new EndForces(table, node, report) : null;
        _caseOfSheet = _columns.Export == Export.Rfem ? RfemBlocks.CaseOf(table.Sheet) : "";
        report.Describe(table, _columns, _factors);
        _sheet = (ushort)stores.Loads.Sheets.Count;
        stores.Loads.Sheets.Add((table.Sheet.File, table.Sheet.Title));
    }

    /// <summary>Whether the table has stations, but not their unit.</summary>
    public bool LacksStationUnit => _columns.Station is not null && double.IsNaN(_factors.Station);

    public void Read()
    {
        bool any = false;
        foreach (RowCursor row in _table.Rows(withTitles: _titles is not null))
        {
            any = true;
            if (_blocks is not null)
            {
                ReadRfemRow(_blocks.Align(row), _blocks);
            }
            else if (_titles?.IsLoad(row) != false)
            {
                ReadRow(row);
            }
        }

        _ends?.Finish();
        if (!any)
        {
            _report.Count(Finding.EmptySheet, _table, _table.Header.Line);
        }
    }

    private void ReadRfemRow(RowCursor row, RfemBlocks blocks)
    {
        RfemRow kind = blocks.Classify(row);
        if (kind == RfemRow.Station)
        {
            ReadRow(row);
            return;
        }

        if (kind == RfemRow.Extreme && ReadValues(row, label: -1, allowsGaps: true))
        {
            if (blocks.NamesMember(row))
            {
                _labels.ReadMember(row, isLoad: true);
            }

            _labels.ReadName(row, _caseOfSheet);
            Store(row, RowTraits.Added);
        }
        else
        {
            _report.Count(Finding.Extremes, _table, row.Line);
        }

        if (blocks.NamesPrincipalAxis(row) && _labels.Member.IsSelected)
        {
            _report.Count(Finding.PrincipalAxes, _table, row.Line);
        }
    }

    private void ReadRow(RowCursor row)
    {
        _table.CheckShape(row, allowsUnnamed: _blocks is not null);
        int label = TotalRows.Label(row);
        bool filled = ReadValues(row, label, allowsGaps: _columns.Export == Export.Plain);
        if (label >= 0 && filled && IsTotal(row, label))
        {
            _report.Count(Finding.Totals, _table, row.Line);
            return;
        }

        _labels.ReadMember(row, filled);
        if (!filled)
        {
            // A subheading or a footnote must not become a load of zero, which every section carries.
            _factors.CheckRemark(string.Join(' ', row.ToRow().Cells), row.Line);
            _report.Count(Finding.WithoutNumbers, _table, row.Line);
            return;
        }

        _labels.ReadName(row, _titles?.Case ?? _caseOfSheet);
        _totals.Add(_values.AsSpan(..(_given[^1].Key + 1)));
        Store(row, RowTraits.None);
    }

    private bool ReadValues(RowCursor row, int label, bool allowsGaps)
    {
        bool isFilled = false;
        TableColumn? gap = null;
        foreach ((int key, TableColumn column) in _given)
        {
            _values[key] = column.Position == label ? double.NaN : _numbers.Read(row, column);
            if (double.IsNaN(_values[key]))
            {
                gap ??= column;
            }
            else
            {
                isFilled = true;
            }
        }

        if (isFilled && gap is not null && label < 0)
        {
            if (!allowsGaps)
            {
                throw _table.Fault(row.Line, gap.Header, "this cell is empty, which no export leaves.");
            }

            bool lacksForce = _options.AreForces && gap == _columns.Values[0]?.Column;
            _report.Count(lacksForce ? Finding.NoForce : Finding.Gaps, _table, row.Line);
        }

        return isFilled;
    }

    /// <summary>A load may be named Total, and must not be dropped on a guess. No member is named so.</summary>
    private bool IsTotal(RowCursor row, int label)
    {
        bool Labels(TableColumn column) => column.Position == label;
        bool ofMember = _columns.Member.Any(column => !Labels(column) && !row.IsEmpty(column.Position));
        if ((_totals.AddsUp(_values) && !ofMember) || !_columns.Name.Any(Labels))
        {
            return true;
        }

        _report.Count(Finding.NamedTotal, _table, row.Line);
        return false;
    }

    private void Store(RowCursor row, RowTraits traits)
    {
        (CellLabel member, CellLabel name) = (_labels.Member, _labels.Name);
        bool isSecondEnd = _ends?.IsSecond(row, member.Raw, name.Raw) == true;
        if (!member.IsSelected || !name.IsSelected)
        {
            _report.Count(Finding.NotSelected, _table, row.Line);
            return;
        }

        foreach ((int key, _) in _given)
        {
            _values[key] = Units.Convert(_values[key], isSecondEnd ? -_factors.Values[key] : _factors.Values[key]);
        }

        if (_options.ForColumns)
        {
            _ends?.SeeColumn(member.Raw, row.Line, _values[0]);
        }

        Position at = _ends is not null ? Position.OfShare(isSecondEnd ? 1 : 0)
            : _blocks is { SharesStation: true } && _above.Member == member.Number ? _above.At
            : ReadPosition(row);
        _above = (member.Number, at);
        bool isNew = _blocks?.IsNew(member.Number, at.Value, _values) != false;
        if (traits == RowTraits.Added)
        {
            _report.Count(isNew ? Finding.SpanExtremes : Finding.Extremes, _table, row.Line);
            if (!isNew)
            {
                return;
            }
        }

        traits |= Extreme(row) | (at.Measure == Measure.Point ? RowTraits.Added : RowTraits.None);
        TellOfDoubts(row, traits);
        ReadLength(row);
        var tag = new RowTag(member.Number, name.Number, at.Value, row.Line, _sheet)
        {
            Measure = at.Measure,
            Traits = traits,
        };
        _stores.Add(tag, _values, _columns.ListsPlaces && _options.ForColumns);
    }

    private void TellOfDoubts(RowCursor row, RowTraits traits)
    {
        if ((traits & RowTraits.Envelope) != 0)
        {
            _report.Count(_options.CrossesEnvelopes ? Finding.Crossed : Finding.Envelopes, _table, row.Line);
        }

        bool isSingleCase = _columns.CaseType is { } type
            ? !row.Text(type.Position).Contains("Combination", StringComparison.OrdinalIgnoreCase)
            : _titles?.IsSingleCase ?? _columns.Export.NamesSingleCase(_labels.Name.Raw);
        if (isSingleCase)
        {
            _report.Count(Finding.Uncombined, _table, row.Line);
        }

        if (_columns.Export == Export.Plain)
        {
            _report.Signs.See(_table, row.Line, _values[0]);
        }
    }

    /// <summary>One of a member's rows is enough to give it.</summary>
    private void ReadLength(RowCursor row)
    {
        if (_columns.Length is not { } column || _numbers.Read(row, column) is var given && double.IsNaN(given))
        {
            return;
        }

        string member = _stores.Loads.Members[_labels.Member.Number] ?? "";
        double length = Units.Convert(given, _factors.Length);
        if (!_options.Lengths!.TryAdd(member, length) && _options.Lengths[member] != length)
        {
            throw _table.Fault(row.Line, column.Header, $"an earlier row of this member has {_options.Lengths[member]} mm, and "
                + $"this one {length} mm. Give each length a member of its own.");
        }
    }

    /// <summary>Which extremes of an envelope the row gives, if it is part of one.</summary>
    private RowTraits Extreme(RowCursor row) => _labels.Name.Raw switch
    {
        _ when _blocks is not null => _blocks.IsEnvelope ? RowTraits.Envelope : RowTraits.None,
        _ when _columns.Extreme is { Position: var column }
            && EnvelopeCrossing.Suffix(row.Text(column)).Extreme is not RowTraits.None and var told => told,
        var name when _columns.Export != Export.Robot => EnvelopeCrossing.Suffix(name).Extreme,
        [.., '+' or '>'] => RowTraits.Greatest,
        [.., '-' or '<'] => RowTraits.Least,
        _ => RowTraits.None,
    };

    private Position ReadPosition(RowCursor row)
    {
        if (_columns.Position is { } column)
        {
            return row.IsNumber(column.Position)
                ? Position.OfShare(row.CellAt(column.Position).AnyNumber / _factors.WholeLength)
                : Position.Named(row.Text(column.Position));
        }

        return _columns is { Station: null, MemberNodeCase: not null }
            ? _labels.RobotLabelOf(row).Locate(_factors.Station)
            : new Position(ReadStation(row), Measure.Station);
    }

    private double ReadStation(RowCursor row)
    {
        if (_columns.Station is not { Column: var column }
            || (_options.ForColumns ? !_columns.ListsPlaces : LacksStationUnit))
        {
            return double.NaN;
        }

        // SCIA marks the two sides of a jump, as in 2.500- and 2.500+.
        double x = row.Stored(column.Position) ?? _numbers.Read(row.Text(column.Position).TrimEnd("+-"), row.Line, column);
        return double.IsNaN(x) && (_options.ForColumns || _columns.Export != Export.Plain)
            ? throw _table.Fault(row.Line, column.Header, "this row has no station.")
            : Math.Round(x * (LacksStationUnit ? 1e6 : 1e3 * _factors.Station)) / 1e3;
    }
}
