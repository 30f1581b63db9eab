using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Solvers;

/// <summary>
/// Finds the strain plane that carries given forces, by descending the potential energy with Newton steps and a line
/// search. Descent ends in a stable state or runs off to endless strains, which shows that there is none.
/// </summary>
internal readonly struct EquilibriumKernel : IKernel
{
    /// <summary>
    /// Inputs. Where the forces <c>Held</c> are not zero, any multiple of them may be added to the target, and the
    /// plane's product with them stays that of <c>Guess</c>: a curvature is imposed and its moment follows.
    /// </summary>
    public const int Target = 0, Guess = 3, Held = 6;

    /// <summary>Outputs. A plane that is found may still exceed the strain limits.</summary>
    public const int Plane = 0, Forces = 3, Usage = 6, Governing = 7, Result = 8;

    private const int MostIntegrations = 2000;

    /// <summary>A descent that is so far beyond the strain limits is taken to run off.</summary>
    private const double HopelessUsage = 50;

    /// <summary>Of the target; and the integration's rounding error, which a thin wall magnifies.</summary>
    private const double Tolerance = 1e-11, Rounding = 1e-12;

    /// <summary>
    /// The longest step, over the strain so far and over the larger of that and <see cref="Scale.Strain"/>. It neither
    /// leaps over the peak of a softening law nor runs away along a plateau.
    /// </summary>
    private const double MostGrowth = 4, LongestStep = 0.5;

    /// <summary>The share of the stiffness that every pivot keeps, so that a plastic section has an inverse.</summary>
    private const double LeastPivot = 1e-13;

    public static KernelSetup Setup { get; } = new KernelSetup<EquilibriumKernel>(Held + 3, Result + 1);

    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T> => Descent<T, TTables>.Solve(tables);

    /// <summary>Steps and residuals are scaled by the section's size, so that their components compare.</summary>
    private struct Descent<T, TTables>
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        private Triple<T> _target, _held, _from, _step, _plane;
        private T _perY, _perZ;
        private LineSearch<T> _line;

        [MethodImpl(AggressiveOptimization)]
        public static void Solve(in TTables tables)
        {
            Descent<T, TTables> descent = default;
            descent.Begin(tables);
            Response<T> response = default;
            T solved = default, active = !solved, fresh = active, usage = 0, governing = 0;
            for (int pass = 0; pass < MostIntegrations && T.Any(active); pass++)
            {
                OnePlane<T, TTables, WithTangent>.Integrate(tables, descent._plane, out response);
                usage = StrainLimits<T, TTables>.Usage(tables, descent._plane, out governing);
                Triple<T> residual = descent.Residual(response.Forces);
                solved |= active & descent.IsBalanced(tables, residual);
                T arrived = descent._line.Arrives(active & !(solved | fresh), residual.Dot(descent._step)) | fresh;
                active &= !(solved | (arrived & descent.IsHopeless(tables, usage)));
                descent.TakeDirection(tables, active & arrived, response, residual);
                descent.Move(active);
                fresh = default;
            }

            Access<T, TTables>.Output(tables, Plane, descent._plane);
            Access<T, TTables>.Output(tables, Forces, response.Forces);
            tables.Output(Usage, usage);
            tables.Output(Governing, governing);
            T unsolved = T.Select(active, (double)Outcome.Unconverged, (double)Outcome.NoSolution);
            tables.Output(Result, T.Select(solved, (double)Outcome.Solved, unsolved));
        }

        [MethodImpl(AggressiveOptimization)]
        private void Begin(in TTables tables)
        {
            _perY = 1 / tables.Section(Scale.Y);
            _perZ = 1 / tables.Section(Scale.Z);
            _target = Access<T, TTables>.Input(tables, Target);
            _plane = Access<T, TTables>.Input(tables, Guess);
            _held = Access<T, TTables>.Input(tables, Held).Scaled(_perY, _perZ);
            _held = 1 / T.Max(T.Sqrt(_held.Dot(_held)), Guard.Tiny) * _held;
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> Residual(in Triple<T> forces) => Free((_target - forces).Scaled(_perY, _perZ));

        [MethodImpl(AggressiveInlining)]
        private readonly Triple<T> Free(in Triple<T> value) => value.Plus(-_held.Dot(value), _held);

        [MethodImpl(AggressiveInlining)]
        private readonly T Strain(in TTables tables) => _plane.Size(tables.Section(Scale.Y), tables.Section(Scale.Z));

        [MethodImpl(AggressiveOptimization)]
        private readonly T IsBalanced(in TTables tables, in Triple<T> residual)
        {
            T rounding = Rounding * tables.Section(Scale.Stiffness) * (Strain(tables) + tables.Section(Scale.Strain));
            return residual.Size(1, 1) <= T.Fma(Tolerance, _target.Size(_perY, _perZ), rounding);
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly T IsHopeless(in TTables tables, T usage) => usage > HopelessUsage | Strain(tables) > Scale.EndlessStrain;

        [MethodImpl(AggressiveOptimization)]
        private void TakeDirection(in TTables tables, T lanes, in Response<T> response, in Triple<T> residual)
        {
            Triple<T> step = Free(NewtonStep(tables, response, residual));
            T strain = Strain(tables), scale = tables.Section(Scale.Strain);
            T longest = T.Select(
                strain > 0, T.Min(MostGrowth * strain, LongestStep * T.Max(scale, strain)), LongestStep * scale);
            step = T.Min(1, longest / T.Max(step.Size(1, 1), Guard.TinyDouble)) * step;
            _step = Triple<T>.Select(lanes, step, _step);
            _from = Triple<T>.Select(lanes, _plane, _from);
            _line.Begin(lanes, residual.Dot(step));
        }

        [MethodImpl(AggressiveOptimization)]
        private void Move(T lanes) => _plane = Triple<T>.Select(lanes, _from.Plus(_line.At, _step.Scaled(_perY, _perZ)), _plane);

        /// <summary>Solves with the tangent restricted to the free directions: (I - h hᵀ) K (I - h hᵀ) + k h hᵀ.</summary>
        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> NewtonStep(in TTables tables, in Response<T> response, in Triple<T> residual)
        {
            Triple<T> axial = new Triple<T>(response.E, response.EY, response.EZ).Scaled(_perY, _perZ);
            Triple<T> y = _perY * new Triple<T>(response.EY, response.EYY, response.EYZ).Scaled(_perY, _perZ);
            Triple<T> z = _perZ * new Triple<T>(response.EZ, response.EYZ, response.EZZ).Scaled(_perY, _perZ);
            T stiffness = tables.Section(Scale.Stiffness);
            var pushed = new Triple<T>(axial.Dot(_held), y.Dot(_held), z.Dot(_held));
            pushed = pushed.Plus(-0.5 * (_held.Dot(pushed) + stiffness), _held);
            return SolveDownhill(
                Restrict(axial, _held.Axial, pushed.Axial, pushed), Restrict(y, _held.Y, pushed.Y, pushed),
                Restrict(z, _held.Z, pushed.Z, pushed), LeastPivot * stiffness, residual);
        }

        [MethodImpl(AggressiveOptimization)]
        private readonly Triple<T> Restrict(in Triple<T> row, T heldEntry, T pushedEntry, in Triple<T> pushed) =>
            row.Plus(-heldEntry, pushed).Plus(-pushedEntry, _held);

        /// <summary>Gaussian elimination with the pivots made positive, so that the step always leads downhill.</summary>
        [MethodImpl(AggressiveOptimization)]
        private static Triple<T> SolveDownhill(
            in Triple<T> first, in Triple<T> second, in Triple<T> third, T floor, in Triple<T> right)
        {
            T pivot1 = T.Abs(first.Axial) + floor, y1 = first.Y / pivot1, z1 = first.Z / pivot1;
            T coupling = second.Z - y1 * first.Z, pivot2 = T.Abs(second.Y - y1 * first.Y) + floor, z2 = coupling / pivot2;
            T pivot3 = T.Abs(third.Z - z1 * first.Z - z2 * coupling) + floor, right2 = right.Y - y1 * right.Axial;
            T z = (right.Z - z1 * right.Axial - z2 * right2) / pivot3, y = right2 / pivot2 - z2 * z;
            return new(right.Axial / pivot1 - y1 * y - z1 * z, y, z);
        }
    }
}
