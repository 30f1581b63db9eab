using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Planes;

/// <summary>
/// Finds the extreme forces along lines of variants, whose planes the kernel makes itself. The variants of a line differ
/// only in the inner parameters, so all lines share one table of steps. Threads share it.
/// </summary>
internal sealed class PlaneSweep
{
    /// <summary>Of one thread in one launch, which a display's watchdog must not cut short.</summary>
    private const int MostSteps = 1024;

    private readonly NumberSetting?[] _outer;
    private readonly KernelSetup[] _setups;
    private readonly Func<VariantCache<FlatSection>> _newCache;

    private PlaneSweep(NumberSetting?[] outer, KernelSetup[] setups, Func<VariantCache<FlatSection>> newCache) =>
        (_outer, _setups, _newCache) = (outer, setups, newCache);

    /// <summary>See <see cref="PlanesAnalysis.Sweep"/>.</summary>
    public static PlaneSweep? Create(
        IReadOnlyList<NumberSetting?> values, int firstInner, VariantBatch line, Precision precision,
        Func<VariantCache<FlatSection>> newCache)
    {
        NumberSetting?[] Side(bool inner) =>
            [.. values.Select(value => value?.Parameters.Any(read => read >= firstInner) == inner ? value : null)];
        (NumberSetting?[] inner, var steps) = (Side(inner: true), new double[3 * line.Count]);
        for (int step = 0; step < line.Count; step++)
        {
            if (!Read(inner, line[step], precision, steps.AsSpan(3 * step)))
            {
                return null;
            }
        }

        KernelSetup[] setups = [.. steps.Chunk(3 * MostSteps).Select(part => SweepKernel.Setup(part, precision))];
        return new PlaneSweep(Side(inner: false), setups, newCache);
    }

    public Search CreateSearch(IBackend backend) => new(this, backend);

    private static bool Read(NumberSetting?[] settings, ReadOnlySpan<double> variant, Precision precision, Span<double> values)
    {
        for (int index = 0; index < settings.Length; index++)
        {
            values[index] = 0;
            if (settings[index]?.Read(variant, out values[index]) is not null)
            {
                return false;
            }

            values[index] = precision == Precision.Single ? SinglePrecision.Flush(values[index]) : values[index];
        }

        return true;
    }

    /// <summary>For one thread.</summary>
    internal sealed class Search(PlaneSweep sweep, IBackend backend)
    {
        private readonly VariantCache<FlatSection> _sections = sweep._newCache();
        private readonly ProblemSet _problems = new(backend);
        private readonly List<Problem> _parts = [];

        /// <summary>Takes the first variant of each line.</summary>
        public void Solve(VariantBatch lines)
        {
            _problems.Clear();
            _parts.Clear();
            Span<double> inputs = stackalloc double[sweep._setups[0].Inputs];
            for (int line = 0; line < lines.Count; line++)
            {
                bool isValid = _sections.TryGet(lines[line], out FlatSection? section, out _)
                    && Read(sweep._outer, lines[line], sweep._setups[0].Precision, inputs[SweepKernel.Start..]);
                (inputs[SweepKernel.Origin], inputs[SweepKernel.Origin + 1]) = isValid ? section!.Centroid : default;
                foreach (KernelSetup setup in sweep._setups)
                {
                    _parts.Add(isValid ? _problems.Add(setup, section!.Table, inputs) : default);
                }
            }

            _problems.Solve();
        }

        /// <summary>False where all variants of the line are invalid, for one and the same reason.</summary>
        public bool IsValid(int line) => _parts[line * sweep._setups.Length].Exists;

        /// <summary>One of <see cref="SweepKernel.Extremes"/> as a greatest value, and the first step that reaches it.</summary>
        public (double Value, int Step) Extreme(int line, int extreme)
        {
            (double Value, int Step) best = default;
            for (int part = 0; part < sweep._setups.Length; part++)
            {
                Problem problem = _parts[line * sweep._setups.Length + part];
                int at = extreme * SweepKernel.PerExtreme;
                if (part == 0 || problem[at + SweepKernel.Value] > best.Value)
                {
                    best = (problem[at + SweepKernel.Value], part * MostSteps + (int)problem[at + SweepKernel.Step]);
                }
            }

            return best;
        }
    }
}
