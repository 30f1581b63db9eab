using GpuSections.Contracts.Jobs;
using Parquet;
using Parquet.Schema;

namespace GpuSections.Studies.Tables;

/// <summary>Reads a flat Parquet file. Its header counts as line 1, as it would in a spreadsheet.</summary>
internal static class ParquetSheet
{
    public static Sheet Open(string file, byte[] bytes) => new(file, Rows(file, bytes), Typed: true);

    private static IEnumerable<SheetRow> Rows(string file, byte[] bytes)
    {
        ParquetReader reader = ParquetReader.CreateAsync(new MemoryStream(bytes)).GetAwaiter().GetResult();
        DataField[] fields = [.. reader.Schema.Fields
            .Where(field => !field.Name.StartsWith("__index_level_", StringComparison.Ordinal))
            .Select(field => field is DataField { IsArray: false } flat ? flat : throw Unreadable(file, field))];
        if (reader.RowGroups.Sum(group => (double)group.RowCount) * fields.Length > Table.MaxCells)
        {
            throw Table.TooManyCells(new Place(file, 0));
        }

        int line = 1;
        yield return new SheetRow(line, Array.ConvertAll(fields, field => Cell.Of(field.Name)));
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            using ParquetRowGroupReader group = reader.OpenRowGroupReader(index);
            Func<int, Cell>[] columns = group.RowCount == 0 ? [] : Array.ConvertAll(fields, field => Column(file, group, field));
            for (int row = 0; row < group.RowCount; row++)
            {
                yield return new SheetRow(++line, Array.ConvertAll(columns, column => column(row)));
            }
        }
    }

    private static Func<int, Cell> Column(string file, ParquetRowGroupReader group, DataField field) =>
        Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Double => Column<double>(group, field),
            TypeCode.Single => Column<float>(group, field),
            TypeCode.Decimal => Column<decimal>(group, field),
            TypeCode.Int64 => Column<long>(group, field),
            TypeCode.Int32 => Column<int>(group, field),
            TypeCode.Int16 => Column<short>(group, field),
            TypeCode.SByte => Column<sbyte>(group, field),
            TypeCode.UInt64 => Column<ulong>(group, field),
            TypeCode.UInt32 => Column<uint>(group, field),
            TypeCode.UInt16 => Column<ushort>(group, field),
            TypeCode.Byte => Column<byte>(group, field),
            TypeCode.Boolean => Column<bool>(group, field),
            TypeCode.DateTime => Column<DateTime>(group, field),
            _ when field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>) =>
                Column<ReadOnlyMemory<char>>(group, field),
            _ => throw Unreadable(file, field),
        };

    private static Func<int, Cell> Column<T>(ParquetRowGroupReader group, DataField field)
        where T : struct
    {
        if (field.IsNullable)
        {
            var optional = new T?[group.RowCount];
            group.ReadAsync(field, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => Cell.Of(optional[row]);
        }

        var required = new T[group.RowCount];
        group.ReadAsync(field, required.AsMemory()).AsTask().GetAwaiter().GetResult();
        return row => Cell.Of(required[row]);
    }

    private static InputException Unreadable(string file, Field field) =>
        new(new Place(file, 0), field.Name, "a column must hold single numbers or texts.");
}
