using GpuSections.Kernels.Tables;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// Cuts ultimate surfaces with lines that may start outside them, as zero forces do under heavy prestress. It looks
/// along each line for a point within, and shoots a ray from there to either side. For one thread.
/// </summary>
internal sealed class Chords(IBackend backend)
{
    /// <summary>Rays from a point this deep cannot take their own start for the surface.</summary>
    private const double DeepEnough = 1.02;

    /// <summary>Of the interval from -1 to 1 that stands for a whole line.</summary>
    private const double Narrowest = 1e-6;

    private readonly ProblemSet _problems = new(backend);
    private readonly Rays _rays = new(backend, avoidsZero: true);
    private readonly List<Line> _lines = [];

    public Chord this[int line] => _lines[line].Chord;

    /// <summary>Queues a line whose direction is not zero, and returns its number.</summary>
    public int Add(FlatSection section, SectionVector start, SectionVector direction)
    {
        _lines.Add(new Line(section, start, direction));
        return _lines.Count - 1;
    }

    public void Clear() => _lines.Clear();

    public void Solve()
    {
        if (_lines.Count == 0)
        {
            return;
        }

        UniformStates.Find(_problems, _lines.Select(line => line.Section));
        for (List<Line> open = [.. _lines]; open.Count > 0; open.RemoveAll(line => line.IsSettled))
        {
            _rays.Clear();
            open.ForEach(line => line.AskDepth(_rays));
            _rays.Solve();
            open.ForEach(line => line.TakeDepth(_rays));
        }

        _rays.Clear();
        _lines.ForEach(line => line.AskEnds(_rays));
        _rays.Solve();
        _lines.ForEach(line => line.TakeEnds(_rays));
    }

    /// <summary>One line by itself. It clears the others.</summary>
    public Chord Cut(FlatSection section, SectionVector start, SectionVector direction)
    {
        Clear();
        Add(section, start, direction);
        Solve();
        return this[0];
    }

    /// <summary>A point amid the surface's cut with a plane of forces, origin + a first + b second.</summary>
    public (Outcome Outcome, SectionVector Point) Middle(
        FlatSection section, SectionVector origin, SectionVector first, SectionVector second)
    {
        UniformStates.Find(_problems, [section]);
        SectionVector stride = Stride(section, origin, first) * first;
        SectionVector point = origin;
        Chord chord = Cut(section, point, second);
        GoldenSection search = WholeLine(0, chord.Depth);
        while (chord.Depth < DeepEnough && search.Width > Narrowest)
        {
            SectionVector start = origin + Stretched(search.Next) * stride;
            Chord next = Cut(section, start, second);
            if (next.Outcome == Outcome.Unconverged)
            {
                return (next.Outcome, default);
            }

            (point, chord) = search.Take(next.Depth) ? (start, next) : (point, chord);
        }

        // Halving a chord in each direction puts the point on any axis of symmetry.
        foreach (SectionVector direction in (ReadOnlySpan<SectionVector>)[second, first, second])
        {
            chord = chord.Outcome == Outcome.Solved ? Cut(section, point, direction) : chord;
            point += chord.Middle * direction;
        }

        return (chord.Outcome, point);
    }

    /// <summary>So many times the direction is about as long as the way across the surface.</summary>
    private static double Stride(FlatSection section, SectionVector start, SectionVector direction) =>
        (section.ForceSize(section.Uniform!.Squashed) + section.ForceSize(start)) / section.ForceSize(direction);

    /// <summary>Maps the interval from -1 to 1 on all numbers.</summary>
    private static double Stretched(double at) => at / (1 - Math.Abs(at));

    /// <summary>The surface is all but convex, so along a line the depth has one peak. It vanishes far out.</summary>
    private static GoldenSection WholeLine(double at, double depth) => new((-1, 0), (at, depth), (1, 0));

    private sealed class Line(FlatSection section, SectionVector start, SectionVector direction)
    {
        private const int NoRay = -1;

        private GoldenSection? _search;
        private int _ray;
        private bool _failed;

        public FlatSection Section => section;

        public Chord Chord { get; private set; }

        public bool IsSettled => _failed || _search!.Best.Value >= DeepEnough || _search.Width <= Narrowest;

        private double Unit => Stride(section, start, direction);

        private double Deepest => Unit * Stretched(_search!.Best.At);

        /// <summary>The first trial has the factor 1, since most loads lie within.</summary>
        public void AskDepth(Rays rays)
        {
            double factor = _search is null ? 1 : Unit * Stretched(_search.Next);
            SectionVector centre = section.Uniform!.Centre;
            SectionVector outward = section.Free(start + factor * direction - centre);
            _ray = section.ForceSize(outward) > section.NegligibleForce ? rays.Add(section, centre, outward) : NoRay;
        }

        public void TakeDepth(Rays rays)
        {
            _failed = _ray != NoRay && !rays[_ray].Found;
            double depth = _ray == NoRay ? double.PositiveInfinity : rays[_ray].Factor;
            if (_search is null)
            {
                _search = WholeLine(1 / (1 + Unit), depth);
            }
            else
            {
                _search.Take(depth);
            }
        }

        public void AskEnds(Rays rays)
        {
            _ray = NoRay;
            if (!_failed && _search!.Best.Value >= 1)
            {
                _ray = rays.Add(section, start + Deepest * direction, -1 * direction);
                rays.Add(section, start + Deepest * direction, direction);
            }
        }

        public void TakeEnds(Rays rays)
        {
            double depth = _search!.Best.Value;
            if (_ray == NoRay)
            {
                Chord = new Chord(_failed ? Outcome.Unconverged : Outcome.NoSolution, default, default, depth);
                return;
            }

            (RayHit back, RayHit ahead) = (rays[_ray], rays[_ray + 1]);
            Chord = new Chord(
                back.Found && ahead.Found ? Outcome.Solved : Outcome.Unconverged,
                back with { Factor = Deepest - back.Factor }, ahead with { Factor = Deepest + ahead.Factor }, depth);
        }
    }
}
