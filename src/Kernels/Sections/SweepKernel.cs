namespace GpuSections.Kernels.Sections;

/// <summary>
/// Makes a line of strain planes, each the sum of a problem's start and a step that all problems share, and keeps only
/// where the three forces are least and greatest. Planes and forces refer to a point of the caller's choice, as
/// (strain, 1000 Z, -1000 Y) and (∫σ dA / 10³, ∫σ z dA / 10⁶, -∫σ y dA / 10⁶), so that they rank as they are reported.
/// </summary>
internal readonly struct SweepKernel : IKernel
{
    /// <summary>Inputs: the line's start, and y and z of the section's origin from that point.</summary>
    public const int Start = 0, Origin = 3;

    /// <summary>Outputs: each force and then its negative, as the greatest value and the first step that has it.</summary>
    public const int Extremes = 6, Value = 0, Step = 1, PerExtreme = 2;

    /// <summary>The one setting: how many constants the steps take.</summary>
    private const int StepNumbers = 0;

    /// <summary>From N and mm to the units that are reported.</summary>
    private const double MmPerM = 1e3, NPerKn = 1e3, NmmPerKnm = 1e6;

    /// <param name="steps">Three numbers for each.</param>
    /// <param name="precision">What to compute with.</param>
    public static KernelSetup Setup(double[] steps, Precision precision) =>
        new KernelSetup<SweepKernel>(Origin + 2, Extremes * PerExtreme, settings: [steps.Length], constants: steps)
        {
            Precision = precision,
            Effort = steps.Length / 3,
        };

    [MethodImpl(AggressiveOptimization)]
    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        Range<T> axial = default, aboutY = default, aboutZ = default;
        T step = 0, y = tables.Input(Origin), z = tables.Input(Origin + 1), first = !default(T);
        for (int at = GaussRules.Length; at < GaussRules.Length + tables.Setting(StepNumbers); at += 3)
        {
            T strain = tables.Input(Start) + tables.Constant(at);
            T chiY = tables.Input(Start + 1) + tables.Constant(at + 1), chiZ = tables.Input(Start + 2) + tables.Constant(at + 2);
            var plane = new Triple<T>(strain + (chiY * z - chiZ * y) / MmPerM, -chiZ / MmPerM, chiY / MmPerM);
            OnePlane<T, TTables, ForcesOnly>.Integrate(tables, plane, out Response<T> response);
            axial.Take(response.N / NPerKn, step, first);
            aboutY.Take((response.NZ + response.N * z) / NmmPerKnm, step, first);
            aboutZ.Take((response.NY + response.N * y) / -NmmPerKnm, step, first);
            step += 1;
            first = default;
        }

        axial.Output(tables, 0);
        aboutY.Output(tables, 2 * PerExtreme);
        aboutZ.Output(tables, 4 * PerExtreme);
    }

    private struct Range<T>
        where T : unmanaged, ILane<T>
    {
        private T _greatest, _greatestAt, _least, _leastAt;

        [MethodImpl(AggressiveInlining)]
        public void Take(T value, T step, T first)
        {
            T above = first | value > _greatest, below = first | value < _least;
            _greatest = T.Select(above, value, _greatest);
            _greatestAt = T.Select(above, step, _greatestAt);
            _least = T.Select(below, value, _least);
            _leastAt = T.Select(below, step, _leastAt);
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void Output<TTables>(in TTables tables, int at)
            where TTables : struct, ITables<T>
        {
            tables.Output(at + Value, _greatest);
            tables.Output(at + Step, _greatestAt);
            tables.Output(at + PerExtreme + Value, -_least);
            tables.Output(at + PerExtreme + Step, _leastAt);
        }
    }
}
