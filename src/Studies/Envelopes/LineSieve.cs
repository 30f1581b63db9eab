using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Planes;
using GpuSections.Studies.Results;
using GpuSections.Studies.Variants;

namespace GpuSections.Studies.Envelopes;

/// <summary>Lets the kernel sweep lines of planes, and names the few variants that are worth a row. For one thread.</summary>
internal sealed class LineSieve(Envelope envelope, VariantSpace variants, IBackend backend)
{
    /// <summary>Enough to fill a GPU, and about a second's work for a core.</summary>
    private const int MostLines = 1 << 15, MostPlanes = 1 << 25;

    private readonly PlaneSweep.Search _search = envelope.Sweep!.CreateSearch(backend);
    private readonly VariantBatch _lines = new(variants.Parameters.Count, MostLines);
    private readonly (double Value, long Variant)[] _best = new (double, long)[SweepKernel.Extremes];

    /// <summary>Batches of candidates, group by group, each with the number of variants that it stands for.</summary>
    public IEnumerable<List<(long Variant, long Weight)>> Candidates(Chunk chunk, CancellationToken stop)
    {
        for (long next = chunk.First; next < chunk.End;)
        {
            stop.ThrowIfCancellationRequested();
            _lines.Clear();
            long end = Math.Min(chunk.End, next + (long)envelope.Line * Math.Min(MostLines, MostPlanes / envelope.Line));
            for (; next < end; next += envelope.Line)
            {
                variants.Add(_lines, next);
            }

            _search.Solve(_lines);
            List<(long, long)> candidates = [];
            for (int line = 0; line < _lines.Count;)
            {
                line = SiftGroup(line, candidates);
            }

            yield return candidates;
        }
    }

    /// <summary>Returns the first line of the next group.</summary>
    private int SiftGroup(int line, List<(long, long)> candidates)
    {
        long group = _lines.NumberOf(line) / envelope.GroupSize, valid = 0, invalid = 0, firstInvalid = 0;
        for (; line < _lines.Count && _lines.NumberOf(line) / envelope.GroupSize == group; line++)
        {
            if (!_search.IsValid(line))
            {
                firstInvalid = invalid == 0 ? _lines.NumberOf(line) : firstInvalid;
                invalid += envelope.Line;
                continue;
            }

            for (int extreme = 0; extreme < _best.Length; extreme++)
            {
                (double value, int step) = _search.Extreme(line, extreme);
                if (valid == 0 || value > _best[extreme].Value)
                {
                    _best[extreme] = (value, _lines.NumberOf(line) + step);
                }
            }

            valid += envelope.Line;
        }

        if (invalid > 0)
        {
            candidates.Add((firstInvalid, invalid));
        }

        for (int extreme = 0; extreme < _best.Length && valid > 0; extreme++)
        {
            candidates.Add((_best[extreme].Variant, extreme == 0 ? valid - (_best.Length - 1) : 1));
        }

        return line;
    }
}
