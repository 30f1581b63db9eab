using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Analyses.MomentCurvature;

/// <summary>A state of a section, with its curvature (1/mm) and moment (kNm) in the direction of bending.</summary>
internal readonly record struct BendingState(
    double Curvature, double Moment, SectionVector Plane, SectionVector Forces, double Usage, double Governing);

/// <summary>
/// The states of a section whose curvature is raised at a constant axial force and a constant direction of the moment.
/// </summary>
internal sealed class BendingPath(ProblemSet problems, FlatSection section, Forces load)
{
    private const double FirstStep = 0.1, StepGrowth = 1.5;

    private readonly SectionVector _axial = section.ToKernel(new Forces(load.N, 0, 0)),
        _direction = 1e-6 * section.ToKernel(load.UnitMoment);

    /// <summary>Whether the solver has failed anywhere on the way.</summary>
    public bool Unconverged { get; private set; }

    /// <summary>The state without a moment, if there is one.</summary>
    public BendingState? Start() => Under(0);

    /// <summary>A state of a section that cannot do without a moment: the straight one, or else one midway.</summary>
    public BendingState? AnyState(Chords chords)
    {
        if (At([0], default, default)[0] is { } straight)
        {
            return straight;
        }

        Chord moments = chords.Cut(section, _axial, _direction);
        Unconverged |= moments.Outcome == Outcome.Unconverged;
        return moments.Outcome == Outcome.Solved ? Under(moments.Middle) : null;
    }

    /// <summary>
    /// The state at each curvature, or null beyond the limits. The search starts on the line through two known states.
    /// </summary>
    public BendingState?[] At(double[] curvatures, BendingState known, BendingState other)
    {
        SectionVector slope = known.Curvature == other.Curvature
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
    /// <param name="start">Where the search sets out.</param>
    /// <param name="isFarEnough">Ends it.</param>
    /// <param name="sign">-1 to go toward smaller curvatures.</param>
    public BendingState End(BendingState start, Predicate<BendingState> isFarEnough, int sign = 1)
    {
        (BendingState last, BendingState? next, double beyond) = March(start, isFarEnough, sign);
        return next ?? Last(start, last, beyond, _ => true);
    }

    /// <summary>
    /// The last state before an event, if that comes within the limits. It is approached from the start, since a
    /// cracked and an uncracked state can have the same curvature.
    /// </summary>
    public BendingState? Before(BendingState start, Predicate<BendingState> hasHappened)
    {
        (BendingState last, BendingState? next, double beyond) =
            March(start, state => hasHappened(state) || section.IsEndless(state.Plane), 1);
        last = Last(start, last, beyond, state => !hasHappened(state));
        return last.Usage < Equilibrium.AtLimit && (next is not { } state || hasHappened(state)) ? last : null;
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

    /// <summary>The state under a moment in Nmm.</summary>
    private BendingState? Under(double moment)
    {
        SectionVector forces = moment == 0 ? _axial : _axial + moment * _direction;
        problems.Clear();
        Equilibrium state = Equilibrium.Queue(problems, section, forces);
        problems.Solve();
        return Read(state) is { } found ? found with { Moment = moment / 1e6, Forces = forces } : null;
    }

    /// <summary>Takes growing steps until one ends in a state that stops it, or in none, at that curvature.</summary>
    private (BendingState Last, BendingState? Next, double Curvature) March(
        BendingState start, Predicate<BendingState> stops, int sign)
    {
        (BendingState before, BendingState last) = (start, start);
        double step = sign * FirstStep * section.Table.Numbers[Scale.Strain] / section.StrainSize(_direction);
        for (; !stops(last); step *= StepGrowth)
        {
            if (At([start.Curvature + step], start, last)[0] is not { } next)
            {
                return (last, null, start.Curvature + step);
            }

            (before, last) = (last, next);
        }

        return (before, last, last.Curvature);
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
