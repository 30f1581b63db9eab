using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>A law with a compressive strength and an ultimate strain that carries no tension.</summary>
internal abstract record ConcreteLaw(double Fc, double EpsCu, double? Fct) : Law
{
    public sealed override double CompressionLimit => EpsCu;

    public sealed override double TensionLimit => double.PositiveInfinity;

    public sealed override (double Compression, double Tension) Strength => (Fc, 0);

    public sealed override double? CrackingStress => Fct;

    /// <summary>Its rising branch, where that is Sargin's curve and the law is not.</summary>
    public virtual Sargin? Rising => null;
}

/// <summary>The keys that the concrete laws share.</summary>
internal sealed class ConcreteSettings(SettingsMap law, bool hasPeak = true)
{
    public static readonly NumberKey
        FcKey = new("fc", "Concrete's compressive strength in MPa.", LawRules.ConcreteStrength),
        EpsCKey = new("eps_c", "Concrete's strain at the peak stress, such as 0.002.", LawRules.ConcreteStrain),
        EpsCuKey = new("eps_cu", "Concrete's ultimate strain, such as 0.0035.", LawRules.ConcreteStrain);

    private readonly NumberSetting? _fct = law.OptionalNumber(LawRules.CrackingStressKey);

    public NumberSetting Fc { get; } = law.Number(FcKey);

    public NumberSetting EpsC { get; } = law.Number(hasPeak ? EpsCKey : EpsCuKey);

    public NumberSetting EpsCu { get; } = law.Number(EpsCuKey);

    public (double Fc, double EpsC, double EpsCu, double? Fct) Read(ReadOnlySpan<double> variant)
    {
        (double fc, double epsC, double epsCu, double? fct) = (Fc[variant], EpsC[variant], EpsCu[variant], _fct?[variant]);

        // The formulas of EN 1992-1-1 table 3.1 give 2.6005 and 2.6 per mille for C90/105.
        if (epsC > 1.001 * epsCu)
        {
            throw EpsC.Fault($"{Setting.Show(epsC)} is above eps_cu, {Setting.Show(epsCu)}.", EpsCu);
        }

        return fct > fc
            ? throw _fct!.Fault($"{Setting.Show(fct.Value)} is above fc, {Setting.Show(fc)}.", Fc)
            : (fc, Math.Min(epsC, epsCu), epsCu, fct);
    }
}
