namespace GpuSections.Structures.Settings;

/// <summary>Which numbers a key takes.</summary>
/// <param name="Problem">Null for a good value; else the rest of a sentence that starts with the value.</param>
/// <param name="AllowsInfinity">Whether <c>.inf</c> is passed on to <paramref name="Problem"/> rather than refused.</param>
internal sealed record NumberRule(Func<double, string?> Problem, bool AllowsInfinity = false)
{
    public static NumberRule Any { get; } = new(_ => null);

    public static NumberRule Positive { get; } = new(value => value > 0 ? null : "must be above 0.");

    public static NumberRule NotNegative { get; } = new(value => value >= 0 ? null : "must not be negative.");

    public static NumberRule Between(double least, double most, string advice = "")
    {
        string problem = $"must lie between {Setting.Show(least)} and {Setting.Show(most)}. {advice}".TrimEnd();
        return new(value => value >= least && value <= most ? null : problem);
    }

    /// <summary>A count. Rounding in a formula may leave it a hair off a whole number.</summary>
    public static NumberRule Whole(int least, int most) => Any
        .And(value => Math.Abs(value - Math.Round(value)) <= 1e-9, "must be a whole number.")
        .And(value => Math.Round(value) >= least, $"must be at least {least}.")
        .And(value => Math.Round(value) <= most, $"is above the limit of {most}.");

    /// <summary>Adds a condition, which is tested after the earlier ones.</summary>
    public NumberRule And(Func<double, bool> holds, string problem) =>
        this with { Problem = value => Problem(value) ?? (holds(value) ? null : problem) };

    public NumberRule OrZero() => this with { Problem = value => value == 0 ? null : Problem(value) };

    public NumberRule OrInfinite() => new(value => double.IsPositiveInfinity(value) ? null : Problem(value), true);

    /// <summary>The sentence that says what is wrong with the value, or null.</summary>
    public string? Check(double value) =>
        double.IsInfinity(value) && !AllowsInfinity ? "must be a finite number."
        : Problem(value) is { } problem ? $"{Setting.Show(value)} {problem}"
        : null;
}
