using System.Runtime.InteropServices;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// The part of <see cref="Rays"/> for sections with a strength reduction. φ scales all forces alike, so on a ray from
/// zero the design strength is φ times the nominal one. Any other ray is searched for the point that such a ray just
/// reaches. For one thread.
/// </summary>
internal sealed class ReducedRays(IBackend backend)
{
    /// <summary>Of a utilisation: ten times what the kernel leaves.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>A start may lie this share outside the surface by rounding.</summary>
    private const double StartRounding = 1e-6;

    /// <summary>A bar that enters the block makes a small jump, on which only the interval closes.</summary>
    private const double NarrowestInterval = 1e-9;

    private const int MostRounds = 200;

    private readonly Rays _nominal = new(backend) { IsNominal = true };
    private readonly List<Search> _searches = [];

    private enum Stage
    {
        Start,
        Scale,
        Root,
        Done,
    }

    public RayHit this[int ray] => _searches[ray].Hit;

    public void Add(FlatSection section, in SectionVector start, in SectionVector direction) =>
        _searches.Add(new Search(section, start, direction));

    public void Clear() => _searches.Clear();

    public void Solve()
    {
        Span<Search> searches = CollectionsMarshal.AsSpan(_searches);
        bool isOpen = true;
        for (int round = 0; round < MostRounds && isOpen; round++)
        {
            _nominal.Clear();
            foreach (ref Search search in searches)
            {
                search.Ask(_nominal);
            }

            _nominal.Solve();
            isOpen = false;
            foreach (ref Search search in searches)
            {
                search.Take(_nominal);
                isOpen |= search.Stage != Stage.Done;
            }
        }
    }

    /// <summary>The Illinois method on the utilisation less 1, which is negative at the low end.</summary>
    private struct Search(FlatSection section, SectionVector start, SectionVector direction)
    {
        private const int NoRay = -1;

        /// <summary>The factor at which the ray meets the cap.</summary>
        private readonly double _atCap = direction.Axial < 0
            ? Math.Max(0, (section.MostCompression + start.Axial) / -direction.Axial)
            : double.PositiveInfinity;

        private double _at, _low, _lowExcess, _high = double.PositiveInfinity, _highExcess, _lastExcess;
        private RayHit _atLow;
        private int _ray;

        public Stage Stage { get; private set; } = start == default ? Stage.Scale : Stage.Start;

        public RayHit Hit { get; private set; }

        public void Ask(Rays nominal)
        {
            SectionVector forces = Stage == Stage.Scale ? direction : start + _at * direction;
            _ray = Stage == Stage.Done || section.Free(forces) == default
                ? NoRay
                : nominal.Add(section, default, forces);
        }

        public void Take(Rays nominal)
        {
            if (Stage == Stage.Done)
            {
                return;
            }

            RayHit hit = _ray == NoRay ? new RayHit(true, double.PositiveInfinity, default, 0) : nominal[_ray];
            double factor = section.Phi(hit) * hit.Factor;
            if (!hit.Found)
            {
                End(default, 0);
            }
            else if (Stage == Stage.Start)
            {
                TakeStart(hit, 1 / factor - 1);
            }
            else if (Stage == Stage.Root)
            {
                TakeTrial(hit, 1 / factor - 1);
            }
            else if (start == default)
            {
                End(factor > _atCap ? Capped(hit) : hit, Math.Min(factor, _atCap));
            }
            else
            {
                double guess = factor > 0 ? factor : section.ForceSize(start) / section.ForceSize(direction);
                (Stage, _at) = (Stage.Root, Math.Min(guess, _atCap));
            }
        }

        private static RayHit Capped(in RayHit hit) => hit with { Governing = FlatSection.AxialCap };

        private void TakeStart(in RayHit hit, double excess)
        {
            if (excess > StartRounding || -start.Axial > (1 + StartRounding) * section.MostCompression)
            {
                End(default, 0);
            }
            else if (excess > -Tolerance)
            {
                End(hit, 0);
            }
            else
            {
                (Stage, _lowExcess, _atLow) = (Stage.Scale, excess, hit);
            }
        }

        private void TakeTrial(in RayHit hit, double excess)
        {
            if (Math.Abs(excess) <= Tolerance)
            {
                End(hit, _at);
                return;
            }

            if (excess < 0 && _at == _atCap)
            {
                End(Capped(hit), _at);
                return;
            }

            // An end that has stayed twice counts half, so that the interval closes from both sides.
            double weight = excess * _lastExcess > 0 ? 0.5 : 1;
            _lastExcess = excess;
            if (excess < 0)
            {
                (_low, _lowExcess, _atLow) = (_at, excess, hit);
                _highExcess *= weight;
            }
            else
            {
                (_high, _highExcess) = (_at, excess);
                _lowExcess *= weight;
            }

            if (double.IsInfinity(_high))
            {
                _at = Math.Min(2 * _at, _atCap);
            }
            else if (_high - _low <= NarrowestInterval * _high
                || _high * section.ForceSize(direction) <= section.NegligibleForce)
            {
                End(_atLow, _low);
            }
            else
            {
                double share = _lowExcess / (_lowExcess - _highExcess);
                _at = double.Lerp(_low, _high, share is > 0 and < 1 ? share : 0.5);
            }
        }

        private void End(in RayHit hit, double factor) => (Stage, Hit) = (Stage.Done, hit with { Factor = factor });
    }
}
