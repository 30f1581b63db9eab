#nullable enable
using System.Globalization;

namespace GpuSections.Tests.Native;

/// <summary>A launch that the stand-in has run, with the processor time that its kernel took.</summary>
internal readonly record struct StandInLaunch(int Device, int Problems, double Seconds);

/// <summary>Builds <c>cuda-driver.c</c> for one run of the program, and reads what that run asked of it.</summary>
internal sealed record StandInDriver
{
    private readonly string _folder;

    public StandInDriver(string folder)
    {
        _folder = Directory.CreateDirectory(folder).FullName;
        CCompiler.BuildLibrary(Path.Combine(_folder, "libcuda.so.1"), "cuda-driver.c", "ptx-to-c.c");
    }

    public int Devices { get; init; } = 1;

    /// <summary>An A100 has 108.</summary>
    public int Multiprocessors { get; init; } = 108;

    /// <summary>What <c>cuInit</c> returns.</summary>
    public int InitError { get; init; }

    public bool Compiles { get; init; } = true;

    public bool LocksPages { get; init; } = true;

    /// <summary>The first device is lost in a launch of so many problems.</summary>
    public int FatalLaunch { get; init; } = -1;

    /// <summary>Optimised kernels take some seconds more to compile.</summary>
    public bool Optimises { get; init; }

    /// <summary>The environment of a process that is to find it.</summary>
    public (string Name, string Value)[] Variables =>
    [
        ("LD_LIBRARY_PATH", _folder),
        ("STAND_IN_FOLDER", _folder),
        ("STAND_IN_CFLAGS", $"-I '{CCompiler.Sources}' {(Optimises ? "-O1 -march=native -fno-math-errno" : "")}"),
        ("STAND_IN_DEVICES", $"{Devices}"),
        ("STAND_IN_MULTIPROCESSORS", $"{Multiprocessors}"),
        ("STAND_IN_INIT_ERROR", $"{InitError}"),
        ("STAND_IN_COMPILES", Compiles ? "1" : "0"),
        ("STAND_IN_LOCKS_PAGES", LocksPages ? "1" : "0"),
        ("STAND_IN_FATAL_LAUNCH", $"{FatalLaunch}"),
    ];

    /// <summary>Those of the trials too.</summary>
    public StandInLaunch[] Launches =>
    [
        .. from words in Calls("launch")
           let numbers = Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture))
           select new StandInLaunch((int)numbers[0], (int)numbers[1], numbers[2]),
    ];

    public int CompiledKernels => Calls("module").Count();

    /// <summary>The kinds of host memory that copies have used: <c>page-locked</c> and <c>pageable</c>.</summary>
    public string[] CopiedMemory => [.. Calls("copy").Select(words => words[0]).Distinct()];

    private IEnumerable<string[]> Calls(string kind) =>
        from line in File.ReadLines(Path.Combine(_folder, "calls.log"))
        let words = line.Split(' ')
        where words[0] == kind
        select words[1..];
}
