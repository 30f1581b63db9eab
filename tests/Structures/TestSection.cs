using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;

namespace GpuSections.Tests.Structures;

/// <summary>Builds sections from the text of their keys. The section stands on line 2 of job.yaml.</summary>
internal static class TestSection
{
    public const string UsualMaterials = "{concrete: {law: elastic, E: 30000}, steel: {law: elastic, E: 210000}, "
        + "rebar: {law: elastic, E: 200000}, grout: {law: elastic, E: 20000}}";

    public static SettingsMap Keys(string yaml, params Parameter[] parameters) =>
        new(JobReader.Parse("job.yaml", yaml), parameters);

    public static Parameter Swept(string name, params string[] texts) => new(name, default, texts.Length > 0 ? texts : null);

    public static SectionSource Source(
        string section, string materials = UsualMaterials, params Parameter[] parameters) =>
        DesignCodes.BindSections(Keys($"materials: {materials}\nsection: {section}", parameters), new(_ => { }));

    public static Section Build(string section, string materials = UsualMaterials) =>
        Source(section, materials).Build([]);

    public static Region Of(this Section section, string material) =>
        section.Regions.Single(region => region.Material.Name == material);

    public static AreaMoments Moments(this Region region) => AreaMoments.Of(region.Outlines, region.Circles, default);

    public static string Points(IEnumerable<Point> points) => $"[{string.Join(", ", points.Select(p => $"[{p.Y:R}, {p.Z:R}]"))}]";

    public static void Near(double expected, double actual, double share) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));

    /// <summary>Asserts that the whole job is refused, with these words.</summary>
    public static void Refused(string words, Func<object> action)
    {
        InputException fault = Assert.Throws<InputException>(action);
        Assert.Contains(words, fault.Message, StringComparison.Ordinal);
        Assert.False(fault.SpoilsOnlyVariant, fault.Message);
    }

    /// <summary>Asserts that only this variant is refused, with these words.</summary>
    public static void Spoilt(string words, Func<object> action)
    {
        InputException fault = Assert.Throws<InputException>(action);
        Assert.Contains(words, fault.Message, StringComparison.Ordinal);
        Assert.True(fault.SpoilsOnlyVariant, fault.Message);
    }
}
