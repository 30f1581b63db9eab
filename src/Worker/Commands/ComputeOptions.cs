using System.CommandLine;
using GpuSections.Kernels.Backends;

namespace GpuSections.Worker.Commands;

/// <summary>The options that every computing command has.</summary>
internal static class ComputeOptions
{
    private const int MostThreads = 4096;

    public static Option<string> Backend() => new("--backend")
    {
        Description = "What computes.",
        HelpName = string.Join('|', BackendChoice.Names),
        DefaultValueFactory = _ => "auto",
    };

    public static Option<Compression> Codec() => new("--compression")
    {
        Description = "How the Parquet parts are compressed. [default: auto]",
        HelpName = "auto|none|snappy|zstd",
        CustomParser = result =>
        {
            string name = result.Tokens[0].Value;
            if (!Enum.TryParse(name, ignoreCase: true, out Compression compression) || !name.All(char.IsLetter))
            {
                result.AddError("--compression takes auto, none, snappy or zstd.");
            }

            return compression;
        },
    };

    public static Option<int?> Threads() =>
        Whole("--threads", 1, MostThreads, "How many threads compute. [default: one for each core]");

    public static Option<int?> Whole(string name, int least, int most, string description, string unit = "N") => new(name)
    {
        Description = description,
        HelpName = unit,
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out int value) || value < least || value > most)
            {
                result.AddError($"{name} takes a whole number from {least} to {most}.");
            }

            return value;
        },
    };
}
