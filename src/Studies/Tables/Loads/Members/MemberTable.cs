using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Studies.Tables.Loads.Members.Models;

namespace GpuSections.Studies.Tables.Loads.Members;

/// <summary>
/// Joins a job's <c>member_data</c>, the model of its export and the lengths of its loads: one row a member.
/// </summary>
internal sealed partial class MemberTable
{
    private const string Length = "length", Supports = "supports";

    /// <summary>Stations stop at the faces of beams, but hardly cover less of a member than this.</summary>
    private const double LeastCovered = 0.5;

    /// <summary>In mm. Two tables may round a length differently.</summary>
    private const double Rounding = 10;

    private readonly List<MemberValues> _columns = [];
    private readonly Dictionary<string, double[]> _rows = [];
    private readonly OverruledValues _overruled = new();
    private readonly HashSet<string> _read, _taken;
    private readonly TableOptions _loads;
    private readonly TableFiles _files;
    private readonly JobMap _job;
    private readonly MemberFile? _file;
    private readonly Model? _model;
    private readonly bool _wantsLength;

    public MemberTable(TableOptions loads, bool wantsLength, JobMap job, IReadOnlyList<Parameter> own, TableFiles files)
    {
        (_loads, _wantsLength, _job, _files) = (loads, wantsLength, job, files);
        _read = [.. ParameterNames.InFormulas(job, isFormula: false)];
        if (loads.Find(LoadOptions.MemberDataKey) is { } source)
        {
            var options = new TableOptions(source, $"{loads.Key}.member_data", "member");
            var names = new ParameterNames(job, own.Select(each => each.Name), [Length, .. MemberColumns.Names]);
            _file = ParameterTable.Open(files, options, table => new MemberFile(table, options, names, files.Note));
            AddFile(_file);
        }

        Lengths = wantsLength && Find(Length) is null ? [] : null;
        if (Lengths is not null)
        {
            _columns.Add(new MemberValues(new Parameter(Length, loads.Place), _ => double.NaN));
        }

        _taken = new(own.Concat(Parameters).Select(parameter => parameter.Name), StringComparer.OrdinalIgnoreCase);
        bool isAskedFor = _read.Any(name => !_taken.Contains(name) && Model.Offers(name));
        _model = Model.Find(loads, files, isAskedFor, helps: wantsLength);
        AddModel();

        // Their supports are asked for while the loads are read.
        AddRows(_file?.Members ?? []);
        ParameterNames.RefuseClashes([.. own, .. Parameters]);
        Data = wantsLength || _file is not null || _model is not null
            ? new MemberData([.. Parameters], _rows, loads.Place)
            : null;
    }

    /// <summary>Null if the job has none.</summary>
    public MemberData? Data { get; }

    /// <summary>For a column of the loads to fill. Null if the job or the member data has the lengths.</summary>
    public Dictionary<string, double>? Lengths { get; }

    private IEnumerable<Parameter> Parameters => _columns.Select(column => column.Parameter);

    /// <summary>The map that holds the keys of the job's column, if it has one.</summary>
    private static JobMap? ColumnOf(JobMap job) =>
        job.Find("analysis") is JobMap analysis ? analysis.Find("column") as JobMap ?? analysis : null;

    /// <summary>In mm, where a table or a plain number in the job gives it.</summary>
    public double? GivenLength(string? member)
    {
        string? given = Find(Length)?.Text(member ?? "") ?? (ColumnOf(_job)?.Find(Length) as JobScalar)?.Text;
        return Lengths?.TryGetValue(member ?? "", out double listed) == true ? listed
            : given is not null && JobNumber.TryParse(given, out double length) ? length
            : _model?.LengthOf(member ?? "");
    }

