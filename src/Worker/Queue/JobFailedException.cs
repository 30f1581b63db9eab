namespace GpuSections.Worker.Queue;

/// <summary>Fails a job for a reason that is neither its input nor a defect of the server.</summary>
internal sealed class JobFailedException(string reason) : Exception(reason);
