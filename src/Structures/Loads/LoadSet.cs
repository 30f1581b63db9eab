using System.Globalization;
using System.Runtime.CompilerServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Loads;

/// <summary>The rows of <c>loads</c> or <c>planes</c>, from the job or from a table. Threads share it.</summary>
internal abstract class LoadSet(IReadOnlyList<NumberKey> keys, int count)
{
    private const int MaxInlineRows = 1_000_000, MostNumbersKept = 1 << 16;

    private readonly string?[] _numbers = new string?[Math.Min(count, MostNumbersKept)];
    private MemberGroups? _members;

    public IReadOnlyList<NumberKey> Keys { get; } = keys;

    public int Count { get; } = count;

    /// <summary>The members and their rows. The first call works them out.</summary>
    /// <exception cref="InputException">A row's member is a formula.</exception>
    public MemberGroups Members => _members ??= new MemberGroups(Count, row => MemberVaries(row)
        ? throw new InputException(
            Fault(row, LoadsKey.Member, "cannot be a formula here, since loads are grouped by it.").Message)
        : Member([], row));

    /// <summary>The values of the only row, if there is just one, written in the job, and its member does not vary.</summary>
    public virtual IReadOnlyList<NumberSetting?>? LoneRow => null;

    /// <summary>Binds the list of rows, or the tables, under <paramref name="key"/>.</summary>
    public static LoadSet Bind(SettingsMap analysis, LoadsKey key, bool isSummed, LoadTableReader readTable)
    {
        string[] names = [.. key.Values.Select(each => each.Name)];
        LoadSet loads = analysis.Require(key) switch
        {
            JobScalar { Text: ['=', ..] } => throw analysis.JobFault(key, "the path of a table cannot be a formula."),
            var source when LoadTableReader.NamesTables(source) =>
                new TableLoads(readTable.Read(source, $"{analysis.Path}.{key}", names, isSummed), key.Values),
            _ => new InlineLoads(analysis.Maps(key, MaxInlineRows), key.Values),
        };
        return loads.Count > 0 ? loads : throw analysis.JobFault(key, "has no rows.");
    }

    /// <summary>One row with every value left out, for an analysis whose loads are optional.</summary>
    public static LoadSet Blank(SettingsMap analysis, IReadOnlyList<NumberKey> keys) =>
        new InlineLoads([analysis.Map(new JobMap(analysis.Place, []), LoadsKey.UsualName)], keys);

    /// <summary>
    /// Fills one value for each key, with NaN for one that is left out. Returns the fault, if the row has one in this variant.
    /// </summary>
    public abstract InputException? Read(ReadOnlySpan<double> variant, int row, Span<double> values);

    /// <summary>The row's <c>name</c>, else its number from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Name(ReadOnlySpan<double> variant, int row) =>
        GivenName(variant, row) ?? (row < _numbers.Length ? _numbers[row] ??= Number(row) : Number(row));

    /// <summary>Whether the row's name or member reads a parameter.</summary>
    public virtual bool LabelsVary(int row) => false;

    public abstract string? Member(ReadOnlySpan<double> variant, int row);

    /// <summary>A fault at the row's place. It spoils only the variant if the row varies, or one of the other causes.</summary>
    public abstract InputException Fault(int row, string key, string problem, params ReadOnlySpan<Setting?> others);

    protected abstract string? GivenName(ReadOnlySpan<double> variant, int row);

    protected virtual bool MemberVaries(int row) => false;

    private static string Number(int row) => (row + 1).ToString(CultureInfo.InvariantCulture);
}
