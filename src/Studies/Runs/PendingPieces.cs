using System.Collections.Concurrent;

namespace GpuSections.Studies.Runs;

/// <summary>The pieces that a result set lacks. Only one thread at a time can claim each, so none is stored twice.</summary>
internal sealed class PendingPieces(IReadOnlyList<Piece> missing)
{
    private readonly ConcurrentDictionary<Piece, bool> _unclaimed =
        new(missing.Select(piece => KeyValuePair.Create(piece, true)));
    private readonly ConcurrentDictionary<int, int> _lackingInChunk = new(missing.CountBy(piece => piece.Chunk));

    public bool Lacks(Piece piece) => _unclaimed.ContainsKey(piece);

    public bool Claim(Piece piece) => _unclaimed.TryRemove(piece, out _);

    public void GiveBack(Piece piece) => _unclaimed[piece] = true;

    /// <summary>Counts a claimed piece as stored. True if it was the last that its chunk waited for.</summary>
    public bool CompletesChunk(Piece piece) => _lackingInChunk.AddOrUpdate(piece.Chunk, 0, (_, lacking) => lacking - 1) == 0;
}
