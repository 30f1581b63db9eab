using System.Globalization;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials;

/// <summary>
/// Reads the name of a grade: one that a code lists, or any of the usual form within the code's range.
/// </summary>
internal static partial class GradeNames
{
    public static ParseResult<Grade> Find(DesignCode code, string name)
    {
        string plain = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        string unknown = $"'{name}' is not a grade of {code.Name}.";
        Grade[] listed = [.. code.Grades];
        string Hint() => Spelling.Hint(plain, listed.Select(grade => grade.Name));
        ParseResult<Grade> OutOfRange(string strength, int lowest, int highest) =>
            new(null!, $"{unknown} Its {strength} must be from {lowest} to {highest} MPa.");
        if (Array.Find(listed, grade => grade.Name == plain) is { } found)
        {
            return new(found);
        }

        if (ConcreteForm().Match(plain) is { Success: true } concrete)
        {
            (int fck, int cube) = (Strength(concrete, "cylinder"), Strength(concrete, "cube"));
            if (fck < StrengthClasses.LowestFck || fck > code.HighestFck)
            {
                return OutOfRange("fck", StrengthClasses.LowestFck, code.HighestFck);
            }

            // Only fck is used, so the cube strength is what shows a slip in it.
            return StrengthClasses.GoTogether(fck, cube)
                ? new(code.Concrete(plain, fck))
                : new(null!, $"{unknown} A cylinder strength of {fck} MPa goes with a cube strength of about "
                    + $"{StrengthClasses.CubeStrength(fck):0}. {Hint()}");
        }

        if (RebarForm().Match(plain) is { Success: true } rebar)
        {
            int fyk = Strength(rebar, "fyk");
            return fyk >= StrengthClasses.LowestFyk && fyk <= code.HighestFyk
                ? new(code.Rebar(plain))
                : OutOfRange("fyk", StrengthClasses.LowestFyk, code.HighestFyk);
        }

        return new(null!, $"{unknown} Write concrete as in C28/35, and rebar with its class as in B450C. {Hint()}");
    }

    private static int Strength(Match name, string group) =>
        int.Parse(name.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("^C(?<cylinder>[1-9][0-9]{0,2})/(?<cube>[1-9][0-9]{0,2})$")]
    private static partial Regex ConcreteForm();

    [GeneratedRegex("^B(?<fyk>[1-9][0-9]{1,3})[ABC]$")]
    private static partial Regex RebarForm();
}
