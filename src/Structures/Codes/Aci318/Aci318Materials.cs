using System.Globalization;
using System.Text.RegularExpressions;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Aci318;

/// <summary>
/// ACI 318-19 19.2, 20.2 and 22.2, in MPa. The SI edition rounds its constants, so a grade takes those of its own
/// units. The laws give nominal strength.
/// </summary>
internal sealed partial class Aci318Materials(string codeName) : MaterialRules
{
    /// <summary>In MPa.</summary>
    public const double Ksi = 6.894757293168361;

    /// <summary>22.2: the strain of the compressed edge, and the stress of the block over f′c.</summary>
    private const double EpsCu = 0.003, BlockStress = 0.85;

    /// <summary>19.2 sets the least f′c. The greatest only catches a slip of the unit.</summary>
    private const double LeastKsi = 2.5, MostKsi = 20, LeastMpa = 17, MostMpa = 140;

    private static readonly int[] UsGrades = [40, 60, 80, 100], SiGrades = [280, 420, 550, 690];

    public override IReadOnlyList<ConcreteModel> ConcreteModels { get; } = [new("block", Block)];

    public override GradeTerms Terms { get; } = new("Specified strength", "f′_{c}", "f_{y}", "E_{c}", "Stress used");

    /// <summary>Whether a grade was given in US units.</summary>
    public static bool IsUs(Grade grade) =>
        grade is RebarGrade ? UsGrades.Any(number => grade.Name == RebarName(number)) : grade.Name[^2..] == "si";

    /// <summary>22.2. The SI edition steps down to 0.65 at 55 MPa.</summary>
    public static double Beta1(ConcreteGrade concrete)
    {
        // A block that the job makes stronger than the grade's is that of a stronger concrete, and so less deep.
        double fc = Math.Max(concrete.Fck, concrete.Fcd / BlockStress);
        return IsUs(concrete) ? Math.Clamp(0.85 - 0.05 * (fc / Ksi - 4), 0.65, 0.85)
            : fc >= 55 ? 0.65
            : Math.Min(0.85 - 0.05 * (fc - 28) / 7, 0.85);
    }

    public static StressBlock Block(ConcreteGrade concrete) => new(concrete.Fcd, Beta1(concrete), EpsCu, concrete.Fctm);

    public override ParseResult<Grade> FindGrade(string name)
    {
        string plain = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        string unknown = $"'{name}' is not a grade of {codeName}.";
        if (ConcreteForm().Match(plain) is { Success: true } match)
        {
            double value = double.Parse(match.Groups["value"].Value, CultureInfo.InvariantCulture);
            string text = Setting.Show(value);
            return (match.Groups["unit"].Value, value) switch
            {
                ("KSI", >= LeastKsi and <= MostKsi) => new(UsConcrete($"{text} ksi", 1000 * value)),
                ("PSI", >= 1000 * LeastKsi and <= 1000 * MostKsi) => new(UsConcrete($"{text} psi", value)),
                ("MPA", >= LeastMpa and <= MostMpa) => new(SiConcrete($"{text} MPa", value)),
                _ => new(null!, $"{unknown} f'c must be from 2.5 to 20 ksi, or from 17 to 140 MPa. "
                    + "Write rebar as in Grade 60."),
            };
        }

        int[] grades = [.. UsGrades, .. SiGrades];
        return Array.Find(grades, number => plain == $"GRADE{number}") is > 0 and var found
            ? new(Rebar(found))
            : new(null!, $"{unknown} Write concrete as in 5 ksi, 5000 psi or 35 MPa, and rebar as one of: "
                + $"{string.Join(", ", grades.Select(RebarName))}.");
    }

    public override Law DeformationLaw(ConcreteGrade concrete) => Block(concrete);

    /// <summary>20.2: steel does not harden.</summary>
    public override double RisingStress(RebarGrade bar) => bar.Fyd;

    public override (string Symbol, string Formula) StrengthFormula(Grade grade) => grade is ConcreteGrade concrete
        ? ("0.85 f′_{c}", $" over β_{{1}} c; β_{{1}} = {Steps.Number(Math.Round(Beta1(concrete), 4))}")
        : ("f_{y}", "");

    /// <summary>19.2: Ec = 57000 √f′c and fr = 7.5 √f′c, in psi.</summary>
    private static ConcreteGrade UsConcrete(string name, double psi)
    {
        (double fc, double root) = (psi * Ksi / 1000, Math.Sqrt(psi) * Ksi / 1000);
        return new(name, fc, 57_000 * root, BlockStress * fc, 7.5 * root);
    }

    /// <summary>19.2: Ec = 4700 √f′c and fr = 0.62 √f′c.</summary>
    private static ConcreteGrade SiConcrete(string name, double fc) =>
        new(name, fc, 4700 * Math.Sqrt(fc), BlockStress * fc, 0.62 * Math.Sqrt(fc));

    /// <summary>20.2: fy is the grade, and the strain has no limit.</summary>
    private static RebarGrade Rebar(int number)
    {
        (double fy, double es) = UsGrades.Contains(number) ? (number * Ksi, 29_000 * Ksi) : (number, 200_000);
        return new(RebarName(number), fy, es, fy, 1, double.PositiveInfinity, double.PositiveInfinity);
    }

    private static string RebarName(int number) => $"Grade {number}";

    [GeneratedRegex(@"^(?<value>[0-9]{1,6}(\.[0-9]{1,6})?)(?<unit>KSI|PSI|MPA)$")]
    private static partial Regex ConcreteForm();
}
