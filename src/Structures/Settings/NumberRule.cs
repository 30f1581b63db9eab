using System.Runtime.CompilerServices;

namespace GpuSections.Structures.Settings;

/// <summary>Which numbers a key takes.</summary>
/// <param name="Problem">Null for a good value; else the rest of a sentence that starts with the value.</param>
/// <param name="AllowsInfinity">Whether <c>.inf</c> is passed on to <paramref name="Problem"/> rather than refused.</param>
internal sealed record NumberRule(Func<double, string?> Problem, bool AllowsInfinity = false)
{
    public static NumberRule Any { get; } = new(_ => null) { Least = double.MinValue, Most = double.MaxValue };

    public static NumberRule Positive { get; } = Within(double.Epsilon, double.MaxValue, "must be above 0.");

    public static NumberRule NotNegative { get; } = Within(0, double.MaxValue, "must not be negative.");

    /// <summary>The ends of a range of finite values that are known to be good. It may be empty.</summary>
    private double Least { get; init; } = double.NaN;

    private double Most { get; init; } = double.NaN;

    public static NumberRule Between(double least, double most, string advice = "") =>
        Within(least, most, $"must lie between {Setting.Show(least)} and {Setting.Show(most)}. {advice}".TrimEnd());

    public static NumberRule Within(double least, double most, string problem) =>
        new(value => value >= least && value <= most ? null : problem)
        {
            Least = Math.Max(least, double.MinValue),
            Most = Math.Min(most, double.MaxValue),
        };

    /// <summary>A count. Rounding in a formula may leave it a hair off a whole number.</summary>
    public static NumberRule Whole(int least, int most) => Any
        .And(value => Math.Abs(value - Math.Round(value)) <= 1e-9, "must be a whole number.")
        .And(value => Math.Round(value) >= least, $"must be at least {least}.")
        .And(value => Math.Round(value) <= most, $"is above the limit of {most}.");

    /// <summary>Adds a condition, which is tested after the earlier ones.</summary>
    public NumberRule And(Func<double, bool> holds, string problem) =>
        new(value => Problem(value) ?? (holds(value) ? null : problem), AllowsInfinity);

    /// <summary>Adds a lower bound, and keeps the quick test for the values above it.</summary>
    public NumberRule AndAtLeast(double least, string problem) =>
        And(value => value >= least, problem) with { Least = Math.Max(Least, least), Most = Most };

    public NumberRule OrZero() => this with { Problem = value => value == 0 ? null : Problem(value) };

    public NumberRule OrInfinite() => new(value => double.IsPositiveInfinity(value) ? null : Problem(value), true);

    /// <summary>A quick test that most good values pass, and no bad one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPlainlyGood(double value) => value >= Least && value <= Most;

    /// <summary>The sentence that says what is wrong with the value, or null.</summary>
    public string? Check(double value) =>
        double.IsInfinity(value) && !AllowsInfinity ? "must be a finite number."
        : Problem(value) is { } problem ? $"{Setting.Show(value)} {problem}"
        : null;
}
