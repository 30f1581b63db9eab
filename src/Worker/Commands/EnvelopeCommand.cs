using System.CommandLine;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Results.Parts;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class EnvelopeCommand
{
    public static Command Create(Streams streams)
    {
        Argument<string> folder = CommandLine.TextArgument("DIR", "The folder of a result set.");
        var of = new Option<string>("--of") { Description = "The result. [default: utilisation]", HelpName = "COLUMN" };
        var by = new Option<string[]>("--by")
        {
            Description = "One envelope for each combination of these parameters, or of member and load.",
            HelpName = "COLUMN,...",
        };
        var show = new Option<string[]>("--show")
        {
            Description = "The rows of each envelope. [default: all three]",
            HelpName = string.Join(',', Extremes.Names),
        };
        var table = new Option<string>("--table") { Description = "The table.", DefaultValueFactory = _ => "results" };
        Option<string[]> where = ReportCommand.Where();
        Option<string> format = QueryCommand.Format();
        var command = new Command("envelope", "List the least, greatest and governing row of a result, without SQL.")
        {
            folder, of, by, where, show, table, format,
        };
        command.SetAction(parsed =>
        {
            string[] wanted = [.. ReportCommand.Words(parsed.GetValue(show)).Select(word => word.ToLowerInvariant())];
            if (wanted.Except(Extremes.Names).FirstOrDefault() is { } unknown)
            {
                throw new InputException($"--show: '{unknown}' is not known. {Spelling.Hint(unknown, Extremes.Names)}");
            }

            string style = parsed.GetRequiredValue(format);
            QueryCommand.Query(streams, parsed.GetRequiredValue(folder), style, results =>
            {
                var rows = new ResultTable(results, parsed.GetRequiredValue(table), parsed.GetValue(where));
                return Query(rows, parsed.GetValue(of), parsed.GetValue(by) ?? [], wanted, style);
            });
        });
        return command;
    }

    private static string Query(ResultTable rows, string? of, string[] by, string[] wanted, string format)
    {
        StoredColumn result = of is not null ? rows.NamedNumber(of, "--of") : rows.Result(Fields.Utilisation)
            ?? throw new InputException("--of: these rows have no utilisation, so name a result. "
                + Spelling.Hint("", rows.Numbers.Select(column => column.Name)));

        // A name may itself hold a comma.
        StoredColumn[] groups =
        [
            .. by.SelectMany(name => rows.Position(name) >= 0 ? [name] : ReportCommand.Words([name]))
                .Select(name => rows.Named(name, "--by")).Distinct(),
        ];
        if (groups.Contains(result))
        {
            throw new InputException($"--by: '{result.Name}' is the result itself, so each group would have one value.");
        }

        rows.RequireRows();
        return Extremes.Query(
            rows, result, groups, wanted.Length > 0 ? wanted : Extremes.Names,
            brief: format.Equals("table", StringComparison.OrdinalIgnoreCase));
    }
}
