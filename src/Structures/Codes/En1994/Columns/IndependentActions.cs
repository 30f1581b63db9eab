using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>EN 1994-1-1 6.7.1 (7) and 6.7.3.6 (2): how much of a compression counts where it raises the resistance.</summary>
internal static class IndependentActions
{
    /// <summary>From this share of the moment on, transverse loads count in full as an action of their own.</summary>
    private const double NoticeableShare = 0.05;

    /// <summary>The bow over the length with which N is counted among the moments.</summary>
    private const double UsualBow = 1.0 / 200;

    /// <summary>
    /// Unless the job says whether N and the moments are <paramref name="independent"/>, a line load or a head force is
    /// taken to be, since it is no eccentricity of N. A negligible one changes nothing.
    /// </summary>
    public static double AxialShare(bool? independent, in ColumnFrame frame, in ColumnLoad load)
    {
        double weight = independent is { } given ? (given ? 1 : 0) : TransverseWeight(frame, load);
        return double.Lerp(1, CompositeColumns.FavourableShare, weight);
    }

    private static double TransverseWeight(in ColumnFrame frame, in ColumnLoad load)
    {
        double transverse = Transverse(load.My, frame.Ends.Y) + Transverse(load.Mz, frame.Ends.Z);
        double all = load.My.Size + load.Mz.Size + Math.Abs(load.N) * UsualBow * frame.Length / 1e3;
        return transverse > 0 ? Math.Min(1, transverse / (NoticeableShare * all)) : 0;
    }

    private static double Transverse(in MomentLine line, in Restraints ends) =>
        Math.Abs(line.Parabola) + (ends.Braced ? 0 : Math.Abs(line.Top - line.Bottom));
}
