namespace GpuSections.Studies.Envelopes;

/// <summary>The worst row so far by one criterion, or of one status. It is stored as JSON, under these names.</summary>
internal sealed class KeptRow
{
    /// <summary>Among how many rows it was chosen.</summary>
    public long Cases { get; set; }

    /// <summary>A row that fails its check is worse than any that passes.</summary>
    public bool Fails { get; set; }

    /// <summary>Greater is worse, and a missing value is infinite.</summary>
    public double Rank { get; set; }

    public long Variant { get; set; }

    public string? Load { get; set; }

    public RowStatus Status { get; set; }

    public string? Reason { get; set; }

    /// <summary>By the columns' slots, like <see cref="Texts"/>.</summary>
    public required double[] Numbers { get; init; }

    public required string?[] Texts { get; init; }

    /// <summary>A tie goes to the lower variant, and within a variant to the row that came first.</summary>
    public bool YieldsTo(bool fails, double rank, long variant) =>
        Cases == 0 || (fails != Fails ? fails : rank != Rank ? rank > Rank : variant < Variant);
}

/// <summary>What is kept of one member in one group: a row for each status but <c>ok</c>, then for each criterion.</summary>
internal sealed record KeptMember(long Group, string? Member, KeptRow?[] Rows);
