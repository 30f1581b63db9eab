using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>
/// <c>kind: optimise</c>. Its unit of work is a member, and the variants that a runner is given are the candidates: all of
/// them, and the same batch each time.
/// </summary>
internal sealed class OptimiseAnalysis : IDesign
{
    public const int MostTypes = 100;

    private const int MostEntriesKept = 2_000_000, LoadsSampled = 200;

    private static readonly NumberKey TypesKey = new("types", "The most section types in the building.",
        NumberRule.Whole(1, MostTypes));

    private readonly AnalysisInput _input;
    private readonly Dictionary<(VariantBatch, string), Lazy<Catalogue>> _catalogues = [];
    private int _checked;

    public OptimiseAnalysis(AnalysisInput input)
    {
        _input = input;
        Checker = MemberCheck.Bind(input);
        LoadParameters = [.. input.Settings.ParametersRead];
        Rates = new UnitRates(input);
        (Objective, Gate) = (new Objective(input.Settings, Rates), new DetailingGate(input, Checker.IsColumn));
        Types = input.Settings.OptionalNumber(TypesKey) switch
        {
            null => null,
            { Varies: true } types => throw types.JobFault("must be one number for the whole job."),
            var types => types.Whole([]),
        };
        Results = new OptimiseResults(Rates.HasCost && Rates.HasCo2, Types is not null);
        Workload = new Workload(Members.Count, Results.HasFront ? 4 : 1, (Types is null ? 1 : 2) * Checker.Microseconds);
    }

    public static AnalysisKind Kind { get; } = new(
        "optimise", "The best section for each member, among the variants.",
        codes =>
        [
            .. MemberCheck.Keys(codes), Objective.Key, UnitRates.Key, TypesKey, DetailingGate.Key, LayoutKeys.Layouts,
        ],
        input => new OptimiseAnalysis(input));

    public IReadOnlyList<TableSchema> Tables => Results.Tables;

    /// <summary>A case is one candidate for one member, but the rows are those of a member.</summary>
    public Workload Workload { get; }

    public SectionSource Sections => _input.Sections;

    public MemberCheck Checker { get; }

    public UnitRates Rates { get; }

    public Objective Objective { get; }

    public DetailingGate Gate { get; }

    public OptimiseResults Results { get; }

    /// <summary>The most section types that the building may have, if the job asks for them.</summary>
    public int? Types { get; }

    public MemberGroups Members => Checker.Loads.Members;

    /// <summary>The job's own, and then the members'.</summary>
    public IReadOnlyList<Parameter> Parameters => _input.Settings.Parameters;

    /// <summary>At least those that the loads read.</summary>
    public IReadOnlyList<int> LoadParameters { get; }

    /// <summary>What a <see cref="Catalogue"/> reads besides the section's own parameters.</summary>
    public IEnumerable<int> CatalogueParameters => Rates.Parameters.Union(Gate.Parameters);

    public MemberData? MemberData { get; set; }

    public double[] DataOf(int member) => MemberData?.Rows[Members.Name(member) ?? ""] ?? [];

    /// <summary>Equal for members whose data agree in these parameters.</summary>
    public string KeyOf(double[] memberData, IEnumerable<int> parameters) => string.Join(
        ' ', parameters.Select(index => index - Parameters.Count + memberData.Length).Where(index => index >= 0)
            .Select(index => BitConverter.DoubleToInt64Bits(memberData[index])));

    /// <summary>There may be many candidates and many loads, so all loads are read only once.</summary>
    public void Check(ReadOnlySpan<double> variant)
    {
        Candidate candidate = Prepare(Sections.Build(variant), variant);
        if (Objective.Read(variant, Rates.Measure(candidate.Section, variant), out _) is { } fault)
        {
            throw fault;
        }

        int count =
            Interlocked.Exchange(ref _checked, 1) == 0 ? Checker.Loads.Count : Math.Min(Checker.Loads.Count, LoadsSampled);
        for (int load = 0; load < count; load++)
        {
            Checker.Validate(candidate.Checked, variant, load);
        }
    }

    public IAnalysisRunner CreateRunner(IBackend backend) => new Optimiser(this, backend);

    public Candidate Prepare(Section section, ReadOnlySpan<double> variant) =>
        new(section, Checker.Prepare(section, variant), Gate.Prepare(section, variant));

    public Catalogue CatalogueFor(VariantBatch candidates, double[] memberData)
    {
        (VariantBatch, string) key = (candidates, KeyOf(memberData, Sections.ParametersRead.Union(CatalogueParameters)));
        Lazy<Catalogue>? catalogue;
        lock (_catalogues)
        {
            if (!_catalogues.TryGetValue(key, out catalogue))
            {
                if ((long)_catalogues.Count * candidates.Count > MostEntriesKept)
                {
                    _catalogues.Clear();
                }

                _catalogues[key] = catalogue = new(() => new Catalogue(this, candidates, memberData));
            }
        }

        return catalogue.Value;
    }

    /// <summary>Tells that candidates are left out. Of generated layouts that is expected.</summary>
    public void WarnOfInvalid(MemberSearch search)
    {
        Catalogue catalogue = search.Member.Catalogue;
        string? fault = search.Sieve.Fault ?? search.Member.Ranking.Fault?.Message
            ?? (_input.Settings.Has(LayoutKeys.Layouts) ? null : catalogue.Fault?.Message);
        if (fault is not null)
        {
            _input.Warn($"{fault} Such candidates are left out; 'validate' counts them.");
        }
    }
}
