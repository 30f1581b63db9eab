namespace GpuSections.Studies.Results;

/// <summary>A reason that <paramref name="Count"/> rows or variants share, apart from the numbers in it.</summary>
internal sealed record Reason(RowStatus Status, string Example, long Count);

/// <summary>Counts reasons by their wording, in bounded memory.</summary>
internal sealed class ReasonCounts
{
    private const int MostWordings = 100;

    private readonly OrderedDictionary<string, Counter> _wordings = [];
    private (string? Text, Counter? Counter) _last;

    public IEnumerable<Reason> Commonest => _wordings.Values.OrderByDescending(counter => counter.Count)
        .Select(counter => new Reason(counter.Status, counter.Example, counter.Count));

    public void Add(RowStatus status, string reason, long count)
    {
        if (reason != _last.Text || status != _last.Counter?.Status)
        {
            string wording = (int)status + string.Concat(reason.Where(c => !char.IsAsciiDigit(c) && c is not ('.' or '-')));
            if (_wordings.Count < MostWordings)
            {
                _wordings.TryAdd(wording, new Counter(status, reason));
            }

            _last = (reason, _wordings.GetValueOrDefault(wording));
        }

        if (_last.Counter is { } counter)
        {
            counter.Count += count;
        }
    }

    private sealed record Counter(RowStatus Status, string Example)
    {
        public long Count { get; set; }
    }
}
