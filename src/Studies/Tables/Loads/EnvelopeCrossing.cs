using System.Text.RegularExpressions;
using GpuSections.Structures.Loads;
using GpuSections.Studies.Tables.Loads.Storage;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>
/// Makes loads of the rows of envelopes, whose extremes need not act together. Each force takes its least and its
/// greatest value with each of the others', which gives the corners of the box that holds every load of the envelope.
/// <paramref name="target"/> receives the loads, and shares the labels of the rows.
/// </summary>
internal sealed partial class EnvelopeCrossing(StoredLoads rows, StoredLoads target, IReadOnlyList<string> keys)
{
    private const int WordLength = 3;

    private readonly List<RowTag> _incomplete = [];

    /// <summary>
    /// Whether the target holds places along columns, whose two ends are crossed with each other too.
    /// </summary>
    public bool CrossesEnds { get; init; }

    /// <summary>
    /// Which extreme a name such as <c>Env Max</c>, <c>ENV_min</c> or <c>cLCB3(min)</c> tells, and the length of what
    /// tells it. The number of a step may follow the word.
    /// </summary>
    public static (RowTraits Extreme, int Length) Suffix(ReadOnlySpan<char> name)
    {
        ReadOnlySpan<char> rest = name.TrimEnd("0123456789") is [.. var numbered, ' '] ? numbered : name;
        int length = rest switch
        {
            [.., '(', _, _, _, ')'] => WordLength + 2,
            [.., ' ' or '_' or '-' or '/' or '.', _, _, _] => WordLength + 1,
            [_, _, _] => WordLength,
            _ => 0,
        };
        ReadOnlySpan<char> word = rest[^length..].Trim(" _-/.()");
        length += name.Length - rest.Length;

        // midas gives the greatest sizes under 'all', and a response spectrum under 'RS'.
        bool isGreatest = word.Equals("Max", StringComparison.OrdinalIgnoreCase) || name.EndsWith("(all)");
        return isGreatest ? (RowTraits.Greatest, length)
            : word.Equals("Min", StringComparison.OrdinalIgnoreCase) ? (RowTraits.Least, length)
            : name.EndsWith("(RS)") ? (RowTraits.Greatest, 0)
            : default;
    }

    /// <summary>Whether a column says of each row of an envelope which extreme it holds.</summary>
    public static bool AreTold(TableColumn column) => column.Word == "STEPTYPE" || (column.Sample.Length > 0
        && column.Sample.All(cell => cell.Text?.ToUpperInvariant() is "MAX" or "MIN"));

    public void Build(Action<string> warn)
    {
        var members = new MemberGroups(rows.Count, rows.Member);
        for (int member = 0; member < members.Count; member++)
        {
            IEnumerable<Row> own = members.Rows(member).Select(ReadRow);
            foreach (IGrouping<string, Row> envelope in own.GroupBy(row => row.Envelope))
            {
                Range[] places = Ranges([.. envelope]);
                foreach (Range[] together in places.Chunk(CrossesEnds ? places.Length : 1))
                {
                    Cross($"{envelope.Key} crossed".TrimStart(), together);
                }
            }
        }

        if (_incomplete.Count > 0)
        {
            string named = Listing.Of(_incomplete.Select(tag => rows.Members[tag.Member]).Distinct());
            warn($"{rows.PlaceOf(_incomplete[0])}: this envelope has only one of its Max and Min rows here. Its forces "
                + $"are taken with both signs, which may miss the other extreme. Members: {named}.");
        }
    }

    /// <summary>
    /// How far along the member each place lies, from 0 to 1. Without stations, they count as evenly spaced.
    /// </summary>
    private static double[] Shares(Range[] places)
    {
        bool measured =
            places.All(place => place.Tag.Measure == places[0].Tag.Measure && double.IsFinite(place.Tag.Station));
        double[] along = [.. places.Select((place, index) => measured ? place.Tag.Station : index)];
        (double start, double end) = (along.Min(), along.Max());
        return Array.ConvertAll(along, x => end > start ? (x - start) / (end - start) : 0);
    }

