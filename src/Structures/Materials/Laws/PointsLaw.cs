using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>Straight lines between points of rising strain. Beyond its ends it keeps their stresses.</summary>
internal sealed record PointsLaw(IReadOnlyList<(double Strain, double Stress)> Points, double? Fct = null) : Law
{
    public const int MaxPoints = 200;

    private static readonly Key PointsKey = new("points", "The points of a law, as pairs of strain and stress.");

    public static Kind<Law> Kind { get; } = new("points", [PointsKey, LawRules.CrackingStressKey], Bind);

    /// <summary>A law that starts in tension only, such as a cable's, gives its slope on that side.</summary>
    public override double? Modulus =>
        Pieces().Where(piece => piece.From <= 0 && piece.To >= 0).Select(piece => piece.C1).FirstOrDefault(slope => slope > 0);

    public override double CompressionLimit => Points[0] is ( < 0, not 0) ? -Points[0].Strain : double.PositiveInfinity;

    public override double TensionLimit => Points[^1] is ( > 0, not 0) ? Points[^1].Strain : double.PositiveInfinity;

    public override (double Compression, double Tension) Strength =>
        (Math.Max(0, -Points.Min(point => point.Stress)), Math.Max(0, Points.Max(point => point.Stress)));

    /// <summary>Where the first rising line in tension ends.</summary>
    public override double? YieldStrain =>
        Pieces().Where(piece => piece.To > 0 && piece.C1 > 0).Select(piece => (double?)piece.To).FirstOrDefault();

    public override double? CrackingStress => Fct;

    public override double Stress(double strain)
    {
        int next = 1;
        while (next < Points.Count - 1 && Points[next].Strain < strain)
        {
            next++;
        }

        ((double from, double first), (double to, double second)) = (Points[next - 1], Points[next]);
        return double.Lerp(first, second, Math.Clamp((strain - from) / (to - from), 0, 1));
    }

    public override IReadOnlyList<LawPiece> Pieces()
    {
        List<LawPiece> pieces = [LawPiece.Below(Points[0].Strain, Points[0].Stress)];
        for (int i = 1; i < Points.Count; i++)
        {
            ((double from, double first), (double to, double second)) = (Points[i - 1], Points[i]);
            Append(pieces, new LawPiece(from, to, from, first, (second - first) / (to - from)));
        }

        Append(pieces, LawPiece.Above(Points[^1].Strain, Points[^1].Stress));

        // Measuring from the strain nearest to zero keeps small stresses exact.
        return
        [
            .. pieces
                .Where(piece => piece.C0 != 0 || piece.C1 != 0)
                .Select(piece => piece with { Origin = Math.Clamp(0, piece.From, piece.To) })
                .Select(piece => piece with { C0 = piece.Origin == 0 ? 0 : Stress(piece.Origin) }),
        ];
    }

    private static void Append(List<LawPiece> pieces, LawPiece next)
    {
        if (Math.Abs(next.C1 - pieces[^1].C1) <= 1e-12 * Math.Abs(next.C1))
        {
            pieces[^1] = pieces[^1] with { To = next.To };
        }
        else
        {
            pieces.Add(next);
        }
    }

    private static PerVariant<Law> Bind(SettingsMap settings)
    {
        IReadOnlyList<JobNode> items = settings.List(settings.Require(PointsKey), PointsKey, MaxPoints);
        (NumberSetting Strain, NumberSetting Stress)[] pairs = items.Count < 2
            ? throw settings.JobFault(PointsKey, "needs at least two points.")
            : [.. items.Select(item =>
                settings.Pair(item, PointsKey, "[strain, stress]", LawRules.Strain, LawRules.Stress))];
        NumberSetting? fct = settings.OptionalNumber(LawRules.CrackingStressKey);
        return variant =>
        {
            var law = new PointsLaw(Read(pairs, variant), fct?[variant]);
            double strength = Math.Max(law.Strength.Compression, law.Strength.Tension);
            return strength == 0 ? throw pairs[0].Stress.Fault("every stress is zero.", settings)
                : Math.Abs(law.Stress(0)) <= 1e-9 * strength ? law
                : throw pairs[0].Stress.Fault("the stress at zero strain must be zero: add the point [0, 0].", settings);
        };
    }

    private static (double Strain, double Stress)[] Read(
        (NumberSetting Strain, NumberSetting Stress)[] pairs, ReadOnlySpan<double> variant)
    {
        var points = new (double Strain, double Stress)[pairs.Length];
        for (int i = 0; i < pairs.Length; i++)
        {
            (double strain, double stress) = points[i] = (pairs[i].Strain[variant], pairs[i].Stress[variant]);
            if (i > 0 && strain <= points[i - 1].Strain)
            {
                string problem = $"the strain {Setting.Show(strain)} follows {Setting.Show(points[i - 1].Strain)}. "
                    + "Sort the points by rising strain, compression (negative) first, with no strain twice.";
                throw pairs[i].Strain.Fault(problem, pairs[i - 1].Strain);
            }

            if (strain * stress < 0)
            {
                string problem =
                    $"[{Setting.Show(strain)}, {Setting.Show(stress)}] has opposite signs. In compression both are negative.";
                throw pairs[i].Stress.Fault(problem, pairs[i].Strain);
            }
        }

        return points;
    }
}
