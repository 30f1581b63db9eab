using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;

namespace GpuSections.Tests.Worker.Cluster;

/// <summary>An analysis that first tells a test the variant with which each batch starts, so that it can fail or stall.</summary>
internal sealed class Meddler(IAnalysis analysis, Action<long> meddle) : IAnalysis
{
    public IReadOnlyList<TableSchema> Tables => analysis.Tables;

    public Workload Workload => analysis.Workload;

    public static AnalysisBinder Binder(Action<long> meddle) =>
        (job, parameters, tables, context) => new Meddler(AnalysisKinds.Bind(job, parameters, tables, context), meddle);

    public void Check(ReadOnlySpan<double> variant) => analysis.Check(variant);

    public IAnalysisRunner CreateRunner(IBackend backend) => new Runner(analysis.CreateRunner(backend), meddle);

    private sealed class Runner(IAnalysisRunner runner, Action<long> meddle) : IAnalysisRunner
    {
        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            meddle(variants.NumberOf(0));
            runner.Run(variants, loads, tables);
        }
    }
}
