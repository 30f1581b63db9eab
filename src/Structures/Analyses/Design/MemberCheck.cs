using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Design;

/// <summary>The check that a design must pass: that of <c>resistance</c>, or with <c>column</c> that of a column.</summary>
internal abstract class MemberCheck
{
    public static readonly Key ColumnKey =
        new("column", "Makes the member a slender column. A design refuses the key curves within it.");

    public abstract LoadSet Loads { get; }

    /// <summary>The parameters that <see cref="Prepare"/> reads from its variant.</summary>
    public abstract IEnumerable<int> Parameters { get; }

    /// <summary>The rough cost of one check on one core.</summary>
    public abstract double Microseconds { get; }

    /// <summary>Utilisations closer than this are not told apart.</summary>
    public abstract double Tolerance { get; }

    public bool IsColumn => this is ColumnCheck;

    public static Key[] Keys(CodeRegister codes) =>
    [
        ColumnLoads.Key, Limits.Key,
        new(ColumnKey, ColumnKey.Hint) { Children = [.. ColumnMethods.Keys(codes).Where(IsInner)] },
    ];

    public static MemberCheck Bind(AnalysisInput input) =>
        input.Settings.Has(ColumnKey) ? new ColumnCheck(input) : new SectionCheck(input);

    /// <summary>In mm. Not a number for a mere section.</summary>
    public virtual double Length(ReadOnlySpan<double> variant) => double.NaN;

    /// <summary>The result serves one thread.</summary>
    public abstract CheckedSection Prepare(Section section, ReadOnlySpan<double> variant);

    /// <summary>Throws what would make this check <c>invalid</c>.</summary>
    public virtual void Validate(CheckedSection section, ReadOnlySpan<double> variant, int load)
    {
        if (Loads.Read(variant, load, stackalloc double[Loads.Keys.Count]) is { } fault)
        {
            throw fault;
        }
    }

    /// <summary>A column's load as a job would give it, since N and the larger end moments do not tell it. Else null.</summary>
    public string? ColumnLoad(ReadOnlySpan<double> variant, int load)
    {
        var values = new double[IsColumn ? Loads.Keys.Count : 0];
        return !IsColumn || Loads.Read(variant, load, values) is not null ? null : string.Join(", ", Loads.Keys.Zip(values)
            .Where(each => !double.IsNaN(each.Second)).Select(each => $"{each.First.Name}: {Setting.Show(each.Second)}"));
    }

    public abstract CheckQueue CreateQueue(IBackend backend);

    /// <summary>Two codes may each have a key of one name, and both must stay.</summary>
    private static bool IsInner(Key key) => key.Name != ColumnLoads.Key.Name;
}

/// <summary>A section as one <see cref="MemberCheck"/> needs it.</summary>
internal abstract record CheckedSection;
