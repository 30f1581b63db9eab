using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary>The columns of <c>results</c> for <c>kind: service</c>.</summary>
internal sealed class ServiceFields(TableSchema table)
{
    public static readonly Field SigmaC = new("sigma_c_MPa", "Least stress of the concrete", "σ_{c}");
    public static readonly Field SigmaS = new("sigma_s_MPa", "Greatest stress of a bar", "σ_{s}");
    public static readonly Field Wk = new("wk_mm", "Crack width", "w_{k} = s_{r,max} (ε_{sm} − ε_{cm})");

    private static readonly Field SigmaCLimit = new("sigma_c_limit_MPa", "Its limit", "k_{1} f_{ck} or k_{2} f_{ck}");
    private static readonly Field SteelUse =
        new("utilisation_rebar", "Its share of the limit", "σ_{s} / (k_{3} f_{yk}), or with k_{4} if imposed");

    private static readonly Field Face =
        new("crack_face_deg", "Face with the widest crack", "Its outward direction, from y toward z");

    private static readonly Field HcEff =
        new("hc_eff_mm", "Effective height", "h_{c,eff} = min(2.5 (h − d); (h − x) / 3; h / 2)");

    private static readonly Field RhoEff = new("rho_eff", "Effective steel ratio", "ρ_{eff} = A_{s} / A_{c,eff}");
    private static readonly Field CrackStress = new("sigma_s_crack_MPa", "Stress of those bars", "σ_{s}");
    private static readonly Field Strain = new("eps_sm_cm", "Strain at the face");
    private static readonly Field SrMax = new("sr_max_mm", "Crack spacing", "s_{r,max}");
    private static readonly Field WMax = new("w_max_mm", "Its limit", "w_{max}");

    public ForceFields Load { get; } = new(table);

    private readonly VerdictFields _check = new(table);
    private readonly ResultColumn _governing = table.Add(Fields.GoverningCheck, true);
    private readonly ResultColumn _concrete = table.Add(SigmaC, true);
    private readonly ResultColumn _concreteLimit = table.Add(SigmaCLimit);
    private readonly ResultColumn _steel = table.Add(SigmaS, true), _steelUse = table.Add(SteelUse);
    private readonly ResultColumn _width = table.Add(Wk, true), _widthLimit = table.Add(WMax);
    private readonly ResultColumn _x = table.Add(Fields.Depth), _height = table.Add(HcEff), _rho = table.Add(RhoEff);
    private readonly ResultColumn _spacing = table.Add(SrMax), _strain = table.Add(Strain);
    private readonly ResultColumn _crackStress = table.Add(CrackStress);
    private readonly ResultColumn _face = table.Add(Face, yields: true);

    public static void RecordStresses(Steps steps)
    {
        steps.Show(SigmaC);
        steps.Show(SigmaCLimit, "7.2 (2), (3)");
        steps.Show(SigmaS);
        steps.Show(SteelUse, "7.2 (5)");
    }

    /// <summary><paramref name="crack"/> is null where none is checked.</summary>
    public static void RecordCrack(Steps steps, CrackWidth rules, Crack? crack, bool isLimitGiven)
    {
        steps.Part("Crack width");
        if (crack?.Face is not null)
        {
            steps.Say("Every face is checked, and depths are measured from the one below. "
                + "For side faces, skew bending and circles, the manual extends 7.3.4.", Face);
        }

        steps.Show(Face);
        steps.Show(Fields.Depth);
        steps.Show(HcEff, "7.3.2 (3)");
        steps.Show(RhoEff, "(7.10)");
        steps.Show(CrackStress);
        if (crack is { Rho: > 0 })
        {
            string duration = rules.Kt == Serviceability.ShortKt ? "short" : "long";
            steps.Add(rules.FctEff, "MPa", "Tensile strength", "f_{ct,eff}");
            steps.Add(rules.Kt, "", $"Factor for a {duration} load", "k_{t}", "7.3.4 (2)");
            steps.Show(Strain, "(7.9)", meaning: "Mean strain", formula:
                "ε_{sm} − ε_{cm} = max(σ_{s} − k_{t} f_{ct,eff} (1 + α_{e} ρ_{eff}) / ρ_{eff}; 0.6 σ_{s}) / E_{s}");
        }
        else
        {
            steps.Show(Strain);
        }

        string ofClose = rules.IsSpacedByStress
            ? "min(Ø / (3.6 ρ_{eff}); σ_{s} Ø / (3.6 f_{ct,eff}))"
            : "k_{3} c + k_{1} k_{2} k_{4} Ø / ρ_{eff}";
        string spacing =
            $"s_{{r,max}} = {ofClose}, or 1.3 (h − x) where bars are far apart; the larger where only some are";
        steps.Show(SrMax with { Formula = spacing }, "7.3.4 (3)");
        steps.Show(Wk, "(7.8)");
        steps.Show(WMax, isLimitGiven ? null : "7.3.1 (5)");
    }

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
