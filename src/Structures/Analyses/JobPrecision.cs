using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>A job's <c>precision</c>.</summary>
internal static class JobPrecision
{
    public static readonly ChoiceKey<Precision> Key = new(
        "precision", "The precision of the arithmetic. Single is for strain planes only.",
        [("double", Precision.Double), ("single", Precision.Single)], "double");

    public static Precision Read(JobMap job) => job.Find(Key) switch
    {
        null => Precision.Double,
        JobScalar word when SettingsMap.Choose(word.Text, Key.Choices) is (var precision, null) => precision,
        var other => throw new InputException(other.Place, Key, "expected 'double' or 'single'."),
    };

    public static InputException Refusal(JobMap job) => new(
        job.Find(Key)!.Place, Key,
        "'single' is offered only for 'kind: planes'. The other analyses need doubles for their accuracy. Leave the key out.");
}
