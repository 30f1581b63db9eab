using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>A pinned column of a chart. Its variant ends in its length.</summary>
internal sealed record TrialColumn(PreparedSection Section, double[] Variant);

/// <summary>
/// Finds what pinned columns carry by the methods of <c>kind: column</c>, so that chart and check agree.
/// </summary>
internal sealed class TrialColumns
{
    private const int MostRounds = 60;
    private const double Tolerance = 2e-5, LeastFactor = 1e-6;

    private static readonly NumberKey EndRatioKey = new("end_ratio", "The smaller end moment over the larger.",
        NumberRule.Between(-1, 1, "It is the smaller end moment over the larger."), 1);

    public static readonly Key MethodKey =
        new(ColumnMethods.Key, ColumnMethods.Key.Hint) { Default = GeneralColumnMethod.Kind.Name };

    private readonly ChoiceSetting<ColumnMethodKind> _kind;
    private readonly Dictionary<string, IColumnMethod> _methods;
    private readonly TableSchema _results = new("results");
    private readonly NumberSetting _endRatio;

    public TrialColumns(AnalysisInput input)
    {
        SettingsMap keys = input.Settings;
        Axis = keys.Choice(AxialDiagram.AxisKey);
        _endRatio = keys.Number(EndRatioKey);
        SettingsMap column = Fed(keys, [Mechanics.Limits.Key, .. PassedOn(input.Codes)], ColumnSettings.LengthKey)
            .With(ColumnSettings.BendingAxesKey, keys.Find(AxialDiagram.AxisKey) ?? new JobScalar(keys.Place, "y"))
            .With(SupportSettings.SupportsKey, new JobScalar(keys.Place, "pinned"));
        AnalysisInput inner = input with { Settings = column };
        _kind = ColumnMethods.Bind(inner);
        var job = new ColumnJob(
            inner, _kind, ColumnJob.BindSections(inner), LoadSet.Blank(column, ColumnLoads.Keys), _results, () => new("curves"));
        _methods = _kind.Possible.ToDictionary(each => each.Name, each => each.Bind(job));
        (Creep, Options) = (FlatSections.BindCreep(keys), new GivenOptions(keys, PassedOn(input.Codes)));
    }

    public ChoiceSetting<Axis> Axis { get; }

    public NumberSetting Creep { get; }

    public GivenOptions Options { get; }

    public static Key[] Keys(CodeRegister codes) =>
    [
        MethodKey.Offering(ColumnMethods.OfAllCodes(codes).Select(kind => kind.Name)), AxialDiagram.AxisKey,
        EndRatioKey, .. PassedOn(codes),
    ];

    /// <summary>Some keys of a chart with its method, and one more key that reads a value after those of the variant.</summary>
    public static SettingsMap Fed(SettingsMap chart, Key[] keys, Key fed) =>
        chart.Only(keys).WithDerived(fed)
            .With(MethodKey, chart.Find(MethodKey) ?? new JobScalar(chart.Place, MethodKey.Default!));

    public ColumnMethodKind Method(double[] variant) => _kind[variant];

    public double EndRatio(double[] variant) => _endRatio[variant];

    /// <exception cref="InputException">The method cannot take this column.</exception>
    public TrialColumn Prepare(Section section, double length, double[] variant)
    {
        double[] longer = [.. variant, length];
        var column = new TrialColumn(_methods[Method(variant).Name].Prepare(section, longer), longer);
        column.Section.Method.Check(Case(column, new Forces(-1, 0, 0), 0));
        return column;
    }

