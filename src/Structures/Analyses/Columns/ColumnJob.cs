using System.Collections.Concurrent;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>
/// What the methods of one column job share: its keys, its loads, and the result columns that all of them fill.
/// </summary>
internal sealed class ColumnJob(
    AnalysisInput input, ChoiceSetting<ColumnMethodKind> method, ColumnJob.Layouts layouts, LoadSet loads,
    TableSchema results, Func<TableSchema> addCurves)
{
    public static readonly FlagKey CurvesKey = new("curves", "Whether to write the load-increment curve too.", false);

    private readonly AnalysisNotes _notes = new(input);
    private readonly ConcurrentDictionary<FrameRemarks, string> _frameNotes = new();
    private readonly ForceFields _load = new(results, headline: false);
    private readonly ResultColumn _myTop = results.Number("My_top_kNm"), _myBottom = results.Number("My_bottom_kNm");
    private readonly ResultColumn _mzTop = results.Number("Mz_top_kNm"), _mzBottom = results.Number("Mz_bottom_kNm");
    private VerdictFields? _verdict;
    private CurveResults? _curves;

    public AnalysisInput Input => input;

    /// <summary>The value of <c>method</c>, to blame for a fault.</summary>
    public Setting Method => method;

    public Layouts Sections => layouts;

    public LoadSet Loads => loads;

    public ColumnSettings Column { get; } = new(input.Settings, method);

    /// <summary>Null for a job without a code.</summary>
    public ColumnRules? Rules { get; } = input.Code?.ColumnRules;

    public TableSchema Results => results;

    /// <summary>Its columns stand where a method first asks for them.</summary>
    public VerdictFields Verdict => _verdict ??= new VerdictFields(results);

    /// <summary>Call it before binding other keys, whose parameters would count as those of the sections.</summary>
    public static Layouts BindSections(AnalysisInput input) => new(
        new FlatSections(input.Sections, input.Settings, LawUse.Strains, CodeUse.Column),
        new FlatSections(input.Sections, input.Settings, LawUse.Path, CodeUse.GeneralMethod));

    /// <summary>Binds <c>curves</c>. The table is null if no variant asks for it.</summary>
    public (FlagSetting Wanted, CurveResults? Table) BindCurves()
    {
        FlagSetting wanted = input.Settings.Flag(CurvesKey);
        return (wanted, wanted.Varies || wanted[[]] ? _curves ??= new CurveResults(addCurves()) : null);
    }

    /// <summary>Warns once of a remark that may stand in many rows.</summary>
    public void Note(string? note) => _notes.Warn(note);

    /// <summary>Warns of that remark and of those on the frame, and returns them as the reason of a row.</summary>
    public string? Note(string? note, in ColumnFrame frame)
    {
        Note(note);
        if (frame.Remarks == default)
        {
            return note;
        }

        string onFrame = _frameNotes.GetOrAdd(frame.Remarks, static (remarks, job) => job.WarnOf(remarks), this);
        return note is null ? onFrame : $"{note} {onFrame}";
    }

    /// <summary>Repeats a load in its row, with the remark on it.</summary>
    public void SetLoad(ResultRows rows, int row, in ColumnLoad load, string? note)
    {
        _load.Set(rows, row, new Forces(load.N, load.My.LargerEnd, load.Mz.LargerEnd));
        rows.Set(row, _myTop, load.My.Top);
        rows.Set(row, _myBottom, load.My.Bottom);
        rows.Set(row, _mzTop, load.Mz.Top);
        rows.Set(row, _mzBottom, load.Mz.Bottom);
        rows.Mark(row, RowStatus.Ok, note);
    }

    private string WarnOf(FrameRemarks remarks)
    {
        string[] notes = [.. FrameNotes.Of(remarks)];
        Array.ForEach(notes, Note);
        return string.Join(' ', notes);
    }

    /// <summary>The two ways in which sections are laid out for the kernels.</summary>
    /// <param name="ForChecks">With the design laws, and no creep.</param>
    /// <param name="ForDeformations">With the code's laws for the general method, stretched by creep.</param>
    internal sealed record Layouts(FlatSections ForChecks, FlatSections ForDeformations);
}
