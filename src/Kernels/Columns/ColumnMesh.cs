using System.Collections.Concurrent;

namespace GpuSections.Kernels.Columns;

internal enum Supports
{
    Pinned,
    Cantilever,
    FixedPinned,
    Fixed,

    /// <summary>Both ends are kept from turning, and the head sways.</summary>
    Guided,
}

/// <summary>How the ends are held where a column deflects along y, and along z.</summary>
internal readonly record struct EndSupports(Supports AlongY, Supports AlongZ)
{
    public bool ArePinned => this is (Supports.Pinned, Supports.Pinned);

    public bool AreDeterminate =>
        this is (Supports.Pinned or Supports.Cantilever, Supports.Pinned or Supports.Cantilever);

    public (bool AlongY, bool AlongZ) Sway => (Sways(AlongY), Sways(AlongZ));

    public static implicit operator EndSupports(Supports both) => new(both, both);

    private static bool Sways(Supports supports) => supports is Supports.Cantilever or Supports.Guided;
}

/// <summary>The directions in which a column may deflect. It stays straight in any other.</summary>
internal enum Deflects
{
    Both,
    AlongY,
    AlongZ,
}

/// <summary>How many equally spaced supports keep a pinned column from moving along y, and along z.</summary>
internal readonly record struct IntermediateSupports(int AlongY, int AlongZ);

internal enum Stepping
{
    ArcLength,
    Load,

    /// <summary>Load steps that end at <see cref="ColumnInput.Goal"/>, or at the limit if that comes first.</summary>
    ToGoal,

    /// <summary>Not along the path, but straight to its limit: <see cref="LimitKernel"/>.</summary>
    Direct,

    /// <summary>Straight to <see cref="ColumnInput.Goal"/>, or to the limit if that comes first.</summary>
    DirectToGoal,
}

