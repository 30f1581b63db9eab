using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Sweeps;

/// <summary>Reads a job's <c>sweep</c>.</summary>
internal static class Sweep
{
    public const long MaxVariants = 1_000_000_000_000;

    private const string Forms = "Give a list such as [300, 400], or a range such as {from: 300, to: 600, step: 50}.";

    public static readonly Key Key = new("sweep", "Parameters and their values, which are crossed.")
    { Entry = new("NAME", "One value, a list, or a range with both ends.") { Children = RangeKeys.All } };

    public static IEnumerable<Axis> Read(JobNode? sweep, Action<string> warn) => sweep switch
    {
        null or JobScalar { Text: "" } => [],
        JobMap map => map.Entries.Select(entry => ReadAxis(entry, warn)),
        _ => throw new InputException(sweep.Place, Key, "expected one parameter a line, such as 'h: [300, 400]'."),
    };

    /// <summary>A number of variants, unless it is too large.</summary>
    public static long Limited(double count, Place place, string key) => count <= MaxVariants
        ? (long)count
        : throw new InputException(place, key, $"{count:0.###e0} variants are more than the limit of {MaxVariants:N0}.");

    public static void RefuseBadName(JobEntry entry, string key)
    {
        if (entry.Key.Length == 0 || char.IsDigit(entry.Key[0]) || !entry.Key.All(c => char.IsLetterOrDigit(c) || c == '_'))
        {
            throw new InputException(
                entry.Place, key, "a parameter's name is made of letters, digits and '_', and starts with a letter.");
        }
    }

    /// <summary>The parameter of an entry whose values are listed, with the number that stands for each.</summary>
    public static (Parameter Parameter, double[] Values) ReadList(JobEntry entry, JobNode values, string key)
    {
        IReadOnlyList<JobNode> items = values is JobList list ? list.Items : [values];
        string[] texts = [.. items.Select(item => item switch
        {
            JobScalar { Text: "" } => throw new InputException(item.Place, key, $"a value is missing. {Forms}"),
            JobScalar { Text: ['=', ..] } => throw new InputException(
                item.Place, key, "a swept value cannot be a formula. Write the formula where the value is used."),
            JobScalar scalar => scalar.Text,
            _ => throw new InputException(item.Place, key, $"each value must be one number or text. {Forms}"),
        })];
        if (texts.Length == 0)
        {
            throw new InputException(entry.Place, key, $"the list is empty. {Forms}");
        }

        double[] numbers = Array.ConvertAll(texts, text => JobNumber.TryParse(text, out double number) ? number : double.NaN);
        return Array.Exists(numbers, double.IsNaN)
            ? (new Parameter(entry.Key, entry.Place, texts), [.. texts.Select((_, index) => (double)index)])
            : (new Parameter(entry.Key, entry.Place), numbers);
    }

    private static Axis ReadAxis(JobEntry entry, Action<string> warn)
    {
        string key = $"sweep.{entry.Key}";
        RefuseBadName(entry, key);
        if (entry.Value is JobMap range)
        {
            return Range(new Parameter(entry.Key, entry.Place), range, key, warn);
        }

        (Parameter parameter, double[] values) = ReadList(entry, entry.Value, key);
        return new ListAxis([parameter], [values]);
    }

    private static RangeAxis Range(Parameter parameter, JobMap range, string key, Action<string> warn)
    {
        JobKeys.RefuseUnknown(range, key + ".", RangeKeys.All);
        if (range.Find(RangeKeys.Step) is null == range.Find(RangeKeys.Count) is null)
        {
            throw new InputException(range.Place, key, "a range needs either 'step' or 'count'.");
        }

        double from = Number(range, key, RangeKeys.From), to = Number(range, key, RangeKeys.To);
        return range.Find(RangeKeys.Step) is null
            ? Counted(parameter, from, to, Number(range, key, RangeKeys.Count), key)
            : Stepped(parameter, from, to, Number(range, key, RangeKeys.Step), key, warn);
    }

    private static RangeAxis Counted(Parameter parameter, double from, double to, double count, string key)
    {
        if (!double.IsInteger(count) || count < (from == to ? 1 : 2))
        {
            throw new InputException(
                parameter.Place, $"{key}.count", "must be a whole number, and at least 2 to include both ends.");
        }

        double gaps = Math.Max(1, count - 1);
        double[] ends = [from, to];
        double scale = ScaleToWhole(ends);
        return new RangeAxis(parameter, Limited(count, parameter.Place, key), ends[0] * gaps, ends[1] - ends[0], scale * gaps);
    }

    private static RangeAxis Stepped(Parameter parameter, double from, double to, double step, string key, Action<string> warn)
    {
        if (step == 0 || (step < 0 && to > from))
        {
            throw new InputException(parameter.Place, $"{key}.step", $"a step of {step} never leads from {from} to {to}.");
        }

        double[] whole = [from, to, Math.CopySign(step, to - from)];
        double scale = ScaleToWhole(whole);
        double steps = (whole[1] - whole[0]) / whole[2];
        // A step such as 0.333333333333 is meant to reach the end.
        bool reachesEnd = Math.Abs(steps - Math.Round(steps)) <= 1e-9;
        if (reachesEnd && Math.Round(steps) > 0)
        {
            return Counted(parameter, from, to, Math.Round(steps) + 1, key);
        }

        var axis = new RangeAxis(parameter, Limited(Math.Floor(steps) + 1, parameter.Place, key), whole[0], whole[2], scale);
        if (!reachesEnd)
        {
            double[] last = [0];
            axis.Write(axis.Count - 1, last);
            warn($"{parameter.Place}: {key}: steps of {step} do not land on {to}, so the last value is {last[0]}.");
        }

        return axis;
    }

    /// <summary>Multiplies decimals by the least power of ten that makes them all whole, and returns that power.</summary>
    private static double ScaleToWhole(double[] numbers)
    {
        for (double scale = 1; scale <= 1e22; scale *= 10)
        {
            if (Array.TrueForAll(numbers, number => Math.Round(number * scale) / scale == number))
            {
                Array.ConvertAll(numbers, number => Math.Round(number * scale)).CopyTo(numbers, 0);
                return scale;
            }
        }

        return 1;
    }

    private static double Number(JobMap range, string key, string name) => range.Find(name) switch
    {
        null => throw new InputException(range.Place, key, $"'{name}' is missing. {Forms}"),
        JobScalar scalar when JobNumber.TryParse(scalar.Text, out double value) && Math.Abs(value) < 1e100 => value,
        JobScalar scalar => throw new InputException(scalar.Place, $"{key}.{name}", $"'{scalar.Text}' is not a finite number."),
        var other => throw new InputException(other.Place, $"{key}.{name}", "expected one number."),
    };
}
