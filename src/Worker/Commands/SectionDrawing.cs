using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Previews;
using GpuSections.Studies.Variants;

namespace GpuSections.Worker.Commands;

/// <summary>What <c>validate --draw</c> writes.</summary>
/// <param name="variant">Null for sections from all over the job.</param>
internal sealed class SectionDrawing(string path, long? variant)
{
    private readonly bool _isPng = Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".PNG" => true,
        ".SVG" => false,
        _ => throw new InputException($"--draw: '{path}' must end in .svg or .png."),
    };

    /// <summary>Writes the file, and says what it shows.</summary>
    public string Write(JobSections job, int sampleSize)
    {
        VariantSpace variants = job.Job.Variants;
        VariantBatch among = variant is { } number ? Single(variants, number) : variants.Sample(sampleSize);
        (List<NamedSection> sections, long count) = job.Choose(among, SectionSheet.MostSections);
        string sample = variant is null && variants.Count > sampleSize ? " in a sample" : "";
        string shown = count == 1 ? $"the section{sample}" : $"{sections.Count} of {count:N0} sections{sample}";
        shown = variant is null ? shown : $"{shown} of variant {variant}";
        Picture picture = SectionSheet.Draw($"{job.Job.Manifest.JobFile}: {shown}, in mm", sections);
        using var content = new MemoryStream();
        if (_isPng)
        {
            SkiaWriter.WritePng(picture, content);
        }
        else
        {
            SvgWriter.Write(picture, content);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllBytes(path, content.ToArray());
        return $"{path}, with {shown}";
    }

    private static VariantBatch Single(VariantSpace variants, long number)
    {
        if (number < 0 || number >= variants.Count)
        {
            throw new InputException($"--variant: the job's variants are numbered from 0 to {variants.Count - 1}.");
        }

        var batch = new VariantBatch(variants.Parameters.Count, 1);
        variants.FillPlainly(batch, 1, number, number + 1);
        return batch.Count > 0 ? batch : throw new InputException($"--variant: 'where' drops variant {number}.");
    }
}
