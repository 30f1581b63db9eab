using System.CommandLine;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Jobs;
using GpuSections.Worker.Starters;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class InitCommand
{
    private const string National = "national", UsualCode = "EN1992-1-1:2004";

    public static Command Create(Streams streams)
    {
        var kinds = new Argument<string[]>("KIND")
        {
            Description = "Kinds of analysis, such as column. Without any, all of them. "
                + "'national' writes the national values of a code, for an annex of your own.",
        };
        Option<string?> folder = CommandLine.TextOption("--out", "DIR", "Where the files go. The default is the current folder.");
        Option<string?> code = CommandLine.TextOption("--code", "CODE", $"For 'national'. The default is {UsualCode}.");
        Option<string?> annex = CommandLine.TextOption("--annex", "ANNEX", "For 'national': the annex to start from.");
        var command = new Command("init", "Write commented starter jobs, and the schema that editors complete them by.")
        {
            kinds, folder, code, annex,
        };
        command.SetAction(parsed => Write(
            streams, parsed.GetValue(kinds) ?? [], parsed.GetValue(folder) ?? ".", parsed.GetValue(code),
            parsed.GetValue(annex)));
        return command;
    }

    private static string NationalText(string code, string? annex)
    {
        JobMap job = new JobMap(new Place("init", 0), []).With(DesignCodes.CodeKey, code);
        return NationalFile.Write(annex is null ? job : job.With(DesignCodes.AnnexKey, annex));
    }

    private static void Write(Streams streams, string[] asked, string folder, string? code, string? annex)
    {
        if ((code ?? annex) is not null && !asked.Contains(National))
        {
            throw new InputException($"--code and --annex go with 'init {National}'.");
        }

        if (asked.Except([.. StarterJobs.Kinds, National]).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"'{unknown}' is not a kind of analysis. {Spelling.Hint(unknown, StarterJobs.Kinds)}");
        }

        (string Path, string Text)[] jobs =
        [
            .. (asked.Length > 0 ? asked.Distinct() : StarterJobs.Kinds)
                .Select(kind => (Path.Combine(folder, $"{kind}.yaml"), kind == National
                    ? NationalText(code ?? UsualCode, annex)
                    : StarterJobs.Text(kind))),
        ];
        if (Array.Find(jobs, job => File.Exists(job.Path) && File.ReadAllText(job.Path) != job.Text).Path is { } taken)
        {
            throw new InputException(
                $"{taken} exists already, so nothing was written. Move it, or name another folder with --out.");
        }

        Directory.CreateDirectory(folder);
        foreach ((string path, string text) in jobs.Append((Path.Combine(folder, JobSchema.FileName), JobSchema.Text())))
        {
            File.WriteAllText(path, text);
            streams.Output.WriteLine(Wording.Printable(path));
        }
    }
}
