using System.Globalization;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes;

/// <summary>Concrete in the classes of EN 206, and rebar in those of EN 1992-1-1 annex C.</summary>
/// <param name="codeName">For messages.</param>
internal abstract partial class EuropeanMaterials(string codeName) : MaterialRules
{
    /// <summary>The grades that the code lists.</summary>
    public virtual IEnumerable<Grade> Grades =>
        StrengthClasses.Concretes.Where(each => each.Cylinder <= HighestFck)
            .Select(each => (Grade)Concrete($"C{each.Cylinder}/{each.Cube}", each.Cylinder))
            .Concat(RebarNames.Select(Rebar));

    /// <summary>In MPa.</summary>
    protected abstract int HighestFck { get; }

    /// <summary>In MPa.</summary>
    protected abstract int HighestFyk { get; }

    /// <summary>In MPa.</summary>
    protected abstract double Es { get; }

    protected virtual string[] RebarNames => ["B500A", "B500B", "B500C", "B550A", "B550B"];

    /// <summary>The branch aims at k fyd at εuk: EN 1992-1-1 figure 3.8.</summary>
    public override double RisingStress(RebarGrade bar) =>
        bar.Fyd * (1 + (bar.K - 1) * (bar.EpsUd - bar.EpsYd) / (bar.EpsUk - bar.EpsYd));

    /// <summary>One that the code lists, or any of the usual form within the code's range.</summary>
    public override ParseResult<Grade> FindGrade(string name)
    {
        string plain = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        string unknown = $"'{name}' is not a grade of {codeName}.";
        Grade[] listed = [.. Grades];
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
            if (fck < StrengthClasses.LowestFck || fck > HighestFck)
            {
                return OutOfRange("fck", StrengthClasses.LowestFck, HighestFck);
            }

            // Only fck is used, so the cube strength is what shows a slip in it.
            return StrengthClasses.GoTogether(fck, cube)
                ? new(Concrete(plain, fck))
                : new(null!, $"{unknown} A cylinder strength of {fck} MPa goes with a cube strength of about "
                    + $"{StrengthClasses.CubeStrength(fck):0}. {Hint()}");
        }

        if (RebarForm().Match(plain) is { Success: true } rebar)
        {
            int fyk = Strength(rebar, "fyk");
            return fyk >= StrengthClasses.LowestFyk && fyk <= HighestFyk
                ? new(Rebar(plain))
                : OutOfRange("fyk", StrengthClasses.LowestFyk, HighestFyk);
        }

        return new(null!, $"{unknown} Write concrete as in C28/35, and rebar with its class as in B450C. {Hint()}");
    }

    /// <summary>A formula, followed by the values of its factors.</summary>
    protected static string WithValues(string formula, NationalValues national, params NationalValue[] factors) =>
        $" = {formula}" + string.Concat(factors.Select(each => $"; {each.Symbol} = {Steps.Number(national[each])}"));

    protected abstract ConcreteGrade Concrete(string name, double fck);

    protected abstract double Fyd(double fyk);

    protected abstract double EpsUd(double epsUk);

    /// <summary>EN 1992-1-1 table C.1, for a name such as B500B.</summary>
    private RebarGrade Rebar(string name)
    {
        double fyk = int.Parse(name[1..^1], CultureInfo.InvariantCulture);
        (double k, double epsUk) = name[^1] switch { 'A' => (1.05, 0.025), 'B' => (1.08, 0.05), _ => (1.15, 0.075) };
        return new RebarGrade(name, fyk, Es, Fyd(fyk), k, epsUk, EpsUd(epsUk));
    }

    private static int Strength(Match name, string group) =>
        int.Parse(name.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("^C(?<cylinder>[1-9][0-9]{0,2})/(?<cube>[1-9][0-9]{0,2})$")]
    private static partial Regex ConcreteForm();

    [GeneratedRegex("^B(?<fyk>[1-9][0-9]{1,3})[ABC]$")]
    private static partial Regex RebarForm();
}
