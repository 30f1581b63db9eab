using System.Diagnostics;
using System.Text.Json;

namespace GpuSections.Benchmarks.Peer;

/// <summary>What OpenSees found for some rows, and the processor time that it took for all of them.</summary>
internal sealed record PeerAnswer(string Version, double Seconds, double[] Factors);

/// <summary>OpenSees from conda-forge, which the Python files in this folder drive.</summary>
internal sealed class OpenSeesPeer(string environment)
{
    private string Python => Path.Combine(environment, "bin", "python");

    public void InstallIfMissing()
    {
        if (!File.Exists(Python))
        {
            Execute("micromamba", "create", "-y", "-p", environment, "-c", "conda-forge", "opensees");
        }
    }

    public PeerAnswer Solve(string job, IEnumerable<Dictionary<string, double>> rows, string scratchFolder)
    {
        string question = Path.Combine(scratchFolder, "rows.json");
        string answer = Path.Combine(scratchFolder, "answer.json");
        File.WriteAllText(question, JsonSerializer.Serialize(rows));
        Execute(Python, "-B", Path.Combine(AppContext.BaseDirectory, "Peer", "main.py"), job, question, answer);
        return JsonSerializer.Deserialize<PeerAnswer>(File.ReadAllText(answer), JsonSerializerOptions.Web)!;
    }

    private static void Execute(string program, params string[] arguments)
    {
        var command = new ProcessStartInfo(program, arguments) { RedirectStandardError = true };

        // Idle threads of the linear algebra spin, which would count against the peer.
        command.Environment["OMP_NUM_THREADS"] = "1";
        using Process process = Process.Start(command)!;
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed.\n{errors}");
        }
    }
}
