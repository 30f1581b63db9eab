using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary><c>method: en1994-simplified</c>. It keeps no state, so it is its own solver.</summary>
internal sealed class SimplifiedColumnMethod(ColumnJob job) : IColumnMethod, ICaseSolver<PreparedSection>
{
    private const string ExplicitNote = "An explicit law is used as written: its strength stands for the design value, with no "
        + "factor of 0.85, and for the characteristic one in the slenderness.";
    private const string LimitsNote = "'limits' has no effect on the simplified method, whose section is fully plastic.";

    private readonly NumberSetting _creep = FlatSections.BindCreep(job.Input.Settings);
    private readonly SimplifiedSettings _settings = new(job.Input.Settings);
    private readonly SimplifiedResults _results = new(job.Results, job.Verdict);

    public static ColumnMethodKind Kind { get; } = new(
        "en1994-simplified", [EffectiveLengthSettings.Key, .. SimplifiedSettings.Keys],
        job => new SimplifiedColumnMethod(job))
    {
        Title = "simplified method of EN 1994-1-1",
    };

    public Workload Workload => new(job.Loads.Count, 1, 4);

    public IEnumerable<int> Parameters => [];

    public PreparedSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        job.Note(section.Regions.Any(region => region.Material.Grade is null) ? ExplicitNote : null);
        job.Note(job.Input.Settings.Has(Limits.Key) ? LimitsNote : null);
        return new Prepared(this, new CompositeSection(section, job.Input.Code!));
    }

    public void Check(in LoadCase<PreparedSection> loadCase) => Read(loadCase, out _);

    public ICaseSolver<PreparedSection> CreateSolver(IBackend backend) => this;

    public void Add(in LoadCase<PreparedSection> loadCase, IReadOnlyList<ResultRows> tables)
    {
        CompositeColumn column = Read(loadCase, out string? note);
        (_, double my, double mz) = column.Section.Shift(column.Load.N);
        MomentLine AsGiven(Axis axis, MomentLine line, double shift) => column.Bends(axis) ? line.Raised(-shift) : default;
        job.SetLoad(
            tables[0], loadCase.Row,
            new ColumnLoad(column.Load.N, AsGiven(Axis.Y, column.Load.My, my), AsGiven(Axis.Z, column.Load.Mz, mz)), note);
        _results.Set(tables[0], loadCase.Row, column, note);
    }

    public void Finish(IReadOnlyList<ResultRows> tables)
    {
    }

    private CompositeColumn Read(in LoadCase<PreparedSection> loadCase, out string? note)
    {
        CompositeSection section = ((Prepared)loadCase.Section).Composite;
        ColumnFrame frame = job.Column.Read(loadCase.Variant);
        ColumnLoad load =
            job.Column.ReadLoad(loadCase, job.Loads, frame, keepsGiven: true, section.Shift(loadCase[ColumnLoads.N]), out note);
        note = job.Note(note, frame);
        job.Note(section.Note?.Contains(CompositeScope.Thick, StringComparison.Ordinal) == true ? CompositeScope.Thick : null);
        return new CompositeColumn(section, frame, load, _creep[loadCase.Variant], _settings.Read(loadCase.Variant));
    }

    public sealed record Prepared(IColumnMethod Method, CompositeSection Composite) : PreparedSection(Method, null);
}
