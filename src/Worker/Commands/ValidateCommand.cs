using System.CommandLine;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Previews;
using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;
using GpuSections.Studies.Variants;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class ValidateCommand
{
    private const int SampleSize = 20_000;

    /// <summary>A job up to this size is computed unasked, since some warnings show only in a solved row.</summary>
    private const double QuickCoreSeconds = 2;

    public static Command Create(Streams streams)
    {
        Argument<string> job = CommandLine.TextArgument("JOB", "The job file, in YAML or JSON.");
        var all = new Option<bool>("--all")
        {
            Description = "Compute every row to find all warnings, even if that takes long. Nothing is stored.",
        };
        Option<string?> draw = CommandLine.TextOption(
            "--draw", "FILE", $"Draw the section, or up to {SectionSheet.MostSections} of a sweep, as .svg or .png.");
        var variant = new Option<long?>("--variant") { Description = "Draw this variant alone.", HelpName = "N" };
        var command = new Command("validate", "Check a job, and say what it would do.") { job, all, draw, variant };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(job);
            if (parsed.GetValue(draw) is { } file)
            {
                var drawing = new SectionDrawing(file, parsed.GetValue(variant));
                var sections = new JobSections(path, streams.Warn);
                Validate(streams.Output, sections.Job, parsed.GetValue(all), () => drawing.Write(sections, SampleSize));
            }
            else if (parsed.GetValue(variant) is null)
            {
                Validate(streams.Output, Study.Load(path, streams.Warn).Job, parsed.GetValue(all), null);
            }
            else
            {
                throw new InputException("--variant chooses what is drawn, so it needs --draw FILE.");
            }
        });
        return command;
    }

    /// <param name="draw">Writes the drawing, and says what it shows.</param>
    private static void Validate(TextWriter output, BoundJob job, bool all, Func<string>? draw)
    {
        var forecast = new Forecast(job, SampleSize);
        (int invalid, ReasonCounts reasons) = forecast.Validate();
        string[] drawn = draw is null ? [] : [$"Drawing     {draw()}"];
        double coreSeconds = forecast.TimeCoreSeconds();

        // Where the sample has no variant, the forecast knows nothing of the time.
        bool computes = all || (forecast.SampleCount > 0 && coreSeconds <= QuickCoreSeconds
            && job.Variants.Count <= VariantSpace.MostScanned);
        if (computes)
        {
            Rehearsal.Run(job);
        }

        string warned = computes ? "from all rows" : "from the variants checked; --all computes every row to find more";
        string about = forecast.IsExact ? "" : "about ";
        string kept = job.Variants.HasCondition ? $", of which 'where' keeps {about}{forecast.KeptVariants:N0}" : "";
        string scope = forecast.IsExact ? "all" : "a sample, spread over the job";
        string chunks = Wording.Count(job.Manifest.Chunks.Count, "chunk");
        IEnumerable<Parameter> parameters = job.Variants.Parameters;
        string[] lines =
        [
            $"{job.Manifest.JobFile} {(invalid == 0 ? "is valid" : "can run, but some of its variants are invalid")}.",
            $"Variants    {job.Variants.Count:N0}{kept}",
            $"Parameters  {string.Join(", ", parameters.Select(parameter => parameter.Name).DefaultIfEmpty("none"))}",
            .. job.Notes.Select(note => $"Input       {note}"),
            $"Cases       {job.Manifest.Chunks.Loads:N0} for each variant",
            $"Output      about {Wording.Count(forecast.Rows, "row")} over all tables, "
                + $"{Forecast.Size(forecast.Bytes)}, in {chunks}",
            $"Time        roughly {Wording.Duration(Math.Max(0.1, coreSeconds))} on one core",
            .. job.Layouts.Select(layout =>
                $"Table       {layout.Schema.Name}: {string.Join(", ", layout.Columns.Select(column => column.Name))}"),
            .. drawn,
            $"Warnings    {job.Warnings.All.Count:N0}, {warned}",
            $"Checked     {Wording.Count(forecast.SampleCount, "variant")} ({scope}): {invalid:N0} invalid",
            .. Wording.Reasons(reasons),
        ];
        Array.ForEach(lines, line => output.WriteLine(Wording.Printable(line)));
    }
}
