using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Studies.Tables.Loads.Storage;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>
/// Makes the loads of a column check from rows that are places along members, one member at a time.
/// <paramref name="target"/> shares the labels of the rows. If cases are <paramref name="summed"/>, each must be one
/// load.
/// </summary>
internal sealed class StationReducer(StoredLoads rows, StoredLoads target, LoadOptions options, bool summed)
{
    /// <summary>A place has N, My and Mz, which come first among a column's keys.</summary>
    public const int Forces = 3;

    /// <summary>Moments that differ by less than this share of the largest are equal but for the rounding of a table.</summary>
    private const double Rounding = 0.01;

    /// <summary>A growth towards the last station puts the first in doubt from this share of the growth towards that.</summary>
    private const double DoubtfulGrowth = 0.5;

    /// <summary>A place within this share of the length from an end lies at that end.</summary>
    private const double Slack = 1e-3;

    /// <summary>Less growth of N than this share of it, plus so many kN, may be the rounding of a table.</summary>
    private const double ForceRounding = 1e-3, LeastGain = 0.02;

    private readonly double[] _values = new double[options.Keys.Count];
    private readonly OrderedDictionary<(string Text, bool Warns), (Place First, List<string?> Members)> _remarks = [];
    private readonly HashSet<string> _toldOfMember = new(ReferenceEqualityComparer.Instance);
    private string? _member;

    public required MemberSupports Supports { get; init; }

    /// <summary>
    /// A member's length in mm, if the job or a table gives it. Points need it to be placed between the ends.
    /// </summary>
    public required Func<string?, double?> GivenLength { get; init; }

    /// <summary>In mm, from the first station to the last.</summary>
    public Dictionary<string, double> Lengths { get; } = [];

    public void Build(MemberGroups members, TableFiles files)
    {
        for (int member = 0; member < members.Count; member++)
        {
            _member = members.Name(member);
            _toldOfMember.Clear();
            AddMember([.. members.Rows(member).Select(ReadRow)]);
        }

        files.Note($"{options.Table.Key}: each member's stations in one case give one column load: its end moments, and its "
            + "greatest compression.");
        foreach (((string text, bool warns), (Place first, List<string?> named)) in _remarks)
        {
            (warns ? files.Warn : files.Note)($"{first}: {text} Members: {Listing.Of(named)}.");
        }
    }

    /// <summary>Two files may name their cases alike, and a case may list its stations more than once, as for steps.</summary>
    private static List<List<Row>> Cases(List<Row> member)
    {
        List<List<Row>> cases = [];
        Dictionary<(ushort, string?), List<Row>> latest = [];
        List<Row>? run = null;
        foreach (Row row in member)
        {
            (ushort, string?) key = (row.Tag.Sheet, row.Name);
            run = run is not null && (run[0].Tag.Sheet, run[0].Name) == key ? run : latest.GetValueOrDefault(key);
            bool isAdded = row.Tag.Traits.HasFlag(RowTraits.Added);
            if (run is null || (!isAdded && row.At.X == run[0].At.X && run[^1].At.X != row.At.X))
            {
                cases.Add(latest[key] = run = []);
            }

            run.Add(row);
        }

        return cases;
    }

    private Row ReadRow(int row)
    {
        RowTag tag = rows.Tag(row);
        rows.Read(row, _values);
        double At(int key) => double.IsNaN(_values[key]) ? 0 : _values[key];
        return new Row(
            tag, rows.Names[tag.Name], new Station(tag.Station, At(ColumnLoads.N), At(ColumnLoads.My), At(ColumnLoads.Mz)));
    }

