using ILGPU;

namespace GpuSections.Kernels.Backends;

/// <summary>The entry point that ILGPU compiles for each kernel: one problem a thread.</summary>
internal static class DeviceKernel
{
    /// <param name="thread">The problem.</param>
    /// <param name="integers">The settings, from <paramref name="layoutAt"/> the layout, and from
    /// <paramref name="sectionsAt"/> where each problem's section starts in <paramref name="numbers"/>.</param>
    /// <param name="numbers">The constants, then the sections.</param>
    /// <param name="inputs">As in <see cref="Batch"/>.</param>
    /// <param name="outputs">As in <see cref="Batch"/>.</param>
    /// <param name="scratch">Laid out like the inputs.</param>
    /// <param name="layoutAt">See <paramref name="integers"/>.</param>
    /// <param name="sectionsAt">See <paramref name="integers"/>.</param>
    /// <param name="inputCount">Numbers for each problem, like the next two.</param>
    /// <param name="outputCount">See <paramref name="inputCount"/>.</param>
    /// <param name="scratchCount">See <paramref name="inputCount"/>.</param>
    public static void Run<TKernel>(
        Index1D thread, ArrayView<int> integers, ArrayView<double> numbers, ArrayView<double> inputs, ArrayView<double> outputs,
        ArrayView<double> scratch, int layoutAt, int sectionsAt, int inputCount, int outputCount, int scratchCount)
        where TKernel : struct, IKernel =>
        default(TKernel).Run<ScalarLane, DeviceTables>(new DeviceTables(
            integers, numbers, inputs, outputs, scratch, layoutAt, integers[sectionsAt + thread.X],
            Batch.Start(thread.X, inputCount), Batch.Start(thread.X, outputCount), Batch.Start(thread.X, scratchCount)));

    private readonly struct DeviceTables(
        ArrayView<int> integers, ArrayView<double> numbers, ArrayView<double> inputs, ArrayView<double> outputs,
        ArrayView<double> scratch, int layoutAt, int sectionAt, int inputAt, int outputAt, int scratchAt) : ITables<ScalarLane>
    {
        public int Setting(int index) => integers[index];

        public ScalarLane Constant(int index) => numbers[index];

        public int Layout(int index) => integers[layoutAt + index];

        public ScalarLane Section(int index) => numbers[sectionAt + index];

        public ScalarLane Input(int index) => inputs[inputAt + index * Batch.Block];

        public void Output(int index, ScalarLane value) => outputs[outputAt + index * Batch.Block] = value.Value;

        public ScalarLane Load(int index) => scratch[scratchAt + index * Batch.Block];

        public void Store(int index, ScalarLane value) => scratch[scratchAt + index * Batch.Block] = value.Value;
    }
}
