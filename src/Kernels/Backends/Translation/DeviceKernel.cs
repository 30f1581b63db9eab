using System.Reflection;
using ILGPU;
using ILGPU.Backends.EntryPoints;

namespace GpuSections.Kernels.Backends.Translation;

/// <summary>A kernel in one precision: what ILGPU compiles. It runs one problem a thread.</summary>
internal readonly record struct DeviceKernel(Type Kernel, Precision Precision)
{
    /// <summary>The head of the integers: where each table starts, and how many numbers a problem has of each kind.</summary>
    public const int LayoutAt = 0, ChoicesAt = 1, SectionsAt = 2, SectionCount = 3, InputsAt = 4;

    public const int Inputs = 5, Outputs = 6, Scratch = 7, Settings = 8;

    /// <summary>Such as <c>plane</c> or <c>plane-single</c>.</summary>
    public string Name => Kernel.Name.Replace(nameof(Kernel), "", StringComparison.Ordinal).ToLowerInvariant()
        + (Precision == Precision.Single ? "-single" : "");

    public EntryPointDescription EntryPoint => EntryPointDescription.FromImplicitlyGroupedKernel(
        typeof(DeviceKernel).GetMethod(nameof(Run), BindingFlags.Public | BindingFlags.Static)!
            .MakeGenericMethod(Kernel, Precision == Precision.Single ? typeof(float) : typeof(double)));

    public static DeviceKernel Of(KernelSetup setup) => new(setup.Kernel, setup.Precision);

    /// <param name="thread">The problem.</param>
    /// <param name="integers">The head, the settings, the layout, and each problem's choice of a section.</param>
    /// <param name="numbers">
    /// The constants, the sections and the inputs. Sections are interleaved number by number, so that a warp reads one
    /// address where it shares a section, and neighbouring ones where it does not.
    /// </param>
    /// <param name="outputs">As in <see cref="Batch"/>, like the inputs.</param>
    /// <param name="scratch">Laid out in the same way.</param>
    public static void Run<TKernel, TNumber>(
        Index1D thread, ArrayView<int> integers, ArrayView<TNumber> numbers, ArrayView<TNumber> outputs,
        ArrayView<TNumber> scratch)
        where TKernel : struct, IKernel
        where TNumber : unmanaged, System.Numerics.IFloatingPointIeee754<TNumber> =>
        default(TKernel).Run<ScalarLane<TNumber>, DeviceTables<TNumber>>(new DeviceTables<TNumber>(
            integers, numbers, outputs, scratch, integers[LayoutAt],
            integers[SectionsAt] + integers[integers[ChoicesAt] + thread.X], integers[SectionCount],
            integers[InputsAt] + Batch.Start(thread.X, integers[Inputs]), Batch.Start(thread.X, integers[Outputs]),
            Batch.Start(thread.X, integers[Scratch])));

    private readonly struct DeviceTables<T>(
        ArrayView<int> integers, ArrayView<T> numbers, ArrayView<T> outputs, ArrayView<T> scratch,
        int layoutAt, int sectionAt, int sectionCount, int inputAt, int outputAt, int scratchAt) : ITables<ScalarLane<T>>
        where T : unmanaged, System.Numerics.IFloatingPointIeee754<T>
    {
        public int Setting(int index) => integers[Settings + index];

        public ScalarLane<T> Constant(int index, int field) => new(numbers[index + field]);

        public int Layout(int index, int field) => integers[layoutAt + index + field];

        public ScalarLane<T> Section(int index, int field) => new(numbers[sectionAt + (index + field) * sectionCount]);

        public ScalarLane<T> Input(int index) => new(numbers[inputAt + index * Batch.Block]);

        public void Output(int index, ScalarLane<T> value) => outputs[outputAt + index * Batch.Block] = value.Value;

        public ScalarLane<T> Load(int index, int field) => new(scratch[scratchAt + (index + field) * Batch.Block]);

        public void Store(int index, ScalarLane<T> value) => scratch[scratchAt + index * Batch.Block] = value.Value;

        public void Store(int index, int field, ScalarLane<T> value) => Store(index + field, value);

        public bool Suspend<TSearch>(ref TSearch search, ScalarLane<T> active, int first, int count)
            where TSearch : unmanaged => false;

        public bool Resume<TSearch>(ref TSearch search, int first, int count)
            where TSearch : unmanaged => false;
    }
}
