using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Analyses;

/// <summary>A job's <c>precision</c>.</summary>
internal static class JobPrecision
{
    public const string Key = "precision";

    public static Precision Read(JobMap job) => job.Find(Key) switch
    {
        null => Precision.Double,
        JobScalar word when word.Text.Equals("double", StringComparison.OrdinalIgnoreCase) => Precision.Double,
        JobScalar word when word.Text.Equals("single", StringComparison.OrdinalIgnoreCase) => Precision.Single,
        var other => throw new InputException(other.Place, Key, "expected 'double' or 'single'."),
    };

    public static InputException Refusal(JobMap job) => new(
        job.Find(Key)!.Place, Key,
        "'single' is offered only for 'kind: planes'. The other analyses need doubles for their accuracy. Leave the key out.");
}
