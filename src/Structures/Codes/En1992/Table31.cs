namespace GpuSections.Structures.Codes.En1992;

/// <summary>EN 1992-1-1:2004 table 3.1 and 3.1.7, by their formulas. Strengths in MPa, strains as plain numbers.</summary>
internal static class Table31
{
    public static double Fcm(double fck) => fck + 8;

    public static double Fctm(double fck) => fck <= 50 ? 0.3 * Math.Pow(fck, 2.0 / 3) : 2.12 * Math.Log(1 + Fcm(fck) / 10);

    public static double Ecm(double fck) => 22_000 * Math.Pow(Fcm(fck) / 10, 0.3);

    public static double EpsC1(double fck) => Math.Min(0.7 * Math.Pow(Fcm(fck), 0.31), 2.8) / 1000;

    public static double EpsCu1(double fck) => (fck <= 50 ? 3.5 : 2.8 + 27 * Math.Pow((98 - Fcm(fck)) / 100, 4)) / 1000;

    /// <summary>At C90/105 the formula gives a hair more than εcu2.</summary>
    public static double EpsC2(double fck) =>
        Math.Min(EpsCu2(fck), (fck <= 50 ? 2 : 2 + 0.085 * Math.Pow(fck - 50, 0.53)) / 1000);

    /// <summary>Also εcu3.</summary>
    public static double EpsCu2(double fck) => (fck <= 50 ? 3.5 : 2.6 + 35 * Math.Pow((90 - fck) / 100, 4)) / 1000;

    public static double N(double fck) => fck <= 50 ? 2 : 1.4 + 23.4 * Math.Pow((90 - fck) / 100, 4);

    public static double EpsC3(double fck) => (1.75 + 0.55 * Math.Max(0, fck - 50) / 40) / 1000;

    /// <summary>(3.19) and (3.20).</summary>
    public static double Lambda(double fck) => 0.8 - Math.Max(0, fck - 50) / 400;

    /// <summary>(3.21) and (3.22).</summary>
    public static double Eta(double fck) => 1 - Math.Max(0, fck - 50) / 200;
}
