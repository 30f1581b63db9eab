using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// All of a section that is of one material, as the kernels see it: in total strains, about the gross centroid.
/// </summary>
/// <param name="Material">As the job gave it.</param>
/// <param name="Pieces">Its law after creep, free strain and rigid-plastic limits.</param>
/// <param name="Bounds">Its strain limits, likewise.</param>
/// <param name="Hull">The corners and circles among which the extreme strains of its area lie.</param>
/// <param name="Bars">The centres of its bars.</param>
internal sealed record Zone(Material Material, LawPiece[] Pieces, StrainBounds Bounds, Circle[] Hull, Point[] Bars)
{
    /// <summary>Whether its stress grows without end on a side that has no strain limit.</summary>
    public bool IsUnbounded =>
        (double.IsInfinity(Bounds.Lowest) && Pieces[0] is { From: double.NegativeInfinity, C1: not 0 })
        || (double.IsInfinity(Bounds.Highest) && Pieces[^1] is { To: double.PositiveInfinity, C1: not 0 });

    /// <summary>The total strains, within its limits, from which its stress falls while its strain grows.</summary>
    public double[] PeakStrains { get; } = FindPeakStrains(Pieces, Bounds, Material.FreeStrain);

    public bool Softens => PeakStrains.Length > 0;

    /// <summary>Whether its stress in tension goes on changing beyond a first kink.</summary>
    public bool Hardens { get; } = Array.Exists(
        Pieces, piece => piece.From > Material.FreeStrain && piece is not { C1: 0, C2: 0, C3: 0 });

    public bool HasLimit => double.IsFinite(Bounds.Lowest) || double.IsFinite(Bounds.Highest) || double.IsFinite(Bounds.Pivot);

    /// <summary>The least and greatest total strain, over its area and bars.</summary>
    public (double Least, double Most) Strains(SectionVector plane)
    {
        (double least, double most) = AreaStrains(plane);
        foreach (Point bar in Bars)
        {
            (least, most) = (Math.Min(least, plane.At(bar)), Math.Max(most, plane.At(bar)));
        }

        return (least, most);
    }

    /// <summary>The least and greatest stress, which for a softening law need not lie at the extreme fibres.</summary>
    public (double Least, double Most) Stresses(SectionVector plane)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        void Include(double strain)
        {
            double stress = NegativeZero.Clear(Material.Law.Stress(strain - Material.FreeStrain));
            (least, most) = (Math.Min(least, stress), Math.Max(most, stress));
        }

        foreach (Point bar in Bars)
        {
            Include(plane.At(bar));
        }

        if (AreaStrains(plane) is var (from, to) && from <= to)
        {
            foreach (LawPiece piece in Pieces)
            {
                Include(Math.Clamp(piece.From, from, to));
                Include(Math.Clamp(piece.To, from, to));
                Include(Math.Clamp(Vertex(piece), from, to));
            }

            Include(from);
            Include(to);
        }

        return (least, most);
    }

    private static double[] FindPeakStrains(LawPiece[] pieces, StrainBounds bounds, double free)
    {
        static bool Falls(LawPiece piece) => piece.D == 0 && piece.C3 == 0 && piece.C2 == 0
            ? piece.C1 < 0
            : piece.Stress(double.Lerp(piece.From, piece.To, 0.01)) < piece.Stress(piece.From) * (1 + 1e-6);

        List<double>? peaks = null;
        foreach (LawPiece piece in pieces)
        {
            if (!Falls(piece))
            {
                continue;
            }

            double peak = Math.Clamp(piece.C2 != 0 && piece.C3 == 0 ? Vertex(piece) : free, piece.From, piece.To);
            if (peak > bounds.Lowest && peak < bounds.Highest)
            {
                (peaks ??= []).Add(peak);
            }
        }

        return peaks?.ToArray() ?? [];
    }

    /// <summary>Where the slope of (C0 + C1 x + C2 x²) / (1 + D x) is zero, on the near side of its pole.</summary>
    private static double Vertex(LawPiece piece)
    {
        double constant = (piece.C1 - piece.D * piece.C0) / piece.C2, x = -constant / (1 + Math.Sqrt(1 - piece.D * constant));
        return piece.Origin + (double.IsFinite(x) ? x : 0);
    }

    public (double Least, double Most) AreaStrains(SectionVector plane)
    {
        double slope = new Point(plane.Y, plane.Z).Length, least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (Circle fibre in Hull)
        {
            double strain = plane.At(fibre.Centre);
            (least, most) = (Math.Min(least, strain - slope * fibre.Radius), Math.Max(most, strain + slope * fibre.Radius));
        }

        return (least, most);
    }
}
