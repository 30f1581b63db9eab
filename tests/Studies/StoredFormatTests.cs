using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;

namespace GpuSections.Tests.Studies;

/// <summary>The fixture stands for result sets that users have on disk. It is never written anew.</summary>
public class StoredFormatTests
{
    private static readonly string Fixture = Path.Combine(AppContext.BaseDirectory, "Studies", "Fixtures", "format-1");

    [Fact]
    public void A_result_set_of_format_1_can_be_queried()
    {
        using ResultSet results = ResultSet.Open(Fixture);

        Assert.True(results.IsComplete);
        Assert.Equal(["results", "curves"], results.Tables);
        Assert.Equal(
            ["0 -1 C30/37 1 invalid  False", "1 0.5 C30/37 1 ok 0.5 True", "2 2 C30/37 1 ok 2 False"],
            TestJob.Query(Fixture, "select variant, x, grade, load, status, value_kN, passes from results")
                .Select(row => string.Join(' ', row.Cells.Values)));
        Assert.Equal([0, 1, 0, 1], TestJob.Query(Fixture, "from curves").Select(row => row["point"]));
    }

    [Fact]
    public void Its_tally_can_be_read_and_its_job_has_the_same_hash_today()
    {
        Manifest manifest = Manifest.Read(Fixture);

        Assert.Equal(1, Tally.ReadFrom(PartPaths.Of(Fixture, "results", 0))[RowStatus.Invalid]);
        Assert.Equal(manifest.InputHash, new InputFiles("job.yaml").Hash(JobReader.Parse("job.yaml", manifest.JobText)));
    }
}
