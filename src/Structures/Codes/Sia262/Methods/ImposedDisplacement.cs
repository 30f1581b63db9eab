using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary>The key <c>imposed</c> of SIA 262's method, and the stress check that it adds to the check of strength.</summary>
internal sealed class ImposedDisplacement
{
    private static readonly NumberRule Displacement = NumberRule.Between(-1e4, 1e4, "It is in mm.");

    private static readonly NumberKey
        UyKey = new("uy", "The head's displacement along y in mm.", Displacement, 0),
        UzKey = new("uz", "The head's displacement along z in mm.", Displacement, 0),
        ShareKey = new("service_share", "The share of the loads that acts in service.", NumberRule.Between(0, 1), 1),
        ConcreteKey = new("concrete_stress", "The limit of the concrete's stress in MPa.", LawRules.ConcreteStrength),
        RebarKey = new("rebar_stress", "The limit of the bars' stress in MPa.", LawRules.SteelStrength);

    public static readonly MapKey Key = new("imposed", "A displacement of the head, for SIA 262.",
        [UyKey, UzKey, ShareKey, ConcreteKey, RebarKey]);

    private readonly ColumnJob _job;
    private readonly SettingsMap _keys;
    private readonly NumberSetting _y, _z, _share, _concreteLimit, _rebarLimit;
    private readonly ResultColumn _eiY, _eiZ, _my, _mz, _concrete, _rebar, _strength, _stress;

    public ImposedDisplacement(ColumnJob job)
    {
        _job = job;
        _keys = job.Input.Settings.Map(Key);
        (_y, _z) = (_keys.Number(UyKey), _keys.Number(UzKey));
        _share = _keys.Number(ShareKey);
        _concreteLimit = _keys.Number(ConcreteKey);
        _rebarLimit = _keys.Number(RebarKey);
        ResultColumn Add(string name) => job.Results.Number(name, yields: true);
        (_strength, _stress) = (Add("strength_utilisation"), Add("stress_utilisation"));
        (_eiY, _eiZ, _my, _mz) = (Add("EI_max_y_kNm2"), Add("EI_max_z_kNm2"), Add("My_service_kNm"), Add("Mz_service_kNm"));
        (_concrete, _rebar) = (Add("concrete_stress_MPa"), Add("rebar_stress_MPa"));
    }

    /// <summary>Checks all of this variant's values, and returns the displacement in mm.</summary>
    public Point Read(in CodeColumn column, ReadOnlySpan<double> variant)
    {
        _ = _share[variant] + _concreteLimit[variant] + _rebarLimit[variant];
        var head = new Point(_y[variant], _z[variant]);
        (bool bracedY, bool bracedZ) = (column.Ends.Y.Braced, column.Ends.Z.Braced);
        if ((!bracedY && !bracedZ) || (!bracedY && head.Z != 0) || (!bracedZ && head.Y != 0))
        {
            throw _keys.Fault(
                "whatever moves the head also holds it, so the column is braced. Use fixed-pinned or fixed.",
                _job.Column.SupportsKey);
        }

        if ((head.Z != 0 && column.Spans.Y > 1) || (head.Y != 0 && column.Spans.Z > 1))
        {
            throw _keys.Fault(
                $"the head cannot be moved in a direction that has '{ColumnSettings.HeldKey}'. Check each span alone.",
                _job.Column.IntermediateKey);
        }

        return (head.Z != 0 && !column.Bends(Axis.Y)) || (head.Y != 0 && !column.Bends(Axis.Z))
            ? throw _keys.Fault(
                "uz bends a column about y, and uy about z, but 'axes' leaves that axis out.", _job.Column.AxesKey)
            : head;
    }

    public IFurtherChecks CreateChecks(IBackend backend) => new Checks(this, backend);

    private readonly record struct Case(
        int Row, int Check, FlatSection Cracked, double Share, double ConcreteLimit, double RebarLimit);

    private sealed class Checks(ImposedDisplacement imposed, IBackend backend) : IFurtherChecks
    {
        private readonly List<Case> _cases = [];
        private readonly ProblemSet _problems = new(backend);

        public void Add(in LoadCase<PreparedSection> loadCase, int check)
        {
            ReadOnlySpan<double> variant = loadCase.Variant;
            _cases.Add(new Case(
                loadCase.Row, check, loadCase.Section.ForStrains!, imposed._share[variant], imposed._concreteLimit[variant],
                imposed._rebarLimit[variant]));
        }

        public void Solve(CodeChecks checks, IReadOnlyList<ResultRows> tables)
        {
            List<(Case Case, UpperStiffnessCheck Stresses)> queued =
            [
                .. _cases.Where(each => checks[each.Check] is { Outcome: Outcome.Solved, Factor: > 0 })
                    .Select(each => (each, new UpperStiffnessCheck(_problems, checks[each.Check], each.Cracked, each.Share))),
            ];
            _problems.Solve();
            foreach ((Case each, UpperStiffnessCheck stresses) in queued)
            {
                Set(tables[0], each, checks[each.Check], stresses);
            }

            _problems.Clear();
            _cases.Clear();
        }

        private void Set(ResultRows rows, in Case each, in CodeCheck check, UpperStiffnessCheck stresses)
        {
            ServiceState state = stresses.Worst(each.ConcreteLimit, each.RebarLimit);
            rows.Set(each.Row, imposed._strength, 1 / check.Factor);
            rows.Set(each.Row, imposed._stress, state.Utilisation);
            rows.Set(each.Row, imposed._eiY, stresses.Stiffness(Axis.Y));
            rows.Set(each.Row, imposed._eiZ, stresses.Stiffness(Axis.Z));
            rows.Set(each.Row, imposed._my, state.Forces.My);
            rows.Set(each.Row, imposed._mz, state.Forces.Mz);
            rows.Set(each.Row, imposed._concrete, state.Concrete);
            rows.Set(each.Row, imposed._rebar, state.Rebar);
            imposed._job.Verdict.Set(rows, each.Row, Math.Min(check.Factor, 1 / state.Utilisation));
            if (double.IsNaN(state.Utilisation))
            {
                Reasons.MarkFailure(rows, each.Row, Outcome.Unconverged, "");
            }
            else if (check.OutOfScope is not null)
            {
                imposed._job.Verdict.Fail(rows, each.Row);
            }
        }
    }
}
