using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;

namespace GpuSections.Tests.Structures.Analyses.Charts;

/// <summary>Reads the table <c>curves</c> as an engineer reads the chart: along a grid line, and between two curves.</summary>
internal static class ChartReading
{
    public static List<Row> Curves(string job) => TestJob.RunAll(
        (map, parameters, tables, context) =>
            new Undrawn(AnalysisKinds.Bind(map, parameters, tables, context)), job).Tables["curves"];

    /// <summary>The value of <paramref name="family"/> at a point, where the curves grow outward along x.</summary>
    public static double Read(this IEnumerable<Row> rows, string family, (string Name, double At) x, (string Name, double At) y)
    {
        (double Value, double X)[] reach = [.. rows.Where(row => row.Status == "ok").GroupBy(row => row[family])
            .Select(curve => (curve.Key, X: curve.Crossing(x.Name, y, Math.Sign(x.At)))).Where(each => !double.IsNaN(each.X))];
        var (inner, outer) = reach.Zip(reach.Skip(1)).Single(pair => (pair.First.X - x.At) * (pair.Second.X - x.At) < 0);
        return double.Lerp(inner.Value, outer.Value, (x.At - inner.X) / (outer.X - inner.X));
    }

    /// <summary>Where one curve crosses a line of constant y, farthest to this side.</summary>
    public static double Crossing(this IEnumerable<Row> curve, string x, (string Name, double At) y, int side = 1) =>
        side * curve.Zip(curve.Skip(1)).Where(step => (step.First[y.Name] - y.At) * (step.Second[y.Name] - y.At) <= 0)
            .Select(step => side * double.Lerp(
                step.First[x], step.Second[x], (y.At - step.First[y.Name]) / (step.Second[y.Name] - step.First[y.Name])))
            .DefaultIfEmpty(double.NaN).Max();

    /// <summary>A list of loads, for another analysis.</summary>
    public static string Loads(IEnumerable<(double N, double My, double Mz)> loads) => "[" + string.Join(
        ", ", loads.Select((load, at) => $"{{member: m{at:D4}, N: {load.N:R}, My: {load.My:R}, Mz: {load.Mz:R}}}")) + "]";

    /// <summary>The middle of each straight piece of a curve, which is where it is least true.</summary>
    public static IEnumerable<(double N, double My, double Mz)> Middles(this IEnumerable<Row> curve) => curve.Zip(
        curve.Skip(1), (a, b) => ((a["N_kN"] + b["N_kN"]) / 2, (a["My_kNm"] + b["My_kNm"]) / 2, (a["Mz_kNm"] + b["Mz_kNm"]) / 2));

    /// <summary>Hides a chart job from the step that draws, which takes longer than the numbers.</summary>
    private sealed class Undrawn(IAnalysis charts) : IAnalysis
    {
        public IReadOnlyList<TableSchema> Tables => charts.Tables;

        public Workload Workload => charts.Workload;

        public void Check(ReadOnlySpan<double> variant) => charts.Check(variant);

        public IAnalysisRunner CreateRunner(IBackend backend) => charts.CreateRunner(backend);
    }
}
