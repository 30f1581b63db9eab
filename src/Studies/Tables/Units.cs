using GpuSections.Structures.Numerics;

namespace GpuSections.Studies.Tables;

/// <summary>The units that a table's header may name.</summary>
internal static class Units
{
    private const double Kip = 4.4482216152605, TonneForce = 9.80665, Foot = 0.3048, Inch = 0.0254;

    // Each unit with the factor that turns it into the first.
    private static readonly (string Name, double Factor)[] Forces =
        [("kN", 1), ("N", 1e-3), ("MN", 1e3), ("daN", 1e-2), ("kip", Kip), ("kips", Kip), ("tonf", TonneForce),
            ("tf", TonneForce), ("kgf", TonneForce / 1e3), ("lbf", Kip / 1e3), ("lb", Kip / 1e3),
            ("Mton", TonneForce)];

    private static readonly (string Name, double Factor)[] Millimetres =
        [("mm", 1), ("m", 1e3), ("cm", 10), ("ft", 304.8), ("in", 25.4)];

    private static readonly (string Name, double Factor)[] Areas =
        [("mm²", 1), ("cm²", 1e2), ("m²", 1e6), ("in²", 645.16)];

    private static readonly (string Name, double Factor)[] Stresses =
        [("MPa", 1), ("N/mm²", 1), ("GPa", 1e3), ("kN/cm²", 10), ("MN/m²", 1), ("ksi", Kip / 0.64516e-3 / 1e3),
            ("psi", Kip / 0.64516e-3 / 1e6)];

    private static readonly (string Name, double Factor)[] Lengths =
        [("m", 1), ("cm", 1e-2), ("mm", 1e-3), ("ft", Foot), ("in", Inch)];

    private static readonly (string Name, double Factor)[] Moments =
        [.. Forces.SelectMany(force => Lengths.Select(length => (force.Name + length.Name, force.Factor * length.Factor)))];

    private static readonly (string Name, double Factor)[] LineLoads =
        [.. Forces.SelectMany(force => Lengths.Select(length => ($"{force.Name}/{length.Name}", force.Factor / length.Factor)))];

    private static readonly (string Name, double Factor)[] Curvatures =
        [("1/m", 1), ("/m", 1), ("1/km", 1e-3), ("1/cm", 1e2), ("1/mm", 1e3), ("/mm", 1e3), ("rad/m", 1), ("mrad/m", 1e-3),
            ("‰/m", 1e-3)];

    private static readonly (string Name, double Factor)[] Strains =
        [("-", 1), ("1", 1), ("‰", 1e-3), ("mm/m", 1e-3), ("%", 1e-2)];

    private static readonly (string Name, double Factor)[] Angles = [("°", 1), ("deg", 1)];

    // A share in % or ‰ is left out: a formula may as well mean the figure that stands there.
    private static readonly (string Name, double Factor)[][] OfParameters =
        [Millimetres, Areas, Stresses, Forces, Moments, LineLoads, Angles, [("1/m", 1)], [("-", 1)]];

    /// <summary>The units that fit a key of a load or strain plane, the job's own first.</summary>
    public static IReadOnlyList<(string Name, double Factor)> Of(string key) => key switch
    {
        "station" => Millimetres,
        "force" or ['N' or 'H' or 'V', ..] => Forces,
        "moment" or ['M', ..] => Moments,
        ['q', ..] => LineLoads,
        ['c', 'h', 'i', ..] => Curvatures,
        ['e', 'p', 's', ..] => Strains,
        _ => [],
    };

    /// <summary>The factor from <paramref name="unit"/> to the job's unit for this key, or null if it does not fit.</summary>
    public static double? Factor(string key, string unit) =>
        Of(key).Where(known => Same(known.Name, unit)).Select(known => (double?)known.Factor).FirstOrDefault();

    /// <summary>The factor from a unit of length to mm, or null.</summary>
    public static double? ToMillimetres(string unit) => Factor("station", unit);

    /// <summary>The job's unit for the same quantity and the factor to it, or null.</summary>
    public static (string Name, double Factor)? ToNative(string unit) => OfParameters
        .SelectMany(units => units.Where(known => Same(known.Name, unit)).Select(known => (units[0].Name, known.Factor)))
        .Cast<(string, double)?>().FirstOrDefault();

    /// <summary>Dividing by 1000 turns 9 N into 0.009 kN; multiplying by 0.001 would give 0.009000000000000001.</summary>
    public static double Convert(double value, double factor) => Math.Abs(factor) switch
    {
        1 => NegativeZero.Clear(value * factor),
        < 1 when Math.Round(1 / factor) is var divisor && Math.Abs((1 / factor) - divisor) < 1e-6 => value / divisor,
        _ when Math.Round(value * factor, 6) is var near && Math.Abs(near - (value * factor)) < 4e-16 * Math.Abs(near) => near,
        _ => value * factor,
    };

    public static bool IsKnown(string unit) =>
        unit.Length < 16 && (ToNative(unit) is not null
            || Curvatures.Concat(Strains).Any(known => known.Name != "1" && Same(known.Name, unit)));

    private static bool Same(string known, string typed) => Plain(known) == Plain(typed);

    private static string Plain(string unit)
    {
        string bare = string.Concat(
            unit.ToUpperInvariant().Replace("PER", "/", StringComparison.Ordinal).Replace('²', '2')
                .Where(c => !"[]() _·⋅*.^".Contains(c)));
        return bare.Length > 1 && char.IsLetter(bare[^1]) ? bare.Replace("-", "", StringComparison.Ordinal) : bare;
    }
}
