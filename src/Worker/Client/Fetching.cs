using System.Text;
using GpuSections.Studies.Results;

namespace GpuSections.Worker.Client;

/// <summary>Copies a result set from a server by the rules of a run: whole files only, and only what the folder lacks.</summary>
internal static class Fetching
{
    /// <summary>Returns the chunks that the folder now has, and all chunks of the job.</summary>
    public static (int Done, int Chunks) Fetch(ServerClient server, string id, string path)
    {
        // Read before the list and written last, the manifest never promises more than is there.
        (Manifest manifest, byte[] text) = ReadManifest(server, id);
        using ResultFolder folder = ResultFolder.Take(path, manifest);
        folder.SaveManifest(folder.FinishedChunks().Length, [], manifest.Warnings);
        while (true)
        {
            CopyFiles(server, id, folder);
            (Manifest later, byte[] laterText) = ReadManifest(server, id);
            if (!later.HasSameParts(manifest))
            {
                folder.Discard();
                throw new IOException($"{server.Address} was updated, and has started job {id} anew. Fetch it again.");
            }

            // A running job may have stored parts meanwhile, whose warnings the first manifest lacks.
            if (later.Warnings.SequenceEqual(manifest.Warnings))
            {
                folder.Save(Manifest.FileName, target => target.Write(text));
                return (folder.FinishedChunks().Length, manifest.Chunks.Count);
            }

            (manifest, text) = (later, laterText);
        }
    }

    private static (Manifest Manifest, byte[] Text) ReadManifest(ServerClient server, string id)
    {
        using var stream = new MemoryStream();
        server.Download(id, Manifest.FileName, stream);
        byte[] text = stream.ToArray();
        return (Manifest.Parse(Encoding.UTF8.GetString(text), $"{server.Address}: {Manifest.FileName}"), text);
    }

    private static void CopyFiles(ServerClient server, string id, ResultFolder folder)
    {
        foreach (ResultFile file in server.Files(id).Where(file => file.Path != Manifest.FileName))
        {
            if (!ResultFile.IsPlain(file.Path))
            {
                throw new IOException($"{server.Address} lists '{file.Path}', which cannot be part of a result set.");
            }

            var there = new FileInfo(Path.Combine(folder.Location, file.Path));
            if (!there.Exists || there.Length != file.Bytes)
            {
                folder.Save(file.Path, target => server.Download(id, file.Path, target));
            }
        }
    }
}
