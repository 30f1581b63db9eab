using GpuSections.Structures.Settings;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Settings;

public class SettingsMapTests
{
    private static readonly (string, int)[] Supports = [("pinned", 1), ("cantilever", 2)];

    [Theory]
    [InlineData("=2 + 3 * h", 32)]
    [InlineData("=-h ^ 2", -100)]
    [InlineData("=2 ^ 3 ^ 2", 512)]
    [InlineData("=1 / 4", 0.25)]
    [InlineData("=min(h, 3, 7) + max(h, 3) + abs(-2) + sqrt(16)", 19)]
    [InlineData("=(5 < h <= 10) + (h != 10)", 1)]
    [InlineData("1.5e3", 1500)]
    [InlineData("\u22127", -7)]
    public void A_number_may_be_a_formula(string text, double expected) =>
        Assert.Equal(expected, Keys($"x: {text}", Swept("h")).Number("x", NumberRule.Any)[[10]]);

    [Theory]
    [InlineData("m:\n  b: 1\n  lenght: 2", "job.yaml:3: m.lenght: unknown key. Did you mean 'length'?")]
    [InlineData("m: {b: 1}", "job.yaml:1: m.length: this key is missing")]
    [InlineData("m:\n  length: 2,5", "decimal point")]
    [InlineData("m: {length: 2,5}", "decimal point")]
    [InlineData("m: {length: 400 mm}", "Leave out the unit")]
    [InlineData("m: {length: h}", "write =h")]
    [InlineData("m: {length: 2 * h}", "starts with '='")]
    [InlineData("m: {length: =hh}", "'hh' is not a parameter")]
    [InlineData("m: {length: [1, 2]}", "use 'sweep'")]
    [InlineData("m: {length: }", "has no value")]
    [InlineData("m: {length: -3}", "-3 must be above 0")]
    [InlineData("m: {length: =1 - 4}", "-3 must be above 0")]
    [InlineData("m: {length: .inf}", "finite")]
    [InlineData("m: {length: .nan}", "not a number")]
    [InlineData("m: {length:3}", "space after the colon")]
    [InlineData("m: 5", "expected keys with values")]
    public void A_bad_constant_refuses_the_job(string yaml, string words) =>
        Refused(words, () => Keys(yaml, Swept("h")).Map("m").Allow("b", "length").Number("length", NumberRule.Positive));

    [Theory]
    [InlineData(-2, "-0.5 must be above 0")]
    [InlineData(0, "divides by zero")]
    [InlineData(double.NaN, "the parameter 'h' is empty")]
    public void A_bad_parameter_spoils_only_its_variant(double h, string words)
    {
        NumberSetting setting = Keys("x: =1 / h", Swept("h")).Number("x", NumberRule.Positive);
        Spoilt(words, () => setting[[h]]);
        Assert.Equal(0.25, setting[[4]]);
    }

    [Fact]
    public void One_text_among_numbers_spoils_only_its_variant()
    {
        NumberSetting setting = Keys("x: =h", Swept("h", "300", "n/a")).Number("x", NumberRule.Any);
        Assert.Equal(300, setting[[0]]);
        Spoilt("'n/a' is not a number", () => setting[[1]]);
    }

    [Fact]
    public void A_choice_may_be_swept()
    {
        ChoiceSetting<int> choice = Keys("x: =s", Swept("s", "Cantilever", "pined")).Choice("x", Supports);
        Assert.Equal(2, choice[[0]]);
        Spoilt("Did you mean 'pinned'?", () => choice[[1]]);
        Refused("Did you mean 'pinned'?", () => Keys("x: pined").Choice("x", Supports));
        Refused("a word is needed", () => Keys("x: =h", Swept("h")).Choice("x", Supports));
    }

    [Fact]
    public void A_flag_takes_words_and_comparisons()
    {
        SettingsMap map = Keys("{a: False, b: =h > 3, c: maybe}", Swept("h"));
        Assert.False(map.Flag(new("a", "", true))[[0]]);
        Assert.True(map.Flag(new("b", "", false))[[4]]);
        Assert.True(map.Flag(new("left out", "", true))[[0]]);
        Refused("neither true nor false", () => map.Flag(new("c", "", true)));
    }

    [Fact]
    public void A_count_survives_rounding_but_not_a_fraction()
    {
        NumberSetting count = Keys("x: =h / 0.1", Swept("h")).Number("x", NumberRule.Whole(1, 9));
        Assert.Equal(3, count.Whole([0.3]));
        Spoilt("whole number", () => count.Whole([0.25]));
        Spoilt("limit of 9", () => count.Whole([1]));
    }

    [Fact]
    public void A_misspelt_kind_is_reported_as_unknown_before_any_keys_are_known() =>
        Refused("m.knid: unknown key. Did you mean 'kind'?", () => Keys("m: {knid: pinned}").Map("m").Choice("kind", Supports));

    [Fact]
    public void Reading_allocates_nothing()
    {
        SettingsMap map = Keys("{x: '=min(2 * h, 9)', y: =s, z: =h > 1}", Swept("h"), Swept("s", "pinned"));
        (NumberSetting x, ChoiceSetting<int> y, FlagSetting z) =
            (map.Number("x", NumberRule.Positive), map.Choice("y", Supports), map.Flag(new("z", "", false)));
        double[] variant = [3, 0];
        double Read() => x[variant] + y[variant] + (z[variant] ? 1 : 0);
        Assert.Equal(8, Read());
        long before = GC.GetAllocatedBytesForCurrentThread();
        Read();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
