using System.IO.Enumeration;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GpuSections.Tests.Manual;

public sealed partial class NoticeTests
{
    [Fact]
    public void The_notices_name_every_package_in_the_program()
    {
        string[] patterns = [.. Name().Matches(Pages.Read("THIRD-PARTY-NOTICES.md")).Select(name => name.Groups[1].Value)];
        JsonNode dependencies = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "gpusections.deps.json")));
        string[] packages =
        [
            .. from library in dependencies["libraries"].AsObject()
               where (string)library.Value["type"] == "package"
               select library.Key.Split('/')[0],
        ];

        Assert.NotEmpty(packages);
        Assert.All(packages, package =>
            Assert.True(patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, package)), package));
    }

    /// <summary>A package, or a family of them as in <c>NATS.Client.*</c>.</summary>
    [GeneratedRegex(@"`(\w[\w.]*\*?)`")]
    private static partial Regex Name();
}
