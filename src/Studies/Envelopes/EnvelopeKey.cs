using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Sampling;
using GpuSections.Studies.Variants;

namespace GpuSections.Studies.Envelopes;

/// <summary>Reads a job's <c>envelope</c>.</summary>
internal static class EnvelopeKey
{
    public const string Name = "envelope";

    private const string Over = $"{Name}.over";

    private static readonly Key OverKey = new("over",
        "The last parameters of the sweep, over which the governing rows are found.");

    public static readonly FlagKey Key = new(Name, "Whether to keep only the rows that govern.",
        false)
    { Children = [OverKey] };

    /// <summary>How many of the last axes the envelope spans; null if the job keeps every row.</summary>
    public static int? Read(JobMap job, VariantSpace variants)
    {
        switch (job.Find(Name))
        {
            case null:
                return null;
            case JobScalar word when bool.TryParse(word.Text, out bool wanted):
                return wanted ? 0 : null;
            case JobMap map:
                JobKeys.RefuseUnknown(map, $"{Name}.", Key.Children);
                return map.Find(OverKey) is { } over ? Spanned(over, variants) : 0;
            case var other:
                throw new InputException(other.Place, Name, "expected 'true', or the parameters to span, as in {over: [N, My]}.");
        }
    }

    private static int Spanned(JobNode over, VariantSpace variants)
    {
        string[] known = [.. variants.Parameters.Select(parameter => parameter.Name)];
        string[] sampled = known[variants.Swept.Count..];
        HashSet<string> names = [.. (over is JobList list ? list.Items : [over]).Select(item => item switch
        {
            JobScalar name when known.Contains(name.Text) || (name.Text == RandomSettings.Key && sampled.Length > 0) =>
                name.Text,
            JobScalar name => throw new InputException(
                name.Place, Over,
                $"'{name.Text}' is not a parameter. "
                    + (known.Length > 0 ? Spelling.Hint(name.Text, known) : "The job has none.")),
            _ => throw new InputException(item.Place, Over, "expected the names of parameters."),
        })];

        // The variables of a sample come together.
        if (sampled.Length > 0 && names.Count > 0)
        {
            names.IntersectWith(known);
            names.UnionWith(sampled);
        }

        int axes = variants.Axes.Reverse().TakeWhile(axis => axis.Parameters.All(each => names.Contains(each.Name))).Count();
        if (variants.Axes.TakeLast(axes).Sum(axis => axis.Parameters.Count) == names.Count)
        {
            return axes;
        }

        string kept = variants.Axes[^(axes + 1)].Parameters.First(each => !names.Contains(each.Name)).Name;
        throw new InputException(
            over.Place, Over,
            $"these parameters must be the last ones of 'sweep'. Move them behind '{kept}', or name '{kept}' here too.");
    }
}
