using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Codes.En1992.Methods;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Methods;
using GpuSections.Structures.Codes.Sia262.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The register of the methods for columns.</summary>
internal static class ColumnMethods
{
    private const string L0 = EffectiveLengthSettings.Name;

    private static readonly ColumnMethodKind[] Kinds =
    [
        new("general", ["curves", "load_path", "residual_stress", .. CompositeGeneralMethod.Keys],
            _ => true, CompositeGeneralMethod.Bind),
        new("en1994-simplified", [L0, .. SimplifiedSettings.Keys], code => code is { IsComposite: true },
            job => new SimplifiedColumnMethod(job)),
        new("nominal-curvature", [L0, "biaxial", "c"], code => code is { IsSia: false, IsComposite: false },
            En1992ColumnMethod.Curvature),
        new("nominal-stiffness", [L0, "biaxial", "stiffness", "c0"], HasNominalStiffness, En1992ColumnMethod.Stiffness),
        new("sia262", [L0, "curvature", "eps_c_inf", "imposed", "curves"], code => code is { IsSia: true },
            job => new Sia262ColumnMethod(job)),
    ];

    /// <summary>Binds <c>method</c>, and allows only the keys that are shared or belong to a method that it can name.</summary>
    public static ChoiceSetting<ColumnMethodKind> Bind(AnalysisInput input)
    {
        string[] shared = ["method", .. ColumnSettings.Keys, "phi_ef", "limits", "loads"];
        input.Allow([.. shared, .. Kinds.SelectMany(kind => kind.Keys).Distinct()]);
        ChoiceSetting<ColumnMethodKind> method = BindName(input);
        string? foreign = Kinds.SelectMany(kind => kind.Keys).Except(method.Possible.SelectMany(kind => kind.Keys))
            .FirstOrDefault(input.Settings.Has);
        return foreign is null
            ? method
            : throw input.Settings.JobFault(foreign, $"belongs to another method: {Names(kind => kind.Keys.Contains(foreign))}.");
    }

    /// <summary>Binds <c>method</c> alone.</summary>
    public static ChoiceSetting<ColumnMethodKind> BindName(AnalysisInput input) =>
        input.Settings.Choice("method", word => Find(word, input.Code));

    private static bool HasNominalStiffness(DesignCode? code) =>
        code is { Standard: Standard.En1992Of2004 } && code.Uses(NationalParameter.NominalStiffness);

    private static ParseResult<ColumnMethodKind> Find(string word, DesignCode? code)
    {
        ColumnMethodKind? kind = Array.Find(Kinds, each => each.Name.Equals(word, StringComparison.OrdinalIgnoreCase));
        string annex = code?.Annex is null ? "" : $" with annex {code.Annex}";
        return new(
            kind!,
            kind is null ? $"'{word}' is not known. {Spelling.Hint(word, Kinds.Select(each => each.Name))}"
            : kind.IsIn(code) ? null
            : code is null ? $"'{word}' needs the key 'code'. Without one, choose from: {Names(each => each.IsIn(code))}."
            : $"{code.Name}{annex} has no method '{word}'. Choose from: {Names(each => each.IsIn(code))}.");
    }

    private static string Names(Func<ColumnMethodKind, bool> holds) =>
        string.Join(", ", Kinds.Where(holds).Select(kind => kind.Name));
}

/// <summary>A method as a job names it.</summary>
/// <param name="Name">The value of <c>method</c>.</param>
/// <param name="Keys">Its own keys under <c>analysis</c>.</param>
/// <param name="IsIn">Whether a code, or a job without one, has it.</param>
/// <param name="Bind">Binds those keys, and adds its result columns.</param>
internal sealed record ColumnMethodKind(
    string Name, string[] Keys, Func<DesignCode?, bool> IsIn, Func<ColumnJob, IColumnMethod> Bind)
{
    /// <summary>Whether it works with an effective length, unlike the general method.</summary>
    public bool IsCodeMethod { get; } = Keys.Contains(EffectiveLengthSettings.Name);
}

/// <summary>A method, bound to a job. Threads share it.</summary>
internal interface IColumnMethod
{
    Workload Workload { get; }

    /// <summary>The parameters that <see cref="Prepare"/> reads from its variant.</summary>
    IEnumerable<int> Parameters { get; }

    PreparedSection Prepare(Section section, ReadOnlySpan<double> variant);

    /// <summary>Throws what its solver would throw for this case.</summary>
    void Check(in LoadCase<PreparedSection> loadCase);

    ICaseSolver<PreparedSection> CreateSolver(IBackend backend);
}

/// <summary>A section as one method needs it.</summary>
/// <param name="Method">Which prepared it.</param>
/// <param name="ForChecks">With the laws and limits of section checks.</param>
/// <param name="ForStrains">With the laws for deformations or stresses.</param>
internal sealed record PreparedSection(IColumnMethod Method, ColumnSection? ForChecks, FlatSection? ForStrains = null)
{
    /// <summary>For the warnings of <c>kind: column</c>.</summary>
    public SectionSize Size { get; init; }

    /// <summary>For the general method: <see cref="ForStrains"/> before creep and shrinkage. Null without either.</summary>
    public FlatSection? BeforeCreep { get; init; }

    /// <summary>For the general method's checks of first order.</summary>
    public Lazy<FlatSection>? Resisting { get; init; }

    /// <summary>The share of the moments of <see cref="Resisting"/> that those checks may use.</summary>
    public double MomentShare { get; init; } = 1;

    /// <summary>For the simplified method of EN 1994-1-1.</summary>
    public CompositeSection? Composite { get; init; }

    /// <summary>For the general method of EN 1994-1-1.</summary>
    public GeneralSection? General { get; init; }
}
