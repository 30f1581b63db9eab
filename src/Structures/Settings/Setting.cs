using System.Globalization;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>Works something out from a variant's parameter values.</summary>
internal delegate T PerVariant<out T>(ReadOnlySpan<double> variant);

/// <summary>A piece of the job that can be blamed for a fault. Once bound, threads share it.</summary>
internal abstract class Setting(Place place, string path)
{
    public const string SameInAll = "must be the same in every variant.";

    public Place Place { get; } = place;

    /// <summary>Its keys from the top of the job, such as <c>section.bars.diameter</c>.</summary>
    public string Path { get; } = path;

    /// <summary>Whether it reads a parameter.</summary>
    public abstract bool Varies { get; }

    /// <summary>A number as messages show it.</summary>
    public static string Show(double value) => (value + 0.0).ToString("G9", CultureInfo.InvariantCulture);

    public static bool AnyVaries(ReadOnlySpan<Setting?> settings) =>
        settings is [var first, .. var rest] && (first is { Varies: true } || AnyVaries(rest));

    /// <summary>A fault that spoils only one variant if this setting varies, or one of the others that cause it.</summary>
    public InputException Fault(string problem, params ReadOnlySpan<Setting?> others) =>
        new(Place, Path, problem) { SpoilsOnlyVariant = Varies || AnyVaries(others) };

    /// <summary>A fault that no parameter value can mend.</summary>
    public InputException JobFault(string problem) => new(Place, Path, problem);
}