    /// <summary>
    /// Gives each member of the loads a whole row, with the length of its stations if it has no other.
    /// <paramref name="spans"/> are in mm, from each first station to the last.
    /// </summary>
    public void Join(IReadOnlyList<(string? Name, Place Place)> members, Dictionary<string, double> spans)
    {
        RefuseUnlisted(members);
        string[] names = [.. members.Select(member => member.Name ?? "")];
        AddRows(names);
        _overruled.Tell(names, Data!.Remarks, _files.Warn);
        _model?.WarnOfGaps(
            names, _read.Overlaps(Model.Sizes.Where(size => Find(size)?.Parameter.Place == _model.Place)), _files.Warn);
        if (_wantsLength && Find(Length)!.Parameter.Texts is null)
        {
            CompleteLengths(members, spans);
        }
        else if (_read.Contains(Length) && Find(Length)?.Parameter.Place is { } source && source == _model?.Place)
        {
            CompleteLengths([.. members.Where(member => _model.LengthOf(member.Name ?? "") is not null)], spans);
        }
    }

    private void AddRows(IEnumerable<string> members)
    {
        foreach (string member in members)
        {
            _rows[member] = [.. _columns.Select(column => column.Of(member))];
        }
    }

    private MemberValues? Find(string name) => _columns.Find(column => column.Name == name);

    private string FreeName(string name) => _taken.Contains(name) ? FreeName(Model.Prefix + name) : name;

    private JobEntry? KeyOfColumn(string key) => ColumnOf(_job)?.Entries.FirstOrDefault(entry => entry.Key == key);

    private void AddFile(MemberFile file)
    {
        _columns.AddRange(file.Columns);
        (MemberValues Length, MemberValues Source)? other = Find(Length) is null ? file.FindLength(Length) : null;
        if (other is var (length, source))
        {
            if (_wantsLength)
            {
                _columns.Add(length);
                _files.Note($"{file.File}: '{source.Name}' gives the length of each member.");
            }
            else if (!_read.Contains(source.Name) && KeyOfColumn(Length) is { } key)
            {
                _overruled.Add(key, length);
            }
        }

        JobEntry[] constants =
            [.. _job.Entries.Where(entry => entry.Key is "materials" or "section" or "analysis" or "time")
            .SelectMany(entry => ParameterNames.Constants(entry.Value))];
        foreach (MemberValues unread in file.Columns.Where(
            column => !_read.Contains(column.Name) && column != other?.Source))
        {
            // The analysis itself tells of effective lengths, and of supports by axis.
            JobEntry? namesake = unread.Name is Length or Supports ? KeyOfColumn(unread.Name)
                : MemberColumns.Names.Contains(unread.Name) ? null
                : Array.Find(constants, entry => entry.Key == unread.Name);
            if (namesake is not null)
            {
                _overruled.Add(namesake, unread);
            }
            else
            {
                WarnOfNearMiss(unread);
            }
        }
    }

    private void WarnOfNearMiss(MemberValues unread)
    {
        string word = TableColumn.WordOf(unread.Name);
        bool isOfColumn = KeyOfColumn("method") is not null;
        string? meant = word switch
        {
            _ when LikeEffectiveLength().IsMatch(word) => isOfColumn ? "l0" : null,
            _ when LikeLength().IsMatch(word) && _wantsLength => Length,
            "SUPPORT" or "LAGERUNG" when isOfColumn => Supports,
            _ => null,
        };
        if (meant is not null && Find(meant) is null)
        {
            _files.Warn(
                $"{unread.Parameter.Place}: {unread.Name}: nothing reads this column. If it gives each member's "
                + $"{meant}, call it '{meant}'.");
        }
    }

    private void AddModel()
    {
        foreach (MemberValues column in _model?.Columns() ?? [])
        {
            if (column.Name == Length && _wantsLength)
            {
                continue;
            }

            // A size or a grade that the job does not use must not look like the one that was checked.
            bool misleads = Model.OfSection.Contains(column.Name) && !_read.Contains(column.Name);
            string name = FreeName(misleads ? Model.Prefix + column.Name : column.Name);
            _columns.Add(column with { Parameter = column.Parameter with { Name = name } });
            if (name == Length && !_read.Contains(name) && KeyOfColumn(Length) is { } key)
            {
                _overruled.Add(key, column);
            }
        }

        if (_model is not null)
        {
            string names = string.Join(
                ", ", Parameters.Where(each => each.Place == _model.Place).Select(each => $"'{each.Name}'"));
            _files.Note($"{_model.Place}: read the {_model.Program} "
                + $"model{(names == "" ? "" : $", as the parameters {names}")}.");
        }
    }

