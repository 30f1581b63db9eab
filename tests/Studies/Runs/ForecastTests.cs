using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Runs;

namespace GpuSections.Tests.Studies.Runs;

/// <summary>The clock here is a counter that the analysis advances, so nothing depends on the machine.</summary>
public sealed class ForecastTests : IDisposable
{
    private const string Million = "sweep: {i: {from: 1, to: 1000000, step: 1}}\n";

    private readonly TempFolder _folder = new();
    private double _seconds;

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Million + "analysis: {cost: 10}", 1e6)]
    [InlineData(Million + "where: i > 900000\nanalysis: {cost: 10}", 1e5)]
    [InlineData("sweep: {i: [1, 2]}\nanalysis: {cost: 10, loads: 50000}", 1e5)]
    public void The_time_is_that_of_the_sample_and_not_the_nominal_one(string job, double cases) =>
        Assert.Equal(1, Time(job, _ => 150e-6) / (cases * 150e-6), tolerance: 0.01);

    [Fact]
    public void The_sample_is_spread_over_the_job() =>
        Assert.Equal(100, Time(Million + "analysis: {cost: 10}", i => 200e-6 * i / 1e6), tolerance: 15);

    [Fact]
    public void A_slow_start_is_not_extrapolated() =>
        Assert.Equal(20, Time(Million + "analysis: {cost: 10}", _ => _seconds == 0 ? 0.5 : 20e-6), tolerance: 0.2);

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-3)]
    [InlineData(2e-2)]
    public void The_sample_ends_in_time_however_long_the_job_is(double secondsPerCase)
    {
        double forecast = Time(Million + "analysis: {cost: 1}", _ => secondsPerCase);

        Assert.InRange(_seconds, TimedSample.EnoughSeconds, 2 * TimedSample.MostSeconds);
        Assert.Equal(1, forecast / (1e6 * secondsPerCase), tolerance: 0.06);
    }

    [Theory]
    [InlineData("sweep: {i: {from: 1, to: 100, step: 1}}\nanalysis: {cost: 10}", 1e-3)]
    [InlineData("sweep: {i: {from: 1, to: 100, step: 1}}\nanalysis: {cost: 3000000}", 300)]
    public void A_tiny_job_and_one_of_very_long_cases_keep_their_nominal_time(string job, double nominal)
    {
        Assert.Equal(1, Time(job, _ => 1) / nominal, tolerance: 0.01);
        Assert.Equal(0, _seconds);
    }

    private double Time(string job, Func<double, double> secondsOfVariant)
    {
        var study = new Study(
            _folder.Write("job.yaml", job),
            (map, parameters, tables, warn) => new Metered(
                EchoAnalysis.Bind(map, parameters, tables, warn),
                (variant, loads) => _seconds += loads * secondsOfVariant(variant)),
            null);
        return new Forecast(study.Job, OpenRun.SampleSize).TimeCoreSeconds(() => TimeSpan.FromSeconds(_seconds));
    }

    private sealed class Metered(IAnalysis analysis, Action<double, int> spend) : IAnalysis, IAnalysisRunner
    {
        public IReadOnlyList<TableSchema> Tables => analysis.Tables;

        public Workload Workload => analysis.Workload;

        public void Check(ReadOnlySpan<double> variant) => analysis.Check(variant);

        public IAnalysisRunner CreateRunner(IBackend backend) => this;

        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            for (int variant = 0; variant < variants.Count; variant++)
            {
                spend(variants[variant][0], loads.Count);
            }
        }
    }
}
