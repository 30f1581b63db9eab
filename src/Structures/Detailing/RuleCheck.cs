namespace GpuSections.Structures.Detailing;

/// <summary>One detailing rule held against a member. <paramref name="IsLeast"/> says that its limit is a lower one.</summary>
internal readonly record struct RuleCheck(string Rule, string Clause, double Provided, double Limit, bool IsLeast, string? Unit)
{
    /// <summary>At most 1 where the rule is met. A value that is at its limit does not fail by rounding.</summary>
    public double Utilisation =>
        Math.Abs(Provided - Limit) <= 1e-9 * Math.Abs(Limit) ? (Limit == 0 ? 0 : 1)
        : IsLeast ? Limit / Math.Max(0, Provided)
        : Provided / Limit;

    public static RuleCheck AtLeast(string rule, string clause, double provided, double limit, string? unit = "mm") =>
        new(rule, clause, provided, limit, true, unit);

    public static RuleCheck AtMost(string rule, string clause, double provided, double limit, string? unit = "mm") =>
        new(rule, clause, provided, limit, false, unit);
}
