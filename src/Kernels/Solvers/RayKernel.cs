using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Solvers;

/// <summary>
/// Finds the ultimate strain plane whose forces are Start + Factor × Direction.
/// Stresses do positive work on their strains, so seen from zero forces each component across the ray changes its
/// sign over the half of all planes that the ray does work on. Two nested searches over that half cannot miss.
/// From another start they may, and then the outcome says so.
/// </summary>
internal readonly struct RayKernel : IKernel
{
    /// <summary>
    /// Inputs. <c>Twist</c> turns the two searches about the ray by twice its arc tangent, for another attempt.
    /// <c>Cap</c> bounds the plane's largest strain, as one more limit: at most <see cref="Scale.EndlessStrain"/>.
    /// <c>FreeY</c> and <c>FreeZ</c> are 1, or 0 to hold the plane level along that axis, whatever moment that takes.
    /// </summary>
    public const int Start = 0, Direction = 3, Twist = 6, Cap = 7, FreeY = 8, FreeZ = 9;

    /// <summary>Outputs. <c>Mismatch</c> is how far the plane's own forces lie from the answer, relative to it.</summary>
    public const int Factor = 0, Plane = 1, Governing = 4, Mismatch = 5, Result = 6;

    private const int MostIntegrations = 20_000;

    public static KernelSetup Setup { get; } = new KernelSetup<RayKernel>(FreeZ + 1, Result + 1);

    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T> => Ray<T, TTables>.Solve(tables);

    /// <summary>Works on planes and forces that are scaled by the section's size, so that their components compare.</summary>
    private struct Ray<T, TTables>
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        private Triple<T> _start, _along, _inward, _sideways;
        private T _perY, _perZ, _length, _perCap;

        [MethodImpl(AggressiveOptimization)]
        public static void Solve(in TTables tables)
        {
            Ray<T, TTables> ray = default;
            ray.Aim(tables);
            SurfaceSearch<T> inner = default, outer = default;
            Triple<T> answerPlane = default, answerForces = default;
            T lost = default, active = !lost;
            inner.Restart(active);
            outer.Restart(active);
            for (int pass = 0; pass < MostIntegrations && T.Any(active); pass++)
            {
                Triple<T> plane = ray.UltimatePlane(tables, outer.Bracket.At, inner.Bracket.At),
                    forces = ray.Forces(tables, plane);
                T found = inner.Take(active, ray._inward, 1e-9, ref plane, ref forces, ref lost);
                if (T.Any(found))
                {
                    T done = outer.Take(found, ray._sideways, 1e-8, ref plane, ref forces, ref lost);
                    answerPlane = Triple<T>.Select(done, plane, answerPlane);
                    answerForces = Triple<T>.Select(done, forces, answerForces);
                    active &= !(done | lost);
                    inner.Restart(found);
                }
            }

            ray.Report(tables, answerPlane, answerForces, active | lost);
        }

        /// <summary>Makes three perpendicular directions. Untwisted, the second is a pure curvature across the moment.</summary>
        [MethodImpl(AggressiveOptimization)]
        private void Aim(in TTables tables)
        {
            _perY = 1.7 * tables.Input(FreeY) / tables.Section(Scale.Y);
            _perZ = 1.7 * tables.Input(FreeZ) / tables.Section(Scale.Z);
            _perCap = 1 / tables.Input(Cap);
            _start = Access<T, TTables>.Input(tables, Start);
            _along = Access<T, TTables>.Input(tables, Direction).Scaled(_perY, _perZ);
            _length = T.Sqrt(_along.Dot(_along));
            _along = 1 / _length * _along;
            T moment = T.Sqrt(T.Fma(_along.Y, _along.Y, _along.Z * _along.Z)), bent = moment > 1e-12;
            T y = T.Select(bent, _along.Y / moment, 0), z = T.Select(bent, _along.Z / moment, 1);
            Turn(new(moment, -(_along.Axial * y), -(_along.Axial * z)), new(0, -z, y), tables.Input(Twist));
        }

        [MethodImpl(AggressiveOptimization)]
        private void Turn(in Triple<T> inward, in Triple<T> sideways, T twist)
        {
            T scale = 1 / T.Fma(twist, twist, 1), cos = scale * (1 - twist * twist), sin = 2 * scale * twist;
            _inward = (cos * inward).Plus(sin, sideways);
            _sideways = (cos * sideways).Plus(-sin, inward);
        }

        /// <summary>(1 - t², 2 t) sweeps a half circle as t goes from -1 to 1.</summary>
        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> UltimatePlane(in TTables tables, T outer, T inner)
        {
            Triple<T> middle = ((1 - outer * outer) * _along).Plus(2 * outer, _sideways);
            Triple<T> plane =
                ((1 - inner * inner) * middle).Plus(2 * inner * T.Fma(outer, outer, 1), _inward).Scaled(_perY, _perZ);
            return OnSurface(tables, plane);
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> OnSurface(in TTables tables, in Triple<T> plane)
        {
            T capped = _perCap * plane.Size(tables.Section(Scale.Y), tables.Section(Scale.Z));
            return 1 / T.Max(T.Max(StrainLimits<T, TTables>.Usage(tables, plane), capped), 1e-30) * plane;
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> Forces(in TTables tables, in Triple<T> plane)
        {
            Integrator<T, TTables, ForcesOnly>.Integrate(tables, plane, out Response<T> response);
            return (response.Forces - _start).Scaled(_perY, _perZ);
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly void Report(in TTables tables, in Triple<T> plane, in Triple<T> forces, T failed)
        {
            Triple<T> ultimate = OnSurface(tables, plane);
            StrainLimits<T, TTables>.Usage(tables, plane, out T governing);
            T size = forces.Size(1, 1) + _start.Size(_perY, _perZ);
            tables.Output(Factor, _along.Dot(forces) / _length);
            Access<T, TTables>.Output(tables, Plane, ultimate);
            tables.Output(Governing, governing);
            tables.Output(Mismatch, (Forces(tables, ultimate) - forces).Size(1, 1) / T.Max(size, 1e-30));
            tables.Output(Result, T.Select(failed, (double)Outcome.Unconverged, (double)Outcome.Solved));
        }
    }
}
