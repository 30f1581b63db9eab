using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Kernels.Lanes;
using GpuSections.Kernels.Tables;

namespace GpuSections.Tests.Kernels.Backends;

/// <summary>Runs the generated code on an OpenCL driver. In CI that is PoCL.</summary>
public class OpenClTests
{
    [SkippableTheory]
    [MemberData(nameof(TranslationTests.Kernels), MemberType = typeof(TranslationTests))]
    public void Every_kernel_gives_the_bits_of_the_cpu_lanes(string name)
    {
        DeviceKernel kernel = TranslationTests.Named(name);
        using IDevice device = Open();
        device.Load(kernel);

        // Little memory, so that the columns take several launches.
        using var launcher = new Launcher(device.CreateQueue(), 1 << 20);
        foreach (Sample sample in Samples.ByKernel[kernel])
        {
            Batch batch = sample.Make(301);
            launcher.Run([batch], 128);
            Outputs.AssertAsOnCpu(batch);
        }
    }

    [SkippableTheory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Every_operation_treats_special_values_as_ieee_754_says(bool isSingle, bool asPtx)
    {
        var setup = new KernelSetup<OperationsKernel>(2, 12) { Precision = isSingle ? Precision.Single : Precision.Double };
        double[] values = [double.NaN, double.NegativeInfinity, -2.5, 0, 0.5, 4, double.PositiveInfinity];
        (double A, double B)[] pairs = [.. values.SelectMany(a => values.Select(b => (a, b)))];
        SectionTable section = Samples.ByKernel.First().First().Sections[0];
        var batch = new Batch(setup, section.Layout);
        Array.ForEach(pairs, pair => batch.Add(section, [pair.A, pair.B]));
        batch.Pad();
        using IDevice device = asPtx ? null : Open();
        device?.Load(DeviceKernel.Of(setup));
        using var launcher =
            new Launcher(device?.CreateQueue() ?? new PtxInterpreter(Translator.ToPtx(DeviceKernel.Of(setup))), 1 << 20);

        launcher.Run([batch]);

        Assert.All(pairs, (pair, problem) =>
        {
            (double a, double b) = pair;
            bool[] truths = [a < b, a > b, a <= b, a >= b, !(a < b), 0 < a, a >= 0, a < b || a > b];
            double[] numbers = [a < b ? a : b, a > b ? a : b, -Math.Abs(a), isSingle ? 1f / 3 : 1.0 / 3];
            Assert.Equal([.. truths.Select(truth => truth ? 1.0 : 0), .. numbers], Outputs.Of(batch, problem));
        });
    }

    private static IDevice Open()
    {
        IReadOnlyList<DeviceOffer> offers = DeviceSearch.Find(DeviceSearch.OpenCL);
        DeviceOffer offer = offers.FirstOrDefault(each => each.Obstacle is null) ?? offers[0];
        Skip.If(offer.Obstacle is not null && Environment.GetEnvironmentVariable("CI") != "true", offer.Obstacle);
        Assert.Null(offer.Obstacle);
        return offer.Open();
    }

    private readonly struct OperationsKernel : IKernel
    {
        public void Run<T, TTables>(in TTables tables)
            where T : unmanaged, ILane<T>
            where TTables : struct, ITables<T>
        {
            T a = tables.Input(0), b = tables.Input(1), one = 1;
            tables.Output(0, T.Select(a < b, 1, 0));
            tables.Output(1, T.Select(a > b, 1, 0));
            tables.Output(2, T.Select(a <= b, 1, 0));
            tables.Output(3, T.Select(a >= b, 1, 0));
            tables.Output(4, T.Select(!(a < b), 1, 0));
            tables.Output(5, T.Select(0 < a, 1, 0));
            tables.Output(6, T.Any(a >= 0) ? one : default);
            tables.Output(7, T.Select(a < b | a > b, 1, 0));
            tables.Output(8, T.Min(a, b));
            tables.Output(9, T.Max(a, b));
            tables.Output(10, -T.Abs(a));
            tables.Output(11, one / 3);
        }
    }
}
