using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GpuSections.Kernels.Solvers;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// Where a ray meets a section's ultimate surface: at its start plus <paramref name="Factor"/> times its direction.
/// </summary>
/// <param name="Found">False if the search failed, and then nothing else holds.</param>
/// <param name="Factor">Zero where the section has no resistance that way.</param>
/// <param name="Plane">The ultimate strain plane there.</param>
/// <param name="Governing">For <see cref="FlatSection.LimitName"/>.</param>
internal readonly record struct RayHit(bool Found, double Factor, SectionVector Plane, double Governing)
{
    /// <summary>Whether the plane carries the peak load of a softening law, short of every limit.</summary>
    public bool IsPeak => Governing == FlatSection.Peak;

    /// <summary>Whether compression is capped. The plane is then that of the nominal point beyond.</summary>
    public bool IsCapped => Governing == FlatSection.AxialCap;
}

/// <summary>
/// Shoots rays from within sections' ultimate surfaces, many at a time. The surface bounds all that planes within the
/// strain limits carry, after the section's strength reduction if it has one. For one thread.
/// </summary>
/// <param name="backend">Runs the kernel.</param>
/// <param name="avoidsZero">Whether zero forces may lie too near to a surface to serve as an anchor.</param>
/// <param name="triesNewton">False leaves every ray to the bracketing search, as a reference.</param>
internal sealed class Rays(IBackend backend, bool avoidsZero = false, bool triesNewton = true)
{
    /// <summary>Probing starts at the force of this strain, and doubles it so often at most.</summary>
    private const double FirstProbeStrain = 1e-4;

    private const int MostDoublings = 40;

    /// <summary>Forces that the reported plane misses by more than this are no answer.</summary>
    private const double MostMismatch = 2e-5;

    private const double CapRounding = 1e-12;

    private static readonly double[] Twists = [0, 1, 0.4, -0.4, 0.2, -0.7];

    private readonly ProblemSet _problems = new(backend);
    private readonly List<Ray> _rays = [];
    private readonly List<int> _open = [], _softening = [], _reduced = [];
    private Peaks? _peaks;
    private ReducedRays? _reducedRays;

    /// <summary>Leaves out strength reductions. Only <see cref="ReducedRays"/> may ask for that.</summary>
    public bool IsNominal { get; init; }

    /// <summary>How many rays have gone to the bracketing search since it was made.</summary>
    public long Bracketed { get; private set; }

