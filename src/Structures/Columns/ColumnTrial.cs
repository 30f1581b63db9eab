using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>A state on a column's path, in the kernels' terms.</summary>
/// <param name="Factor">On the whole load.</param>
/// <param name="Position">Of the section described, as a share of the length from the foot.</param>
/// <param name="Plane">That section's strains.</param>
/// <param name="Forces">Its forces, second order included.</param>
/// <param name="Deflection">The largest along the column in each direction, in mm, without the imperfection.</param>
internal readonly record struct ColumnState(double Factor, double Position, Triad Plane, Triad Forces, Point Deflection);

/// <summary>A column with one signed imperfection and its unloaded strain plane: one problem for the kernel.</summary>
internal readonly record struct ColumnTrial(
    Column Column, Point Imperfection, Triad Unloaded = default, Stepping Stepping = Stepping.ArcLength)
{
    /// <summary>The compression in N that closes the cracks, where the path starts only from there. Else zero.</summary>
    public double ClosingForce { get; init; }

    /// <summary>The kernel's only direction is its y.</summary>
    private bool IsSwapped => Column.Deflects == Deflects.AlongZ;

    /// <summary><paramref name="goal"/> is the load factor at which <see cref="Stepping.ToGoal"/> ends.</summary>
    public Problem Queue(ProblemSet problems, int stations, (double Step, double Position)? curve = null, double goal = 0)
    {
        (Triad foot, Triad head, Triad parabola) = ColumnMoments.Of(Column);
        bool symmetric = Column.Supports == Supports.Pinned && foot == head && Column.Held == default, holds = Column.HoldsAxial;
        bool isBiaxial = Column.Deflects == Deflects.Both;
        var mesh = new ColumnMesh(
            Column.Supports, isBiaxial ? 2 : 1, stations, symmetric, curve is not null, Stepping, Column.Springs is not null)
        {
            Held = IsSwapped ? new(Column.Held.AlongZ, 0) : Column.Held,
            HoldsAxial = holds,
        };
        Triad held = holds ? Column.Section.ToKernel(new Forces(Column.Load.N, 0, 0)) with { Axial = 0 } : default;
        (foot, head) = (foot - held, head - held);
        double thrust = -foot.Axial;
        ReadOnlySpan<double> usual =
        [
            foot.Axial, thrust * Column.Length * Column.Length, foot.Y, foot.Z, head.Y, head.Z, parabola.Y, parabola.Z,
            thrust * Imperfection.Y, thrust * Imperfection.Z, Unloaded.Axial, Unloaded.Y, Unloaded.Z, curve?.Step ?? goal,
            Turned(curve?.Position ?? 0), held.Y, held.Z, holds || ClosingForce == 0 ? 0 : ClosingForce / thrust,
        ];
        Span<double> inputs = stackalloc double[SpringInput.Count];
        usual.CopyTo(inputs);
        Column.Springs?.Fill(inputs, Column.Section, held);
        foreach (int pair in IsSwapped ? SpringInput.Pairs : [])
        {
            (inputs[pair], inputs[pair + 1]) = (inputs[pair + 1], inputs[pair]);
        }

        return problems.Add(mesh.Setup, isBiaxial ? Column.Section.Table : Column.Section.Table.Projected(IsSwapped), inputs);
    }

    /// <summary>Two outputs that belong to y and z.</summary>
    public Point Pair(Problem problem, int at) =>
        IsSwapped ? new(problem[at + 1], problem[at]) : new(problem[at], problem[at + 1]);

    public ColumnState State(Problem problem, int point)
    {
        int at = ColumnOutput.Path + point * PathPoint.Count;
        double factor = problem[at + PathPoint.Factor], side = Column.Sways && Column.IsUpsideDown ? -1 : 1;
        (Point curvature, Point moment) = (Pair(problem, at + PathPoint.Plane + 1), Pair(problem, at + PathPoint.Moment));
        return new ColumnState(
            factor, Turned(problem[at + PathPoint.Position]), new Triad(problem[at + PathPoint.Plane], curvature.Y, curvature.Z),
            new Triad(1e3 * Column.AxialAt(factor), moment.Y, moment.Z),
            side * Column.Length * Column.Length * Pair(problem, at + PathPoint.Deflection));
    }

    /// <summary>Whether the load at this state rests only on the stiffness that the kernel leaves to a slack section.</summary>
    public bool CarriesNothing(in ColumnState state)
    {
        FlatSection section = Column.Section;
        double strain = Math.Clamp(section.StrainSize(state.Plane - Unloaded), 10, Scale.EndlessStrain);
        return state.Factor * RaisedLoad() < 100 * ColumnKernel.ResidualStiffness * section.Stiffness * strain;
    }

    /// <summary>
    /// What a load factor's accuracy refers to. Close to the largest N that a column can hold, a tiny change of N is a large
    /// share of the moment, so the moment of N at a twentieth of the depth is added.
    /// </summary>
    public double Yardstick(double factor) =>
        Column.HoldsAxial ? factor + 0.2 * Math.Abs(1e3 * Column.Load.N) / RaisedLoad() : factor;

    /// <summary>The size in N of what the load factor raises, at both ends and at mid-height together.</summary>
    private double RaisedLoad()
    {
        (Triad foot, Triad head, Triad parabola) = ColumnMoments.Of(Column);
        FlatSection section = Column.Section;
        Triad held = Column.HoldsAxial ? section.ToKernel(new Forces(Column.Load.N, 0, 0)) : default;
        return section.ForceSize(foot - held) + section.ForceSize(head - held) + section.ForceSize(parabola);
    }

    /// <summary>Between a position on the column and one on the kernel's.</summary>
    private double Turned(double position) => Column.IsUpsideDown ? 1 - position : position;
}
