using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>A value of <c>kind</c>. Its starter job is the file <c>NAME.yaml</c> in its folder.</summary>
/// <param name="Name">As the job spells it.</param>
/// <param name="Summary">What it computes, in one line.</param>
/// <param name="Keys">Its keys under <c>analysis</c>, with those that codes supply. Others are refused.</param>
/// <param name="Bind">Binds the keys under <c>analysis</c>, and adds the result columns.</param>
internal sealed record AnalysisKind(
    string Name, string Summary, Func<CodeRegister, Key[]> Keys, Func<AnalysisInput, IAnalysis> Bind)
{
    public static readonly Key Key = new("kind", "The kind of analysis.");

    /// <summary>Whether its <c>phi_ef</c> follows from <c>time</c> where the job gives none.</summary>
    public bool DerivesCreep { get; init; }

    /// <summary>Whether it takes strain planes in place of loads. Only such a kind offers single precision.</summary>
    public bool TakesPlanes { get; init; }

    /// <summary>Of a code's own kind: a sentence for the refusal of a job with another code.</summary>
    public string? Advice { get; init; }

    /// <summary>One small job with comments.</summary>
    public string ReadStarter()
    {
        using var reader = new StreamReader(typeof(AnalysisKind).Assembly.GetManifestResourceStream($"{Name}.yaml")!);
        return reader.ReadToEnd();
    }
}
