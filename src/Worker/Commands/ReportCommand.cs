using System.CommandLine;
using GpuSections.Studies.Reports;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class ReportCommand
{
    public static Command Create(Streams streams)
    {
        Argument<string> folder = CommandLine.TextArgument("DIR", "The folder of a result set.");
        var variant = new Option<long?>("--variant")
        {
            Description = "Write the calculation sheet of this variant, for its governing load. --where chooses another.",
            HelpName = "N",
        };
        var member = new Option<string?>("--member")
        {
            Description = "Write the calculation sheet of this member, with its section type if the job has types.",
            HelpName = "NAME",
        };
        var of = new Option<string[]>("--of")
        {
            Description = "The results that the page puts first. A page with bins has only these.",
            HelpName = "COLUMN,...",
        };
        Option<string[]> where = Where();
        var command = new Command("report", "Write pictures and a page for exploring a result set, or a calculation sheet.")
        {
            folder, variant, member, where, of,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            var options = new ReportOptions
            {
                Where = parsed.GetValue(where) ?? [],
                Member = parsed.GetValue(member),
                Of = [.. Words(parsed.GetValue(of))],
                Warn = streams.Warn,
            };
            long? number = parsed.GetValue(variant);
            bool isSheet = number is not null || options.Member is not null;
            if (isSheet && options.Of.Count > 0)
            {
                throw new InputException("--of: a calculation sheet shows every result. Leave out --of.");
            }

            IReadOnlyList<string> files =
                isSheet ? [Report.WriteSheet(path, number, options)] : Report.Write(path, options);
            streams.Output.WriteLine(Wording.Printable(Path.Combine(path, files[0])));
            if (files.Count > 1)
            {
                streams.Say($"{Wording.Count(files.Count - 1, "picture file")} in "
                    + Path.Combine(path, Path.GetDirectoryName(files[1]) ?? ""));
            }
        });
        return command;
    }

    public static Option<string[]> Where() => new("--where")
    {
        Description = "Keep only the rows that meet this, such as h=400 or \"L<=6000\". May be repeated.",
        HelpName = "CONDITION",
    };

    /// <summary>The values of an option that may be repeated, or list them between commas.</summary>
    public static IEnumerable<string> Words(string[]? values) => (values ?? [])
        .SelectMany(value => value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
}
