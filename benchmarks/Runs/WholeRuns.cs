using System.Data.Common;
using GpuSections.Benchmarks.Kernels;

namespace GpuSections.Benchmarks.Runs;

/// <summary>Runs each job in <c>Jobs</c> with the program, and states a row's cost in planes of the fibre integrator.</summary>
internal static class WholeRuns
{
    public static string JobFolder { get; } = Path.Combine(AppContext.BaseDirectory, "Runs", "Jobs");

    public static void Run(string[] names)
    {
        FibreIntegrator baseline = FibreIntegrator.OfEqualAccuracy;
        Console.WriteLine($"The baseline is one plane on {baseline.Fibres} x {baseline.Fibres} fibres, timed around each run.\n");
        Console.WriteLine($"{"job",-18}{"rows",12}{"not ok",8}{"seconds",9}{"cores",7}{"MB",6}{"us/row",10}{"baselines/row",15}");
        foreach (string job in Directory.GetFiles(JobFolder, "*.yaml").Order())
        {
            string name = Path.GetFileNameWithoutExtension(job);
            if (names.Length == 0 || names.Contains(name))
            {
                Measure(job, name, baseline);
            }
        }
    }

    private static void Measure(string job, string name, FibreIntegrator baseline)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("gpusections-");
        try
        {
            double before = baseline.SecondsPerPlane();
            var run = ProgramRun.Of("run", job, "--out", folder.FullName);
            double plane = Math.Min(before, baseline.SecondsPerPlane());
            using ResultSet results = ResultSet.Open(folder.FullName);
            using DbDataReader counts = results.Query("select count(*), count(*) filter (status <> 'ok') from results");
            counts.Read();
            double perRow = run.CpuSeconds / counts.GetInt64(0);
            Console.WriteLine(
                $"{name,-18}{counts.GetInt64(0),12:N0}{counts.GetInt64(1),8}{run.Seconds,9:F2}{run.CpuSeconds / run.Seconds,7:F1}"
                + $"{run.PeakMegabytes,6:F0}{1e6 * perRow,10:G3}{perRow / plane,15:G3}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
