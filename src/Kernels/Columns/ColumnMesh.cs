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

/// <summary>The directions in which a column may deflect. It stays straight in any other.</summary>
internal enum Deflects
{
    Both,
    AlongY,
    AlongZ,
}

internal enum Stepping
{
    ArcLength,
    Load,

    /// <summary>Load steps that end at <see cref="ColumnInput.Goal"/>, or at the limit if that comes first.</summary>
    ToGoal,
}

/// <summary>
/// Stations along a column, at the nodes of a Gauss-Lobatto rule: close together at the ends, where hinges form.
/// </summary>
/// <param name="Supports">How the ends are held.</param>
/// <param name="Deflects">Where the column may go.</param>
/// <param name="Stations">Over the whole length; odd for a symmetric column.</param>
/// <param name="Symmetric">A pinned column with equal ends, of which only the upper half is solved.</param>
/// <param name="WritesCurve">Whether the whole load-increment curve is wanted.</param>
/// <param name="Stepping">Which kernel follows the path.</param>
/// <param name="Springs">Whether its restrained ends yield, as <see cref="SpringInput"/> says.</param>
internal readonly record struct ColumnMesh(
    Supports Supports, Deflects Deflects, int Stations, bool Symmetric, bool WritesCurve, Stepping Stepping, bool Springs = false)
{
    /// <summary>The first root of tan k = k.</summary>
    public const double FixedPinnedWave = 4.493409457909064;

    private static readonly ConcurrentDictionary<ColumnMesh, KernelSetup> Setups = new();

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
        int points = Stations, first = Symmetric ? points / 2 : 0;
        (double Node, double Weight)[] rule = [.. Enumerable.Range(0, points).Select(index => GaussRules.Lobatto(points, index))];

        // Finer meshes also step more finely, so that two meshes do not stride over the same shallow peak.
        List<double> constants = [WritesCurve ? 0.2 : 0.15 + 3.0 / points];
        for (int index = first; index < points; index++)
        {
            (double x, double weight) = rule[index];
            double chain = rule.Sum(other => other.Weight * Math.Min(x, other.Node) * (1 - Math.Max(x, other.Node)));
            constants.AddRange(
                x, Symmetric && index == first ? weight / 2 : weight, chain - x * (1 - x) / 2,
                index + 1 < points ? 1 / (rule[index + 1].Node - x) : 0, Math.Min(1, weight * points), Mode(Supports, x));
        }

        int clampedEnds = Supports == Supports.Fixed ? 2 : Supports is Supports.FixedPinned or Supports.Guided ? 1 : 0;
        int sways = Supports is Supports.Cantilever or Supports.Guided ? 1 : 0, hasGoal = Stepping == Stepping.ToGoal ? 1 : 0;
        int firstDirection = Deflects == Deflects.AlongZ ? 1 : 0, lastDirection = Deflects == Deflects.AlongY ? 0 : 1;
        int path = PathPoint.Count * (WritesCurve ? ColumnOutput.MostCurvePoints : 1);
        int scratch = new ColumnScratch(points - first, clampedEnds, firstDirection, lastDirection).Path + PathPoint.Count + path;
        int inputs = Springs ? SpringInput.Count : ColumnInput.Count;
        int outputs = ColumnOutput.Path + path + hasGoal * (1 + 3 * (points - first));
        int[] settings =
        [
            points - first, Symmetric ? 1 : sways, sways, clampedEnds, firstDirection, lastDirection, WritesCurve ? 1 : 0,
            Springs ? 1 : 0, hasGoal,
        ];
        return Stepping == Stepping.ArcLength
            ? new KernelSetup<ColumnKernel>(inputs, outputs, scratch, settings, [.. constants])
            : new KernelSetup<LoadStepKernel>(inputs, outputs, scratch, settings, [.. constants]);
    }
}
