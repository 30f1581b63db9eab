using GpuSections.Structures.Registration;

namespace GpuSections.Worker.Starters;

/// <summary>One small job with comments for each kind of analysis.</summary>
internal static class StarterJobs
{
    public static IEnumerable<string> Kinds => AnalysisKinds.All.Select(kind => kind.Name);

    /// <summary>Its first line leads editors to the schema.</summary>
    public static string Text(string kind) => $"# yaml-language-server: $schema={JobSchema.FileName}\n"
        + AnalysisKinds.All.First(each => each.Name == kind).ReadStarter().Replace(
            "\n\n", $"\n# Run it with: gpusections run {kind}.yaml --out out/{kind}\n\n", StringComparison.Ordinal);
}
