using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Loads;

namespace GpuSections.Structures.Analyses.Members;

/// <summary>
/// Feeds any analysis with member data. That analysis is bound to the job's parameters followed by the members', and is
/// run one member at a time on variants that end in this member's values. So it needs to know nothing of member data,
/// as long as its <see cref="Workload.Loads"/> are the rows of its loads, or their <see cref="LoadSet.Members"/>.
/// </summary>
internal sealed class MemberAnalysis : IAnalysis
{
    // Checking one member reads all loads, so only some members are checked before a run.
    private const int MostRowsChecked = 2_000_000;

    private readonly IAnalysis _analysis;
    private readonly LoadSet _loads;
    private readonly MemberData _data;
    private readonly Action<string> _warn;
    private readonly ResultColumn[] _columns;
    private readonly bool _byRow;
    private int _checks;

    public MemberAnalysis(IAnalysis analysis, LoadSet loads, MemberData data, Action<string> warn)
    {
        (_analysis, _loads, _data, _warn) = (analysis, loads, data, warn);
        _byRow = analysis.Workload.Loads == loads.Count;
        (analysis as IDesign)?.MemberData = data;
        if (!_byRow && analysis.Workload.Loads != loads.Members.Count)
        {
            throw new InputException(data.Place, "member_data", "this analysis does not work member by member.");
        }

        TableSchema results = analysis.Tables[0];
        string FreeName(string name) => name.ToUpperInvariant() is "VARIANT" or "LOAD" or "STATUS" or "REASON"
            || results.Columns.Any(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ? FreeName("member_" + name)
                : name;
        _columns =
        [
            .. data.Parameters.Select(parameter =>
                parameter.Texts is null ? results.Number(FreeName(parameter.Name)) : results.Text(FreeName(parameter.Name))),
        ];
    }

    public IReadOnlyList<TableSchema> Tables => _analysis.Tables;

    public Workload Workload => _analysis.Workload;

    /// <summary>The analysis itself, whether or not it is fed.</summary>
    public static IAnalysis Within(IAnalysis analysis) => (analysis as MemberAnalysis)?._analysis ?? analysis;

    /// <summary>A variant is valid if it suits some member. The first check goes on, to warn of members that fail.</summary>
    public void Check(ReadOnlySpan<double> variant)
    {
        bool thorough = Interlocked.Exchange(ref _checks, 1) == 0, valid = false;
        MemberGroups members = _loads.Members;
        int count = Math.Min(members.Count, Math.Max(8, MostRowsChecked / _loads.Count));
        List<(string? Member, InputException Fault)> faults = [];
        for (int member = 0; member < count && (thorough || !valid); member++)
        {
            try
            {
                _analysis.Check([.. variant, .. _data.Rows[members.Name(member) ?? ""]]);
                valid = true;
            }
            catch (InputException fault) when (fault.SpoilsOnlyVariant)
            {
                faults.Add((members.Name(member), fault));
            }
        }

        if (faults is [var (name, first), ..] && (thorough || !valid))
        {
            _warn(valid ? $"{first.Message} (member '{name}'; {faults.Count:N0} of {count:N0} members checked)" : throw first);
        }
    }

    public IAnalysisRunner CreateRunner(IBackend backend) => new Runner(this, _analysis.CreateRunner(backend));

    private string MemberOf(int load) => (_byRow ? _loads.Member([], load) : _loads.Members.Name(load)) ?? "";

    private double[] ValuesOf(int load) => _data.Rows[MemberOf(load)];

    /// <summary>Puts the data of a load's member into some rows.</summary>
    private void Show(ResultRows results, int first, int end, int load)
    {
        double[] values = ValuesOf(load);
        string? remark = _data.Remarks.GetValueOrDefault(MemberOf(load));
        for (int row = first; row < end && remark is not null; row++)
        {
            results.Mark(row, results.Statuses[row], results.Reasons[row] is { } own ? $"{own} {remark}" : remark);
        }

        for (int index = 0; index < values.Length; index++)
        {
            IReadOnlyList<string>? texts = _data.Parameters[index].Texts;
            for (int row = first; row < end && !double.IsNaN(values[index]); row++)
            {
                if (texts is null)
                {
                    results.Set(row, _columns[index], values[index]);
                }
                else
                {
                    results.Set(row, _columns[index], texts[(int)values[index]]);
                }
            }
        }
    }

    private sealed class Runner(MemberAnalysis members, IAnalysisRunner inner) : IAnalysisRunner
    {
        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            if (variants.Count == 0)
            {
                return;
            }

            int[] firsts = [.. tables.Select(table => table.Count)];
            if (members._analysis is IDesign)
            {
                inner.Run(variants, loads, tables);
                for (int row = firsts[0]; row < tables[0].Count; row++)
                {
                    members.Show(tables[0], row, row + 1, loads.First + (row - firsts[0]) % loads.Count);
                }

                return;
            }

            (int own, int end) = (variants[0].Length, loads.First + loads.Count);
            var values = new double[own + members._columns.Length];
            var extended = new VariantBatch(values.Length, variants.Count);
            for (int first = loads.First, next = first; first < end; first = next)
            {
                // Neighbours with the same data share a run, which fills more lanes.
                double[] data = members.ValuesOf(first);
                while (++next < end && members.ValuesOf(next).AsSpan().SequenceEqual(data))
                {
                }

                extended.Clear();
                data.CopyTo(values, own);
                for (int index = 0; index < variants.Count; index++)
                {
                    variants[index].CopyTo(values);
                    extended.Add(variants.NumberOf(index), values);
                }

                int row = tables[0].Count;
                inner.Run(extended, new LoadRange(first, next - first), tables);
                members.Show(tables[0], row, tables[0].Count, first);
            }

            for (int table = 0; table < tables.Count && variants.Count > 1; table++)
            {
                tables[table].SortByVariant(firsts[table]);
            }
        }
    }
}
