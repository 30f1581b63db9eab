using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Time;

/// <summary>An analysis in a job with <c>time</c>: its rows also show the creep and shrinkage, and it may be fed φef.</summary>
internal sealed class AgedAnalysis(IAnalysis analysis, SectionSource sections, EffectiveCreep? creep) : IAnalysis
{
    private readonly ResultColumn _phi = analysis.Tables[0].Add(TimeSource.Phi, yields: true);
    private readonly ResultColumn _shrinkage = analysis.Tables[0].Add(TimeSource.Shrinkage, yields: true);
    private readonly ResultColumn _h0 = analysis.Tables[0].Add(TimeSource.H0, yields: true);
    private readonly ResultColumn? _phiEf = creep is null ? null : analysis.Tables[0].Share(Fields.PhiEf);

    public IReadOnlyList<TableSchema> Tables => analysis.Tables;

    public Workload Workload => analysis.Workload;

    public void Check(ReadOnlySpan<double> variant)
    {
        analysis.Check(creep is null ? variant : [.. variant, 0]);
        Section section = sections.Build(variant);
        for (int load = 0, count = Workload.Loads; load < count; load++)
        {
            creep?.Of(section, variant, load);
        }
    }

    public IAnalysisRunner CreateRunner(IBackend backend) =>
        new Runner(this, analysis.CreateRunner(backend), sections.CreateCache(section => section), creep);

    private sealed class Runner(AgedAnalysis aged, IAnalysisRunner inner, VariantCache<Section> sections, EffectiveCreep? creep)
        : IAnalysisRunner
    {
        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            (ResultRows results, int[] firsts) = (tables[0], [.. tables.Select(table => table.Count)]);
            if (creep is null)
            {
                inner.Run(variants, loads, tables);
            }
            else
            {
                for (int load = loads.First; load < loads.First + loads.Count && variants.Count > 0; load++)
                {
                    RunWithCreep(variants, load, tables);
                }

                foreach ((ResultRows table, int first) in tables.Zip(firsts))
                {
                    table.SortByVariant(first);
                }
            }

            for (int row = firsts[0]; row < results.Count; row++)
            {
                if (sections.TryGet(variants[results.Variants[row]], out Section? section, out _))
                {
                    results.Set(row, aged._phi, section.Ageing!.Phi);
                    results.Set(row, aged._shrinkage, section.Ageing.Shrinkage);
                    results.Set(row, aged._h0, section.Ageing.H0);
                }
            }
        }

        /// <summary>φef differs from load to load, so each load runs alone, with φef as each variant's last parameter.</summary>
        private void RunWithCreep(VariantBatch variants, int load, IReadOnlyList<ResultRows> tables)
        {
            var values = new double[variants[0].Length + 1];
            var extended = new VariantBatch(values.Length, variants.Count);
            var faults = new InputException?[variants.Count];
            for (int index = 0; index < variants.Count; index++)
            {
                variants[index].CopyTo(values);
                try
                {
                    values[^1] = sections.TryGet(variants[index], out Section? section, out faults[index])
                        ? creep!.Of(section, variants[index], load)
                        : double.NaN;
                }
                catch (InputException fault) when (fault.SpoilsOnlyVariant)
                {
                    (values[^1], faults[index]) = (double.NaN, fault);
                }

                extended.Add(variants.NumberOf(index), values);
            }

            int first = tables[0].Count;
            inner.Run(extended, new LoadRange(load, 1), tables);
            for (int row = first; row < tables[0].Count; row++)
            {
                int index = tables[0].Variants[row];
                if (faults[index] is { } fault)
                {
                    tables[0].Mark(row, RowStatus.Invalid, fault.Message);
                }
                else if (aged._phiEf is { } column)
                {
                    tables[0].Set(row, column, extended[index][^1]);
                }
            }
        }
    }
}
