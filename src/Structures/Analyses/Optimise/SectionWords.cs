using GpuSections.Structures.Detailing;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Bars;
using GpuSections.Structures.Sections.Shapes;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>A section as a schedule names it.</summary>
internal static class SectionWords
{
    public static string Outline(Section section) => string.Join(" + ", section.Parts.Select(part => part.Shape switch
    {
        RectangleShape(var b, var h) => Sizes(b, h),
        CircleShape(var d) => $"Ø{Sizes(d)}",
        TShape(var b, var h, var bw, var hf) => $"T {Sizes(b, h, bw, hf)}",
        WideFlangeShape i => i.Profile ?? $"I {Sizes(i.H, i.B, i.Tw, i.Tf)}",
        TubeShape(var d, var t) => $"tube Ø{Sizes(d, t)}",
        BoxShape box => $"box {Sizes(box.B, box.H, box.T)}",
        _ => "polygon",
    } + (part.Material == Part.Void ? " void" : part.Fill is null or Part.Void ? "" : " filled")));

    public static string Materials(Section section) => string.Join(", ", section.Regions.Select(region => region.Material)
        .Concat(section.Bars.Select(bar => bar.Material)).Select(material => material.Grade?.Name ?? material.Name).Distinct());

    /// <summary>Such as <c>4 Ø25 + 4 Ø16</c>. Null without bars.</summary>
    public static string? Bars(Section section) => section.Bars.Count == 0 ? null : string.Join(
        " + ", section.Bars.CountBy(Size)
            .Select(group => $"{group.Value} {group.Key}"));

    /// <summary>Null where no rule gives their spacing.</summary>
    public static string? Links(Links links, Section section) => double.IsNaN(links.Spacing)
        ? null
        : $"{LinkSize(links.Diameter, section)} at {Sizes(links.Spacing)}"
            + links.Holds switch { HeldBars.Alternate => ", every second bar held", HeldBars.All => ", every bar held", _ => "" };

    private static string Size(Bar bar) =>
        UsBar.Of(bar)?.Name ?? (bar.Diameter is { } size ? $"Ø{Sizes(size)}" : $"x {Sizes(bar.Area)} mm²");

    /// <summary>Links around US bars go by their size too.</summary>
    private static string LinkSize(double diameter, Section section) =>
        UsBar.Of(section.Bars[0]) is not null && Array.Find(UsBar.All, size => size.Diameter == diameter) is { } named
            ? named.Name
            : $"Ø{Sizes(diameter)}";

    private static string Sizes(params double[] sizes) =>
        string.Join(" x ", sizes.Select(size => Setting.Show(Math.Round(size, 2))));
}
