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
internal readonly record struct ColumnState(
    double Factor, double Position, SectionVector Plane, SectionVector Forces, Point Deflection);

/// <summary>A column with one signed imperfection and its unloaded strain plane: one problem for the kernel.</summary>
internal record struct ColumnTrial
{
    /// <summary>A slack section is taken at this strain at least, and with this multiple of its residual stiffness.</summary>
    private const double SlackStrain = 10, SlackReserve = 100;

    /// <summary>The lever, as a share of the section's reach, of a twentieth of the depth at both ends.</summary>
    private const double AccuracyLever = 0.2;

    public Column Column;
    public Point Imperfection;
    public SectionVector Unloaded;
    public Stepping Stepping;

    /// <summary>The compression in N that closes the cracks, where the path starts only from there. Else zero.</summary>
    public double ClosingForce;

    /// <summary>Whether it may buckle on its bars alone, before the thrust has closed the cracks of shrinkage.</summary>
    public bool MayBuckleCracked;

    /// <summary>The section as the kernel takes it.</summary>
    public readonly SectionTable Table =>
        Column.Deflects == Deflects.Both ? Column.Section.Table : Column.Section.Table.Projected(IsSwapped);

    /// <summary>The kernel's only direction is its y.</summary>
    private readonly bool IsSwapped => Column.Deflects == Deflects.AlongZ;

    /// <summary><paramref name="goal"/> is the load factor at which <see cref="Stepping.ToGoal"/> ends.</summary>
    public readonly Problem Queue(
        ProblemSet problems, int stations, (double Step, double Position)? curve = null, double goal = 0)
    {
        Span<double> inputs = stackalloc double[SpringInput.Count];
        ColumnMesh mesh = Describe(inputs) with { Stations = stations, WritesCurve = curve is not null };
        inputs[ColumnInput.CurveStep] = curve?.Step ?? goal;
        inputs[ColumnInput.CurvePosition] = Turned(curve?.Position ?? 0);
        return problems.Add(mesh.Setup, Table, inputs);
    }

    /// <summary>Fills the kernel's inputs, which start as zeros, and returns the mesh without its stations.</summary>
    public readonly ColumnMesh Describe(Span<double> inputs)
    {
        (SectionVector foot, SectionVector head, SectionVector parabola) = ColumnMoments.Of(Column);
        bool symmetric = Column.Ends.ArePinned && foot == head && Column.Held == default, holds = Column.HoldsAxial;
        SectionVector held = holds
            ? Column.Section.ToKernel(new Forces(Column.Load.N, 0, 0)) with { Axial = 0 }
            : default;
        double thrust = -foot.Axial;
        int y = IsSwapped ? 1 : 0, z = 1 - y;
        inputs[ColumnInput.Axial] = foot.Axial;
        inputs[ColumnInput.Thrust] = thrust * Column.Length * Column.Length;
        (inputs[ColumnInput.Foot + y], inputs[ColumnInput.Foot + z]) = (foot.Y - held.Y, foot.Z - held.Z);
        (inputs[ColumnInput.Head + y], inputs[ColumnInput.Head + z]) = (head.Y - held.Y, head.Z - held.Z);
        (inputs[ColumnInput.Parabola + y], inputs[ColumnInput.Parabola + z]) = (parabola.Y, parabola.Z);
        (inputs[ColumnInput.Mode + y], inputs[ColumnInput.Mode + z]) = (thrust * Imperfection.Y, thrust * Imperfection.Z);
        inputs[ColumnInput.Unloaded] = Unloaded.Axial;
        (inputs[ColumnInput.Unloaded + 1 + y], inputs[ColumnInput.Unloaded + 1 + z]) = (Unloaded.Y, Unloaded.Z);
        (inputs[ColumnInput.HeldMoment + y], inputs[ColumnInput.HeldMoment + z]) = (held.Y, held.Z);
        inputs[ColumnInput.FirstStep] = holds || ClosingForce == 0 ? 0 : ClosingForce / thrust;
        Column.Springs?.Fill(inputs, Column.Section, held);
        int directions = Column.Deflects == Deflects.Both ? 2 : 1;
        return new ColumnMesh(Column.Ends, directions, 0, symmetric, false, Stepping, Column.Springs is not null)
        {
            Held = IsSwapped ? new(Column.Held.AlongZ, 0) : Column.Held,
            HoldsAxial = holds,
        };
    }

    /// <summary>Two outputs that belong to y and z.</summary>
    public readonly Point Pair(Problem problem, int at) =>
        IsSwapped ? new(problem[at + 1], problem[at]) : new(problem[at], problem[at + 1]);

    public readonly ColumnState State(Problem problem, int point)
    {
        int at = ColumnOutput.Path + point * PathPoint.Count;
        double factor = problem[at + PathPoint.Factor];
        Point deflection = Column.Length * Column.Length * Pair(problem, at + PathPoint.Deflection);
        (Point curvature, Point moment) = (Pair(problem, at + PathPoint.Plane + 1), Pair(problem, at + PathPoint.Moment));
        return new ColumnState(
            factor, Turned(problem[at + PathPoint.Position]), new SectionVector(
                problem[at + PathPoint.Plane], curvature.Y, curvature.Z),
            new SectionVector(1e3 * Column.AxialAt(factor), moment.Y, moment.Z),
            Column.IsUpsideDown ? Column.AgainstSway(deflection) : deflection);
    }

    /// <summary>Whether the load at this state rests only on the stiffness that the kernel leaves to a slack section.</summary>
    public readonly bool CarriesNothing(in ColumnState state)
    {
        FlatSection section = Column.Section;
        double strain = Math.Clamp(section.StrainSize(state.Plane - Unloaded), SlackStrain, Scale.EndlessStrain);
        double slack = SlackReserve * ColumnKernel.ResidualStiffness * section.Stiffness * strain;

        // The axial force alone settles it for nearly every column.
        return (Column.HoldsAxial || Math.Abs(state.Forces.Axial) < slack) && state.Factor * RaisedLoad() < slack;
    }

    /// <summary>
    /// What a load factor's accuracy refers to. Close to the largest N that a column can hold, a tiny change of N is a large
    /// share of the moment, so the moment of N at a twentieth of the depth is added.
    /// </summary>
    public readonly double AccuracyScale(double factor) =>
        Column.HoldsAxial ? factor + AccuracyLever * Math.Abs(1e3 * Column.Load.N) / RaisedLoad() : factor;

    /// <summary>The size in N of what the load factor raises, at both ends and at mid-height together.</summary>
    private readonly double RaisedLoad()
    {
        (SectionVector foot, SectionVector head, SectionVector parabola) = ColumnMoments.Of(Column);
        FlatSection section = Column.Section;
        SectionVector held = Column.HoldsAxial ? section.ToKernel(new Forces(Column.Load.N, 0, 0)) : default;
        return section.ForceSize(foot - held) + section.ForceSize(head - held) + section.ForceSize(parabola);
    }

    /// <summary>Between a position on the column and one on the kernel's.</summary>
    private readonly double Turned(double position) => Column.IsUpsideDown ? 1 - position : position;
}
