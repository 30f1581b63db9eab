using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Tables.Loads.Storage;

namespace GpuSections.Tests.Studies.Tables.Loads;

public class LargeTableTests
{
    [Fact]
    public void A_spill_gives_back_any_range_on_any_thread()
    {
        using var spill = new Spill(pagesInMemory: 2);
        foreach (int[] some in Enumerable.Range(0, 1_500_000).Chunk(777))
        {
            spill.Append<int>(some);
        }

        Parallel.For(0, 2000, trial =>
        {
            int first = trial == 0 ? 1_497_000 : new Random(trial).Next(1_497_000);
            int[] read = new int[3000];
            spill.Read<int>(4L * first, read);
            Assert.True(read.SequenceEqual(Enumerable.Range(first, 3000)));
        });
    }

    [Fact]
    public void Rows_and_names_beyond_the_memory_come_back()
    {
        const int Count = 120_000;
        string table =
            "member,name,N,My\n" + string.Concat(Enumerable.Range(0, Count).Select(i => $"Ü{i % 97},U{i},-{i},{i}.5\n"));
        List<Load> rows = TableJob.Read("t.csv", TableJob.Forces, ("t.csv", table)).Rows;

        Assert.Equal(
            Enumerable.Range(0, Count).Select(i => ($"Ü{i % 97}", $"U{i}", i + 2, 0.0 - i, i + 0.5)),
            rows.Select(row => (row.Member, row.Name, row.Line, row.Values[0], row.Values[1])));
    }

    [Fact]
    public void The_hash_covers_what_a_pattern_finds_and_a_changed_file_is_noticed()
    {
        using var folder = new TempFolder();
        string Hash()
        {
            var files = new InputFiles(folder["job.yaml"]);
            Array.ForEach(files.Match("CO*.csv", default, "loads"), path => files.OpenTable(path, default, "loads"));
            return files.Hash(new JobMap(default, []));
        }

        folder.Write("CO1.csv", "N\n-1");
        string first = Hash();
        File.Move(folder["CO1.csv"], folder["CO2.csv"]);
        string renamed = Hash();
        Func<Stream> open = new InputFiles(folder["job.yaml"]).OpenTable("CO2.csv", default, "loads");
        folder.Write("CO2.csv", Encoding.UTF8.GetBytes("N\n-10"));

        Assert.Equal(3, new[] { first, renamed, Hash() }.Distinct().Count());
        Assert.Contains("was changed while it was read", Assert.Throws<InputException>(open).Message);
    }
}
