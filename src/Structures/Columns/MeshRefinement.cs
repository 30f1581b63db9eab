using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Columns;

/// <summary>
/// Takes a limit to ever finer meshes until two in a row agree, so that every answer has been checked by a second solution.
/// </summary>
/// <param name="mesh">The position in <see cref="Meshes"/> of the first one.</param>
/// <param name="coarserFactor">The load factor on the mesh before it, if that is solved.</param>
internal struct MeshRefinement(int mesh, double coarserFactor = double.NaN)
{
    /// <summary>The factors scatter if the change before was this many times the one allowed.</summary>
    private const double Scatter = 4;

    /// <summary>The finer of two meshes is several times closer to the converged value than they are to each other.</summary>
    private const double Agreement = 8e-4, MostOverlooked = 5e-4;

    private const int CoarseMesh = 29, FineMesh = 113;

    private double _coarserFactor = coarserFactor, _lastChange = double.NaN;

    /// <summary>The stations of each mesh. The first is too coarse for an answer, and only finds a start for the next.</summary>
    public static ReadOnlySpan<int> Meshes => [5, 9, 15, 29, 57, 113, 225, 449, 897, 1793];

    /// <summary>The one that is to be solved next.</summary>
    public int Mesh { get; private set; } = mesh;

    public readonly int Stations => Meshes[Mesh];

    public readonly bool IsExhausted => Mesh == Meshes.Length;

    /// <summary>Clamped ends need more stations. So does a column without thrust, which yields on and on.</summary>
    public static int FirstMesh(in Column column) => column.Load.N >= 0 ? 3 : column.IsDeterminate ? 1 : 2;

    /// <summary>Moves on from a mesh that gave no answer.</summary>
    public void Skip() => Mesh++;

    /// <summary>Takes in the solution on this mesh and moves on. Returns whether it is the answer.</summary>
    public bool Settles(in ColumnTrial trial, Problem solution, double factor)
    {
        int stations = Meshes[Mesh++];
        double change = Math.Abs(factor - _coarserFactor), allowed = Agreement * trial.AccuracyScale(factor);
        bool settles = IsExhausted
            ? change <= 2 * allowed
            : change <= allowed && (factor == 0 || IsResolved(trial, solution, allowed, stations));
        (_coarserFactor, _lastChange) = (factor, change);
        return settles;
    }

    /// <summary>Guards against the ways in which two meshes agree and are both wrong.</summary>
    private readonly bool IsResolved(in ColumnTrial trial, Problem solution, double allowed, int stations)
    {
        // A coarse mesh spreads a hinge, which may keep it from a strain limit for ever.
        bool hidesHinge = (ColumnEnd)solution[ColumnOutput.End] == ColumnEnd.Endless && stations < FineMesh
            && Array.Exists(trial.Column.Section.Zones, zone => zone.HasLimit);

        // Where the curvature jumps along the column, the factors scatter and may meet by chance.
        bool scatters = stations > CoarseMesh && _lastChange > Scatter * allowed;
        return !hidesHinge && !scatters && solution[ColumnOutput.Overlooked] <= MostOverlooked;
    }
}
