namespace GpuSections.Kernels.Tables;

/// <summary>Something that runs kernels. Threads share it.</summary>
internal interface IBackend : IDisposable
{
    /// <summary>Joins the parts of a <see cref="Name"/>.</summary>
    const string And = " and ";

    /// <summary>What a manifest records, such as <c>cpu (AVX-512)</c>. It changes as devices join in or fail.</summary>
    string Name { get; }

    /// <summary>How many problems are best gathered for a launch. It may change too.</summary>
    int GroupSize { get; }

    /// <summary>A worker holds the result while it computes a piece of a job.</summary>
    IDisposable? BeginPiece() => null;

    /// <summary>Fills the outputs of a padded batch, and returns when they are there.</summary>
    void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel;
}
