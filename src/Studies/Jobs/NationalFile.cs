using System.Globalization;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Registration.DesignCodes;

namespace GpuSections.Studies.Jobs;

/// <summary>A user's own annex: the file that <c>national</c> may name in place of its values.</summary>
internal static class NationalFile
{
    private const string NoAnnex = "none";
    private const string NoValues = "this file has no national values. Write them as in 'alpha_cc: 0.85'.";
    private const int MostMegabytes = 1;

    /// <summary>Null unless the job names one.</summary>
    public static string? Read(JobMap job, InputFiles files) => job.Find(NationalKey) switch
    {
        JobScalar { Text: ['=', ..] } formula =>
            throw new InputException(formula.Place, NationalKey, "the path of a file cannot be a formula."),
        JobScalar { Text: not "" } path =>
            JobReader.Decode(
                files.ReadFile("file of national values", path.Text, MostMegabytes, path.Place, NationalKey)),
        _ => null,
    };

    /// <summary>
    /// The job with the values of its file, whose text is <paramref name="text"/>, in place of the path.
    /// </summary>
    public static JobMap Insert(JobMap job, string? text)
    {
        if (text is null || job.Find(NationalKey) is not JobScalar path)
        {
            return job;
        }

        // A whole list of one code's or annex's values would silently undo those of another.
        JobMap values = JobReader.Parse(Path.GetFileName(Uploads.Key(path.Text)), text, NoValues);
        RequireSame(values, job, CodeKey);
        RequireSame(values, job, AnnexKey);
        return job.With(NationalKey, values.Without(CodeKey, AnnexKey));
    }

    /// <summary>Every parameter of a job's code with its clause, and its value under the job's annex.</summary>
    public static string Write(JobMap job)
    {
        DesignCode code = DesignCodes.Bind(new SettingsMap(job, []))!;
        NationalValues usual = code.National;
        if (usual.Parameters.Count == 0)
        {
            throw new InputException(job.Place, CodeKey, $"{code.Name} has no national values.");
        }

        var accidental = new NationalValues(usual.Parameters, usual.Annex, isAccidental: true);
        string Line(NationalValues source, NationalParameter parameter) => parameter is NationalValue value
            ? $"{value.Key}: {source[value].ToString("R", CultureInfo.InvariantCulture)}"
            : $"{parameter.Key}: {(source[(NationalChoice)parameter] ? "true" : "false")}";
        NationalValue[] ownInAccidents =
            [.. usual.Parameters.OfType<NationalValue>().Where(value => value.Accidental is not null)];

        List<string> lines =
        [
            "# National values. Change those that your annex sets, and name this file in a job: 'national: PATH'.",
            "# A value that you delete keeps the default shown here. The job must have this code and annex.",
            $"{CodeKey}: {code.Name}",
            $"{AnnexKey}: {usual.Annex?.Name ?? NoAnnex}",
            "",
            .. usual.Parameters.Select(each => $"{Line(usual, each),-32} # {each.Clause}: {each.Hint}"),
        ];
        if (ownInAccidents.Length > 0)
        {
            lines.Add(
                $"\n{NationalValues.AccidentalKey + ":",-32} # With 'situation: accidental', these replace the above.");
            lines.Add("  # If you delete one here, the value above holds in both situations, and not this default.");
            lines.AddRange(ownInAccidents.Select(value => $"  {Line(accidental, value)}"));
        }

        return string.Join('\n', lines) + "\n";
    }

    private static void RequireSame(JobMap values, JobMap job, string key)
    {
        string used = (job.Find(key) as JobScalar)?.Text.Trim() ?? NoAnnex;
        if (values.Find(key) is { } stated
            && !used.Equals((stated as JobScalar)?.Text.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(stated.Place, key, $"these values are not for the job's {key}, which is {used}. "
                + "Change the job, or write the file for it with 'gpusections init national'.");
        }
    }
}