    private void AddMember(List<Row> member)
    {
        (double start, double end) = (double.NaN, double.NaN);
        foreach (Row row in member.Where(row => row.Tag.Measure == Measure.Station))
        {
            (start, end) = (double.MinNumber(start, row.At.X), double.MaxNumber(end, row.At.X));
        }

        if (end > start)
        {
            Lengths[_member ?? ""] = Math.Round(end - start, 3);
        }

        if (member.Exists(row => row.Tag.Measure != Measure.Station))
        {
            member = AsShares(member, start, end);
            (start, end) = (0, 1);
        }

        List<(List<Row> Rows, Station[]? Stations)> cases = [.. Cases(member).Select(each => (each, Ordered(each, start, end)))];

        Foot foot = member.Exists(row => row.Tag.Measure == Measure.Height)
            ? Foot.First
            : FindFoot(member[0], [.. cases.Select(each => each.Stations).OfType<Station[]>()]);
        foreach ((List<Row> given, Station[]? stations) in cases)
        {
            if (stations is null)
            {
                Remark(given[0], warns: true,
                    "this case does not give both ends of its member once, or not the place of each row. "
                    + "So each of its rows counts as a column with constant moments. A greater moment elsewhere would "
                    + "be missed: export the ends, or all stations.");
            }

            Add(given[0], stations is null
                ? given.Select((row, index) => (Constant(row.At), index == 0 ? null : $"line {row.Tag.Line}"))
                : Cover(stations, foot));
        }
    }

    /// <summary>
    /// The rows with their places as shares of the length, or NaN. The stations, if any, span the given range.
    /// </summary>
    private List<Row> AsShares(List<Row> member, double start, double end)
    {
        double length = GivenLength(_member) ?? double.NaN;
        double Share(RowTag tag) => tag.Measure switch
        {
            Measure.Station => (tag.Station - start) / (end - start),
            Measure.Point when tag.Station != 0 =>
                tag.Station <= length * (1 + Slack) ? Math.Min(1, tag.Station / length) : double.NaN,
            _ => tag.Station,
        };
        return member.ConvertAll(row => row with { At = row.At with { X = Share(row.Tag) } });
    }

    private static IEnumerable<(ColumnLoad Load, string? Remark)> Cover(Station[] stations, Foot foot)
    {
        List<(ColumnLoad Load, string? Remark)> loads = Stations.Cover(foot == Foot.Last ? Turned(stations) : stations);
        return foot != Foot.Either ? loads : loads.Concat(Stations.Cover(Turned(stations))
            .Select(each => each with { Remark = each.Remark is null ? "turned" : $"turned, {each.Remark}" }));
    }

    /// <summary>Which station of a member is its foot.</summary>
    private Foot FindFoot(Row first, Station[][] cases)
    {
        if (options.Foot is "start" or "end")
        {
            return options.Foot == "end" ? Foot.Last : Foot.First;
        }

        // Self-weight makes compression grow towards the foot.
        double gain = cases.Sum(each => each[0].N - each[^1].N);
        double noise = ForceRounding * cases.Sum(each => Math.Abs(each[0].N)) + LeastGain;
        if (options.Foot is not null && gain > noise)
        {
            return Foot.Last;
        }

        if (gain >= -noise && FootByMoments(first, cases, Supports.IsCantilever(_member)) is { } foot)
        {
            return foot;
        }

        if (gain > noise && !Supports.EndsAreAlike(_member))
        {
            Remark(first, warns: true, "the first station is taken as the foot, but compression grows from there on, as in "
                + "a member that is drawn downwards. Where the two supports differ, say which end is the foot: "
                + "'foot: start', 'end' or 'heavier'.");
        }

        return Foot.First;
    }

    /// <summary>A head force makes a cantilever's moment grow towards its foot. Null if no case speaks for the last station.</summary>
    private Foot? FootByMoments(Row first, Station[][] cases, ByAxis<bool> isCantilever)
    {
        // About an axis about which the member is no cantilever, its moments say nothing.
        double Moment(Station at) => double.Hypot(isCantilever.Y ? at.My : 0, isCantilever.Z ? at.Mz : 0);
        double largest = cases.Select(each => Math.Max(Moment(each[0]), Moment(each[^1]))).DefaultIfEmpty().Max();
        double Growth(Index from, Index to) => cases.Select(each => Moment(each[to]) - Moment(each[from])).DefaultIfEmpty().Max();
        (double towardLast, double towardFirst) = (Growth(0, ^1), Growth(^1, 0));
        if (towardLast <= Rounding * largest || towardLast < DoubtfulGrowth * towardFirst)
        {
            return null;
        }

        if (towardFirst <= Rounding * largest)
        {
            Remark(first, warns: true, "the moments of this cantilever grow towards its last station, so that one is "
                + "taken as the foot. Write 'foot: end' to confirm that, or 'foot: start' if the first station is the foot.");
            return Foot.Last;
        }

        // Cases that are added up must all be the same way up.
        Remark(first, warns: true, "the moments of this cantilever grow towards either end, from case to case. " + (summed
            ? "The end towards which they grow most is taken as the foot, which may be unsafe. "
            : "It is checked both ways up. ") + "Say which end is the foot: 'foot: start' or 'foot: end'.");
        return !summed ? Foot.Either : towardLast > towardFirst ? Foot.Last : Foot.First;
    }

