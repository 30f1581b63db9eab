using GpuSections.Structures.Analyses.Design;

namespace GpuSections.Structures.Analyses.RequiredSteel;

/// <summary>
/// Finds the least area, in fixed shares, that carries every load of a member. It climbs from zero: to where the worst load
/// first passes, and on from there if another load fails. So each smaller area fails under some load, and the answer has
/// passed them all, even where more steel does harm.
/// </summary>
internal sealed class AreaSearch(SteelTrials trials, double[] shares, double ceiling = double.PositiveInfinity)
{
    private const double UsualRatio = 0.015;
    private const int MostClimbs = 1000;

    private readonly double _most = Math.Min(ceiling, trials.Steel.Most(shares));

    public SteelAnswer Answer { get; private set; }

    public IEnumerable<Pause> Run()
    {
        var crossing = new Crossing(trials, shares, _most);
        double guess = Math.Min(UsualRatio * trials.Steel.GrossArea, _most / 2);
        int load = 0, first;
        if (trials.LoadCount > 1)
        {
            first = trials.AskAll(guess, shares);
            yield return default;
            load = trials.Worst(first);
        }

        (double area, bool checksAll) = (0, false);
        for (int climb = 0; climb < MostClimbs; climb++)
        {
            first = checksAll ? trials.AskAll(area, shares) : trials.Ask(area, shares, load);
            yield return default;
            load = checksAll ? trials.Worst(first) : load;
            Verdict verdict = trials[checksAll ? first + load : first];
            if (area == 0 && verdict.Status is RowStatus.OutOfScope or RowStatus.Unconverged)
            {
                // A method for reinforced concrete needs bars, however thin.
                area = crossing.Vanishing;
            }
            else if (verdict.Status is RowStatus.Invalid or RowStatus.Unconverged)
            {
                End(crossing, verdict.Status, area, load, verdict);
                yield break;
            }
            else if (!crossing.Accepts(verdict))
            {
                foreach (Pause pause in crossing.Find(load, new Trial(area, verdict), guess))
                {
                    yield return pause;
                }

                (area, verdict) = crossing.Found;
                if (crossing.IgnoreScopeIfThatHelps())
                {
                    (area, checksAll) = (0, false);
                    continue;
                }

                if (!crossing.Accepts(verdict) || trials.LoadCount == 1)
                {
                    End(crossing, Judge(verdict), area, load, verdict);
                    yield break;
                }

                checksAll = true;
            }
            else if (checksAll || trials.LoadCount == 1)
            {
                End(crossing, verdict.Status, area == crossing.Vanishing ? 0 : area, load, verdict);
                yield break;
            }
            else
            {
                checksAll = true;
            }
        }

        End(crossing, RowStatus.Unconverged, area, load, Verdict.Without(RowStatus.Unconverged, Reasons.Unconverged));
    }

    private static RowStatus Judge(in Verdict verdict) =>
        verdict.Utilisation <= 1 || verdict.Status is RowStatus.Invalid or RowStatus.Unconverged
            ? verdict.Status
            : RowStatus.Infeasible;

    private void End(Crossing crossing, RowStatus status, double area, int load, Verdict verdict)
    {
        if (status == RowStatus.Ok && crossing.Excluded is var (less, clause) && less < area)
        {
            verdict = verdict with { Reason = $"The method's range decides the area, not the load. {clause}" };
        }

        Answer = new SteelAnswer(status, area, shares, load, verdict);
    }
}
