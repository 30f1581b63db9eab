using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Sampling;
using GpuSections.Studies.Tables;

namespace GpuSections.Studies.Variants;

/// <summary>Finds parameters that no formula reads. They would label rows with values that were not computed.</summary>
internal static class UnreadParameters
{
    private static readonly string[] Sweeping = ["sweep", "variants", "where", "envelope"];

    public static IEnumerable<string> Warnings(JobMap job, VariantSpace variants)
    {
        JobNode[] model = [.. job.Entries.Where(entry => !Sweeping.Contains(entry.Key)).Select(entry => entry.Value)];
        HashSet<string> read = [.. model.SelectMany(node => ParameterNames.InFormulas(node, isFormula: false))];
        JobEntry[] constants =
            [.. model.Where(node => node != job.Find(RandomSettings.Key)).SelectMany(ParameterNames.Constants)];
        foreach ((int index, Parameter parameter) in variants.Parameters.Index())
        {
            string name = parameter.Name;
            if (read.Contains(name) || parameter == variants.Sampler?.Parameters[^1])
            {
                continue;
            }

            JobEntry? namesake = Array.Find(constants, entry => entry.Key == name);
            string readers = variants.ConditionParameters.Contains(index) ? "only 'where' reads" : "nothing reads";
            string advice = namesake is null
                ? $"Write '={name}' as the value that it stands for"
                : $"Write '{name}: ={name}' in line {namesake.Place.Line}";
            bool isRandom = index >= variants.Swept.Count;
            if (isRandom || (job.Find("sweep") as JobMap)?.Find(name) is not null)
            {
                string key = isRandom ? "random.variables" : "sweep";
                yield return $"{parameter.Place}: {key}.{name}: {readers} this parameter, so it changes no result. "
                    + $"{advice}, or take it out of '{key}'.";
            }
            else if (namesake is not null)
            {
                // Other columns of a table are labels, or values to compare with.
                yield return $"{parameter.Place}: {name}: {readers} this column, so it changes no result. "
                    + $"{advice}, or rename the column.";
            }
        }
    }
}
