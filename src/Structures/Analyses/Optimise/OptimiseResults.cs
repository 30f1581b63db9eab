using System.Collections;
using GpuSections.Contracts.Results;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>The tables that <c>optimise</c> writes member by member.</summary>
internal sealed class OptimiseResults
{
    /// <summary>The table from which section types are chosen, and its column with a bit for each candidate.</summary>
    public const string Screening = "screening", OpenCandidates = "open_candidates";

    public const string Front = "pareto";

    private readonly List<TableSchema> _tables = [];
    private readonly CandidateFields _best;
    private readonly (CandidateFields Columns, ResultColumn Point)? _front;
    private readonly (ResultColumn Member, ResultColumn Open)? _screening;

    public OptimiseResults(bool hasFront, bool hasTypes)
    {
        _best = new CandidateFields(AddTable("results"));
        _front = hasFront
            ? (new CandidateFields(AddTable(Front)), _tables[^1].Add(Fields.Point, yields: true))
            : null;
        _screening = hasTypes ? (AddTable(Screening).Add(Fields.Member), _tables[^1].Text(OpenCandidates)) : null;
    }

    public IReadOnlyList<TableSchema> Tables => _tables;

    public bool HasFront => _front is not null;

    public static BitArray Decode(string text, int candidates) => new(Convert.FromBase64String(text)) { Length = candidates };

    public void Add(IReadOnlyList<ResultRows> tables, MemberSearch search)
    {
        (MemberCandidates member, CandidateScreen sieve) = (search.Member, search.Sieve);
        if (search.Best is { } best)
        {
            _best.Add(tables[0], member, best, sieve[best]);
        }
        else if (search.NearestMiss is { } miss)
        {
            _best.AddMiss(tables[0], member, miss, sieve[miss]);
        }
        else
        {
            string? reason = sieve.Fault ?? (member.Ranking.Fault ?? member.Catalogue.Fault)?.Message;
            _best.AddFailure(tables[0], member.Name, 0, RowStatus.Invalid, reason);
        }

        foreach ((int point, int candidate) in search.Front.Index())
        {
            (CandidateFields columns, ResultColumn number) = _front!.Value;
            tables[1].Set(columns.Add(tables[1], member, candidate, sieve[candidate]), number, point);
        }

        if (_screening is var (name, open))
        {
            int own = tables[0].Count - 1, row = tables[^1].Add(tables[0].Variants[own], null);
            tables[^1].Mark(row, tables[0].Statuses[own], tables[0].Reasons[own]);
            tables[^1].Set(row, name, member.Name);
            tables[^1].Set(row, open, search.Open is null ? null : Encode(search.Open));
        }
    }

    private static string Encode(BitArray bits)
    {
        var bytes = new byte[(bits.Length + 7) / 8];
        bits.CopyTo(bytes, 0);
        return Convert.ToBase64String(bytes);
    }

    private TableSchema AddTable(string name)
    {
        _tables.Add(new TableSchema(name));
        return _tables[^1];
    }
}
