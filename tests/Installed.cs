namespace GpuSections.Tests;

internal static class Installed
{
    /// <summary>The path of a program. Without it the test is skipped, or fails under CI.</summary>
    public static string Program(string name)
    {
        string path = Environment.GetEnvironmentVariable("PATH") ?? "";
        string[] folders = [.. path.Split(Path.PathSeparator), "/usr/sbin"];
        string program = folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        Skip.If(program is null && Environment.GetEnvironmentVariable("CI") != "true", $"{name} is not installed.");
        Assert.True(program is not null, $"{name} is not installed.");
        return program;
    }
}