    private void RefuseUnlisted(IReadOnlyList<(string? Name, Place Place)> members)
    {
        if (_file is not null
            && members.Where(member => !_file.Has(member.Name ?? "")).ToArray() is [var first, ..] unlisted)
        {
            throw new InputException(first.Place, "member", first.Name is not { } name
                ? $"this load names no member, so {_file.File} has no data for it."
                : $"{_file.File} has no row for {Listing.Of(unlisted.Select(member => member.Name))}. "
                    + $"{_file.HowNamed()} Add what is missing, or choose the members under 'members'. "
                    + $"{Spelling.Hint(name, _file.Members)}");
        }
    }

    private void CompleteLengths(IReadOnlyList<(string? Name, Place Place)> members, Dictionary<string, double> spans)
    {
        int column = _columns.FindIndex(each => each.Name == Length);
        int measured = 0, modelled = 0;
        List<string> doubtful = [];

        // A length that a formula reads from the model is compared with the stations too.
        foreach ((string? given, Place place) in members.Where(
            member => !_wantsLength || double.IsNaN(_rows[member.Name ?? ""][column])))
        {
            string name = given ?? "";
            double? span = spans.TryGetValue(name, out double stations) ? stations : null;
            if (Lengths?.TryGetValue(name, out double listed) == true)
            {
                _rows[name][column] = listed;
            }
            else if (_model?.LengthOf(name) is { } length)
            {
                bool isLonger = span > length + Rounding;
                if (isLonger || span < LeastCovered * length)
                {
                    doubtful.Add(name);
                }

                _rows[name][column] = isLonger ? stations : length;
                modelled++;
            }
            else
            {
                _rows[name][column] = span ?? throw NoLength(name, place);
                measured++;
            }
        }

        TellOfLengths(measured, modelled, doubtful);
    }

    private void TellOfLengths(int measured, int modelled, List<string> doubtful)
    {
        if (measured > 0)
        {
            _files.Note(
                $"{_loads.Key}: the length of {Listing.Count(measured, "member")} runs from the first station to the "
                + "last. Where stations end at the faces of beams, that is the clear length.");
        }

        if (modelled > 0)
        {
            _files.Note($"{_loads.Key}: the length of {Listing.Count(modelled, "member")} is that of the model, from "
                + "node to node.");
        }

        if (doubtful.Count > 0)
        {
            _files.Warn(
                $"{_model!.Place}: the stations of some members do not fit their length in the model, and the longer "
                + $"of the two is used. Check that both are of one model. Members: {Listing.Of(doubtful)}.");
        }
    }

    private InputException NoLength(string member, Place place) => new(
        _loads.Place,
        ColumnOf(_job) == _job.Find("analysis") ? "analysis.length" : "analysis.column.length",
        $"this key is missing, and {place} has no stations with a unit that would give "
        + $"{(member == "" ? "it" : $"the length of '{member}'")}. "
        + "Give it in the job, under 'member_data', or in a column 'length' of loads without stations.");

    [GeneratedRegex(
        "^(L|LEN|LCOL|HEIGHT|HÖHE|HAUTEUR|ALTURA|ALTEZZA)(M|MM|CM|FT)?$|^(STOREY|STORY|FLOOR|COLUMN|CLEAR)HEIGHT"
        + "|^(GESCHOSS|STÜTZEN)HÖHE|LENGTH|LÄNGE|LAENGE|LONGUEUR|LONGITUD(?![EI])|LUNGHEZZA|LENGTE|DŁUGOŚĆ|DÉLKA")]
    private static partial Regex LikeLength();

    [GeneratedRegex("(EFFECTIVE|EFF|BUCKLING)LENGTH|(KNICK|ERSATZ)L(Ä|AE)NGE|^(LEFF|LCR|LK)[YZ]?(M|MM)?$")]
    private static partial Regex LikeEffectiveLength();
}
