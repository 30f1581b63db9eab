using static GpuSections.Structures.Codes.En1992.NominalStiffness;

namespace GpuSections.Structures.Columns.CodeMethods;

/// <summary>EN 1992-1-1:2004 5.8.7. Without <paramref name="c0"/>, the shape of the first-order moment gives it.</summary>
internal sealed class NominalStiffnessMethod(En1992Rules rules, bool usesFormula, bool simplified, double? c0)
    : En1992Method(rules, usesFormula)
{
    private const string TooLittleSteel = "EN 1992-1-1:2004 5.8.7.2 (2) gives the nominal stiffness only for As / Ac from 0.002.";
    private const string TooLittleForSimplified =
        "EN 1992-1-1:2004 5.8.7.2 (3) gives the simplified stiffness only for As / Ac from 0.01.";

    public static string[] Steps { get; } = [.. SharedSteps, "Kc_*", "EI_nominal_*_kNm2", "N_B_*_kN", "beta_*"];

    protected override SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double n, Span<double> steps)
    {
        ColumnSection section = column.Section;
        ref readonly BentSection bent = ref section[axis];
        double kc = simplified ? SimplifiedKc(column.Creep) : Kc(section.Fck, n, column.Slenderness(axis), column.Creep);
        double ei = EI(kc, section.Concrete.Modulus!.Value / Rules.GammaCE, bent.I, simplified ? 0 : 1, bent.BarStiffness);
        double nB = NB(ei, column.L0) / 1e3, beta = Beta(c0 ?? C0(column.Ends, column.Line(axis)));
        if (!steps.IsEmpty)
        {
            ReadOnlySpan<double> own = [kc, ei / 1e9, -nB, beta];
            own.CopyTo(steps);
        }

        bool enough = section.As >= (simplified ? LeastSteelSimplified : LeastSteel) * section.Ac;
        return new SecondOrder(
            0, Growth(beta, nB, column.Thrust), enough ? null : simplified ? TooLittleForSimplified : TooLittleSteel);
    }

    /// <summary>5.8.7.3 (2) to (4). Over its effective length, a head force gives a triangle if the foot is fixed.</summary>
    private static double C0(in Restraints ends, in MomentLine line) =>
        line.Parabola == 0 && (ends.Braced || line.Top == line.Bottom) ? Constant
        : !ends.IsDeterminate || line.Top != 0 ? Other
        : ends.Braced ? (line.Bottom == 0 ? Parabolic : Other)
        : line.Parabola == 0 && ends.Bottom == 0 ? Triangular : Other;
}
