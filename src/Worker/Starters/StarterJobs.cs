using GpuSections.Structures.Registration;

namespace GpuSections.Worker.Starters;

/// <summary>One small job with comments for each kind of analysis.</summary>
internal static class StarterJobs
{
    public static IEnumerable<string> Kinds => AnalysisKinds.All.Select(kind => kind.Name);

    /// <summary>Its first line leads editors to the schema.</summary>
    public static string Text(string kind)
    {
        string[] headAndRest = AnalysisKinds.All.First(each => each.Name == kind).ReadStarter().Split("\n\n", 2);
        return $"# yaml-language-server: $schema={JobSchema.FileName}\n"
            + string.Join($"\n# Run it with: gpusections run {kind}.yaml --out out/{kind}\n\n", headAndRest);
    }
}
