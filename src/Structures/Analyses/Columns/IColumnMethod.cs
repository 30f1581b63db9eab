using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>A method, bound to a job. Threads share it.</summary>
internal interface IColumnMethod
{
    Workload Workload { get; }

    /// <summary>The parameters that <see cref="Prepare"/> reads from its variant.</summary>
    IEnumerable<int> Parameters { get; }

    PreparedSection Prepare(Section section, ReadOnlySpan<double> variant);

    /// <summary>Throws what its solver would throw for this case.</summary>
    void Check(in LoadCase<PreparedSection> loadCase);

    ICaseSolver<PreparedSection> CreateSolver(IBackend backend);
}

/// <summary>A section as one method needs it.</summary>
/// <param name="Method">Which prepared it.</param>
/// <param name="ForChecks">With the laws and limits of section checks.</param>
/// <param name="ForStrains">With the laws for deformations or stresses.</param>
internal record PreparedSection(IColumnMethod Method, ColumnSection? ForChecks, FlatSection? ForStrains = null)
{
    /// <summary>For the warnings of <c>kind: column</c>.</summary>
    public SectionSize Size { get; init; }

    /// <summary>
    /// For the general method: <see cref="ForStrains"/> before creep and shrinkage. Null without either.
    /// </summary>
    public FlatSection? BeforeCreep { get; init; }

    /// <summary>For the general method's checks of first order.</summary>
    public Lazy<FlatSection>? Resisting { get; init; }

    /// <summary>The share of the moments of <see cref="Resisting"/> that those checks may use.</summary>
    public double MomentShare { get; init; } = 1;
}
