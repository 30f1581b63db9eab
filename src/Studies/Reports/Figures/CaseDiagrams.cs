using GpuSections.Structures.Analyses;
using GpuSections.Structures.Mechanics;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>The diagrams that suit a case.</summary>
internal static class CaseDiagrams
{
    private const int MostOtherCurves = 8;

    /// <summary>A moment is about one axis if less than this share of it is about the other.</summary>
    private const double NegligibleShare = 1e-4;

    /// <summary>
    /// A load lies in a diagram within this angle in radians, or within this share of its axial force.
    /// </summary>
    private const double SameDirection = 2e-3, SameForce = 1e-4;

    /// <summary>A column's axial force with these moments. Null for one that buckles.</summary>
    public static Forces? Moments(ResultRow row, AxisField moment)
    {
        (double my, double mz) = (row[moment.Y], row[moment.Z]);
        static double OrZero(double value) => double.IsNaN(value) ? 0 : value;
        bool buckles = (double.IsNaN(my) && !double.IsNaN(row[L0.Y])) || (double.IsNaN(mz) && !double.IsNaN(row[L0.Z]));
        return double.IsNaN(double.MaxNumber(my, mz)) || buckles ? null : new(row[Fields.N], OrZero(my), OrZero(mz));
    }

    /// <summary>The forces of its member's loads, where they have any.</summary>
    public static (ResultRow Row, Forces Forces)[] Demands(Case shown) =>
        [.. shown.Loads.Rows.Where(row => shown.Demand(row) is not null).Select(row => (row, shown.Demand(row)!.Value))];

    private static Forces Leading(Case shown) =>
        shown.Demand(shown.Row) ?? shown.Curve?.LastOrDefault(point => point.Text(Branch) != "falling")?.Forces
        ?? shown.State?.Forces ?? shown.Row.Forces ?? default;

    private static bool IsBiaxial(Forces forces) =>
        Math.Abs(forces.UnitMoment.My * forces.UnitMoment.Mz) > NegligibleShare;

    public static Diagram? Interaction(Case shown, IEnumerable<Case> others)
    {
        // About one axis the diagram keeps that moment's sign.
        Forces leading = Leading(shown), along = leading.UnitMoment;
        along = IsBiaxial(along) ? along : Math.Abs(along.My) > 0.5 ? new(0, 1, 0) : new(0, 0, 1);
        if (shown.Surface?.Meridian(along) is not { } boundary)
        {
            return null;
        }

        PlotPoint At(Forces forces) => new(forces.My * along.My + forces.Mz * along.Mz, forces.N);
        bool InPlane(Forces forces) =>
            Math.Abs(forces.My * along.Mz - forces.Mz * along.My) <= SameDirection * double.Hypot(forces.My, forces.Mz);
        IEnumerable<PlotPoint> Path(Case each) =>
            each.Curve!.Select(point => At(point.ForcesOrNaN)).Append(PlotPoint.Gap);
        Case[] alike =
        [
            .. others.Where(each => each != shown && each.Curve is not null && shown.Curve is not null
                && each.SectionKey == shown.SectionKey).Take(MostOtherCurves),
        ];
        string direction = IsBiaxial(along)
            ? $"The moment points {Quantity.Show(180 * double.Atan2Pi(along.Mz, along.My))}° from +My toward +Mz. "
            : "";
        Series[] series =
        [
            new(shown.IsTraced
                ? "Section at its strain limits" : "Resistance", Look.Resistance, [.. boundary.Select(At)]),
            new("Other rows with this section", Look.Other, [.. alike.SelectMany(Path)]),
            .. Paths(shown, point => At(point.ForcesOrNaN)),
            .. Loads(shown, At, InPlane, "in other directions"),
            new("From M0 to MEd", Look.Path with { Width = 1 },
                shown.Curve is null && Moments(shown.Row, FirstMoment) is { } first
                    && shown.Demand(shown.Row) is { } design
                    ? [At(first), At(design)]
                    : []),
        ];
        string moment = IsBiaxial(along) ? "M" : along.My == 1 ? "M_{y}" : "M_{z}";
        return new Diagram("interaction", "Interaction diagram", $"{moment} [kNm]", "N [kN]", series)
        {
            Inverted = true,
            Note = direction + Counted(shown) + (shown.Curve is not null && (IsBiaxial(along) || alike.Length > 0)
                ? "Curves are projected on this plane."
                : ""),
        };
    }

