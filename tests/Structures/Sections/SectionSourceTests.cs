using GpuSections.Structures.Analyses;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Sections;

public class SectionSourceTests
{
    private const string SweptMaterials =
        "{concrete: {law: elastic, E: =Ec}, rebar: {law: elastic, E: =Es}, unused: {law: elastic, E: =other}}";

    private static readonly SectionSource Swept4 = Source(
        "{shape: rectangle, b: 300, h: =h, bars: [{diameter: =12 * (h > 200), at: [[0, 150]]}]}",
        SweptMaterials,
        Swept("other"),
        Swept("Ec"),
        Swept("Es"),
        Swept("h"));

    [Fact]
    public void Variants_that_share_a_section_get_the_same_instance_without_allocating()
    {
        VariantCache<Section> cache = Swept4.CreateCache(section => section);
        Section[] first = [.. Enumerable.Range(400, 1000).Select(h => cache[[1, 3e4, 2e5, h]])];
        (int same, long before) = (0, GC.GetAllocatedBytesForCurrentThread());
        for (int i = 0; i < first.Length; i++)
        {
            same += ReferenceEquals(first[i], cache[[2, 3e4, 2e5, 400 + i]]) ? 1 : 0;
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first.Length, same);
        Assert.Equal(4e4, cache[[1, 4e4, 2e5, 400]].Regions[0].Material.Law.Modulus);
    }

    [Fact]
    public void A_material_is_read_only_where_it_is_used()
    {
        Assert.Equal(["concrete", "rebar"], Swept4.MaterialNames);
        Assert.Empty(Swept4.Build([-1, 3e4, double.NaN, 200]).Bars);
        Spoilt("'Es' is empty", () => Swept4.Build([-1, 3e4, double.NaN, 400]));
    }

    [Fact]
    public void A_fault_spoils_only_the_variant_if_the_geometry_varies()
    {
        Spoilt("outside", () => Swept4.Build([1, 3e4, 2e5, 250]));
        const string Disc = "{shape: circle, d: 99, bars: [{area: 9, at: [[0, 150]]}]}";
        SectionSource constant = Source(Disc, SweptMaterials, Swept("other"), Swept("Ec"), Swept("Es"));
        Refused("outside", () => constant.CreateCache(section => section).TryGet([1, 3e4, 2e5], out _, out _));
    }

    [Fact]
    public void Shape_profile_and_fill_may_be_swept()
    {
        SectionSource source = Source(
            "{shape: =s, d: 200, t: 10, profile: =p, fill: =f}",
            UsualMaterials,
            Swept("s", "circle", "tube", "I"),
            Swept("p", "IPE200", "IPE201"),
            Swept("f", "none", "grout"));
        string Names(params double[] variant) => string.Join(" ", source.Build(variant).Regions.Select(r => r.Material.Name));
        Assert.Equal(["concrete", "grout", "steel"], source.MaterialNames);
        Assert.Equal(["concrete", "grout steel", "steel"], [Names(0, 1, 1), Names(1, double.NaN, 1), Names(2, 0, 0)]);
        Spoilt("IPE201", () => Names(2, 1, 0));
    }

    [Fact]
    public void Grades_and_missing_materials_are_refused()
    {
        Refused("design code", () => Build("{shape: circle, d: 300}", "{concrete: C30/37}"));
        Refused("'steel' is not under 'materials'", () => Build("{shape: tube, d: 300, t: 9}", "{s: {law: elastic, E: 2e5}}"));
    }
}
