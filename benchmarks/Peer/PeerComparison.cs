using System.Data.Common;
using GpuSections.Benchmarks.Runs;

namespace GpuSections.Benchmarks.Peer;

/// <summary>Sets whole runs of the column jobs beside OpenSees on a sample of their rows.</summary>
internal static class PeerComparison
{
    private const int SampleRows = 400;

    private static readonly string[] Jobs = ["columns", "columns-biaxial", "tubes"];

    /// <param name="arguments">The folder for OpenSees, then the names of jobs; by default all.</param>
    public static void Run(string[] arguments)
    {
        var peer = new OpenSeesPeer(Path.GetFullPath(arguments.FirstOrDefault() ?? "artifacts/opensees"));
        peer.InstallIfMissing();
        Console.WriteLine($"Processor time for each column, and by how much {SampleRows} limit loads differ.\n");
        Console.WriteLine(
            $"{"job",-18}{"ours us",9}{"peer us",9}{"ratio",7}{"median",9}{"9 of 10",9}{"worst",9}  peer");
        foreach (string name in arguments.Length > 1 ? arguments[1..] : Jobs)
        {
            DirectoryInfo folder = Directory.CreateTempSubdirectory("gpusections-");
            try
            {
                Compare(name, peer, folder.FullName);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }
    }

    private static void Compare(string name, OpenSeesPeer peer, string folder)
    {
        string output = Path.Combine(folder, "out");
        string job = Path.Combine(WholeRuns.JobFolder, $"{name}.yaml");
        var run = ProgramRun.Of("run", job, "--out", output, "--backend", "cpu");
        using ResultSet results = ResultSet.Open(output);
        List<Dictionary<string, double>> sample = Sample(results);
        PeerAnswer answer = peer.Solve(name, sample, folder);

        double ours = run.CpuSeconds / CountRows(results);
        double theirs = answer.Seconds / sample.Count;
        double[] misses =
            [.. sample.Zip(answer.Factors, (row, factor) => Math.Abs((factor / row["load_factor"]) - 1)).Order()];
        Console.WriteLine(
            $"{name,-18}{1e6 * ours,9:F1}{1e6 * theirs,9:F0}{theirs / ours,7:F0}{misses[misses.Length / 2],9:P2}"
            + $"{misses[misses.Length * 9 / 10],9:P2}{misses[^1],9:P2}  OpenSees {answer.Version}");
    }

    private static long CountRows(ResultSet results)
    {
        using DbDataReader count = results.Query("select count(*) from results");
        count.Read();
        return count.GetInt64(0);
    }

    /// <summary>The numbers in rows from all over the job, which are the same rows each time.</summary>
    private static List<Dictionary<string, double>> Sample(ResultSet results)
    {
        using DbDataReader rows = results.Query(
            $"select * from results where status = 'ok' order by hash(variant) limit {SampleRows}");
        List<Dictionary<string, double>> sample = [];
        while (rows.Read())
        {
            IEnumerable<int> numbers = Enumerable.Range(0, rows.FieldCount).Where(column => rows[column] is double);
            sample.Add(numbers.ToDictionary(rows.GetName, rows.GetDouble));
        }

        return sample;
    }
}
