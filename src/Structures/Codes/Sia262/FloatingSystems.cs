namespace GpuSections.Structures.Codes.Sia262;

/// <summary>
/// Columns under a floating deck, after W. Kaufmann, Stahlbeton I (ETH Zurich, 2024), chapter 3.3. In kN and m, with
/// compression positive.
/// </summary>
internal static class FloatingSystems
{
    /// <summary>1 / (1 + EId / (k l)) for a rotational spring k: 0 for a pinned head and 1 for a fixed one.</summary>
    public static double Fixity(double eiD, double spring, double l) => 1 / (1 + eiD / (spring * l));

    /// <summary>Ncr,d of a column with a fixed foot.</summary>
    public static double Ncr(double eiD, double l, double fixity) => Math.PI * Math.PI * eiD / (l * l * (4 - 3 * fixity));

    /// <summary>H / u of a stabilising column.</summary>
    public static double Stabilising(double ncr, double nd, double l) => 12 / (Math.PI * Math.PI) * (ncr - nd) / l;

    /// <summary>H / u of a leaning column.</summary>
    public static double Leaning(double nd, double l) => -nd / l;
}
