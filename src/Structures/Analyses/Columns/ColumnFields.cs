using GpuSections.Contracts.Results;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The result columns of <c>kind: column</c> that are not those of a single code's method.</summary>
internal static class ColumnFields
{
    public static readonly AxisField Top = new("M*_top_kNm", "First-order moment at the head", "M_{top}");
    public static readonly AxisField Bottom = new("M*_bottom_kNm", "First-order moment at the foot", "M_{bottom}");
    public static readonly AxisField Span = new("M*_span_kNm", "What a line load adds at mid-height", "M_{span}");
    public static readonly Field SectionType = Field.Text("section_type", "Type of section");

    // Code methods.
    public static readonly AxisField L0 = new("l0_*_mm", "Effective length", "l_{0}");
    public static readonly AxisField Lambda = new("slenderness_*", "Slenderness", "λ = l_{0} / i");
    public static readonly AxisField FirstMoment = new("M*_0_kNm", "First-order moment", "M_{0}");
    public static readonly AxisField SecondMoment = new("M*_2_kNm", "Second-order moment", "M_{2}");
    public static readonly AxisField MEd = new("M*_Ed_kNm", "Design moment", "M_{Ed}");
    public static readonly Field BiaxialSum = new("biaxial_sum", "Biaxial bending");
    public static readonly Field BiaxialExponent = new("biaxial_exponent", "Exponent for biaxial bending", "a");

    // The general method.
    public static readonly Field LoadFactor = new("load_factor", "Factor on the load at the limit", "α_{ult}");
    public static readonly Field Failure = Field.Text("failure", "Kind of limit");
    public static readonly Field NUlt = new("N_ult_kN", "Axial force at the limit", "N_{ult}");
    public static readonly Field MyUlt = new("My_ult_kNm", "Its moment about y", "M_{y,ult}, with second order");
    public static readonly Field MzUlt = new("Mz_ult_kNm", "Its moment about z", "M_{z,ult}, with second order");
    public static readonly Field Position = new("x_critical_mm", "Most strained section, from the foot", "x");
    public static readonly Field DeflectionY = new("deflection_y_mm", "Largest deflection along y");
    public static readonly Field DeflectionZ = new("deflection_z_mm", "Largest deflection along z");
    public static readonly Field ImperfectionY = new("imperfection_y_mm", "Imperfection along y", Amplitude);
    public static readonly Field ImperfectionZ = new("imperfection_z_mm", "Imperfection along z", Amplitude);
    public static readonly Field GammaR = new("gamma_R", "Load factor that is required", "γ_{R}");
    public static readonly Field SectionUtilisation = new("section_utilisation", "The worst check of the section");
    public static readonly Field Branch = Field.Text("branch");

    private const string Amplitude = "Amplitude of the buckling mode";
}
