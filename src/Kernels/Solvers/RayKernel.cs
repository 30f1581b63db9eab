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

    public const int Inputs = FreeZ + 1, Outputs = Result + 1;

    private const int MostIntegrations = 20_000;

    /// <summary>Of the forces. The inner search is finer, so that its error is no noise to the outer one.</summary>
    private const double InnerTolerance = 1e-9, OuterTolerance = 1e-8;

    /// <summary>Scratch. In a GPU's registers the answer would leave too few for the search.</summary>
    private const int AnswerPlane = 0, AnswerForces = 3, Scratch = 6;

    public static KernelSetup Setup { get; } = new KernelSetup<RayKernel>(Inputs, Outputs, Scratch);

    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T> => Ray<T, TTables>.Solve(tables);

    /// <summary>Works on planes and forces that are scaled by the section's size, so that their components compare.</summary>
    private struct Ray<T, TTables>
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        private RayFrame<T, TTables> _frame;
        private T _perCap;

        [MethodImpl(AggressiveOptimization)]
        public static void Solve(in TTables tables)
        {
            Ray<T, TTables> ray = default;
            ray._frame.Aim(tables);
            ray._frame.Turn(tables.Input(Twist));
            ray._perCap = 1 / tables.Input(Cap);
            SurfaceSearch<T> inner = default, outer = default;
            Access<T, TTables>.Store(tables, AnswerPlane, default);
            Access<T, TTables>.Store(tables, AnswerForces, default);
            T lost = default, active = !lost;
            inner.Restart(active);
            outer.Restart(active);
            for (int pass = 0; pass < MostIntegrations && T.Any(active); pass++)
            {
                Triple<T> plane = ray.UltimatePlane(tables, outer.Bracket.At, inner.Bracket.At);
                Triple<T> forces = ray.Forces(tables, plane);
                T found = inner.Take(active, ray._frame.Inward, InnerTolerance, ref plane, ref forces, ref lost);
                if (T.Any(found))
                {
                    T done = outer.Take(found, ray._frame.Sideways, OuterTolerance, ref plane, ref forces, ref lost);
                    Keep(tables, AnswerPlane, done, plane);
                    Keep(tables, AnswerForces, done, forces);
                    active &= !(done | lost);
                    inner.Restart(found);
                }
            }

            Triple<T> answerPlane = Access<T, TTables>.Load(tables, AnswerPlane);
            ray.Report(tables, answerPlane, Access<T, TTables>.Load(tables, AnswerForces), active | lost);
        }

        [MethodImpl(AggressiveOptimization)]
        private static void Keep(in TTables tables, int at, T lanes, in Triple<T> value) =>
            Access<T, TTables>.Store(tables, at, Triple<T>.Select(lanes, value, Access<T, TTables>.Load(tables, at)));

        /// <summary>(1 - t², 2 t) sweeps a half circle as t goes from -1 to 1.</summary>
        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> UltimatePlane(in TTables tables, T outer, T inner)
        {
            Triple<T> middle = ((1 - outer * outer) * _frame.Along).Plus(2 * outer, _frame.Sideways);
            Triple<T> plane = ((1 - inner * inner) * middle).Plus(2 * inner * T.Fma(outer, outer, 1), _frame.Inward);
            return OnSurface(tables, plane.Scaled(_frame.PerY, _frame.PerZ));
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> OnSurface(in TTables tables, in Triple<T> plane)
        {
            T capped = _perCap * plane.Size(tables.Section(Scale.Y), tables.Section(Scale.Z));
            return 1 / T.Max(T.Max(StrainLimits<T, TTables>.Usage(tables, plane), capped), Guard.Tiny) * plane;
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> Forces(in TTables tables, in Triple<T> plane)
        {
            OnePlane<T, TTables, ForcesOnly>.Integrate(tables, plane, out Response<T> response);
            return _frame.WayTo(response.Forces);
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly void Report(in TTables tables, in Triple<T> plane, in Triple<T> forces, T failed)
        {
            Triple<T> ultimate = OnSurface(tables, plane);
            StrainLimits<T, TTables>.Usage(tables, plane, out T governing);
            T size = forces.Size(1, 1) + _frame.Start.Size(_frame.PerY, _frame.PerZ);
            tables.Output(Factor, _frame.Along.Dot(forces) / _frame.Length);
            Access<T, TTables>.Output(tables, Plane, ultimate);
            tables.Output(Governing, governing);
            tables.Output(Mismatch, (Forces(tables, ultimate) - forces).Size(1, 1) / T.Max(size, Guard.Tiny));
            tables.Output(Result, T.Select(failed, (double)Outcome.Unconverged, (double)Outcome.Solved));
        }
    }
}
