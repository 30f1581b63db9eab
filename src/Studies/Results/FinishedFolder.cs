using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Results;

/// <summary>The folder of a complete result set.</summary>
internal sealed class FinishedFolder(string path)
{
    private readonly List<string> _written = [];

    public string Path => path;

    /// <summary>For the tables that are added.</summary>
    public Compression Compression { get; init; }

    public IReadOnlyList<string> Written => _written;

    /// <summary>Adds a table as a single part.</summary>
    public void WriteTable(TableLayout layout, VariantBatch variants, ResultRows rows) =>
        Write(PartPaths.Of("", layout.Schema.Name, 0), stream =>
        {
            var part = new PartFile(stream, layout.Columns, Compression);
            new RowGroupWriter().Write(part, layout, variants, rows);
            part.Finish(Tally.MetadataKey, new Tally().ToJson());
        });

    /// <summary>The file appears by a rename, after it is flushed. <paramref name="name"/> may start with a subfolder.</summary>
    public void Write(string name, Action<Stream> write)
    {
        string target = System.IO.Path.Combine(path, name), draft = System.IO.Path.Combine(path, $".draft-{Guid.NewGuid():N}");
        try
        {
            using var file = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16);
            write(file);
            Durable.CreateDirectory(System.IO.Path.GetDirectoryName(target)!);
            Durable.Publish(file, target);
            _written.Add(name);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
