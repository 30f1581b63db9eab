using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Columns;

/// <summary>What a code asks of a column whatever the method, with its national values looked up. Lengths in mm.</summary>
internal abstract class ColumnRules
{
    /// <summary>Whether the general method also checks its critical section with the design laws.</summary>
    public virtual bool ChecksDesignState => false;

    /// <summary>Whether φef takes the permanent share of N, and not the quasi-permanent share of the moment.</summary>
    public virtual bool CreepFollowsAxialForce => false;

    /// <summary>Whether the general method must also check <see cref="LeastMoment"/>.</summary>
    public virtual bool HasLeastMoment => false;

    /// <summary>
    /// What the section must resist with N to either side, in kNm. Not a number where nothing is asked.
    /// </summary>
    public virtual double LeastMoment(in CodeColumn column, Axis axis) => double.NaN;

    /// <summary>
    /// l0 / l where a code leaves it to mechanics. A cracked column is held better than this gross one.
    /// </summary>
    public static double ElasticLengthFactor(in Restraints ends) =>
        ends.Ideal == Supports.FixedPinned ? 0.7 : BucklingMode.LengthFactor(ends);

    /// <summary>The effective length over the real one.</summary>
    public abstract double LengthFactor(in Restraints ends);

    /// <summary>The job's, else those of the supports.</summary>
    public ByAxis<double> EffectiveLengths(in ColumnFrame frame)
    {
        double factorY = LengthFactor(frame.Ends.Y);
        double factorZ = frame.Ends.Z == frame.Ends.Y ? factorY : LengthFactor(frame.Ends.Z);
        return new(frame.EffectiveLength(Axis.Y, factorY), frame.EffectiveLength(Axis.Z, factorZ));
    }

    /// <summary>The eccentricity that stands for imperfections. <paramref name="d"/> is the effective depth.</summary>
    public abstract double Imperfection(double length, double l0, double d);

    /// <summary>
    /// The amplitudes of the buckling mode along y and z. The eccentricity is that of a pinned column of length l0, so it is
    /// measured from the line through the mode's points of inflection.
    /// </summary>
    public Point Amplitudes(in ColumnFrame frame, ColumnSection section)
    {
        (double length, ByAxis<double> l0) = (frame.Length, EffectiveLengths(frame));
        ByAxis<double> peaks = frame.Ends.Select(static ends => Math.Max(1, BucklingMode.Of(ends).Peak));
        double About(Axis axis) =>
            peaks[axis] * Imperfection(length, l0[axis], Math.Max(section[axis].D(1), section[axis].D(-1)));
        return new Point(About(Axis.Z), About(Axis.Y));
    }

    /// <summary>The peak residual stress of a profile in the general method, where the job gives none.</summary>
    public virtual double ResidualStress(WideFlangeShape profile, Material steel) => 0;
}
