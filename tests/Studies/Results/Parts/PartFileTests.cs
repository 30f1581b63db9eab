using GpuSections.Contracts.Results;
using GpuSections.Studies.Results.Parts;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Tests.Studies.Results.Parts;

/// <summary>Two independent readers, Parquet.Net and DuckDB, must find in a part what was put in.</summary>
public class PartFileTests
{
    private static readonly StoredColumn[] Columns =
        [new("x", ColumnType.Number), new("i", ColumnType.Integer), new("f", ColumnType.Flag), new("größe", ColumnType.Text)];

    [Theory]
    [InlineData(1, 0, Compression.None)]
    [InlineData(300, 0.2, Compression.None)]
    [InlineData(2048, 0, Compression.None)]
    [InlineData(3, 0.2, Compression.Snappy)]
    [InlineData(300, 0.2, Compression.Zstd)]
    [InlineData(1, 0)]
    [InlineData(2, 0.5)]
    [InlineData(3, 0)]
    [InlineData(300, 0.01)]
    [InlineData(2048, 0)]
    [InlineData(1_000_000, 0)]
    [InlineData(1_000_000, 0.3)]
    [InlineData(5, 1)]
    public void Any_mix_of_runs_repeats_and_nulls_is_read_back(
        int distinct, double nulls, Compression compression = Compression.Auto)
    {
        using var folder = new TempFolder();
        var random = new Random(distinct);
        var writer = new ColumnWriter();
        List<string> expected = [];
        using (FileStream file = File.Create(folder["part.parquet"]))
        {
            var part = new PartFile(file, Columns, compression);
            foreach (int rows in Enumerable.Range(1, 18).Concat([63, 64, 65, 1000, 5001, 9000]))
            {
                double[] seeds = Seeds(random, rows, distinct, nulls);
                string[] texts = Array.ConvertAll(seeds, seed => double.IsFinite(seed) ? $"ü{seed}" : null);
                writer.Write(part, ColumnType.Number, Array.ConvertAll(seeds, seed => seed / 7));
                writer.Write(part, ColumnType.Integer, Array.ConvertAll(seeds, seed => (seed - 2) * 1e6));
                writer.Write(part, ColumnType.Flag, Array.ConvertAll(seeds, seed => seed % 2));
                writer.Write(part, texts);
                expected.AddRange(seeds.Select(seed =>
                    double.IsFinite(seed)
                        ? $"{seed / 7}|{(long)(seed - 2) * 1_000_000}|{(seed % 2 == 1 ? "true" : "false")}|ü{seed}"
                        : "|||"));
            }

            part.Finish("key", "value");
        }

        using RowCursor cursor = ParquetSheet.Open("part", () => File.OpenRead(folder["part.parquet"])).Open();
        List<string> read = [];
        while (cursor.MoveNext())
        {
            read.Add(string.Join('|', cursor.ToRow().Cells));
        }

        Assert.Equal(expected, read.Skip(1));
        Assert.Equal(expected, DuckDbRows($"from '{folder["part.parquet"]}'"));
    }

    [Fact]
    public void Variant_numbers_with_gaps_of_any_size_are_read_back()
    {
        using var folder = new TempFolder();
        var random = new Random(1);
        List<long> expected = [];
        string path = Write(folder, [new("variant", ColumnType.Integer)], (writer, part) =>
        {
            for (int bits = 0; bits <= 50; bits++)
            {
                foreach (int rows in new[] { 1, 2, 33, 1025, 1500 })
                {
                    long variant = 0;
                    long[] variants =
                        [.. Enumerable.Range(0, rows).Select(_ => variant += random.NextInt64(1L << bits))];
                    writer.Write(part, variants);
                    expected.AddRange(variants);
                }
            }
        });

        Assert.Equal(expected, DuckDbRows($"select variant::varchar from '{path}'").Select(long.Parse));
    }

    [Theory]
    [InlineData(Compression.Auto, "UNCOMPRESSED", "SNAPPY")]
    [InlineData(Compression.None, "UNCOMPRESSED", "UNCOMPRESSED")]
    [InlineData(Compression.Snappy, "SNAPPY", "SNAPPY")]
    [InlineData(Compression.Zstd, "ZSTD", "ZSTD")]
    public void Each_row_group_has_its_codec_and_the_least_and_greatest_of_its_numbers(
        Compression compression, string ofDistinct, string ofRepeated)
    {
        using var folder = new TempFolder();
        string path = Write(folder, [Columns[0]], (writer, part) =>
        {
            writer.Write(part, ColumnType.Number, new[] { 0.5, double.NaN, -2.25, double.PositiveInfinity });
            writer.Write(part, ColumnType.Number, new[] { 7.5, 3.5, 3.5, 7.5, double.NaN });
        }, compression);

        const string Entries = "stats_min_value, stats_max_value, stats_null_count, compression";
        Assert.Equal(
            [$"-2.25|0.5|2|{ofDistinct}", $"3.5|7.5|1|{ofRepeated}"],
            DuckDbRows($"select {Entries} from parquet_metadata('{path}')"));
    }

