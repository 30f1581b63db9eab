using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace GpuSections.Studies.Binding;

/// <summary>
/// The warnings of a job, in bounded memory. Those of its reading keep their order. Later ones come from any thread,
/// shard or worker, so what is kept of them depends on neither their order nor their number: one for each wording.
/// </summary>
/// <param name="listener">Hears of each warning once, and of one at a time.</param>
internal sealed partial class WarningLog(Action<string>? listener)
{
    public const string Overflow = "further warnings are not shown.";

    private const int MostOfAKind = 100, MostPassedOn = 400, MostRemembered = 4096, MostLetters = 2000;

    private readonly Lock _gate = new(), _listening = new();
    private readonly ConcurrentDictionary<string, bool> _seen = new();
    private readonly HashSet<string> _passedOn = [], _wordingsOfReading = [];
    private readonly List<string> _ofReading = [];
    private readonly SortedList<string, string> _byWording = new(StringComparer.Ordinal);
    private bool _isReading = true, _overflows;
    private int _remembered, _revision;

    public IReadOnlyList<string> All
    {
        get
        {
            lock (_gate)
            {
                return [.. _ofReading, .. _byWording.Values, .. _overflows ? [Overflow] : Array.Empty<string>()];
            }
        }
    }

    /// <summary>Grows whenever <see cref="All"/> changes.</summary>
    public int Revision => Volatile.Read(ref _revision);

    public void EndReading()
    {
        lock (_gate)
        {
            _isReading = false;
        }
    }

    /// <summary>Cheap for a text that it has had before, so every row may call it.</summary>
    public void Add(string warning)
    {
        if (_seen.ContainsKey(warning))
        {
            return;
        }

        string text = warning.Length > MostLetters ? $"{warning[..MostLetters]}…" : warning;
        string wording = Incidentals().Replace(text, "${quoted}");
        string? news;
        lock (_gate)
        {
            news = Keep(text, wording);

            // Only now, since a thread that finds it here goes on to store its rows.
            if (_remembered < MostRemembered && _seen.TryAdd(warning, true))
            {
                _remembered++;
            }
        }

        if (news is not null)
        {
            Tell(news);
        }
    }

    /// <summary>For what concerns this run or machine and not the results. It is passed on, but not kept.</summary>
    public void Tell(string warning)
    {
        lock (_listening)
        {
            if (_passedOn.Count < MostPassedOn && _passedOn.Add(warning))
            {
                listener?.Invoke(warning);
            }
        }
    }

    /// <summary>Returns what the listener should hear of it, if anything.</summary>
    private string? Keep(string text, string wording)
    {
        if (text == Overflow)
        {
            return NoteOverflow();
        }

        if (_ofReading.Contains(text))
        {
            return null;
        }

        if (_isReading && _ofReading.Count < MostOfAKind)
        {
            _ofReading.Add(text);
            _wordingsOfReading.Add(wording);
            _revision++;
            return text;
        }

        if (_wordingsOfReading.Contains(wording))
        {
            return _isReading ? NoteOverflow() : null;
        }

        return KeepLeast(text, wording);
    }

    /// <summary>The least texts in ordinal order are the same whichever came first.</summary>
    private string? KeepLeast(string text, string wording)
    {
        bool isNew = !_byWording.TryGetValue(wording, out string? example);
        if (isNew && _byWording.Count == MostOfAKind)
        {
            if (string.CompareOrdinal(wording, _byWording.Keys[^1]) < 0)
            {
                _byWording.RemoveAt(MostOfAKind - 1);
                _byWording.Add(wording, text);
                _revision++;
            }

            return NoteOverflow();
        }

        if (isNew || string.CompareOrdinal(text, example) < 0)
        {
            _byWording[wording] = text;
            _revision++;
        }

        return isNew ? text : null;
    }

    private string? NoteOverflow()
    {
        if (_overflows)
        {
            return null;
        }

        _overflows = true;
        _revision++;
        return Overflow;
    }

    /// <summary>The place and the numbers. Digits within a name or between quotes belong to the wording.</summary>
    [GeneratedRegex(@"^.*?:\d+: |(?<quoted>(?<!\w)'[^']*'(?!\w))|(?<![\w.])-?\d+([.,]\d+)*([eE][-+]?\d+)?")]
    private static partial Regex Incidentals();
}
