using System.Runtime.InteropServices;

namespace GpuSections.Structures.Analyses.Design;

/// <summary>What a search yields once it has queued checks. It goes on when their verdicts are there.</summary>
internal readonly struct Pause;

/// <summary>
/// Runs many searches side by side on one thread, so that their checks fill the kernels' lanes. In each round a search reads
/// the verdicts on what it queued in the last, and queues more.
/// </summary>
internal abstract class CheckQueue(MemberCheck check, int groupSize)
{
    /// <summary>
    /// Each search has a state and a table of its own, so fewer of them fit the cache than a group has problems.
    /// </summary>
    private const int RoundsPerGroup = 4;

    private readonly double[] _values = new double[check.Loads.Keys.Count];
    private readonly List<double[]> _spare = [];
    private List<Verdict> _asked = [], _answered = [];
    private int _unsolved, _lent;

    /// <summary>The number that the next check will get.</summary>
    public int Next => _asked.Count;

    /// <summary>The verdict on a check of the last round.</summary>
    public ref readonly Verdict this[int number] => ref CollectionsMarshal.AsSpan(_answered)[number];

    /// <exception cref="InputException">The whole job is bad.</exception>
    public void Add(CheckedSection section, ReadOnlySpan<double> variant, int load)
    {
        _asked.Add(default);
        InputException? fault = check.Loads.Read(variant, load, _values);
        try
        {
            if (fault is null)
            {
                Queue(_asked.Count - 1, section, variant, load, _values);
            }
        }
        catch (InputException error) when (error.SpoilsOnlyVariant)
        {
            fault = error;
        }

        if (fault is not null)
        {
            _asked[^1] = Verdict.Without(RowStatus.Invalid, fault.Message);
        }

        if (++_unsolved >= 2 * groupSize)
        {
            Flush();
        }
    }

    /// <summary>Memory for the table of a section that is needed in this round only.</summary>
    public double[] Lend(int length)
    {
        if (_lent == _spare.Count)
        {
            _spare.Add([]);
        }

        ref double[] numbers = ref CollectionsMarshal.AsSpan(_spare)[_lent++];
        return numbers.Length == length ? numbers : numbers = new double[length];
    }

    /// <summary>Takes a check whose verdict is known.</summary>
    public void Add(in Verdict verdict) => _asked.Add(verdict);

    /// <summary>
    /// Which of some checks of the last round governs, counted from the first: one that is invalid, else one that fails for sure,
    /// else one without an answer or out of scope, else the most utilised.
    /// </summary>
    public int Worst(int first, int count)
    {
        static (int, double) Severity(in Verdict verdict) => (verdict.Status switch
        {
            RowStatus.Invalid => 4,
            RowStatus.Unconverged => 2,
            _ when verdict.Utilisation > 1 => 3,
            RowStatus.Ok => 0,
            _ => 1,
        }, verdict.Utilisation);

        int worst = 0;
        for (int load = 1; load < count; load++)
        {
            worst = Severity(this[first + load]).CompareTo(Severity(this[first + worst])) > 0 ? load : worst;
        }

        return worst;
    }

    /// <summary>Runs each search to its end. A new one starts whenever a round has room.</summary>
    public void Run(IEnumerable<IEnumerable<Pause>> searches, CancellationToken stop = default)
    {
        List<IEnumerator<Pause>> running = [];
        using IEnumerator<IEnumerable<Pause>> waiting = searches.GetEnumerator();
        do
        {
            stop.ThrowIfCancellationRequested();
            running.RemoveAll(search => !search.MoveNext());
            while (_asked.Count < groupSize / RoundsPerGroup && waiting.MoveNext())
            {
                IEnumerator<Pause> search = waiting.Current.GetEnumerator();
                if (search.MoveNext())
                {
                    running.Add(search);
                }
            }

            Flush();
            (_asked, _answered, _lent) = (_answered, _asked, 0);
            _asked.Clear();
        }
        while (running.Count > 0);
    }

    /// <summary>Nothing of the check may stay queued if it throws.</summary>
    protected abstract void Queue(
        int number, CheckedSection section, ReadOnlySpan<double> variant, int load, ReadOnlySpan<double> values);

    /// <summary>Fills in the verdicts on all that is queued, by their numbers, and forgets it.</summary>
    protected abstract void Solve(Span<Verdict> verdicts);

    private void Flush()
    {
        Solve(CollectionsMarshal.AsSpan(_asked));
        _unsolved = 0;
    }
}
