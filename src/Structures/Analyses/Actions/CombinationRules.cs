namespace GpuSections.Structures.Analyses.Actions;

internal enum ActionType
{
    Permanent,
    Variable,
    Accidental,
}

/// <summary>The equations are those of EN 1990.</summary>
internal enum CombinationRule
{
    /// <summary>(6.10).</summary>
    Fundamental,
    FundamentalA,
    FundamentalB,

    /// <summary>(6.11b), with ψ1 on the leading action.</summary>
    Accidental,

    /// <summary>(6.14b).</summary>
    Characteristic,

    /// <summary>(6.15b).</summary>
    Frequent,

    /// <summary>(6.16b).</summary>
    QuasiPermanent,
}

/// <summary>
/// A characteristic action. <paramref name="Psi"/> gives ψ0, ψ1 or ψ2; actions of one group exclude each other.
/// </summary>
internal sealed record LoadAction(string Name, ActionType Type, Func<int, double> Psi, string? Group = null);

/// <summary>How a code combines characteristic actions.</summary>
internal abstract class CombinationRules
{
    /// <summary>The kinds of variable action, with ψ0, ψ1 and ψ2.</summary>
    public abstract IReadOnlyList<(string Name, double[] Psi)> Categories { get; }

    /// <summary>The values of <c>combination</c> for the ultimate limit state. The default comes first.</summary>
    public abstract (string Word, CombinationRule[] Rules)[] Ultimate { get; }

    /// <summary>Why the job's national values do not allow these rules, or null.</summary>
    public abstract string? WhyRefused(CombinationRule[] rules);

    /// <summary>Each combination as one factor for each action. Some may be alike.</summary>
    public abstract IEnumerable<double[]> Of(IReadOnlyList<LoadAction> actions, CombinationRule rule);
}
