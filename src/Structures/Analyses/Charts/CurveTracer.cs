using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The forces at one point of a curve, or why there are none.</summary>
internal readonly record struct CurveSample(Forces Forces, RowStatus Status = RowStatus.Ok, string? Reason = null)
{
    public static CurveSample Failed(Outcome outcome, string whyNone) => outcome == Outcome.NoSolution
        ? new(default, RowStatus.Infeasible, whyNone)
        : new(default, RowStatus.Unconverged, Reasons.Unconverged);
}

/// <summary>Computes the given points of several curves at once.</summary>
internal delegate CurveSample[] CurveSampler((int Curve, double At)[] points);

/// <summary>Adds points to curves until straight lines between them are true, and narrows each gap.</summary>
/// <param name="Steps">The equal steps with which a curve starts.</param>
/// <param name="Tolerance">How far a new point may lie off its chord, as a share of the curve's width and height.</param>
/// <param name="Halvings">The most for one step.</param>
internal sealed record CurveTracer(int Steps, double Tolerance, int Halvings)
{
    public static CurveTracer Fine { get; } = new(24, 1.5e-4, 12);

    /// <summary>Limit loads are right to 0.2 %, so a finer tolerance would chase their scatter.</summary>
    public static CurveTracer ForLimitLoads { get; } = new(20, 1e-3, 8);

    /// <summary>Traces curves from one value of their parameter to another, in the plane of <paramref name="view"/>.</summary>
    public CurveSample[][] Trace(int curves, double from, double to, CurveSampler sample, Func<Forces, (double X, double Y)> view)
    {
        (int Curve, double At)[] first = [.. Enumerable.Range(0, curves)
            .SelectMany(curve => Enumerable.Range(0, Steps + 1).Select(step => (curve, from + (to - from) * step / Steps)))];
        List<Node> nodes = [.. first.Zip(sample(first), (point, found) => new Node(point.Curve, point.At, found))];
        (double X, double Y)[] sizes = [.. nodes.Chunk(Steps + 1).Select(line => Size([.. line.Where(IsOk).Select(Seen)]))];
        (double X, double Y) Seen(Node node) => view(node.Sample.Forces);

        bool Bends(Node a, Node middle, Node b)
        {
            (var size, var start, var end, var point) = (sizes[a.Curve], Seen(a), Seen(b), Seen(middle));
            (double x, double y) = ((end.X - start.X) / size.X, (end.Y - start.Y) / size.Y);
            return Math.Abs(x * (point.Y - start.Y) / size.Y - y * (point.X - start.X) / size.X) > Tolerance * double.Hypot(x, y);
        }

        List<(Node A, Node B)> open = [.. nodes.Zip(nodes.Skip(1)).Where(pair => pair.First.Curve == pair.Second.Curve)];
        for (int halving = 0; halving < Halvings && open.Count > 0; halving++)
        {
            open.RemoveAll(pair => !IsOk(pair.A) && !IsOk(pair.B));
            (int Curve, double At)[] middles = [.. open.Select(pair => (pair.A.Curve, (pair.A.At + pair.B.At) / 2))];
            List<(Node, Node)> next = [];
            foreach (((Node a, Node b), (int curve, double at), CurveSample found) in open.Zip(middles, sample(middles)))
            {
                var middle = new Node(curve, at, found);
                nodes.Add(middle);
                next.AddRange(IsOk(a) && IsOk(middle) && IsOk(b) && !Bends(a, middle, b) ? [] : [(a, middle), (middle, b)]);
            }

            open = next;
        }

        return [.. nodes.GroupBy(node => node.Curve).Select(line => Ordered([.. line.OrderBy(node => node.At)]))];
    }

    private static bool IsOk(Node node) => node.Sample.Status == RowStatus.Ok;

    /// <summary>One point stands for a whole gap.</summary>
    private static CurveSample[] Ordered(Node[] line) =>
    [
        .. line.Where((node, index) => IsOk(node) || index == 0 || line[index - 1].Sample != node.Sample)
            .Select(node => node.Sample),
    ];

    private static (double, double) Size((double X, double Y)[] points) => points.Length < 2
        ? (double.PositiveInfinity, double.PositiveInfinity)
        : (Math.Max(1e-9, points.Max(point => point.X) - points.Min(point => point.X)),
            Math.Max(1e-9, points.Max(point => point.Y) - points.Min(point => point.Y)));

    private readonly record struct Node(int Curve, double At, CurveSample Sample);
}
