using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>EN 1992-1-1 figure 3.8, alike in tension and compression. <paramref name="Ft"/> is the stress at the limit.</summary>
internal sealed record ElasticPlastic(double Fy, double E, double EpsU = double.PositiveInfinity, double? Ft = null) : Law
{
    private const double MaxYieldStrain = 0.1;

    public static readonly NumberKey FyKey = new("fy", "The yield strength in MPa.", LawRules.SteelStrength);

    private static readonly NumberKey
        EpsUKey = new("eps_u", "The ultimate strain of an elastic-plastic law.", LawRules.SteelStrain.OrInfinite(),
            double.PositiveInfinity),
        FtKey = new("ft", "The stress at eps_u in MPa, for a rising branch.", LawRules.SteelStrength);

    public static Kind<Law> Kind { get; } = new("elastic-plastic", [FyKey, LawRules.ModulusKey, EpsUKey, FtKey], Bind);

    public override double? Modulus => E;

    public override double CompressionLimit => EpsU;

    public override double TensionLimit => EpsU;

    public override (double Compression, double Tension) Strength => (Plateau, Plateau);

    public override double? YieldStrain => Fy / E;

    /// <summary>A limit below the yield strain ends the elastic branch early.</summary>
    private double Plateau => Math.Min(Fy, E * EpsU);

    private double Hardening => Ft > Fy ? (Ft.Value - Fy) / (EpsU - Fy / E) : 0;

    public override double Stress(double strain)
    {
        double size = Math.Min(Math.Abs(strain), EpsU);
        return Math.CopySign(size <= Fy / E ? E * size : Fy + Hardening * (size - Fy / E), strain);
    }

    public override IReadOnlyList<LawPiece> Pieces()
    {
        double kink = Plateau / E;
        var elastic = new LawPiece(-kink, kink, 0, 0, E);
        return Hardening == 0
            ? [LawPiece.Below(-kink, -Plateau), elastic, LawPiece.Above(kink, Plateau)]
            :
            [
                LawPiece.Below(-EpsU, -Ft!.Value),
                new(-EpsU, -kink, -kink, -Fy, Hardening),
                elastic,
                new(kink, EpsU, kink, Fy, Hardening),
                LawPiece.Above(EpsU, Ft.Value),
            ];
    }

    private static PerVariant<Law> Bind(SettingsMap settings)
    {
        NumberSetting fy = settings.Number(FyKey), modulus = settings.Number(LawRules.ModulusKey);
        NumberSetting epsU = settings.Number(EpsUKey);
        NumberSetting? ft = settings.OptionalNumber(FtKey);
        return variant =>
        {
            var law = new ElasticPlastic(fy[variant], modulus[variant], epsU[variant], ft?[variant]);
            if (law.YieldStrain > MaxYieldStrain)
            {
                throw modulus.Fault(
                    $"{Setting.Show(law.E)} is too small beside fy = {Setting.Show(law.Fy)}. E is in MPa, not GPa.", fy);
            }

            if (law.Ft < law.Fy)
            {
                throw ft!.Fault($"{Setting.Show(law.Ft.Value)} is below fy. It is the stress at eps_u, in MPa.", fy);
            }

            return law.Ft > law.Fy && !(double.IsFinite(law.EpsU) && law.Ft < law.E * law.EpsU)
                ? throw ft!.Fault("is the stress at eps_u, so it needs an eps_u above ft / E.", fy, modulus, epsU)
                : law;
        };
    }
}
