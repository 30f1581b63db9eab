using GpuSections.Structures.Sections.Drawings;

namespace GpuSections.Structures.Sections;

/// <summary>What a binder has besides the job's text.</summary>
/// <param name="Warn">Tells of doubtful input. It may be called later too, by any thread that builds a section.</param>
/// <param name="Drawings">Null where the job has no files.</param>
internal sealed record BindingContext(Action<string> Warn, IDrawings? Drawings = null)
{
    /// <summary>Tells what was recognised in a file, while the job is bound.</summary>
    public Action<string> Note { get; init; } = _ => { };
}
