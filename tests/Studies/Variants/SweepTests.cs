using System.Globalization;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Variants;

namespace GpuSections.Tests.Studies.Variants;

public class SweepTests
{
    [Fact]
    public void The_last_parameter_varies_fastest_and_a_table_slowest()
    {
        var rows =
            EchoAnalysis.Run("variants: v.csv\nsweep: {grade: [C30/37, C40/50], n: 5, h: [300, 400]}", ("v.csv", "id\nA\nB"));

        Assert.Equal(
            ["0 A C30/37 5 300", "1 A C30/37 5 400", "2 A C40/50 5 300", "3 A C40/50 5 400",
             "4 B C30/37 5 300", "5 B C30/37 5 400", "6 B C40/50 5 300", "7 B C40/50 5 400"],
            rows.Select(row => $"{row["variant"]} {row.Text("id")} {row.Text("grade")} {row["n"]} {row["h"]}"));
    }

    [Theory]
    [InlineData("{from: 0.1, to: 0.4, step: 0.1}", new[] { 0.1, 0.2, 0.3, 0.4 })]
    [InlineData("{from: -0.002, to: 0.001, count: 4}", new[] { -0.002, -0.001, 0, 0.001 })]
    [InlineData("{from: -500, to: -1500, step: 500}", new[] { -500.0, -1000, -1500 })]
    [InlineData("{from: 3, to: 1, step: -1}", new[] { 3.0, 2, 1 })]
    [InlineData("{from: 0, to: 1, step: 0.333333333333}", new[] { 0, 1.0 / 3, 2.0 / 3, 1 })]
    [InlineData("{from: 7, to: 7, count: 1}", new[] { 7.0 })]
    [InlineData("{from: 7, to: 7, step: 2}", new[] { 7.0 })]
    public void A_range_holds_both_ends_and_the_doubles_that_its_decimals_name(string range, double[] expected) =>
        Assert.Equal(expected, Values(range));

    [Fact]
    public void Random_decimal_ranges_never_drift()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 300; trial++)
        {
            decimal unit = 1m / (decimal)Math.Pow(10, random.Next(7));
            (decimal from, decimal step, int count) =
                (random.Next(-9999, 9999) * unit, random.Next(1, 999) * unit, random.Next(2, 60));
            double[] expected =
                [.. Enumerable.Range(0, count).Select(i => double.Parse($"{from + (i * step)}", CultureInfo.InvariantCulture))];
            string ends = $"from: {from}, to: {from + ((count - 1) * step)}";

            Assert.Equal(expected, Values($"{{{ends}, step: {step}}}"));
            Assert.Equal(expected, Values($"{{{ends}, count: {count}}}"));
        }
    }

    [Fact]
    public void A_step_that_misses_the_end_stops_short_and_says_so()
    {
        List<string> warnings = [];

        Assert.Equal([0, 0.4, 0.8], Values("{from: 0, to: 1, step: 0.4}", warnings.Add));
        Assert.Contains("the last value is 0.8", Assert.Single(warnings));
    }

    [Fact]
    public void Any_variant_is_computed_from_its_number()
    {
        VariantSpace space =
            Space("sweep: {a: {from: 0, to: 9999, step: 1}, b: {from: 0, to: 9999, step: 1}, c: {from: 0, to: 9999, step: 1}}");
        var batch = new VariantBatch(3, 2);

        space.Fill(batch, 2, 1234_9999_9999, space.Count);

        Assert.Equal([1234, 9999, 9999, 1235, 0, 0], [.. batch[0], .. batch[1]]);
    }

    [Theory]
    [InlineData("h <= 2 * b and grade != 'B'")]
    [InlineData("[h <= 2 * b, grade == 'A']")]
    public void Where_drops_variants_and_the_rest_keep_their_numbers(string condition)
    {
        var rows = EchoAnalysis.Run($"sweep: {{b: [100, 200], h: [200, 400], grade: [A, B]}}\nwhere: {condition}");

        Assert.Equal([0, 4, 6], rows.Select(row => row["variant"]));
    }

    [Fact]
    public void A_column_that_yields_gives_its_name_to_a_parameter()
    {
        Row row = Assert.Single(EchoAnalysis.Run("sweep: {Area: 3}"));

        Assert.Equal((3, 7), (row["Area"], row["result_area"]));
    }

    [Theory]
    [InlineData("sweep: {h: []}", "job.yaml:1: sweep.h: the list is empty")]
    [InlineData("sweep:\n  h:", "job.yaml:2: sweep.h: a value is missing")]
    [InlineData("sweep: {h: [[1, 2]]}", "one number or text")]
    [InlineData("sweep: {h: [=2 * b]}", "cannot be a formula")]
    [InlineData("sweep: {h: {from: 1, to: 2}}", "either 'step' or 'count'")]
    [InlineData("sweep: {h: {from: 1, to: 2, stpe: 1}}", "Did you mean 'step'?")]
    [InlineData("sweep: {h: {from: 1, step: 1}}", "'to' is missing")]
    [InlineData("sweep: {h: {from: 1, to: .inf, step: 1}}", "not a finite number")]
    [InlineData("sweep: {h: {from: 1, to: 2, step: 0}}", "never leads")]
    [InlineData("sweep: {h: {from: 1, to: 2, step: -1}}", "never leads")]
    [InlineData("sweep: {h: {from: 1, to: 2, count: 1}}", "at least 2")]
    [InlineData("sweep: {h: {from: 1, to: 2, count: 2.5}}", "whole number")]
    [InlineData("sweep: {h: {from: 0, to: 1, step: 1e-30}}", "limit")]
    [InlineData(
        "sweep: {a: {from: 0, to: 1, count: 1e10}, b: {from: 0, to: 1, count: 1e10}}", "1e20 variants are more than the limit")]
    [InlineData("sweep: {bar-d: 1}", "letters, digits")]
    [InlineData("sweep:\n  h: 1\n  H: 2", "job.yaml:3: H: there is already a parameter 'h' (job.yaml:2)")]
    [InlineData("sweep: {Load: 1}", "result column 'load'")]
    [InlineData("sweep: {value_kN: 1}", "result column 'value_kN'")]
    [InlineData("sweep: {point: 1}", "result column 'point'")]
    [InlineData("sweep: {area: 1, result_area: 1}", "result column 'result_area'")]
    [InlineData("sweep: {h: 1}\nwhere: H > 2", "job.yaml:2: where:")]
    [InlineData("sweep: {h: 1}\nwhere: h > 2", "job.yaml:2: where: no variant meets")]
    [InlineData("sweep: {h: {from: 0, to: 1, count: 5000}}\nwhere: h > 2", "no variant meets")]
    [InlineData("sweep: {grade: A}\nwhere: grade", "expected a condition")]
    [InlineData("\nswep: {h: 1}", "job.yaml:2: swep: unknown key. Did you mean 'sweep'?")]
    public void A_bad_sweep_is_refused(string job, string message) => Assert.Contains(message, EchoAnalysis.Refusal(job));

    private static VariantSpace Space(string job, Action<string> warn = null) =>
        new(JobReader.Parse("job.yaml", job), null, warn ?? Assert.Fail);

    private static double[] Values(string range, Action<string> warn = null)
    {
        VariantBatch all = Space($"sweep: {{x: {range}}}", warn).Sample(1000);
        return [.. Enumerable.Range(0, all.Count).Select(index => all[index][0])];
    }
}
