namespace GpuSections.Kernels.Backends.Gathering;

/// <summary>A back end that can solve the batches of several workers in one launch.</summary>
internal interface IGatheringBackend : IBackend
{
    /// <summary>How many problems fill its largest GPU; 0 while it has none at work.</summary>
    int FullLaunch { get; }

    /// <summary>False if no device would take such problems, however many there were.</summary>
    bool MayTake(Batch batch);

    /// <summary>Solves padded batches of one setup and layout on a device. False if they are left to the CPU.</summary>
    bool TryRunOnDevice(IReadOnlyList<Batch> batches);

    void RunOnCpu(Batch batch);
}
