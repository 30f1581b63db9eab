using System.Text.RegularExpressions;
using GpuSections.Studies.Tables.Loads.Exports;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>The factors from a table's units and signs to ours. Where the table leaves them open, it asks.</summary>
internal sealed partial class Conversions
{
    private const double MillimetresPerMetre = 1000;
    private const string UnitsKey = "{file: ..., units: {force: kN, moment: kNm, station: m}}";
    private const string AboutSign =
        "seems to say that compression is positive. Say which sign it has: {file: ..., compression: positive} or negative.";

    private readonly Table _table;
    private readonly LoadOptions _options;
    private readonly LoadColumns _columns;

    public Conversions(Table table, LoadColumns columns, LoadOptions options)
    {
        (_table, _columns, _options) = (table, columns, options);
        Values = [.. options.Keys.Select((key, index) => columns.Values[index] is { } source ? Factor(key, source) : 1)];
        if (Assumed.Count > 0)
        {
            CheckAssumedUnits();
        }

        WholeLength = columns.Position is { } shares ? Position.WholeOf(shares) : 1;
        Station = columns.Station switch
        {
            null => columns.MemberNodeCase is { } points ? RobotLabel.UnitOfPoints(points) : double.NaN,
            { Unit: "" } when options.Unit(LoadOptions.Station) is null =>
                columns.Export == Export.Scia ? MillimetresPerMetre : double.NaN,
            var station => Factor(LoadOptions.Station, station),
        };
        if (columns.Length is { } length && Headings.UnitOfLength(length) is { Length: > 0 } unit)
        {
            Length = Units.ToMillimetres(unit) ?? throw table.Fault(table.Header.Line, length.Header,
                $"'{unit}' is not a unit of length. {LoadOptions.UnitsOf(LoadOptions.Station)}");
            if (Length != 1)
            {
                Converted.Add($"length from {unit} to mm");
            }
        }

        if (options.AreForces && columns.Values[0] is { } force && IsCompressionPositive(force))
        {
            Values[0] = -Values[0];
            Converted.Add("the sign of N, since compression is positive there");
        }
    }

    /// <summary>One for each key.</summary>
    public double[] Values { get; }

    /// <summary>To mm; NaN where the unit is not known.</summary>
    public double Station { get; }

    /// <summary>What a column of shares of the length has at a member's end.</summary>
    public double WholeLength { get; }

    /// <summary>From the column of lengths to mm.</summary>
    public double Length { get; } = 1;

    public List<string> Converted { get; } = [];

    /// <summary>Each key without a unit, and ours for it.</summary>
    public List<string> Assumed { get; } = [];

    /// <summary>A subheading or footnote may say what a title would, and must not be passed over either.</summary>
    public void CheckRemark(string text, int line)
    {
        if (Assumed.Count > 0 && ForeignUnit().Match(text) is { Success: true } unit)
        {
            throw _table.Fault(line, "", $"the header names no units, and this row speaks of {unit}. Name them: {UnitsKey}.");
        }

        if (_options.AreForces && _columns.Values[0] is { Sign: > 0 } && !_columns.Export.CompressionIsPositive
            && _options.CompressionIsPositive is null && PositiveCompression().IsMatch(text))
        {
            throw _table.Fault(line, "", $"this row {AboutSign}");
        }
    }

    private double Factor(string key, Source source)
    {
        string header = source.Column.Header;
        string? given = _options.Unit(key);
        double? own = source.Unit == "" ? null : Units.Factor(key, source.Unit);
        double? told = given is null ? null : Units.Factor(key, given);
        if (source.Unit != "" && own is null && (told is null || source.Column.Unit is null || Units.IsKnown(source.Unit)
            || source.Unit.Length > source.Column.Unit.Length + 2))
        {
            throw _table.Fault(_table.Header.Line, header, $"'{source.Unit.Trim('[', ']', '(', ')')}' is not a unit of {key}. "
                + $"{LoadOptions.UnitsOf(key)} To name the unit, write {UnitsKey}. Columns: {string.Join(", ", _options.Keys)}.");
        }

        if (Math.Abs((own / told) - 1 ?? 0) > 1e-9)
        {
            throw _table.Fault(_table.Header.Line, header, $"'units' says {given}, but this header names another unit.");
        }

        string ours = Units.Of(key) is [var first, ..] ? first.Name : "";
        if ((own ?? told) is null && ours is not ("" or "-"))
        {
            Assumed.Add($"{key} in {ours}");
        }
        else if ((own ?? told ?? 1) != 1 && key != LoadOptions.Station)
        {
            Converted.Add($"{key} from {(own is null ? given : source.Unit.Trim('[', ']', '(', ')'))} to {ours}");
        }

        if (source.Sign < 0)
        {
            Converted.Add($"the sign of {key}");
        }

        return source.Sign * (own ?? told ?? 1);
    }

    /// <summary>A table without units is in ours, unless something suggests otherwise.</summary>
    private void CheckAssumedUnits()
    {
        string? inTitle = _table.Header.Titles.Select(title => ForeignUnit().Match(title))
            .FirstOrDefault(match => match.Success)?.Value;
        string? reason = _columns.Export.HasOwnUnits ? $"this is {_columns.Export.Name}, which may be in any unit"
            : inTitle is not null ? $"the title speaks of {inTitle}"
            : _columns.Unread.FirstOrDefault(column => column.Word is "UNIT" or "UNITS" or "EINHEIT" or "EINHEITEN") is { } units
                ? $"its column '{units.Header}' is not read"
            : null;
        if (reason is not null)
        {
            throw _table.Fault(_table.Header.Line, "", $"the header names no units, and {reason}. Name them: {UnitsKey}.");
        }

        if (_columns.Export != Export.Plain || Converted.Exists(each => each.Contains(" from ")))
        {
            _table.Warn(_table.Header.Line, $"the header names no unit for {string.Join(", ", Assumed)}, which is assumed"
                + $"{(_columns.Export == Export.Scia ? ", with stations in m" : "")}. If that is wrong, write {UnitsKey}.");
        }
    }

    private bool IsCompressionPositive(Source force) => _options.CompressionIsPositive switch
    {
        { } given => given,
        _ when force.Sign < 0 => false,
        _ when _table.Header.Titles.Any(PositiveCompression().IsMatch) =>
            throw _table.Fault(_table.Header.Line, force.Column.Header, $"the title {AboutSign}"),
        _ => _columns.Export.CompressionIsPositive,
    };

    // A single letter is a unit only where the words before it say so.
    [GeneratedRegex(@"\b(MNm?|Nmm|Nm|daNm?|tm|tf|Mpm?|(?i:kN[ .·*-]?[cm]m|kips?|ton(f|s|nes?|nen)?|kgf|lbf|lbs))\b"
        + @"|(?<=\bin |\[|(?i:units?|einheit(en)?):? +)(N|t|kg)\b|(?<=\()(t|kg)\b")]
    private static partial Regex ForeignUnit();

    [GeneratedRegex(
        @"(compress\w*|druck\w*)( forces?| is| are| ist| sind| taken| as)*[ :=(]*(positiv|\+)"
        + @"|(?<!(tension|zug)( is| ist)?[ :=]*)(positive?|\+ve)( values| N)?[ :=]*(in |for |is |are |means? )?(compress|druck)"
        + @"|(tension|zug)( is| ist)?[ :=(]*(negativ|-ve)",
        RegexOptions.IgnoreCase)]
    private static partial Regex PositiveCompression();
}
