using System.Text.RegularExpressions;

namespace GpuSections.Tests.Manual;

public sealed partial class LinkTests
{
    [Fact]
    public void Every_relative_link_leads_to_a_file_and_every_anchor_to_a_heading()
    {
        string[] broken =
        [
            .. from page in Pages.All
               from link in Links(page)
               where !Exists(link.File, link.Anchor)
               select $"{page} -> {link.File}#{link.Anchor}",
        ];

        Assert.True(broken.Length == 0, string.Join('\n', broken));
    }

    [Fact]
    public void The_readme_links_to_every_page() =>
        Assert.Empty(Pages.Manual.Except(Links("README.md").Select(link => link.File)));

    private static IEnumerable<(string File, string Anchor)> Links(string page)
    {
        string folder = Path.GetDirectoryName(Path.Combine(Pages.Root, page));
        return
            from link in Link().Matches(Prose(page))
            let target = link.Groups["target"].Value
            where !target.Contains(':', StringComparison.Ordinal)
            select (target == "" ? page : Pages.Relative(Path.Combine(folder, target)), link.Groups["anchor"].Value);
    }

    private static bool Exists(string file, string anchor) =>
        Path.Exists(Path.Combine(Pages.Root, file)) && (anchor == "" || Anchors(file).Contains(anchor));

    /// <summary>As GitHub makes them from the headings.</summary>
    private static IEnumerable<string> Anchors(string page) => Heading().Matches(Prose(page))
        .Select(heading => Punctuation().Replace(heading.Groups[1].Value.ToLowerInvariant(), "").Replace(' ', '-'));

    private static string Prose(string page) => CodeBlock().Replace(Pages.Read(page), "");

    [GeneratedRegex("""(?:\]\(|(?:src|href)=")(?<target>[^#)"]*)(?:#(?<anchor>[^)"]*))?[)"]""")]
    private static partial Regex Link();

    [GeneratedRegex("^```.*?^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
