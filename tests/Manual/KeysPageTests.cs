namespace GpuSections.Tests.Manual;

public sealed class KeysPageTests
{
    [Fact]
    public void The_page_of_keys_is_up_to_date()
    {
        string text = KeysPage.Text();
        if (Environment.GetEnvironmentVariable("GPUSECTIONS_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(Path.Combine(Pages.Root, KeysPage.Path), text);
        }

        Assert.True(
            text == Pages.Read(KeysPage.Path).ReplaceLineEndings("\n"),
            $"{KeysPage.Path} is out of date. Run this test with GPUSECTIONS_UPDATE_DOCS=1.");
    }
}
