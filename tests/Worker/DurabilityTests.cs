using GpuSections.Tests.Native;

namespace GpuSections.Tests.Worker;

public class DurabilityTests
{
    [SkippableFact]
    public void Each_new_name_of_a_result_set_is_followed_by_a_sync_of_its_folder()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The calls are logged by a library for Linux.");
        Installed.Program(CCompiler.Name);
        using var folder = new TempFolder();
        CCompiler.BuildLibrary(folder["log-syncs.so"], "log-syncs.c");
        string job = Path.Combine(AppContext.BaseDirectory, "examples", "column-study.yaml");

        using var run = new Child(
            Child.Program("run", job, "--out", folder["new/out"], "--backend", "cpu", "--threads", "1"),
            ("LD_PRELOAD", folder["log-syncs.so"]));

        Assert.Equal(0, run.AwaitExit());
        string[] calls = [.. run.Lines.Where(line => line.Split(' ')[0] is "rename" or "fsync")];
        Assert.Contains($"rename {folder["new/out/results/part-000000.parquet"]}", calls);
        Assert.All(calls.Index().Where(call => call.Item.StartsWith("rename", StringComparison.Ordinal)), rename =>
            Assert.Equal($"fsync {Path.GetDirectoryName(rename.Item["rename ".Length..])}", calls[rename.Index + 1]));
        Assert.Contains($"fsync {folder.Root}", calls);
        Assert.Contains($"fsync {folder["new"]}", calls);
    }
}
