namespace GpuSections.Contracts.Jobs;

/// <summary>Where a piece of input stands. Lines count from 1; 0 means the file as a whole.</summary>
internal readonly record struct Place(string File, int Line)
{
    public override string ToString() => Line > 0 ? $"{File}:{Line}" : File;
}
