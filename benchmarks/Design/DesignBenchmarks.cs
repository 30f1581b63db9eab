using System.Data.Common;
using GpuSections.Benchmarks.Runs;

namespace GpuSections.Benchmarks.Design;

/// <summary>Whole runs of <c>required-steel</c> and <c>optimise</c> on seeded tables of forces, each at two sizes.</summary>
internal static class DesignBenchmarks
{
    private const string Steel = """
        code: EN1992-1-1:2004
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 500, h: 600, bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]}
        analysis: {kind: required-steel, loads: forces.csv}
        """;

    /// <summary>With 2,000 candidates.</summary>
    private const string Optimise = """
        code: EN1992-1-1:2004
        sweep:
          b: {from: 300, to: 700, step: 100}
          h: {from: 300, to: 700, step: 100}
          grade: [C25/30, C30/37, C40/50, C50/60]
          bar: [16, 20, 25, 28, 32]
          n: [2, 3, 4, 5]
        materials: {concrete: =grade, rebar: B500B}
        section: {shape: rectangle, b: =b, h: =h, bars: [{diameter: =bar, perimeter: {ny: =n, nz: =n, cover: 35, link: 8}}]}
        analysis:
          kind: optimise
          column: {method: nominal-curvature, length: 4500, supports: pinned, phi_ef: 1}
          detailing: {exposure: XC1}
          rates:
            C25/30: {cost: 140, co2: 200}
            C30/37: {cost: 150, co2: 230}
            C40/50: {cost: 170, co2: 300}
            C50/60: {cost: 200, co2: 380}
            rebar: {cost: 1.6, co2: 0.6}
            formwork: {cost: 55, co2: 3}
          loads: forces.csv

        """;

    public static void Run(string[] names)
    {
        (string Name, string Job, int Members, Action<TextWriter, int> WriteForces)[] cases =
        [
            ("steel", Steel, 100_000, WriteSectionForces), ("steel", Steel, 1_000_000, WriteSectionForces),
            ("optimise", Optimise, 100, WriteColumnForces), ("optimise", Optimise, 1000, WriteColumnForces),
            ("types", Optimise + "  types: 8", 1000, WriteColumnForces),
        ];
        Console.WriteLine($"{"job",-10}{"members",12}{"not ok",8}{"seconds",9}{"CPU seconds",13}{"MB",6}");
        foreach (var each in cases.Where(each => names.Length == 0 || names.Contains(each.Name)))
        {
            DirectoryInfo folder = Directory.CreateTempSubdirectory("gpusections-");
            try
            {
                string PathOf(string name) => Path.Combine(folder.FullName, name);
                File.WriteAllText(PathOf("job.yaml"), each.Job);
                using (StreamWriter forces = File.CreateText(PathOf("forces.csv")))
                {
                    each.WriteForces(forces, each.Members);
                }

                var run = ProgramRun.Of("run", PathOf("job.yaml"), "--out", PathOf("out"));
                using ResultSet results = ResultSet.Open(PathOf("out"));
                using DbDataReader counts = results.Query("select count(*), count(*) filter (status <> 'ok') from results");
                counts.Read();
                Console.WriteLine($"{each.Name,-10}{counts.GetInt64(0),12:N0}{counts.GetInt64(1),8}{run.Seconds,9:F1}"
                    + $"{run.CpuSeconds,13:F1}{run.PeakMegabytes,6:F0}");
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }
    }

    /// <summary>One load a member, and nearly all need steel.</summary>
    private static void WriteSectionForces(TextWriter table, int members)
    {
        var random = new Random(1);
        table.WriteLine("member,N,My,Mz");
        for (int member = 0; member < members; member++)
        {
            table.WriteLine($"M{member},{-random.Next(5000)},{random.Next(250, 900)},{random.Next(-500, 500)}");
        }
    }

    /// <summary>A hundred loads a member, whose sizes spread the winners over the candidates.</summary>
    private static void WriteColumnForces(TextWriter table, int members)
    {
        var random = new Random(1);
        table.WriteLine("member,N,My_top,My_bottom,Mz_top,Mz_bottom");
        for (int member = 0; member < members; member++)
        {
            (int n, int my, int mz) = (random.Next(500, 9000), random.Next(20, 500), random.Next(10, 300));
            int Within(int size) => random.Next(-size, size);
            for (int load = 0; load < 100; load++)
            {
                table.WriteLine($"M{member},{-random.Next(n / 3, n)},{Within(my)},{Within(my)},{Within(mz)},{Within(mz)}");
            }
        }
    }
}