    [Theory]
    [InlineData(Compression.Auto)]
    [InlineData(Compression.None)]
    [InlineData(Compression.Snappy)]
    [InlineData(Compression.Zstd)]
    public void A_row_group_of_nulls_has_no_least_or_greatest_value(Compression compression)
    {
        using var folder = new TempFolder();
        string path = Write(folder, Columns[..3], (writer, part) =>
            Array.ForEach(Columns[..3], column => writer.Write(part, column.Type, new[] { double.NaN })), compression);

        const string Entries = "type, stats_min, stats_max, stats_min_value, stats_max_value, stats_null_count";
        Assert.Equal(
            ["DOUBLE|||||1", "INT64|||||1", "BOOLEAN|||||1"],
            DuckDbRows($"select {Entries} from parquet_metadata('{path}')"));
        Assert.Equal(["||"], DuckDbRows($"from '{path}'"));
    }

    [Theory]
    [InlineData("select count(*) from {0} where x = 0", "0")]
    [InlineData("select count(*) from {0} where x < 9", "2")]
    [InlineData("select count(*) from {0} where x is null", "2")]
    [InlineData("select min(x) from {0}", "3.5")]
    [InlineData("select count(*) from {0} where größe = '😀'", "1")]
    [InlineData("select count(*) from {0} where größe = '（'", "1")]
    public void Statistics_mislead_no_query_about_nulls_or_the_order_of_texts(string sql, string expected)
    {
        using var folder = new TempFolder();
        string path = Write(folder, [Columns[0], Columns[3]], (writer, part) =>
        {
            writer.Write(part, ColumnType.Number, new[] { double.NaN, double.NaN });
            writer.Write(part, ["😀", "（"]);
            writer.Write(part, ColumnType.Number, new[] { 7.5, 3.5 });
            writer.Write(part, [null, ""]);
        });

        Assert.Equal([expected], DuckDbRows(string.Format(null, sql, $"'{path}'")));
    }

    [Fact]
    public void A_row_leaves_less_than_a_byte_of_garbage_in_each_column()
    {
        const int Rows = 1 << 15;
        double[] numbers = [.. Enumerable.Range(0, Rows).Select(row => row % 3 == 0 ? double.NaN : row)];
        string[] texts = [.. Enumerable.Range(0, Rows).Select(row => row % 2 == 0 ? "concrete" : "rebar")];
        var writer = new ColumnWriter();
        var part = new PartFile(Stream.Null, Columns, Compression.Auto);
        long GarbageOfRowGroup()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Array.ForEach(Columns[..3], column => writer.Write(part, column.Type, numbers));
            writer.Write(part, texts);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Some row groups fill the pools of buffers, which other tests draw on too.
        Assert.InRange(Enumerable.Range(0, 20).Min(_ => GarbageOfRowGroup()), 0, Rows * Columns.Length);
    }

    private static string Write(
        TempFolder folder, StoredColumn[] columns, Action<ColumnWriter, PartFile> fill,
        Compression compression = default)
    {
        using FileStream file = File.Create(folder["part.parquet"]);
        var part = new PartFile(file, columns, compression);
        fill(new ColumnWriter(), part);
        part.Finish("key", "value");
        return file.Name;
    }

    private static double[] Seeds(Random random, int rows, int distinct, double nulls)
    {
        double[] missing = [double.NaN, double.PositiveInfinity, double.NegativeInfinity], seeds = new double[rows];
        int longestRun = random.Next(2) == 0 ? 1 : 300;
        for (int row = 0; row < rows;)
        {
            int run = Math.Min(rows - row, random.Next(1, longestRun + 1));
            Array.Fill(seeds, random.NextDouble() < nulls ? missing[random.Next(3)] : random.Next(distinct), row, run);
            row += run;
        }

        return seeds;
    }

    private static IEnumerable<string> DuckDbRows(string sql)
    {
        using var database = new DuckDB.NET.Data.DuckDBConnection("DataSource=:memory:");
        database.Open();
        using var command = database.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        while (reader.Read())
        {
            IEnumerable<int> columns = Enumerable.Range(0, reader.FieldCount);
            yield return string.Join('|', columns.Select(column => Cell.Of(reader.GetValue(column))));
        }
    }
}
