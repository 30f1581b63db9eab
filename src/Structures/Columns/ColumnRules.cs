using GpuSections.Kernels.Columns;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992.Methods;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.Sia262;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Shapes;

namespace GpuSections.Structures.Columns;

/// <summary>What a code asks of a column whatever the method, with its national values looked up. Lengths in mm.</summary>
internal abstract class ColumnRules
{
    public static ColumnRules Of(DesignCode code) =>
        code.IsSia ? new Sia262Rules() : code.IsComposite ? new En1994Rules() : new En1992Rules(code);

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

internal sealed class Sia262Rules : ColumnRules
{
    /// <summary>The code leaves the buckling length to mechanics. A cracked column is held better than this gross one.</summary>
    public override double LengthFactor(in Restraints ends) =>
        ends.Ideal == Supports.FixedPinned ? 0.7 : BucklingMode.LengthFactor(ends);

    public override double Imperfection(double length, double l0, double d) =>
        CompressionMembers.E0d(CompressionMembers.AlphaI(length), l0, d);
}
