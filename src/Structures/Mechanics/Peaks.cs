using GpuSections.Kernels.Tables;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// Finds how far a ray gets with any plane within the limits, where a law softens and the ultimate plane may be past
/// the peak. Each probe shoots the ray again with a cap on the plane's largest strain. Every hit is an admissible plane
/// whose forces lie on the ray, so the best one never overstates the resistance. For one thread.
/// </summary>
internal sealed class Peaks(IBackend backend)
{
    /// <summary>Between the caps of the first look, which shows the summits.</summary>
    private const double CapRatio = 1.2;

    /// <summary>The last cap lies this share below the ultimate plane, to tell whether the ray still gains.</summary>
    private const double LastGap = 1e-4;

    /// <summary>A summit is located when the loads, or the caps, around it differ by this share.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>For a free strain that puts a law's peak at a total strain of zero.</summary>
    private const double LeastCap = 1e-5;

    /// <summary>Without an ultimate plane, the caps go up to this multiple of the last peak of a law.</summary>
    private const double BlindReach = 10;

    /// <summary>A stable state this share beyond the best hit shows that the probes have missed the peak.</summary>
    private const double Margin = 2e-5;

    private readonly ProblemSet _problems = new(backend);
    private readonly Rays _probes = new(backend);
    private readonly List<Search> _searches = [];

    /// <summary>The farthest hit, which is the ultimate one unless a smaller plane carries more.</summary>
    public RayHit this[int ray] => _searches[ray].Best;

    /// <summary>Queues a ray with its hit on the ultimate planes, which may not have been found.</summary>
    public void Add(FlatSection section, SectionVector start, SectionVector direction, RayHit ultimate) =>
        _searches.Add(new Search(section, start, direction, ultimate));

    public void Clear() => _searches.Clear();

    public void Solve()
    {
        Probe();

        // A probe can end on the wrong sheet of a folded surface, so the equilibrium solver checks each answer.
        Search[] found = [.. _searches.Where(search => search.CanBeChecked)];
        _problems.Clear();
        Equilibrium[] beyond =
            Array.ConvertAll(found, search => search.Load(_problems, (1 + Margin) * search.Best.Factor));
        _problems.Solve();
        Search[] missed = [.. found.Where((_, index) => beyond[index].Outcome == Outcome.Solved)];
        Array.ForEach(missed, search => search.RaiseLoad(_problems));
    }

    private void Probe()
    {
        _probes.Clear();
        int[][] looks = [.. _searches.Select(search => Array.ConvertAll(search.Caps, cap => search.Ask(_probes, cap)))];
        _probes.Shoot();
        List<(Search Search, GoldenSection Summit)> open = [];
        foreach ((Search search, int[] look) in _searches.Zip(looks))
        {
            double[] factors = Array.ConvertAll(look, probe => search.Take(_probes[probe]));
            open.AddRange(search.Summits(factors).Select(summit => (search, summit)));
        }

        for (open.RemoveAll(IsLocated); open.Count > 0; open.RemoveAll(IsLocated))
        {
            _probes.Clear();
            open.ForEach(each => each.Search.Ask(_probes, each.Summit.Next));
            _probes.Shoot();
            foreach ((int probe, (Search search, GoldenSection summit)) in open.Index())
            {
                summit.Take(search.Take(_probes[probe]));
            }
        }
    }

    private static bool IsLocated((Search Search, GoldenSection Summit) each) =>
        each.Summit.Rise <= Tolerance * each.Summit.Best.Value || each.Summit.Width <= Tolerance * each.Summit.Best.At;

    private sealed class Search(FlatSection section, SectionVector start, SectionVector direction, RayHit ultimate)
    {
        private RayHit? _peak;

        public RayHit Best => _peak ?? ultimate;

        /// <summary>Rising, from a strain at which nothing has softened yet.</summary>
        public double[] Caps => field ??= FirstCaps();

        public bool CanBeChecked => section.IsContinuous && Best.Factor > 0 && !section.IsEndless(Best.Plane);

        public Equilibrium Load(ProblemSet problems, double factor) =>
            Equilibrium.Queue(problems, section, start + factor * direction, held: section.Held);

        /// <summary>The slow way: up to the greatest load that has a stable state.</summary>
        public void RaiseLoad(ProblemSet problems)
        {
            int CountCarried(params double[] factors)
            {
                problems.Clear();
                Equilibrium[] states = Array.ConvertAll(factors, factor => Load(problems, factor));
                problems.Solve();
                int count = states.TakeWhile(state => state.Outcome == Outcome.Solved).Count();
                if (count > 0 && states[count - 1] is var last)
                {
                    double governing = last.Usage > Equilibrium.AtLimit ? last.Governing : FlatSection.Peak;
                    _peak = new RayHit(true, factors[count - 1], last.Plane, governing);
                }

                return count;
            }

            double beyond = (1 + Margin) * Best.Factor;
            while (CountCarried(beyond) == 1)
            {
                beyond *= CapRatio;
            }

            Narrowing.Narrow(Best.Factor, beyond, CountCarried);
        }

        public int Ask(Rays probes, double cap) => probes.Add(section, start, direction, cap);

        /// <summary>Keeps a probe's hit if it is the best, and returns its factor.</summary>
        public double Take(RayHit hit)
        {
            // Rounding must not replace an ultimate plane by another one on its plateau.
            double toBeat = Math.Max(Best.Factor, (1 + Tolerance) * ultimate.Factor);
            if (hit.Found && (!Best.Found || hit.Factor > toBeat))
            {
                _peak = hit;
            }

            return FactorOf(hit);
        }

        /// <summary>Around each cap that carries no less than its neighbours.</summary>
        public IEnumerable<GoldenSection> Summits(double[] factors)
        {
            (double At, double Value)[] line = [.. Caps.Zip(factors), (LastCap(), FactorOf(ultimate))];
            for (int at = 1; at < line.Length - 1; at++)
            {
                if (line[at].Value > 0 && line[at].Value >= Math.Max(line[at - 1].Value, line[at + 1].Value))
                {
                    yield return new GoldenSection(line[at - 1], line[at], line[at + 1]);
                }
            }
        }

        private static double FactorOf(RayHit hit) => hit.Found ? hit.Factor : 0;

        private IEnumerable<double> PeakStrains() =>
            section.Zones.SelectMany(zone => zone.PeakStrains).Select(strain => Math.Max(LeastCap, Math.Abs(strain)));

        private double LastCap() => ultimate.Found
            ? section.StrainSize(ultimate.Plane)
            : Math.Min(BlindReach * PeakStrains().Max(), Scale.EndlessStrain);

        private double[] FirstCaps()
        {
            double last = (1 - LastGap) * LastCap();
            List<double> caps = [];
            for (double cap = PeakStrains().Min() / CapRatio; cap < last; cap *= CapRatio)
            {
                caps.Add(cap);
            }

            return caps.Count == 0 ? [] : [.. caps, last];
        }
    }
}
