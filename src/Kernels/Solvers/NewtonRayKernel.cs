using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Solvers;

/// <summary>
/// Solves the problem of <see cref="RayKernel"/> in a few integrations, by Newton steps along the ultimate planes. It
/// takes a root only where the ray leaves the surface, and gives up early on the rest. A surface that is folded or
/// dented has several such roots, so it must not be asked about one. Inputs and outputs are those of
/// <see cref="RayKernel"/>, without a use for the twist and the cap.
/// </summary>
internal readonly struct NewtonRayKernel : IKernel
{
    /// <summary>A lane that needs more holds up its neighbours for longer than bracketing takes.</summary>
    private const int MostIntegrations = 20;

    /// <summary>On the angle between the forces and the ray.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>As a share of the plane.</summary>
    private const double LongestStep = 0.35;

    /// <summary>A step may raise the miss by this factor, which takes it over a kink of the surface.</summary>
    private const double Slack = 2;

    /// <summary>What is left of a step that has raised it more.</summary>
    private const double Retreat = 0.5;

    /// <summary>Times the residual over the plane: a stiffness that gives a step a direction on a plateau.</summary>
    private const double Damping = 0.2;

    /// <summary>
    /// For a ray along (n, m) from ν times the squash load, the first plane's axial strain over its scaled
    /// curvature is Bending + PerAxial n / (m + LeastMoment) + PerStart ν. That suits a usual concrete section.
    /// </summary>
    private const double Bending = 0.9, PerAxial = 1.9, LeastMoment = 0.37, PerStart = 2.5;

    /// <summary>The squash load of such a section over its stiffness.</summary>
    private const double SquashStrain = 1e-3;

    /// <summary>Up to this ratio, the neutral axis crosses the section.</summary>
    private const double WithinSection = 1.5;

    /// <summary>The one setting.</summary>
    private const int IsPlastic = 0;

    public static KernelSetup Setup { get; } = MakeSetup(isPlastic: false);

    /// <summary>For laws that are nearly rigid-plastic, whose only stiffness lies on the neutral axis.</summary>
    public static KernelSetup PlasticSetup { get; } = MakeSetup(isPlastic: true);

    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T> => Search<T, TTables>.Solve(tables);

    private static KernelSetup<NewtonRayKernel> MakeSetup(bool isPlastic) =>
        new(RayKernel.Inputs, RayKernel.Outputs, settings: [isPlastic ? 1 : 0]) { ResumedInputs = RayKernel.Inputs };

    /// <summary>Planes and forces are scaled as in <see cref="RayFrame{T, TTables}"/>.</summary>
    private struct Search<T, TTables>
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        private RayFrame<T, TTables> _frame;

        /// <summary>The plane on trial, the gradient of its governing limit, and the way to its forces.</summary>
        private Triple<T> _plane, _limit, _way;

        /// <summary>The last plane that was accepted, and the step from there to the one on trial.</summary>
        private Triple<T> _last, _step;

        /// <summary>The miss of the plane that was accepted last, and how far along the ray it reaches.</summary>
        private T _lastMiss, _reach;

        private T _perSize, _solved, _active, _integrations;

        [MethodImpl(AggressiveOptimization)]
        public static void Solve(in TTables tables)
        {
            Search<T, TTables> search = default;
            if (!tables.Resume(ref search, 0, 0))
            {
                search.Begin(tables);
            }

            while (T.Any(search._active) && !tables.Suspend(ref search, search._active, 0, 0))
            {
                search.MoveToSurface(tables, out Triple<T> plane);
                OnePlane<T, TTables, WithTangent>.Integrate(tables, plane, out Response<T> response);
                search.Judge(response.Forces, ref search._active, out T accepted);
                search.Step(response, search._active, accepted);
                search._integrations += 1;
                search._active &= search._integrations < MostIntegrations;
            }

            search.Report(tables);
        }

        [MethodImpl(AggressiveOptimization)]
        private void Begin(in TTables tables)
        {
            _frame.Aim(tables);
            T moment = _frame.Inward.Axial;
            T curvature = T.Select(moment > RayFrame<T, TTables>.AxialOnly, moment + LeastMoment, 0);
            T load = _frame.Start.Axial / (SquashStrain * tables.Section(Scale.Stiffness));
            T axial = T.Fma(curvature, T.Fma(PerStart, load, Bending), PerAxial * _frame.Along.Axial);
            if (tables.Setting(IsPlastic) != 0)
            {
                T farthest = T.Select(curvature > 0, WithinSection * curvature, 1);
                axial = T.Min(T.Max(axial, -farthest), farthest);
            }

            _last = new(axial, curvature * _frame.Sideways.Z, -(curvature * _frame.Sideways.Y));
            _lastMiss = Guard.Far;
            _active = !default(T);
        }

        /// <summary>Where no limit governs, only the plane's direction matters, so steps go across it.</summary>
        [MethodImpl(AggressiveOptimization)]
        private void MoveToSurface(in TTables tables, out Triple<T> ultimate)
        {
            Triple<T> scaled = _last + _step, limit = default;
            Triple<T> plane = scaled.Scaled(_frame.PerY, _frame.PerZ);
            T endless = EndlessUsage(tables, plane), usage = endless;
            LimitGradient<T, TTables>.Raise(tables, plane, ref usage, ref limit);
            T perUsage = 1 / T.Max(usage, Guard.Tiny);
            _limit = Triple<T>.Select(usage > endless, limit.Scaled(_frame.PerY, _frame.PerZ), scaled);
            _plane = perUsage * scaled;
            _perSize = usage / scaled.Size(1, 1);
            ultimate = perUsage * plane;
        }

        /// <summary>The miss is the square of the angle's sine, and goes on from 1 to 2 behind the start.</summary>
        [MethodImpl(AggressiveOptimization)]
        private void Judge(in Triple<T> forces, ref T active, out T accepted)
        {
            _way = _frame.WayTo(forces);
            T inward = _frame.Inward.Dot(_way), sideways = _frame.Sideways.Dot(_way), along = _frame.Along.Dot(_way);
            T across = T.Fma(inward, inward, sideways * sideways), size = T.Fma(along, along, across);
            T miss = across / T.Max(size, Guard.TinyDouble);
            miss = T.Select(along > 0, miss, 2 - miss);
            accepted = active & miss < Slack * _lastMiss;
            _last = Triple<T>.Select(accepted, _plane, _last);
            _lastMiss = T.Select(accepted, miss, _lastMiss);
            _reach = T.Select(accepted, along, _reach);
            active &= !(miss <= Tolerance * Tolerance);
        }

        /// <summary>
        /// By Cramer's rule: both components across the ray vanish, and the governing limit stays as it is. The
        /// determinant is positive where the forces leave the surface along the ray.
        /// </summary>
        [MethodImpl(AggressiveOptimization)]
        private void Step(in Response<T> response, in T active, in T accepted)
        {
            T inward = _frame.Inward.Dot(_way), sideways = _frame.Sideways.Dot(_way);
            T damping = Damping * _perSize * (T.Abs(inward) + T.Abs(sideways));
            Triple<T> byInward = Slope(response, _frame.Inward, damping);
            Triple<T> bySideways = Slope(response, _frame.Sideways, damping);
            Triple<T> forInward = Cross(_limit, bySideways), forSideways = Cross(byInward, _limit);
            T determinant = byInward.Dot(forInward);
            Triple<T> step = (inward * forInward).Plus(sideways, forSideways);
            T divisor = T.Max(T.Max(determinant, 1 / LongestStep * _perSize * step.Size(1, 1)), Guard.TinyDouble);
            _step = Triple<T>.Select(accepted, -1 / divisor * step, Retreat * _step);
            _solved |= accepted & !active & determinant >= 0;
        }

        /// <summary>The derivative of a component of the forces by the plane. A held axis gets a stiffness.</summary>
        [MethodImpl(AggressiveInlining)]
        private readonly Triple<T> Slope(in Response<T> response, in Triple<T> component, T damping)
        {
            Triple<T> plane = component.Scaled(_frame.PerY, _frame.PerZ);
            T axial = T.Fma(response.E, plane.Axial, T.Fma(response.EY, plane.Y, response.EZ * plane.Z));
            T y = T.Fma(response.EY, plane.Axial, T.Fma(response.EYY, plane.Y, response.EYZ * plane.Z));
            T z = T.Fma(response.EZ, plane.Axial, T.Fma(response.EYZ, plane.Y, response.EZZ * plane.Z));
            y = T.Select(_frame.PerY > 0, y * _frame.PerY, component.Y);
            z = T.Select(_frame.PerZ > 0, z * _frame.PerZ, component.Z);
            return new Triple<T>(axial, y, z).Plus(damping, component);
        }

        [MethodImpl(AggressiveInlining)]
        private static T EndlessUsage(in TTables tables, in Triple<T> plane) =>
            1 / Scale.EndlessStrain * plane.Size(tables.Section(Scale.Y), tables.Section(Scale.Z));

        [MethodImpl(AggressiveInlining)]
        private static Triple<T> Cross(in Triple<T> a, in Triple<T> b) =>
            new(a.Y * b.Z - a.Z * b.Y, a.Z * b.Axial - a.Axial * b.Z, a.Axial * b.Y - a.Y * b.Axial);

        /// <summary>The forces are the plane's own, so the mismatch is how far that is from being ultimate.</summary>
        [MethodImpl(AggressiveOptimization)]
        private readonly void Report(in TTables tables)
        {
            Triple<T> plane = _last.Scaled(_frame.PerY, _frame.PerZ);
            T usage = StrainLimits<T, TTables>.Usage(tables, plane, out T governing);
            T mismatch = T.Abs(T.Max(usage, EndlessUsage(tables, plane)) - 1);
            T solved = _solved & mismatch <= Tolerance & _frame.Along.Dot(_last) > 0;
            tables.Output(RayKernel.Factor, _reach / _frame.Length);
            Access<T, TTables>.Output(tables, RayKernel.Plane, plane);
            tables.Output(RayKernel.Governing, governing);
            tables.Output(RayKernel.Mismatch, mismatch);
            tables.Output(RayKernel.Result, T.Select(solved, (double)Outcome.Solved, (double)Outcome.Unconverged));
        }
    }
}
