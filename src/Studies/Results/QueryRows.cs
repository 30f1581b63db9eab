using System.Data.Common;

namespace GpuSections.Studies.Results;

/// <summary>Reads the cells of a query that may be null.</summary>
internal static class QueryRows
{
    public static string? TextOrNull(this DbDataReader row, int column) =>
        row.IsDBNull(column) ? null : row.GetString(column);

    public static double NumberOrNaN(this DbDataReader row, int column) =>
        row.IsDBNull(column) ? double.NaN : row.GetDouble(column);
}
