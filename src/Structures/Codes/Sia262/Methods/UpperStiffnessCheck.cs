using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary>The stresses of a section in MPa.</summary>
/// <param name="Utilisation">Infinite where the column buckles or has no equilibrium; not a number if the solver failed.</param>
/// <param name="Forces">That cause them.</param>
/// <param name="Concrete">The least.</param>
/// <param name="Rebar">The largest in size.</param>
internal readonly record struct ServiceState(double Utilisation, Forces Forces, double Concrete, double Rebar);

/// <summary>
/// The stress check of a column whose head is displaced. Restraint grows with stiffness, so the moments are those of the
/// uncracked column without creep. The stresses are those of the cracked section.
/// </summary>
internal sealed class UpperStiffnessCheck
{
    private readonly FlatSection _cracked;
    private readonly AreaMoments _stiffness;
    private readonly List<(Forces Forces, Equilibrium State)> _states = [];

    /// <param name="problems">To be solved before <see cref="Worst"/> is called.</param>
    /// <param name="check">By <see cref="Sia262Method"/>.</param>
    /// <param name="cracked">The section with elastic laws, and no tension in its concrete.</param>
    /// <param name="share">Of the design load that acts together with the displacement.</param>
    public UpperStiffnessCheck(ProblemSet problems, in CodeCheck check, FlatSection cracked, double share)
    {
        (_cracked, _stiffness) = (cracked, new ElasticSection(cracked.Section).Stiffness);
        (_, double shiftY, double shiftZ) = check.Column.Section.Shift(share * check.Column.Load.N);
        foreach (Axis lead in Enum.GetValues<Axis>().Where(check.Column.Bends))
        {
            foreach ((int signY, int signZ) in (ReadOnlySpan<(int, int)>)[(1, 1), (1, -1), (-1, 1), (-1, -1)])
            {
                var forces = new Forces(
                    share * check.Column.Load.N, Moment(check, Axis.Y, signY, lead, share) - shiftY,
                    Moment(check, Axis.Z, signZ, lead, share) - shiftZ);
                if (!_states.Exists(each => each.Forces == forces))
                {
                    bool stands = double.IsFinite(forces.My + forces.Mz);
                    _states.Add((forces, stands ? Equilibrium.Queue(problems, cracked, cracked.ToKernel(forces)) : default));
                }
            }
        }
    }

    /// <summary>EImax in kNm².</summary>
    public double Stiffness(Axis axis) => (axis == Axis.Y ? _stiffness.ZZ : _stiffness.YY) / 1e9;

    public ServiceState Worst(double concreteLimit, double rebarLimit)
    {
        ServiceState worst = default;
        foreach ((Forces forces, Equilibrium state) in _states)
        {
            if (!double.IsFinite(forces.My + forces.Mz) || state.Outcome == Outcome.NoSolution)
            {
                return new ServiceState(double.PositiveInfinity, forces, double.NaN, double.NaN);
            }

            if (state.Outcome != Outcome.Solved)
            {
                return new ServiceState(double.NaN, forces, double.NaN, double.NaN);
            }

            (double concrete, double rebar) = (0, 0);
            foreach (Zone zone in _cracked.Zones)
            {
                (double least, double most) = zone.Stresses(state.Plane);
                (concrete, rebar) = zone.Material.Role == MaterialRole.Concrete
                    ? (least, rebar)
                    : (concrete, double.MaxMagnitude(rebar, double.MaxMagnitude(least, most)));
            }

            double utilisation = Math.Max(-concrete / concreteLimit, Math.Abs(rebar) / rebarLimit);
            worst = utilisation >= worst.Utilisation ? new ServiceState(utilisation, forces, concrete, rebar) : worst;
        }

        return worst;
    }

    /// <summary>The largest moment of a sign. Vianello's factor on all of it is on the safe side for the restraint.</summary>
    private double Moment(in CodeCheck check, Axis axis, int sign, Axis lead, double share)
    {
        ref readonly CodeColumn column = ref check.Column;
        if (!column.Bends(axis))
        {
            return 0;
        }

        var method = (Sia262Method)check.Method;
        double thrust = share * column.Thrust, e0d = Sia262Method.Imperfection(column, axis, sign, axis == lead);
        MomentLine line = share * column.SpanLine(axis, sign) + method.Restraint(column, axis, Stiffness(axis));
        double first = line.Largest(sign) + thrust * e0d / 1e3;
        double alpha = 1e3 * thrust / CompressionMembers.Ncr(1e9 * Stiffness(axis), column.L0[axis]);
        return alpha >= 1
            ? double.PositiveInfinity
            : NegativeZero.Clear(sign * (first > 0 ? first / (1 - alpha) : first));
    }
}
