using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using static GpuSections.Structures.Codes.En1992.NominalStiffness;

namespace GpuSections.Structures.Codes.En1992.Methods;

/// <summary>EN 1992-1-1:2004 5.8.7. Without <paramref name="givenC0"/>, the shape of the first-order moment gives it.</summary>
internal sealed class NominalStiffnessMethod(En1992Rules rules, bool usesFormula, bool simplified, double? givenC0)
    : En1992Method(rules, usesFormula)
{
    private const string TooLittleSteel = "EN 1992-1-1:2004 5.8.7.2 (2) gives the nominal stiffness only for As / Ac from 0.002.";
    private const string TooLittleForSimplified =
        "EN 1992-1-1:2004 5.8.7.2 (3) gives the simplified stiffness only for As / Ac from 0.01.";
    private const string Unsymmetric = "The magnifier of EN 1992-1-1:2004 5.8.7.3 takes the centroid for the centre of "
        + "stiffness, so it holds only for a symmetric section with symmetric bars. Use the general method.";

    public static string[] Steps { get; } = [.. SharedSteps, "Kc_*", "EI_nominal_*_kNm2", "N_B_*_kN", "beta_*"];

    protected override SecondOrder SecondOrderOf(in CodeColumn column, Axis axis, double c0, Span<double> steps)
    {
        ColumnSection section = column.Section;
        ref readonly BentSection bent = ref section[axis];
        double kc = simplified
            ? SimplifiedKc(column.Creep)
            : Kc(section.Fck, column.RelativeForce, column.Slenderness(axis), column.Creep);
        double ei = EI(kc, section.Concrete.Modulus!.Value / Rules.GammaCE, bent.I, simplified ? 0 : 1, bent.BarStiffness);
        double nB = NB(ei, column.L0[axis]) / 1e3, beta = Beta(givenC0 ?? c0);
        if (!steps.IsEmpty)
        {
            ReadOnlySpan<double> own = [kc, ei / 1e9, -nB, beta];
            own.CopyTo(steps);
        }

        bool enough = section.As >= (simplified ? LeastSteelSimplified : LeastSteel) * section.Ac;
        string? lacksSteel = enough ? null : simplified ? TooLittleForSimplified : TooLittleSteel;
        return new SecondOrder(0, Growth(beta, nB, column.Thrust), bent.Mirrors ? lacksSteel : Unsymmetric);
    }
}
