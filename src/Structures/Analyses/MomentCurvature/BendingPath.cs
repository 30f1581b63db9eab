using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.MomentCurvature;

/// <summary>A state of a section, with its curvature (1/mm) and moment (kNm) in the direction of bending.</summary>
internal readonly record struct BendingState(
    double Curvature, double Moment, Triad Plane, Triad Forces, double Usage, double Governing);

/// <summary>
/// The states of a section whose curvature is raised at a constant axial force and a constant direction of the moment.
/// </summary>
internal sealed class BendingPath(ProblemSet problems, FlatSection section, Forces load)
{
    private readonly Triad _axial = section.ToKernel(new Forces(load.N, 0, 0)),
        _direction = 1e-6 * section.ToKernel(load.UnitMoment);

    /// <summary>Whether the solver has failed anywhere on the way.</summary>
    public bool Unconverged { get; private set; }

    /// <summary>The state without a moment, if there is one.</summary>
    public BendingState? Start()
    {
        problems.Clear();
        Equilibrium state = Equilibrium.Queue(problems, section, _axial);
        problems.Solve();
        return Read(state) is { } start ? start with { Moment = 0, Forces = _axial } : null;
    }

    /// <summary>
    /// The state at each curvature, or null beyond the limits. The search starts on the line through two known states.
    /// </summary>
    public BendingState?[] At(double[] curvatures, BendingState known, BendingState other)
    {
        Triad slope = known.Curvature == other.Curvature
            ? _direction
            : 1 / (other.Curvature - known.Curvature) * (other.Plane - known.Plane);
        problems.Clear();
        Equilibrium[] states = Array.ConvertAll(
            curvatures, curvature =>
                Equilibrium.Queue(problems, section, _axial, known.Plane + (curvature - known.Curvature) * slope, _direction));
        problems.Solve();
        return Array.ConvertAll(states, Read);
    }

    /// <summary>The last state within the limits, or the first one tried that <paramref name="isFarEnough"/>.</summary>
    public BendingState End(BendingState start, Predicate<BendingState> isFarEnough)
    {
        BendingState last = start;
        for (double step = 0.1 * section.Table.Numbers[Scale.Strain] / section.StrainSize(_direction); !isFarEnough(last);
            step *= 1.5)
        {
            if (At([start.Curvature + step], start, last)[0] is not { } next)
            {
                return Last(start, last, start.Curvature + step, _ => true);
            }

            last = next;
        }

        return last;
    }

    /// <summary>The last state from <paramref name="holding"/> up to a curvature for which a condition holds.</summary>
    public BendingState Last(BendingState start, BendingState holding, double beyond, Predicate<BendingState> holds)
    {
        Narrowing.Narrow(holding.Curvature, beyond, curvatures =>
        {
            BendingState[] held =
            [
                .. At(curvatures, start, holding).TakeWhile(state => state is { Usage: <= 1 } s && holds(s))
                    .OfType<BendingState>(),
            ];
            holding = held.LastOrDefault(holding);
            return held.Length;
        });
        return holding;
    }

    /// <summary>The state of greatest moment between two others.</summary>
    public BendingState Peak(BendingState before, BendingState after)
    {
        BendingState[] states = [before, after];
        for (int round = 0; round < 10; round++)
        {
            double[] curvatures =
                [.. Enumerable.Range(1, 8).Select(index => double.Lerp(before.Curvature, after.Curvature, index / 9.0))];
            states = [before, .. At(curvatures, before, after).OfType<BendingState>(), after];
            int best = states.Index().MaxBy(each => each.Item.Moment).Index;
            (before, after) = (states[Math.Max(best - 1, 0)], states[Math.Min(best + 1, states.Length - 1)]);
        }

        return states.MaxBy(state => state.Moment);
    }

    private BendingState? Read(Equilibrium state)
    {
        Unconverged |= state.Outcome == Outcome.Unconverged;
        double moment = _direction.Dot(state.Forces - _axial);
        return state.Outcome == Outcome.Solved
            ? new BendingState(_direction.Dot(state.Plane), moment / 1e6, state.Plane, _axial + moment * _direction, state.Usage,
                state.Governing)
            : null;
    }
}
