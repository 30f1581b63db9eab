using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Detailing;

/// <summary><c>kind: detailing</c>: each rule of the code as a row of <c>rules</c>, and those that fail by name.</summary>
internal sealed class DetailingAnalysis : SectionAnalysis<DetailingAnalysis.Prepared>, ICaseSolver<DetailingAnalysis.Prepared>
{
    private readonly DetailingRules _rules;
    private readonly DetailingSettings _options;
    private readonly VerdictFields _check, _ruleCheck;
    private readonly ResultColumn _n, _failed, _governing, _steel, _cover;
    private readonly ResultColumn _member, _rule, _clause, _provided, _least, _most, _unit;

    /// <summary>Only N is used, but a column's loads are taken as they are.</summary>
    public DetailingAnalysis(AnalysisInput input)
        : base(input.Sections, input.OptionalLoads(ColumnLoads.Key))
    {
        SettingsMap settings = input.Settings;
        _rules = input.Code?.Detailing
            ?? throw settings.JobFault(
                AnalysisKind.Key, $"'detailing' {input.Codes.Needs(code => code.Detailing is not null)}");
        _options = new DetailingSettings(settings, input.Code, input.Warn);
        if (!settings.Has(ColumnLoads.Key) && _options.NeedsAxialForce)
        {
            throw settings.JobFault(ColumnLoads.Key, "this key is missing: the rules for this column depend on its N.");
        }

        _n = Results.Number("N_kN");
        _check = new VerdictFields(Results);
        (_failed, _governing) = (Results.Text("failed_rules", headline: true), Results.Text("governing_check"));
        (_steel, _cover) = (Results.Number("As_mm2", headline: true), Results.Number("cover_mm"));
        TableSchema rules = AddTable("rules");
        _member = rules.Text("member");
        (_rule, _clause, _provided) = (rules.Text("rule", yields: true), rules.Text("clause"), rules.Number("provided"));
        (_least, _most, _unit) = (rules.Number("at_least"), rules.Number("at_most"), rules.Text("unit", yields: true));
        _ruleCheck = new VerdictFields(rules);
    }

    public static AnalysisKind Kind { get; } = new(
        "detailing", "The code's rules for cover, spacing, steel and links.",
        _ => [ColumnLoads.Key, .. DetailingSettings.Keys], input => new DetailingAnalysis(input));

    public override Workload Workload => new(Loads.Count, 14, 5);

    protected override IEnumerable<int> PreparedParameters => _options.Parameters;

    public void Add(in LoadCase<Prepared> loadCase, IReadOnlyList<ResultRows> tables)
    {
        (ResultRows results, ResultRows rules, int row) = (tables[0], tables[1], loadCase.Row);
        (Cage? cage, DetailingOptions member, RuleCheck[] bars) = loadCase.Section;
        double compression = Math.Max(0, -1e3 * loadCase[ColumnLoads.N]);
        ConcreteDetailing? column = member.IsColumn ? _rules as ConcreteDetailing : null;
        RuleCheck[] checks = column is null ? bars : [.. bars, .. column.ForColumn(cage!, member, compression)];
        foreach (RuleCheck check in checks)
        {
            int line = rules.Add(results.Variants[row], results.Loads[row]);
            rules.Set(line, _rule, check.Rule);
            rules.Set(line, _clause, check.Clause);
            rules.Set(line, _provided, check.Provided);
            rules.Set(line, check.IsLeast ? _least : _most, check.Limit);
            rules.Set(line, _unit, check.Unit);
            rules.Set(line, _member, Loads.Member(loadCase.Variant, loadCase.Load));
            _ruleCheck.Set(rules, line, 1 / check.Utilisation);
        }

        RuleCheck worst = checks.MaxBy(check => check.Utilisation);
        string failed = string.Join(", ", checks.Where(check => check.Utilisation > 1).Select(check => check.Rule));
        _check.Set(results, row, 1 / worst.Utilisation);
        results.Set(row, _n, loadCase[ColumnLoads.N]);
        results.Set(row, _failed, failed.Length > 0 ? failed : null);
        results.Set(row, _governing, worst.Rule);
        results.Set(row, _steel, cage?.SteelArea ?? 0);
        results.Set(row, _cover, cage?.LeastCover - member.Links.Diameter ?? double.NaN);
        if (column?.Scope(cage!) is { } outside)
        {
            results.Mark(row, RowStatus.OutOfScope, outside);
        }
    }

    public void Finish(IReadOnlyList<ResultRows> tables)
    {
    }

    protected override Prepared Prepare(Section section, ReadOnlySpan<double> variant)
    {
        if (_rules is CompositeDetailing composite)
        {
            return PrepareComposite(composite, section, _options.Read(variant));
        }

        ReinforcedConcrete.Require(section, Sections, "detailing");
        Cage cage = section.Bars.Count > 0 ? new Cage(section) : throw Sections.Settings.Fault("'detailing' needs bars.");
        DetailingOptions member = _options.Read(variant);
        return new Prepared(cage, member, [.. ((ConcreteDetailing)_rules).ForBars(cage, member)]);
    }

    protected override ICaseSolver<Prepared> CreateSolver(IBackend backend) => this;

    private Prepared PrepareComposite(CompositeDetailing rules, Section section, DetailingOptions member) =>
        rules.WhyUnfit(section) is { } unfit ? throw Sections.Settings.Fault(unfit)
        : rules.IsEncased(section) && (!_options.KnowsCover || member.Links.Spacing == 0)
            ? throw Sections.Settings.Fault(
                "an encased profile needs 'links' with a 'spacing', and 'exposure' or 'c_nom', under 'analysis'.")
        : new Prepared(
            section.Bars.Count > 0 ? new Cage(section) : null, member, [.. rules.ForSection(section, member)]);

    /// <summary>A member, and those of its checks that no load changes. Only a composite one may lack a cage.</summary>
    internal sealed record Prepared(Cage? Cage, DetailingOptions Member, RuleCheck[] Bars);
}
