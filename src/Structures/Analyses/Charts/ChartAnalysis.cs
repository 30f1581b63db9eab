using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>
/// <c>kind: chart</c>: one chart for each variant, with its scales in <c>results</c> and its points in <c>curves</c>.
/// </summary>
internal sealed class ChartAnalysis : SectionAnalysis<Section>
{
    private readonly ChoiceSetting<DiagramType> _type;
    private readonly Dictionary<DiagramType, IDiagram> _diagrams;
    private readonly TextSetting? _title;
    private readonly ChartFields _columns;

    public ChartAnalysis(AnalysisInput input)
        : base(input.Sections, LoadSet.Blank(input.Settings, []))
    {
        _type = DiagramTypes.Bind(input);
        if (input.Sections.Time is { } time)
        {
            throw time.Settings.JobFault("a chart has no loads from which creep could follow. Give 'phi_ef' under 'analysis'.");
        }

        _title = input.Settings.OptionalText(DiagramTypes.TitleKey);
        _diagrams = _type.Possible.ToDictionary(type => type, type => type.Bind(input));
        _columns =
            new ChartFields(Results, AddTable("curves"), _diagrams.Values.SelectMany(diagram => diagram.Columns));
    }

    public static AnalysisKind Kind { get; } = new(
        "chart", "Design charts and tables.",
        DiagramTypes.Keys, input => new ChartAnalysis(input));

    public override Workload Workload => new(1, 2000, 50_000);

    /// <summary>What the picture of a valid variant shows beside its curves.</summary>
    public ChartSheet Describe(ReadOnlySpan<double> variant)
    {
        ChartSheet sheet = Plan(Sections.Build(variant), variant).Sheet;
        return _title?.Find(variant) is { Length: > 0 } title
            ? sheet with { Title = ChartNotes.Plain(title), Facts = [sheet.Title, .. sheet.Facts] }
            : sheet;
    }

    protected override Section Prepare(Section section, ReadOnlySpan<double> variant) => section;

    protected override void CheckCase(in LoadCase<Section> loadCase) => Plan(loadCase.Section, loadCase.Variant);

    protected override ICaseSolver<Section> CreateSolver(IBackend backend) => new Solver(this, backend);

    private ChartPlan Plan(Section section, ReadOnlySpan<double> variant)
    {
        try
        {
            return _diagrams[_type[variant]].Plan(section, variant.ToArray());
        }
        catch (InputException fault) when (_type.Varies && !fault.SpoilsOnlyVariant)
        {
            // A section that does not suit this diagram may suit the others of the book.
            throw new InputException(fault.Message) { SpoilsOnlyVariant = true };
        }
    }

    private sealed class Solver(ChartAnalysis analysis, IBackend backend) : ICaseSolver<Section>
    {
        public void Add(in LoadCase<Section> loadCase, IReadOnlyList<ResultRows> tables)
        {
            ChartPlan plan = analysis.Plan(loadCase.Section, loadCase.Variant);
            analysis._columns.Write(tables, loadCase.Row, analysis._type[loadCase.Variant].Name, plan, plan.Compute(backend));
        }

        public void Finish(IReadOnlyList<ResultRows> tables)
        {
        }
    }
}
