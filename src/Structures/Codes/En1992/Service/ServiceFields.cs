using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>The columns of <c>results</c> for <c>kind: service</c>.</summary>
internal sealed class ServiceFields(TableSchema table)
{
    public ForceFields Load { get; } = new(table);

    private readonly VerdictFields _check = new(table);
    private readonly ResultColumn _governing = table.Text("governing_check", true);
    private readonly ResultColumn _concrete = table.Number("sigma_c_MPa", true);
    private readonly ResultColumn _concreteLimit = table.Number("sigma_c_limit_MPa");
    private readonly ResultColumn _steel = table.Number("sigma_s_MPa", true), _steelUse = table.Number("utilisation_rebar");
    private readonly ResultColumn _width = table.Number("wk_mm", true), _widthLimit = table.Number("w_max_mm");
    private readonly ResultColumn _x = table.Number("x_mm"), _height = table.Number("hc_eff_mm"), _rho = table.Number("rho_eff");
    private readonly ResultColumn _spacing = table.Number("sr_max_mm"), _strain = table.Number("eps_sm_cm");
    private readonly ResultColumn _crackStress = table.Number("sigma_s_crack_MPa");
    private readonly ResultColumn _face = table.Number("crack_face_deg", yields: true);

    /// <summary>A limit that does not apply is NaN, and a crack that is not checked is null.</summary>
    public void Set(
        ResultRows rows, int row, double concrete, double concreteLimit, double steel, double steelUse, Crack? crack,
        double widthLimit)
    {
        rows.Set(row, _concrete, concrete);
        rows.Set(row, _concreteLimit, -concreteLimit);
        rows.Set(row, _steel, steel);
        rows.Set(row, _steelUse, steelUse);
        (double Use, string? Name) worst = (0, null);
        void Include(double use, string name) => worst = use > worst.Use ? (use, name) : worst;
        Include(-concrete / concreteLimit, "concrete stress");
        Include(steelUse, "rebar stress");
        if (crack is { } found)
        {
            Include(found.Width / widthLimit, "crack width");
            rows.Set(row, _width, found.Width);
            rows.Set(row, _widthLimit, widthLimit);
            rows.Set(row, _x, found.X);
            rows.Set(row, _height, found.EffectiveHeight);
            rows.Set(row, _rho, found.Rho);
            rows.Set(row, _spacing, found.Spacing);
            rows.Set(row, _strain, found.MeanStrain);
            rows.Set(row, _crackStress, found.Stress);
            rows.Set(row, _face, found.Face is null ? double.NaN : Degrees(found.Outward));
        }

        rows.Set(row, _governing, worst.Name);
        _check.Set(rows, row, 1 / worst.Use);
    }

    /// <summary>From +y toward +z, from 0 up to 360, without the solver's round-off.</summary>
    private static double Degrees(Point direction)
    {
        const int Digits = 3;
        double degrees = double.RadiansToDegrees(Math.Atan2(direction.Z, direction.Y));
        return Math.Round(degrees + 360, Digits) % 360;
    }
}