    public static Diagram? Contour(Case shown)
    {
        Forces leading = Leading(shown);
        bool asked = shown.Variant.Says("diagram", "My-Mz");
        if (!(asked || (IsBiaxial(leading) && shown.Demand(shown.Row) is not null))
            || shown.Surface?.Contour(leading) is not { } boundary)
        {
            return null;
        }

        static PlotPoint At(Forces forces) => new(forces.My, forces.Mz);
        bool AtThisN(Forces forces) => Math.Abs(forces.N - leading.N) <= SameForce * Math.Abs(leading.N);
        Series[] series =
            [new("Resistance", Look.Resistance, [.. boundary.Select(At)]), .. Loads(shown, At, AtThisN, "at other N")];
        return new Diagram("contour", $"Moments at N = {Quantity.Show(leading.N)} kN", "M_{y} [kNm]", "M_{z} [kNm]", series)
        {
            Note = Counted(shown),
        };
    }

    public static Diagram? Deflection(Case shown)
    {
        static PlotPoint At(ResultRow point) =>
            new(double.Hypot(point[DeflectionY], point[DeflectionZ]), point[LoadFactor]);
        return shown.Curve is null
            ? null
            : new Diagram("deflection", "Load and deflection", "Largest deflection [mm]", "Load factor", [.. Paths(shown, At)]);
    }

    private static IEnumerable<Series> Paths(Case shown, Func<ResultRow, PlotPoint> at)
    {
        if (shown.Curve is not { } curve)
        {
            yield break;
        }

        ResultRow[] rising = [.. curve.TakeWhile(point => point.Text(Branch) != "falling")];
        yield return new("Load-increment curve", Look.Path, [.. rising.Select(at)]);
        yield return new("Past the peak", Look.Path with { Dashed = true },
            rising.Length < curve.Length ? [.. curve.Skip(rising.Length - 1).Select(at)] : []);
        if (rising is [.., var limit] && limit.Text(Branch) == "limit")
        {
            yield return new("", Look.Landmark, [at(limit)], [$"limit, {Quantity.Show(limit[LoadFactor])} × load"]);
        }

        // A code method marks its own design forces.
        int above = Array.FindIndex(rising, point => point[LoadFactor] >= 1);
        if (above > 0 && shown.IsTraced)
        {
            (ResultRow from, ResultRow to) = (rising[above - 1], rising[above]);
            double share = (1 - from[LoadFactor]) / (to[LoadFactor] - from[LoadFactor]);
            yield return new("Under the given load", Look.Load(shown.Row.Fails), [at(from) + share * (at(to) - at(from))]);
        }
    }

    /// <summary>A load off the diagram's plane may seem to lie inside although it fails, so it is hollow.</summary>
    private static IEnumerable<Series> Loads(
        Case shown, Func<Forces, PlotPoint> at, Func<Forces, bool> inPlane, string elsewhere)
    {
        bool judged = shown.Row.Table.Verdict is not null;
        Look LookOf(ResultRow row) => judged || row.Fails ? Look.Load(row.Fails) : new Look(Ink.Black);
        foreach (var group in Demands(shown).GroupBy(each => (Inside: inPlane(each.Forces), each.Row.Fails))
            .OrderBy(group => group.Key))
        {
            string name = group.Key.Fails ? "Fails" : judged ? "Passes" : "Loads";
            yield return new(
                group.Key.Inside ? name : $"{name}, {elsewhere}", LookOf(group.First().Row) with { Hollow = !group.Key.Inside },
                [.. group.Select(each => at(each.Forces))], [.. group.Select(each => each.Row.LoadName)]);
        }

        // A curve names its own end, which lies close by.
        if (shown.Demand(shown.Row) is { } own && shown.Curve is null)
        {
            yield return new("", LookOf(shown.Row) with { Named = true }, [at(own)], [$"load {shown.Row.Load}"]);
        }
    }

    private static string Counted(Case shown) => Demands(shown).Length is > 0 and var drawn && drawn < shown.Loads.Count
        ? $"{drawn:N0} of the {shown.Loads.Count:N0} loads are drawn: the worst that have design forces. "
        : "";
}
