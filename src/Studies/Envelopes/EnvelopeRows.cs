using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Envelopes;

/// <summary>Takes rows in the order of their loads, and keeps those that an envelope wants. For one thread.</summary>
internal sealed class EnvelopeRows(Envelope envelope)
{
    /// <summary>The order in which they are written, before the <c>ok</c> rows.</summary>
    private static readonly RowStatus[] Troubles =
        [RowStatus.Unconverged, RowStatus.Invalid, RowStatus.Infeasible, RowStatus.OutOfScope];

    private readonly Criterion[] _criteria = [.. envelope.Criteria];
    private readonly ResultColumn[] _numbers = [.. envelope.Source.Columns.Where(column => column.Type != ColumnType.Text)];
    private readonly ResultColumn[] _texts = [.. envelope.Source.Columns.Where(column => column.Type == ColumnType.Text)];
    private readonly ResultColumn? _member = envelope.Source.Find(Fields.Member);
    private readonly ResultColumn? _passes = envelope.Source.Find(Fields.Passes);
    private readonly OrderedDictionary<(long Group, string? Member), KeptMember> _members = [];

    public int Count => _members.Count;

    /// <summary>Whether something that was stored has the shape of this envelope.</summary>
    public bool Fits(KeptMember member) => member.Rows.Length == Troubles.Length + _criteria.Length && Array.TrueForAll(
        member.Rows, row => row is null || (row.Numbers.Length == _numbers.Length && row.Texts.Length == _texts.Length));

    /// <summary><paramref name="weights"/> tell for how many variants each stands, if not for itself.</summary>
    public void Add(VariantBatch variants, ResultRows rows, ReadOnlySpan<long> weights = default)
    {
        ReadOnlySpan<string?> members = _member is null ? default : rows.Texts(_member).Span;
        ReadOnlySpan<double> passes = _passes is null ? default : rows.Numbers(_passes).Span;
        KeptMember? kept = null;
        for (int row = 0; row < rows.Count; row++)
        {
            long variant = variants.NumberOf(rows.Variants[row]), weight = weights.IsEmpty ? 1 : weights[rows.Variants[row]];
            long group = variant / envelope.GroupSize;
            string? member = members.IsEmpty ? null : members[row];
            kept = kept?.Group == group && kept.Member == member ? kept : Find(group, member);
            int trouble = Array.IndexOf(Troubles, rows.Statuses[row]);
            bool fails = !passes.IsEmpty && passes[row] == 0;
            for (int index = 0; index < (trouble < 0 ? _criteria.Length : 1); index++)
            {
                double value = _criteria[index].Sign * rows.Numbers(_criteria[index].Column).Span[row];
                double rank = double.IsFinite(value) ? value : double.PositiveInfinity;
                KeptRow slot = kept.Rows[trouble < 0 ? Troubles.Length + index : trouble]
                    ??= new KeptRow { Numbers = new double[_numbers.Length], Texts = new string?[_texts.Length] };
                if (slot.YieldsTo(fails, rank, variant))
                {
                    (slot.Fails, slot.Rank, slot.Variant) = (fails, rank, variant);
                    Copy(rows, row, slot);
                }

                slot.Cases += weight;
            }
        }
    }

    /// <summary>Adds what was kept of later rows.</summary>
    public void Add(IEnumerable<KeptMember> later)
    {
        foreach (KeptMember member in later)
        {
            KeptRow?[] rows = Find(member.Group, member.Member).Rows;
            foreach ((int slot, KeptRow? row) in member.Rows.Index().Where(each => each.Item is not null))
            {
                long cases = row!.Cases + (rows[slot]?.Cases ?? 0);
                rows[slot] = rows[slot]?.YieldsTo(row.Fails, row.Rank, row.Variant) is false ? rows[slot] : row;
                rows[slot]!.Cases = cases;
            }
        }
    }

    /// <summary>Hands over the groups below a number, each with its members in the order of their first rows.</summary>
    public KeptMember[] Take(long beforeGroup = long.MaxValue)
    {
        KeptMember[] all = [.. _members.Values];
        _members.Clear();
        foreach (KeptMember member in all.Where(member => member.Group >= beforeGroup))
        {
            _members.Add((member.Group, member.Member), member);
        }

        return [.. all.Where(member => member.Group < beforeGroup).OrderBy(member => member.Group)];
    }

    /// <summary>A member's rows and their kinds. No row that passes may stand beside one that is not <c>ok</c>.</summary>
    public IEnumerable<(string Kind, KeptRow Row)> RowsOf(KeptMember member)
    {
        bool hasTrouble = false;
        for (int slot = 0; slot < member.Rows.Length; slot++)
        {
            if (member.Rows[slot] is { } row && !(hasTrouble && _passes is not null && !row.Fails))
            {
                bool isTrouble = slot < Troubles.Length;
                hasTrouble |= isTrouble;
                yield return (isTrouble ? TableLayout.StatusNames[(int)row.Status] : _criteria[slot - Troubles.Length].Name, row);
            }
        }
    }

    /// <summary>Adds a row to a table of <see cref="Envelope.Schema"/>.</summary>
    public void Write(ResultRows rows, int variant, string kind, KeptRow kept)
    {
        int row = rows.Add(variant, kept.Load);
        rows.Mark(row, kept.Status, kept.Reason);
        rows.Set(row, envelope.Kind, kind);
        rows.Set(row, envelope.Cases, kept.Cases);
        foreach (ResultColumn column in _numbers)
        {
            rows.Set(row, column, kept.Numbers[column.Slot]);
        }

        foreach (ResultColumn column in _texts)
        {
            rows.Set(row, column, kept.Texts[column.Slot]);
        }
    }

    private void Copy(ResultRows rows, int row, KeptRow kept)
    {
        (kept.Load, kept.Status, kept.Reason) = (rows.Loads[row], rows.Statuses[row], rows.Reasons[row]);
        foreach (ResultColumn column in _numbers)
        {
            kept.Numbers[column.Slot] = rows.Numbers(column).Span[row];
        }

        foreach (ResultColumn column in _texts)
        {
            kept.Texts[column.Slot] = rows.Texts(column).Span[row];
        }
    }

    private KeptMember Find(long group, string? member) => _members.TryGetValue((group, member), out KeptMember? kept)
        ? kept
        : _members[(group, member)] = new KeptMember(group, member, new KeptRow?[Troubles.Length + _criteria.Length]);
}