    public ref readonly RayHit this[int ray]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref CollectionsMarshal.AsSpan(_rays)[ray].Hit;
    }

    /// <summary>Queues a ray whose direction is not zero, and returns its number.</summary>
    /// <param name="section">Whose surface it meets.</param>
    /// <param name="start">Forces within that.</param>
    /// <param name="direction">What the factor multiplies.</param>
    /// <param name="cap">On the plane's largest strain, for the probes of <see cref="Peaks"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(
        FlatSection section, in SectionVector start, in SectionVector direction, double cap = Scale.EndlessStrain)
    {
        if (section.Softens)
        {
            _softening.Add(_rays.Count);
        }

        (section.IsReduced && !IsNominal ? _reduced : _open).Add(_rays.Count);

        // Filled in place, since copying a struct that holds references goes through the runtime.
        CollectionsMarshal.SetCount(_rays, _rays.Count + 1);
        ref Ray ray = ref CollectionsMarshal.AsSpan(_rays)[^1];
        ray.Section = section;
        ray.Start = start;
        ray.Direction = direction;
        ray.Cap = cap;
        ray.Hit = default;
        return _rays.Count - 1;
    }

    public void Clear()
    {
        _rays.Clear();
        _open.Clear();
        _softening.Clear();
        _reduced.Clear();
    }

    public void Solve()
    {
        Shoot();
        if (_reduced.Count > 0)
        {
            SolveReduced();
        }

        if (_softening.Count > 0)
        {
            ClimbPeaks();
        }

        Span<Ray> rays = CollectionsMarshal.AsSpan(_rays);
        foreach (int index in _open)
        {
            rays[index].Hit = rays[index].Hit.Found ? rays[index].Hit : ByProbing(rays[index]);
        }

        _open.Clear();
        _softening.Clear();
    }

    /// <summary>The kernel's part of <see cref="Solve"/>: it finds no peaks, and leaves lost rays open.</summary>
    public void Shoot()
    {
        if (triesNewton)
        {
            QueueNewton();
            SolveQueued(byNewton: true);
        }

        Bracketed += _open.Count;

        // A softening law can fold the surface, and a search that runs along a fold ends between two sheets.
        for (int attempt = 0; attempt < Twists.Length && _open.Count > 0; attempt++)
        {
            _problems.Clear();
            foreach (int index in _open)
            {
                ref Ray ray = ref CollectionsMarshal.AsSpan(_rays)[index];
                SectionTable table = ray.Section.Table;
                Queue(ref ray, _problems.BatchFor(RayKernel.Setup, table.Layout), table, Twists[attempt]);
            }

            SolveQueued(byNewton: false);
        }
    }

    /// <summary>Sets <see cref="FlatSection.AxialRange"/> where it is missing. It clears the rays.</summary>
    public void FindAxialRanges(IEnumerable<FlatSection> sections)
    {
        Clear();
        foreach (FlatSection section in sections)
        {
            if (section.AxialRange is null)
            {
                section.AxialRange = default(AxialRange);
                Add(section, default, section.ToKernel(new Forces(-1, 0, 0)));
                Add(section, default, section.ToKernel(new Forces(1, 0, 0)));
            }
        }

        Solve();
        for (int ray = 0; ray < _rays.Count; ray += 2)
        {
            // Zero forces lie within the surface unless the section needs a load to hold its free strains.
            (RayHit compression, RayHit tension) = (this[ray], this[ray + 1]);
            Outcome outcome = compression.Found && tension.Found ? Outcome.Solved
                : _rays[ray].Section.HasFreeStrain ? Outcome.NoSolution
                : Outcome.Unconverged;
            _rays[ray].Section.AxialRange = new AxialRange(outcome, -compression.Factor, tension.Factor);
        }

        Clear();
    }

    /// <summary>Null where the section has no tangent, or where the ray may leave its surface more than once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SectionTable? NewtonTable(in Ray ray) =>
        ray.Cap < Scale.EndlessStrain || !SingleExit.IsExpected(ray.Section, ray.Start, ray.Direction) ? null
        : ray.Section.IsContinuous ? ray.Section.Table
        : ray.Section.Ramped?.Value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void QueueNewton()
    {
        _problems.Clear();
        Span<Ray> rays = CollectionsMarshal.AsSpan(_rays);
        (SectionTable? lastTable, Batch? batch) = (null, null);
        foreach (int index in CollectionsMarshal.AsSpan(_open))
        {
            ref Ray ray = ref rays[index];
            if (NewtonTable(ray) is not { } table)
            {
                ray.Problem = default;
                continue;
            }

            if (table != lastTable)
            {
                KernelSetup setup = ray.Section.IsPlastic ? NewtonRayKernel.PlasticSetup : NewtonRayKernel.Setup;
                (lastTable, batch) = (table, _problems.BatchFor(setup, table.Layout));
            }

            Queue(ref ray, batch!, table, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Queue(ref Ray ray, Batch batch, SectionTable table, double twist)
    {
        const int Step = Batch.Block;
        int problem = batch.Reserve(table, 1);
        Span<double> inputs = batch.Inputs.AsSpan(Batch.Start(problem, RayKernel.Inputs), RayKernel.FreeZ * Step + 1);
        ray.Start.CopyTo(inputs, RayKernel.Start);
        ray.Direction.CopyTo(inputs, RayKernel.Direction);
        inputs[RayKernel.Twist * Step] = twist;
        inputs[RayKernel.Cap * Step] = ray.Cap;
        inputs[RayKernel.FreeY * Step] = 1 - ray.Section.Held.Y;
        inputs[RayKernel.FreeZ * Step] = 1 - ray.Section.Held.Z;
        ray.Problem = batch.ProblemAt(problem);
    }

    /// <summary>Launches the kernels, and keeps the rays open that have no hit yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveQueued(bool byNewton)
    {
        _problems.Solve();
        Span<Ray> rays = CollectionsMarshal.AsSpan(_rays);
        Span<int> open = CollectionsMarshal.AsSpan(_open);
        int kept = 0;
        foreach (int index in open)
        {
            ref Ray ray = ref rays[index];
            if (!ray.Problem.Exists
                || (byNewton && SingleExit.IsInDoubt(ray.Section, SectionVector.Of(ray.Problem, RayKernel.Plane)))
                || !Read(ref ray))
            {
                open[kept++] = index;
            }
        }

        CollectionsMarshal.SetCount(_open, kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Read(ref Ray ray)
    {
        Problem problem = ray.Problem;
        double factor = problem[RayKernel.Factor];
        bool atStart = Math.Abs(factor) * ray.Section.ForceSize(ray.Direction) <= ray.Section.NegligibleForce;
        if ((Outcome)problem[RayKernel.Result] != Outcome.Solved
            || !(atStart || (factor > 0 && (problem[RayKernel.Mismatch] <= MostMismatch || !ray.Section.IsContinuous))))
        {
            return false;
        }

        SectionVector plane = SectionVector.Of(problem, RayKernel.Plane);
        bool isCapped = ray.Cap < Scale.EndlessStrain && ray.Section.StrainSize(plane) > (1 - CapRounding) * ray.Cap;
        double governing = isCapped ? FlatSection.Peak : problem[RayKernel.Governing];
        ray.Hit = new RayHit(true, atStart ? 0 : factor, plane, governing);
        return true;
    }

    private void SolveReduced()
    {
        Span<Ray> rays = CollectionsMarshal.AsSpan(_rays);
        _reducedRays ??= new ReducedRays(backend);
        _reducedRays.Clear();
        foreach (int index in _reduced)
        {
            _reducedRays.Add(rays[index].Section, rays[index].Start, rays[index].Direction);
        }

        _reducedRays.Solve();
        foreach ((int search, int index) in _reduced.Index())
        {
            rays[index].Hit = _reducedRays[search];
        }

        _reduced.Clear();
    }

    private void ClimbPeaks()
    {
        Span<Ray> rays = CollectionsMarshal.AsSpan(_rays);
        _peaks ??= new Peaks(backend);
        _peaks.Clear();
        foreach (int index in _softening)
        {
            _peaks.Add(rays[index].Section, rays[index].Start, rays[index].Direction, rays[index].Hit);
        }

        _peaks.Solve();
        foreach ((int search, int index) in _softening.Index())
        {
            rays[index].Hit = _peaks[search];
        }
    }

    /// <summary>
    /// The slow way: the point on the ray that lies on the surface as seen from an anchor, whose rays cannot miss.
    /// </summary>
    private RayHit ByProbing(Ray ray)
    {
        SectionVector anchor = avoidsZero || ray.Section.NeedsLoad
            ? ray.Section.Uniform?.Unstrained ?? default
            : default;
        if (ray.Start == default || ray.Start == anchor)
        {
            return default;
        }

        var probes = new Rays(backend);
        SectionVector from = ray.Start - anchor;
        bool found = true;
        int CountCarried(params double[] factors)
        {
            probes.Clear();
            Array.ForEach(factors, factor => probes.Add(ray.Section, anchor, from + factor * ray.Direction));
            probes.Solve();
            int count =
                Enumerable.Range(0, factors.Length).TakeWhile(index => probes[index] is { Found: true, Factor: >= 1 }).Count();
            found &= count == factors.Length || probes[count].Found;
            return count;
        }

        double carried = 0, beyond = FirstProbeStrain * ray.Section.Stiffness / ray.Section.ForceSize(ray.Direction);
        for (int doubling = 0; doubling < MostDoublings && CountCarried(beyond) == 1; doubling++)
        {
            (carried, beyond) = (beyond, 2 * beyond);
        }

        carried = Narrowing.Narrow(carried, beyond, CountCarried);
        CountCarried(carried);
        return probes[0] with { Found = found, Factor = carried };
    }

    private struct Ray
    {
        public FlatSection Section;
        public SectionVector Start, Direction;
        public double Cap;
        public Problem Problem;
        public RayHit Hit;
    }
}