    private static Station[] Turned(Station[] stations) =>
        [.. Enumerable.Reverse(stations).Select(each => each with { X = -each.X })];

    private static ColumnLoad Constant(Station at) => new(at.N, new MomentLine(at.My, at.My, 0), new MomentLine(at.Mz, at.Mz, 0));

    /// <summary>Null if the rows do not reach both ends. Robot lists just the two nodes, from the start.</summary>
    private static Station[]? Ordered(List<Row> given, double start, double end)
    {
        if (double.IsNaN(start))
        {
            return given is [var first, var second] ? [first.At with { X = 0 }, second.At with { X = 1 }] : null;
        }

        if (RepeatsAnEnd(given))
        {
            return null;
        }

        Station[] stations = [.. given.Select(row => row.At)];

        // An unknown place sorts first, and so fails the test of the ends.
        stations.AsSpan().Sort((a, b) => a.X.CompareTo(b.X));
        double slack = Slack * (end - start);
        return end > start && stations[0].X <= start + slack && stations[^1].X >= end - slack ? stations : null;
    }

    /// <summary>Of two rows at the top, nothing tells which belongs to which at the bottom.</summary>
    private static bool RepeatsAnEnd(List<Row> given) => given.Exists(row => row.Tag.Measure != Measure.Station)
        && given.Where(row => row.Tag.Measure is Measure.Share or Measure.Height && row.At.X is 0 or 1)
            .Select(row => row.At).Distinct().CountBy(at => at.X).Any(end => end.Value > 1);

    private void Add(Row first, IEnumerable<(ColumnLoad Load, string? Remark)> loads)
    {
        string name = first.Name ?? rows.Sheets[first.Tag.Sheet].Title;
        foreach ((ColumnLoad load, string? remark) in loads)
        {
            if (remark is not null)
            {
                Remark(first, warns: summed, summed
                    ? "one load cannot cover this case, since N or the moments vary too much along the member. With 'actions' "
                        + "only the first counts, which may be unsafe: check these members with combined forces."
                    : "where one load cannot cover a case, since N or the moments vary along the member, "
                        + "the worst of several counts.");
                if (summed)
                {
                    break;
                }
            }

            if (load.My.Parabola != 0 || load.Mz.Parabola != 0)
            {
                Remark(first, warns: false, "moments beyond the straight line between the ends are "
                    + "covered by a parabola, as of a line load.");
            }

            Array.Fill(_values, double.NaN);
            _values[ColumnLoads.N] = load.N;
            (_values[ColumnLoads.MyBottom], _values[ColumnLoads.MyTop], _values[ColumnLoads.MySpan]) = load.My;
            (_values[ColumnLoads.MzBottom], _values[ColumnLoads.MzTop], _values[ColumnLoads.MzSpan]) = load.Mz;
            double number = remark is null && first.Name is not null
                ? first.Tag.Name
                : rows.Names.Add(remark is null ? name : $"{name} ({remark})");
            bool isAlternative = remark is not null || first.Tag.IsAlternative;
            target.Add(first.Tag with { Name = number, Station = double.NaN, IsAlternative = isAlternative }, _values);
        }
    }

    private void Remark(Row row, bool warns, string text)
    {
        if (!_toldOfMember.Add(text))
        {
            return;
        }

        if (!_remarks.TryGetValue((text, warns), out (Place First, List<string?> Members) remark))
        {
            _remarks[(text, warns)] = remark = (rows.PlaceOf(row.Tag), []);
        }

        remark.Members.Add(_member);
    }

    private enum Foot
    {
        First,
        Last,

        /// <summary>The member is checked both ways up.</summary>
        Either,
    }

    private sealed record Row(RowTag Tag, string? Name, Station At);
}
