using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Codes.En1994.Curves;

/// <summary>
/// A pinned composite column under N and equal end moments about one axis. Compression is positive, in kN and kNm.
/// </summary>
/// <param name="Column">Its load is not used.</param>
/// <param name="Axis">Of the moments.</param>
/// <param name="General">For the general method. Null for the simplified one.</param>
/// <param name="Points">How many the curve gets, at equal steps of N from zero. With none, only the largest N is found.</param>
internal sealed record CurveRequest(CompositeColumn Column, Axis Axis, GeneralSection? General, int Points)
{
    /// <summary>
    /// The simplified check. Without a moment it has the bow too, so that the curve has no jump at its top. But a γM1 above
    /// γM0 acts in the buckling curve alone, which then bounds N.
    /// </summary>
    public SimplifiedCheck Simplified(double thrust, double moment) => new(Column with
    {
        Load = Load(thrust, moment),
        Options = Column.Options with { CentricByBow = true, BoundedByCurve = Column.Section.MemberShare < 1 },
    });

    /// <summary>The largest end moment that the simplified method allows. Zero if it does not allow this N.</summary>
    public double SimplifiedMoment(double thrust) => Root.Of(
        moment => Simplified(thrust, moment).Utilisation - 1, 0, 2 * Column.Section.Curve(Axis, Shares.Whole).Largest);

    /// <summary>The largest factor on both forces that the simplified method allows.</summary>
    public double SimplifiedFactor(double thrust, double moment)
    {
        PlasticCurve curve = Column.Section.Curve(Axis, Shares.Whole);
        double most = 3 / Math.Max(thrust / curve.Squash, moment / curve.Largest);
        return Root.Of(factor => Simplified(factor * thrust, factor * moment).Utilisation - 1, 0, most);
    }

    /// <summary>
    /// The bow in mm with which the check of second order ends at χ Npl,Rd of the buckling curve. Not a number where there is
    /// none, because that load is above Ncr,eff or leaves no moment.
    /// </summary>
    public double EquivalentBow()
    {
        double thrust = Simplified(1, 0).Buckling(Axis);
        SimplifiedCheck check = Simplified(thrust, 0);
        double perMillimetre = (Axis == Axis.Y ? check.Y : check.Z).Bending.Largest(1, Column.Options.ByFactor).Design;
        double bow = check.Resistance.AlphaM * check.Resistance.Moment(Axis, thrust) / Math.Abs(perMillimetre);
        return bow > 1e-9 * Column.Frame.Length ? bow : double.NaN;
    }

    public Column Traced(double thrust, double moment) =>
        new(General!.Deforming, Column.Frame.Length, Supports.Pinned, Column.Frame.Deflects, Load(thrust, moment),
            Column.Frame.Imperfection)
        {
            Held = Column.Frame.Held,
            CodeImperfection = General.Amplitudes(Column.Frame),
        };

    private ColumnLoad Load(double thrust, double moment)
    {
        MomentLine line = new(moment, moment, 0);
        return new ColumnLoad(
            NegativeZero.Clear(-thrust), Axis == Axis.Y ? line : default, Axis == Axis.Y ? default : line);
    }
}

/// <summary>Design resistances in kN and kNm, as sizes. One that a solver has failed to find is not a number.</summary>
/// <param name="Centric">The largest N, which is a point of the buckling curve.</param>
/// <param name="Points">The largest end moment at each N, from zero up to <paramref name="Centric"/>.</param>
internal sealed record ColumnCurve(double Centric, (double Thrust, double Moment)[] Points);

/// <summary>Finds the column curves of many composite columns at a time, by either method. For one thread.</summary>
internal sealed class ColumnCurves(IBackend backend)
{
    /// <summary>On the utilisation: a quarter of the accuracy of a limit load.</summary>
    private const double Tolerance = 5e-4;

    private const int MostRounds = 30;

    private readonly SafetyFormat _general = new(backend);

    public ColumnCurve[] Solve(IReadOnlyList<CurveRequest> requests)
    {
        double Reference(CurveRequest request) => request.Column.Section.Squash.Dot(Shares.Whole);
        double[] traced =
            Utilisations([.. requests.Where(each => each.General is not null).Select(each => (each, Reference(each), 0.0))]);
        var curves = new ColumnCurve[requests.Count];
        List<Search> searches = [];
        for (int index = 0, next = 0; index < curves.Length; index++)
        {
            CurveRequest request = requests[index];
            double centric = request.General is null ? request.SimplifiedFactor(1, 0) : Reference(request) / traced[next++];
            var points = new (double Thrust, double Moment)[double.IsNaN(centric) ? 0 : request.Points];
            for (int point = 0; point < points.Length; point++)
            {
                double share = point / (points.Length - 1.0), thrust = share * centric;
                points[point] =
                    (thrust, share == 1 ? 0 : request.General is null ? request.SimplifiedMoment(thrust) : double.NaN);
                if (double.IsNaN(points[point].Moment))
                {
                    searches.Add(new Search(request, points, point, share - 1));
                }
            }

            curves[index] = new ColumnCurve(centric, points);
        }

        for (int round = 0; round < MostRounds && searches.Count > 0; round++)
        {
            double[] found = Utilisations([.. searches.Select(search => search.Trial)]);
            searches = [.. searches.Where((search, index) => !search.Ends(found[index] - 1))];
        }

        return curves;
    }

    private double[] Utilisations((CurveRequest Request, double Thrust, double Moment)[] trials)
    {
        _general.Clear();
        Array.ForEach(trials, each => _general.Add(each.Request.Traced(each.Thrust, each.Moment), each.Request.General!));
        _general.Solve();
        return [.. Enumerable.Range(0, trials.Length).Select(index => _general[index].Utilisation)];
    }

    /// <summary>
    /// The search for the moment at which the utilisation is 1. Without a moment it is the share of the largest N.
    /// </summary>
    private sealed class Search(CurveRequest request, (double Thrust, double Moment)[] points, int point, double excessAtZero)
    {
        private double _moment = Math.Max(
            request.SimplifiedMoment(points[point].Thrust),
            0.02 * request.Column.Section.Curve(request.Axis, Shares.Whole).Largest);
        private (double Moment, double Excess) _low = (0, excessAtZero);
        private Root? _bracket;

        public (CurveRequest Request, double Thrust, double Moment) Trial => (request, points[point].Thrust, _moment);

        public bool Ends(double excess)
        {
            if (double.IsNaN(excess) || Math.Abs(excess) <= Tolerance || _bracket?.Width < Tolerance * _moment)
            {
                points[point].Moment = double.IsNaN(excess) ? double.NaN : _moment;
                return true;
            }

            if (_bracket is null && excess < 0)
            {
                // On along the secant, and a little beyond its root.
                double step = 1.1 * -excess * (_moment - _low.Moment) / (excess - _low.Excess);
                (_low, _moment) = ((_moment, excess), _moment + (step > 0 ? Math.Min(step, 4 * _moment) : _moment));
                return false;
            }

            Root root = _bracket ?? new Root(_low.Moment, _low.Excess, _moment, excess);
            if (_bracket is not null)
            {
                root.Take(_moment, excess);
            }

            (_bracket, _moment) = (root, root.Next);
            return false;
        }
    }
}
