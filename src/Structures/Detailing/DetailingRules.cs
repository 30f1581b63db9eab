using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.Sia262;

namespace GpuSections.Structures.Detailing;

/// <summary>Chooses the detailing rules of a code.</summary>
internal static class DetailingRules
{
    private const string OtherShape = "The rules for a column's sides, corners and links need a solid rectangle or circle";

    public static bool Exist(DesignCode code) => code.Standard is Standard.En1992Of2004 or Standard.Sia262Of2013;

    /// <summary>The rules that do not depend on the load: cover and clear spacing.</summary>
    public static IEnumerable<RuleCheck> ForBars(DesignCode code, Cage cage, DetailingOptions member) =>
        code.IsSia ? Sia262Detailing.Bars(cage, member) : En1992Detailing.Bars(code, cage, member);

    /// <summary><paramref name="compression"/> is in N, and not negative.</summary>
    public static IEnumerable<RuleCheck> ForColumn(DesignCode code, Cage cage, DetailingOptions member, double compression)
    {
        IEnumerable<RuleCheck> steel =
            code.IsSia ? Sia262Detailing.Steel(cage, member) : En1992Detailing.Steel(code, cage, member, compression);
        return cage.Column is not { } column ? steel : steel.Concat(code.IsSia
            ? Sia262Detailing.Column(cage, column, member, compression)
            : En1992Detailing.Column(code, cage, column, member));
    }

    /// <summary>Why the rules for columns do not cover this section, or null.</summary>
    public static string? Scope(DesignCode code, Cage cage) =>
        cage.Column is not { } column ? $"{OtherShape}: {(code.IsSia ? "SIA 262 5.5.4" : "EN 1992-1-1 9.5")}."
        : code.IsSia ? null
        : En1992Detailing.Scope(column);
}