    private Row ReadRow(int row)
    {
        RowTag tag = rows.Tag(row);
        double[] values = new double[keys.Count];
        rows.Read(row, values);
        string name = rows.Names[tag.Name] ?? "";
        string envelope = Suffix(name) is (not RowTraits.None, var length)
            ? LeadingForce().Replace(name[..^length], "")
            : name.TrimEnd('+', '-', '>', '<');
        return new Row(tag, envelope.TrimEnd(), values);
    }

    /// <summary>Rows without a station are paired in their order: the first Max with the first Min.</summary>
    private Range[] Ranges(Row[] envelope)
    {
        Dictionary<RowTraits, int> counts = [];
        int Turn(RowTag tag) =>
            double.IsNaN(tag.Station) ? counts[tag.Traits] = counts.GetValueOrDefault(tag.Traits) + 1 : 0;
        return [.. envelope.GroupBy(row => (row.Tag.At, Turn(row.Tag))).Select(place => RangeOf([.. place]))];
    }

    private Range RangeOf(Row[] place)
    {
        RowTag tag = place[0].Tag;
        bool Has(RowTraits extreme) => place.Any(row => row.Tag.Traits.HasFlag(extreme));
        bool isOneSided = !Has(RowTraits.Greatest) || !Has(RowTraits.Least);

        // A response spectrum alone gives only sizes, which are whole with both their signs.
        if (isOneSided && place.Any(row => row.Values.Any(value => value < 0)))
        {
            _incomplete.Add(tag);
        }

        var range = new Range(tag, new double[keys.Count], new double[keys.Count]);
        for (int key = 0; key < keys.Count; key++)
        {
            double[] values = Array.ConvertAll(place, row => row.Values[key]);
            values =
                values.All(double.IsNaN) ? values : Array.ConvertAll(values, value => double.IsNaN(value) ? 0 : value);
            double size = values.Max(Math.Abs);
            (range.Least[key], range.Greatest[key]) = isOneSided ? (0 - size, size) : (values.Min(), values.Max());
        }

        return range;
    }

    private void Cross(string name, Range[] places)
    {
        double[] shares = Shares(places), values = new double[keys.Count];
        foreach ((int index, Side[] corner) in Corners(places).Index())
        {
            // A column check shows the worst corner under the name of the first.
            bool isAlternative = CrossesEnds && index > 0;
            string sides = string.Join(", ", corner.Zip(keys).Where(each => each.First.Name != "")
                .Select(each => $"{each.Second} {each.First.Name}"));
            double number = rows.Names.Add(sides == "" || (CrossesEnds && index == 0) ? name : $"{name} ({sides})");
            foreach ((Range place, double share) in places.Zip(shares))
            {
                for (int key = 0; key < values.Length; key++)
                {
                    double weight = double.Lerp(corner[key].AtStart, corner[key].AtEnd, share);
                    values[key] = double.Lerp(place.Least[key], place.Greatest[key], weight);
                }

                RowTag tag = place.Tag with { Name = number, IsAlternative = isAlternative, Traits = RowTraits.Added };
                target.Add(tag, values);
            }
        }
    }

    /// <summary>A column has one N, but its moments may be least at one end and greatest at the other.</summary>
    private IEnumerable<Side[]> Corners(Range[] places)
    {
        IEnumerable<Side[]> corners = [[]];
        for (int key = 0; key < keys.Count; key++)
        {
            Side[] sides = !places.Any(place => place.Least[key] < place.Greatest[key]) ? [new("", 0, 0)]
                : key == 0 || places.Length == 1 ? [new("min", 0, 0), new("max", 1, 1)]
                : [new("min", 0, 0), new("max", 1, 1), new("min to max", 0, 1), new("max to min", 1, 0)];
            corners = corners.SelectMany(_ => sides, (corner, side) => (Side[])[.. corner, side]);
        }

        return corners;
    }

    /// <summary>The rows <c>ULS N min</c> and <c>ULS My max</c> are of one envelope.</summary>
    [GeneratedRegex("(^|[ _/-])(N|P|T|[MVF]_?[xyzT23]?),?$")]
    private static partial Regex LeadingForce();

    /// <summary>
    /// Which extreme a force takes at the two ends of a member: 0 for the least, and 1 for the greatest.
    /// </summary>
    private readonly record struct Side(string Name, double AtStart, double AtEnd);

    private sealed record Row(RowTag Tag, string Envelope, double[] Values);

    private sealed record Range(RowTag Tag, double[] Least, double[] Greatest);
}
