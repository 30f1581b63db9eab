using System.Collections.Concurrent;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary><c>kind: column</c> with <c>method: general</c>.</summary>
internal sealed class ColumnAnalysis : KernelAnalysis
{
    private const int Unloaded = -1;

    private readonly AnalysisInput _input;
    private readonly ChoiceSetting<bool> _method;
    private readonly ColumnSettings _column;
    private readonly FlagSetting _wantsCurve;
    private readonly ColumnResults _results;
    private readonly CurveResults? _curves;
    private readonly ConcurrentDictionary<string, bool> _notesGiven = new();

    public ColumnAnalysis(AnalysisInput input)
        : base(
            input.Allow(["method", .. ColumnSettings.Keys, "phi_ef", "limits", "curves", "loads"]),
            new(input.Sections, input.Settings, LawUse.Path), input.Loads("loads", ColumnLoads.Keys))
    {
        _input = input;
        _method = input.Settings.Choice<bool>("method", [("general", true)]);
        _column = new ColumnSettings(input.Settings);
        _wantsCurve = input.Settings.Flag("curves", false);
        _results = new ColumnResults(Results);
        _curves = _wantsCurve.Varies || _wantsCurve[[]] ? new CurveResults(AddTable("curves")) : null;
    }

    public override Workload Workload => _curves is null ? new(Loads.Count, 1, 60) : new(Loads.Count, 50, 250);

    protected override ICaseSolver<FlatSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    protected override void CheckCase(in LoadCase<FlatSection> loadCase) => Read(loadCase, out _, out _);

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) => _results.Fail(results, row);

    private Column Read(in LoadCase<FlatSection> loadCase, out string? note, out bool wantsCurve)
    {
        _ = _method[loadCase.Variant];
        wantsCurve = _wantsCurve[loadCase.Variant];
        Column column = _column.Read(loadCase, Loads, out note);
        if (note is not null && !_notesGiven.ContainsKey(note) && _notesGiven.TryAdd(note, true))
        {
            _input.Warn($"{_input.Settings.Place}: analysis: {note}");
        }

        return column;
    }

    private readonly record struct Case(int Row, int Column, bool WantsCurve);

    private sealed class Solver(ColumnAnalysis analysis, IBackend backend) : GroupSolver<Case>(backend.GroupSize)
    {
        private readonly GeneralMethod _method = new(backend);
        private readonly ProblemSet _curveProblems = new(backend);

        protected override Case Queue(in LoadCase<FlatSection> loadCase, ResultRows results)
        {
            Column column = analysis.Read(loadCase, out string? note, out bool wantsCurve);
            analysis._results.SetLoad(results, loadCase.Row, column.Load);
            results.Mark(loadCase.Row, RowStatus.Ok, note);
            return new Case(loadCase.Row, column.Load == default ? Unloaded : _method.Add(column), wantsCurve);
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            _method.Solve();
            List<(Case Case, LoadCurve Curve)> curves = [];
            foreach (Case each in cases)
            {
                if (each.Column == Unloaded)
                {
                    analysis._results.SetUnlimited(tables[0], each.Row);
                }
                else if (analysis._results.SetLimit(tables[0], each.Row, _method[each.Column]) && each.WantsCurve)
                {
                    curves.Add((each, LoadCurve.Queue(_curveProblems, _method[each.Column])));
                }
            }

            _curveProblems.Solve();
            foreach ((Case each, LoadCurve curve) in curves)
            {
                analysis._curves!.Add(tables[1], tables[0], each.Row, _method[each.Column].Trial.Column, curve);
            }

            _curveProblems.Clear();
            _method.Clear();
        }
    }
}
