using System.Security.Cryptography;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;

namespace GpuSections.Tests.Worker;

/// <summary>Jobs of known size, and what an undisturbed <c>run</c> makes of them.</summary>
internal static class SampleJobs
{
    public const string Section = """
        materials: {concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}}
        section: {shape: rectangle, b: 300, h: 500}

        """;

    private const int FirstChunks = 64, MostChunks = 4096;

    /// <summary>Hours of work.</summary>
    public static string Endless { get; } = Columns(200_000_000L);

    public static string Small(int n = 500) => $$"""{{Section}}analysis: {kind: resistance, loads: [{N: -{{n}}, My: 10}]}""";

    /// <summary>About so many of the shortest chunks.</summary>
    public static string Columns(int chunks) =>
        Columns(
            (long)(chunks * ChunkPlan.ShortestMicroseconds / ChunkPlan.MicrosecondsPerCase(Bind(Columns(2L)).Analysis.Workload)));

    /// <summary>
    /// No job is long enough to be interrupted on every machine. So an attempt returns false if its job ended too soon, and is
    /// then made again with a longer one.
    /// </summary>
    public static void WithJobThatLasts(Func<string, bool> attempt)
    {
        for (int chunks = FirstChunks; !attempt(Columns(chunks)); chunks *= 4)
        {
            Assert.True(chunks < MostChunks, "Every job was done before it could be disturbed.");
        }
    }

    public static BoundJob Bind(string job) => new(new InputFiles(TestServer.Bundle(job)), AnalysisKinds.Bind, null);

    public static string[] Undisturbed(string job)
    {
        using var folder = new TempFolder();
        Study.Load(folder.Write("job.yaml", job)).Run(folder["out"], new RunOptions { Backend = "cpu" });
        return Digests(folder["out"]);
    }

    /// <summary>The name and hash of every file that is not hidden, the manifest too.</summary>
    public static string[] Digests(string folder) =>
    [
        .. Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(folder, path))
            .Where(path => path[0] != '.').Order(StringComparer.Ordinal)
            .Select(path => $"{path} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(Path.Combine(folder, path))))}"),
    ];

    public static int Parts(string folder) =>
        Directory.Exists(Path.Combine(folder, "results")) ? Directory.GetFiles(Path.Combine(folder, "results")).Length : 0;

    /// <summary>The token imperfection has them traced, so that a chunk lasts long enough to be interrupted.</summary>
    private static string Columns(long count) => $$"""
        sweep: {M: {from: 10, to: 300, count: {{count}} } }
        materials:
          concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: 435, E: 200000, eps_u: 0.025}
        section: {shape: rectangle, b: 300, h: 500, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50} }]}
        analysis: {kind: column, method: general, length: 5000, supports: pinned, axes: y, imperfection: {z: 0.5},
          loads: [{N: -1000, My: =M}]}
        """;
}