/// <summary>
/// Stations along a column, at the nodes of a Gauss-Lobatto rule: close together at the ends, where hinges form.
/// </summary>
/// <param name="Ends">How they are held.</param>
/// <param name="Directions">See <see cref="ColumnSetting.Directions"/>.</param>
/// <param name="Stations">In each span; odd for a symmetric column.</param>
/// <param name="Symmetric">A pinned column with equal ends, of which only the upper half is solved.</param>
/// <param name="WritesCurve">Whether the whole load-increment curve is wanted.</param>
/// <param name="Stepping">Which kernel follows the path.</param>
/// <param name="Springs">Whether its restrained ends yield, as <see cref="SpringInput"/> says.</param>
internal readonly record struct ColumnMesh(
    EndSupports Ends, int Directions, int Stations, bool Symmetric, bool WritesCurve, Stepping Stepping,
    bool Springs = false)
{
    /// <summary>The first root of tan k = k.</summary>
    public const double FixedPinnedWave = 4.493409457909064;

    /// <summary>What a direct solution may leave of a peak's load, as a share of it.</summary>
    private const double PeakTolerance = 2e-4, RoughPeakTolerance = 2e-3;

    /// <summary>
    /// The longest step over the strain: of a curve, and else one that shrinks with the stations, so that two meshes do
    /// not stride over the same shallow peak.
    /// </summary>
    private const double CurveStepShare = 0.2, LeastStepShare = 0.15, StepShareByStations = 3;

    private const double Rounding = 1e-12;

    private static readonly ConcurrentDictionary<ColumnMesh, KernelSetup> Setups = new();

    public IntermediateSupports Held { get; init; }

    /// <summary>See <see cref="ColumnSetting.HoldsAxial"/>.</summary>
    public bool HoldsAxial { get; init; }

    /// <summary>For a direct solution: the <see cref="Stations"/> of the mesh whose limit it starts from, or 0.</summary>
    public int CoarserStations { get; init; }

    /// <summary>For a direct solution that only finds the start for the next mesh, and so may end sooner.</summary>
    public bool IsRough { get; init; }

    /// <summary>See <see cref="ColumnSetting.IsInterim"/>.</summary>
    public bool IsInterim { get; init; }

    public KernelSetup Setup => Setups.GetOrAdd(this, mesh => mesh.Build());

    /// <summary>The first buckling mode, of amplitude 1, from the line along which the axial force acts.</summary>
    public static double Mode(Supports supports, double x) => supports switch
    {
        Supports.Pinned => Math.Sin(Math.PI * x),
        Supports.Cantilever => Math.Cos(Math.PI * x / 2),
        Supports.Guided => (1 + Math.Cos(Math.PI * x)) / 2,
        Supports.Fixed => (1 - Math.Cos(2 * Math.PI * x)) / 2,
        _ => (FixedPinnedWave * (1 - x - Math.Cos(FixedPinnedWave * x)) + Math.Sin(FixedPinnedWave * x)) / (2 * Math.PI),
    };

    private KernelSetup Build()
    {
        List<MeshNode> nodes = Nodes();
        int first = Symmetric ? nodes.Count / 2 : 0, count = nodes.Count - first;

        double stepShare = WritesCurve ? CurveStepShare : LeastStepShare + StepShareByStations / Stations;
        List<double> constants = [stepShare, IsRough ? RoughPeakTolerance : PeakTolerance];
        double below = 0, above = nodes.Sum(node => node.Weight * (1 - node.X));
        for (int index = 0; index < nodes.Count; index++)
        {
            (double x, double weight, bool isSupport) = nodes[index];
            (below, above) = (below + weight * x, above - weight * (1 - x));
            if (index >= first)
            {
                double chain = index == 0 || index + 1 == nodes.Count ? 0 : (1 - x) * below + x * above;
                constants.AddRange(
                    x, Symmetric && index == first ? weight / 2 : weight, chain - x * (1 - x) / 2,
                    index + 1 < nodes.Count ? 1 / (nodes[index + 1].X - x) : 0, Math.Min(1, weight * nodes.Count),
                    Mode(Ends.AlongY, (Held.AlongY + 1) * x), Mode(Ends.AlongZ, (Held.AlongZ + 1) * x),
                    isSupport ? 0 : 1);
            }
        }

        int sways = Bits(Ends.Sway.AlongY, Ends.Sway.AlongZ);
        int springs = Springs ? Bits(Ends.AlongY != Supports.Pinned, Ends.AlongZ != Supports.Pinned) : 0;
        int hasGoal = Stepping is Stepping.ToGoal or Stepping.DirectToGoal ? 1 : 0;
        (int Direction, Func<double, double> Share)[] clamps = [.. Clamps()];
        constants.AddRange(clamps.SelectMany(clamp => nodes.Skip(first).Select(node => clamp.Share(node.X))));
        int slots = Springs ? Math.Max(4, clamps.Length + (sways == 0 ? 0 : 2)) : clamps.Length;
        int path = PathPoint.Count * (WritesCurve ? ColumnOutput.MostCurvePoints : 1);
        int scratch = new ColumnScratch(count, clamps.Length, slots, Directions).Path + PathPoint.Count + path;
        int inputs = Springs ? SpringInput.Count : ColumnInput.Count;
        int outputs = ColumnOutput.Path + (IsInterim ? 0 : path + hasGoal * (1 + ColumnOutput.PerStation * count));
        MeshNode[] coarser = CoarserStations == 0 ? [] : (this with { Stations = CoarserStations }).SolvedNodes();
        (int First, double[] Weights)[] sources =
            [.. nodes.Skip(coarser is [] ? nodes.Count : first).Select(node => Sources(coarser, node.X))];
        constants.AddRange(sources.SelectMany(source => source.Weights));
        int[] settings =
        [
            count, Symmetric ? ColumnSetting.BothWays : sways, sways, clamps.Length, Directions, WritesCurve ? 1 : 0,
            springs, hasGoal, HoldsAxial ? 1 : 0, slots, coarser.Length, inputs, outputs, IsInterim ? 1 : 0,
            .. clamps.Select(clamp => clamp.Direction), .. sources.Select(source => source.First),
        ];
        int directions = Directions;
        int StateLength(int stations) => stations == 0 ? 0 : new ColumnScratch(stations, clamps.Length, slots, directions).Length;
        return Stepping switch
        {
            Stepping.ArcLength => new KernelSetup<ColumnKernel>(inputs, outputs, scratch, settings, [.. constants]),
            Stepping.Load or Stepping.ToGoal =>
                new KernelSetup<LoadStepKernel>(inputs, outputs, scratch, settings, [.. constants]),
            _ => new KernelSetup<LimitKernel>(
                inputs + StateLength(coarser.Length), outputs + StateLength(count), scratch, settings, [.. constants])
            {
                Precision = Precision.Single,
                ResumedInputs = inputs,
            },
        };
    }

    private static int Bits(bool alongY, bool alongZ) =>
        (alongY ? ColumnSetting.AlongY : 0) | (alongZ ? ColumnSetting.AlongZ : 0);

    /// <summary>The three neighbouring nodes around a place that lie in one span, and Lagrange's weights on them.</summary>
    private static (int First, double[] Weights) Sources(MeshNode[] nodes, double x)
    {
        int middle = Enumerable.Range(1, nodes.Length - 2)
            .Where(index => !nodes[index].IsSupport
                && nodes[index - 1].X <= x + Rounding && x <= nodes[index + 1].X + Rounding)
            .MinBy(index => Math.Abs(nodes[index].X - x));
        (double a, double b, double c) = (nodes[middle - 1].X, nodes[middle].X, nodes[middle + 1].X);
        double Weight(double own, double second, double third) => (x - second) * (x - third) / ((own - second) * (own - third));
        return (middle - 1, [Weight(a, b, c), Weight(b, a, c), Weight(c, a, b)]);
    }

    private MeshNode[] SolvedNodes() => Nodes() is var nodes && Symmetric ? [.. nodes[(nodes.Count / 2)..]] : [.. nodes];

    /// <summary>One rule for each span, and one station for the two ends that meet over a support.</summary>
    private List<MeshNode> Nodes()
    {
        static IEnumerable<double> Ends(int spans) => Enumerable.Range(1, spans).Select(span => (double)span / spans);

        int points = Symmetric ? (Stations + 1) / 2 : Stations;
        (double Node, double Weight)[] rule = [.. Enumerable.Range(0, points).Select(index => GaussRules.Lobatto(points, index))];
        List<MeshNode> nodes = [default];
        foreach (double end in Symmetric ? Ends(2) : Ends(Held.AlongY + 1).Union(Ends(Held.AlongZ + 1)).Order())
        {
            (double start, double shared, _) = nodes[^1];
            nodes[^1] = new MeshNode(start, shared + (end - start) * rule[0].Weight, start > 0 && !Symmetric);
            nodes.AddRange(rule[1..].Select(each =>
                new MeshNode(double.Lerp(start, end, each.Node), (end - start) * each.Weight, IsSupport: false)));
        }

        return nodes;
    }

    /// <summary>The redundant moments and their shapes. That over a support falls to zero at the next ones.</summary>
    private IEnumerable<(int, Func<double, double>)> Clamps()
    {
        static Func<double, double>[] AtEnds(Supports supports) => supports switch
        {
            Supports.Fixed => [x => 1 - x, x => x],
            Supports.FixedPinned => [x => 1 - x],
            Supports.Guided => [_ => 1],
            _ => [],
        };
        IEnumerable<int> directions = Enumerable.Range(0, Directions);
        IntermediateSupports held = Held;
        Func<double, double>[][] ends = [AtEnds(Ends.AlongY), AtEnds(Ends.AlongZ)];
        IEnumerable<(int, Func<double, double>)> atEnds =
            from end in Enumerable.Range(0, 2)
            from direction in directions
            where end < ends[direction].Length
            select (direction, ends[direction][end]);
        return atEnds.Concat(
            from direction in directions
            let supports = direction == 0 ? held.AlongY : held.AlongZ
            from support in Enumerable.Range(1, supports)
            select (direction, (Func<double, double>)(x => Math.Max(0, 1 - Math.Abs(x * (supports + 1) - support)))));
    }

    private readonly record struct MeshNode(double X, double Weight, bool IsSupport);
}
