using GpuSections.Contracts.Results;

namespace GpuSections.Structures.Analyses;

/// <summary>The result columns that several analyses have.</summary>
internal static class Fields
{
    public static readonly Field Member = Field.Text("member", "Member");
    public static readonly Field Utilisation = new("utilisation", "Utilisation", "At most 1");
    public static readonly Field Passes = Field.Flag("passes", "Passes");
    public static readonly Field GoverningCheck = Field.Text("governing_check", "Governing check");

    public static readonly Field N = new("N_kN", "Axial force", "N");
    public static readonly AxisField Moment = new("M*_kNm", "Moment", "M");
    public static readonly Field My = Moment.Y, Mz = Moment.Z;
    public static readonly AxisField Resistance = new("M*_Rd_kNm", "Resistance at this N, about one axis", "M_{Rd}");

    public static readonly Field Eps0 = new("eps0", "Strain at the reference point", "ε_{0}");
    public static readonly AxisField Curvature = new("chi_*_per_m", "Curvature", "χ");
    public static readonly Field ChiY = Curvature.Y, ChiZ = Curvature.Z;
    public static readonly Field GoverningLimit = Field.Text("governing_limit", "Governing limit");
    public static readonly Field Depth = new("x_mm", "Depth of the compression zone", "x");
    public static readonly AxisField Secant = new("EI_secant_*_kNm2", "Secant stiffness", "EI = M / χ");

    public static readonly Field PhiEf = new("phi_ef", "Effective creep ratio", "φ_{ef}");
    public static readonly Field BarArea = new("As_mm2", "Area of the bars", "A_{s}");
    public static readonly Field Cover = new("cover_mm", "Cover to the links");
    public static readonly Field Length = new("length_mm", "Length", "l");
    public static readonly Field Point = Field.Integer("point");

    /// <summary>The load that governs a design, as the keys of a column's load.</summary>
    public static readonly Field ColumnLoad = Field.Text("column_load");
}