    /// <summary>
    /// The multiple of each load at which the utilisation reaches 1, or jumps over it. The columns share a method.
    /// </summary>
    public CurveSample[] Limits(IBackend backend, (TrialColumn Column, Forces Load)[] rays)
    {
        if (rays.Length == 0)
        {
            return [];
        }

        ICaseSolver<PreparedSection> solver = rays[0].Column.Section.Method.CreateSolver(backend);
        (ResultRows[] tables, ResultColumn utilisation) = ([new(_results)], _results.Find("utilisation")!);
        Search[] searches = [.. rays.Select(ray => new Search(ray.Column, ray.Load))];
        for (int round = 0; round < MostRounds; round++)
        {
            Search[] open = Array.FindAll(searches, search => search.Answer is null);
            tables[0].Clear();
            Array.ForEach(open, search => solver.Add(Case(search.Column, search.Trial, tables[0].Add(0, null)), tables));
            solver.Finish(tables);
            foreach ((int row, Search search) in open.Index())
            {
                search.Take(tables[0].Numbers(utilisation).Span[row], tables[0].Statuses[row], tables[0].Reasons[row], round);
            }
        }

        return Array.ConvertAll(searches, search => search.Answer ?? CurveSample.Failed(Outcome.Unconverged, ""));
    }

    private static Key[] PassedOn(CodeRegister codes) =>
    [
        FlatSections.CreepKey, ColumnSettings.ImperfectionKey,
        .. ColumnMethods.OfAllCodes(codes).SelectMany(kind => kind.ChartKeys).Distinct(),
    ];

    private LoadCase<PreparedSection> Case(TrialColumn column, Forces load, int row)
    {
        double[] values = [.. ColumnLoads.Keys.Select(_ => double.NaN)];
        double ratio = _endRatio[column.Variant];
        (values[ColumnLoads.N], values[ColumnLoads.MyTop], values[ColumnLoads.MzTop]) = load;
        (values[ColumnLoads.MyBottom], values[ColumnLoads.MzBottom]) = (ratio * load.My, ratio * load.Mz);
        return new() { Section = column.Section, Variant = column.Variant, Load = 0, Values = values, Row = row };
    }

    /// <summary>Secant steps within a bracket, and a halving every third step, since a code's rules have jumps.</summary>
    private sealed class Search(TrialColumn column, Forces load)
    {
        private double _factor = 0.5, _carried, _beyond = double.PositiveInfinity, _lastFactor, _lastUtilisation;
        private (RowStatus Status, string? Reason) _atCarried;

        public TrialColumn Column => column;

        public Forces Trial => Times(_factor);

        public CurveSample? Answer { get; private set; }

        public void Take(double utilisation, RowStatus status, string? reason, int round)
        {
            // Above the buckling load there is no utilisation; any other row without one has no answer at all.
            if (!double.IsFinite(utilisation) && status != RowStatus.Ok && (status != RowStatus.OutOfScope || _factor < 0.01))
            {
                Answer = new CurveSample(default, status, reason);
                return;
            }

            if (Math.Abs(utilisation - 1) <= Tolerance)
            {
                Finish(_factor / utilisation, (status, reason));
                return;
            }

            (_carried, _beyond, _atCarried) =
                utilisation < 1 ? (_factor, _beyond, (status, reason)) : (_carried, _factor, _atCarried);
            double secant = _factor + (1 - utilisation) * (_factor - _lastFactor) / (utilisation - _lastUtilisation);
            (_lastFactor, _lastUtilisation) = double.IsFinite(utilisation) ? (_factor, utilisation) : (0, 0);
            _factor = secant > _carried && secant < _beyond && round % 3 != 2 ? secant
                : double.IsFinite(_beyond) ? (_carried + _beyond) / 2 : 2 * _carried;
            if (_beyond - _carried <= Tolerance * _carried || _beyond < LeastFactor)
            {
                Finish(_carried, _atCarried);
            }
        }

        private void Finish(double factor, (RowStatus Status, string? Reason) row) =>
            Answer = row.Status == RowStatus.Ok
                ? new CurveSample(Times(factor))
                : new CurveSample(default, row.Status, row.Reason);

        private Forces Times(double factor) => new(factor * load.N, factor * load.My, factor * load.Mz);
    }
}
