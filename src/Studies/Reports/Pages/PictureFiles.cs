using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Presenters;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Reports.Pages;

/// <summary>Writes the pictures of the first few cases as SVG and PNG.</summary>
internal static class PictureFiles
{
    private const string Folder = "figures";
    private const int MostCases = 6, MostLetters = 60;

    public static void Write(IReadOnlyList<Case> cases, IEnumerable<Diagram> overviews, FinishedFolder files)
    {
        IEnumerable<(string Name, Picture Picture)> pictures = cases.Where(each => each.Section is not null)
            .DistinctBy(each => (each.Row.Variant, each.Row.Member)).DistinctBy(each => Slug(each.Title).ToUpperInvariant())
            .Take(MostCases)
            .SelectMany(each => Of(each, cases).Select(drawn => ($"{Slug(each.Title)}-{drawn.Name}", drawn.Picture)))
            .Concat(overviews.Select(diagram => (diagram.Name, DiagramPicture.Draw(diagram))));
        foreach ((string name, Picture picture) in pictures)
        {
            files.Write(Path.Combine(Folder, $"{name}.svg"), stream => SvgWriter.Write(picture, stream));
            files.Write(Path.Combine(Folder, $"{name}.png"), stream => SkiaWriter.WritePng(picture, stream, 300));
        }
    }

    /// <summary>A user's text as part of a file's name.</summary>
    public static string Slug(string text) => string.Join('-',
        string.Concat(text.Take(MostLetters).Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static IEnumerable<(string Name, Picture Picture)> Of(Case shown, IEnumerable<Case> others) =>
    [
        ("section", SectionPicture.Draw(shown.Section!)),
        .. shown.State is { } state ? [("stresses", SectionPicture.Draw(state))] : Array.Empty<(string, Picture)>(),
        .. Presenter.DiagramsOf(shown, others).Select(diagram => (diagram.Name, DiagramPicture.Draw(diagram))),
    ];
}
