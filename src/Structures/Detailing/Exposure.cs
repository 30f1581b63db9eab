using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Detailing;

/// <summary>The exposure classes of a member: EN 1992-1-1 table 4.1.</summary>
internal sealed record Exposure(string[] Classes)
{
    private static readonly string[] Corrosion = ["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"];
    private static readonly string[] All = [.. Corrosion, "XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3"];

    public static readonly Key Key = new("exposure", "One exposure class or several, as in XC4 XF1.")
    { Words = Corrosion };

    /// <summary>X0 or XC1.</summary>
    public bool IsDry { get; } = Classes.Intersect(Corrosion).All(name => name is "X0" or "XC1");

    /// <summary>Binds the key <c>exposure</c>: one class, or several such as <c>XC4 XF1</c>.</summary>
    public static ChoiceSetting<Exposure> Bind(SettingsMap analysis) => analysis.Find(Key) is JobList
        ? throw analysis.JobFault(Key, "write several classes without brackets, as in XC4 XF1.")
        : analysis.Choice<Exposure>(Key, Parse);

    /// <summary>Whether it has a class of a family such as XD.</summary>
    public bool Has(string family) => Array.Exists(Classes, name => name.StartsWith(family, StringComparison.Ordinal));

    private static ParseResult<Exposure> Parse(string text)
    {
        string[] classes = text.ToUpperInvariant().Split([' ', ',', '+', '/'], StringSplitOptions.RemoveEmptyEntries);
        return new(
            new Exposure(classes),
            classes.Except(All).FirstOrDefault() is { } unknown
                ? $"'{unknown}' is not an exposure class. {Spelling.Hint(unknown, All)}"
            : classes.Intersect(Corrosion).Any() ? null
            : "name the class for corrosion too, as in XC4 XF1.");
    }
}
