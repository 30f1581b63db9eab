using System.Globalization;
using SpreadCheetah;

namespace GpuSections.Benchmarks.Runs;

/// <summary>
/// Validates jobs on made-up ETABS exports of two sizes and formats, which reads every row and solves none.
/// </summary>
internal static class TableReading
{
    private const string Job = """
        code: EN1992-1-1:2004
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 500, h: 500, bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]}

        """;

    private static readonly (string Name, string Keys)[] Analyses =
        [("resistance", "kind: resistance"), ("column", "kind: column, method: nominal-curvature, supports: pinned")];

    private static readonly (string Format, int Rows)[] Files =
        [("csv", 500_000), ("xlsx", 500_000), ("csv", 5_000_000)];

    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("gpusections-");
        try
        {
            Console.WriteLine($"{"analysis",-12}{"format",-7}{"rows",12}{"seconds",9}{"CPU s",8}{"MB",6}");
            foreach ((string format, int rows) in Files)
            {
                string table = Path.Combine(folder.FullName, $"forces.{format}");
                Write(table, Export(rows));
                foreach ((string name, string keys) in Analyses)
                {
                    string job = Path.Combine(folder.FullName, "job.yaml");
                    File.WriteAllText(job, Job + $"analysis: {{{keys}, loads: {Path.GetFileName(table)}}}");
                    var run = ProgramRun.Of("validate", job);
                    string cost = $"{run.Seconds,9:F1}{run.CpuSeconds,8:F1}{run.PeakMegabytes,6:F0}";
                    Console.WriteLine($"{name,-12}{format,-7}{rows,12:N0}{cost}");
                }
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Write(string path, IEnumerable<string> lines)
    {
        if (path.EndsWith(".csv", StringComparison.Ordinal))
        {
            File.WriteAllLines(path, lines);
        }
        else
        {
            WriteWorkbook(path, lines).GetAwaiter().GetResult();
        }
    }

    /// <summary>Each cell names its place, as in the files of Excel and ETABS.</summary>
    private static async Task WriteWorkbook(string path, IEnumerable<string> lines)
    {
        static DataCell Cell(string text) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out double number)
                ? new DataCell(number)
                : new DataCell(text);
        await using FileStream file = File.Create(path);
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true };
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(file, options);
        await book.StartWorksheetAsync("Element Forces - Columns");
        foreach (string line in lines)
        {
            await book.AddRowAsync(Array.ConvertAll(line.Split(','), Cell));
        }

        await book.FinishAsync();
    }

    /// <summary>Each column has 100 cases of five stations.</summary>
    private static IEnumerable<string> Export(int rows)
    {
        yield return "TABLE:  Element Forces - Columns";
        yield return "Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station";
        yield return ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m";
        var random = new Random(1);
        for (int load = 0; load < rows / 5; load++)
        {
            (int member, double n, double m) = (load / 100, -500 - (2000 * random.NextDouble()), 150 * random.NextDouble());
            for (double x = 0; x <= 3; x += 0.75)
            {
                yield return $"L{member / 100},C{member % 100},{member},ULS{load % 100},Combination,,{x},{n + (6 * x):F4},"
                    + $"12.1,4.2,0.1,{m * (x - 2) / 7:F4},{m * (1 - (x / 2)):F4},{member}-1,{x}";
            }
        }
    }
}
