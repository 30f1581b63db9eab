using System.CommandLine;
using System.Runtime.InteropServices;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Studies.Results;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class DevicesCommand
{
    private static IEnumerable<DeviceKernel> Kernels => Samples.ByKernel.Select(kernel => kernel.Key);

    public static Command Create(Streams streams)
    {
        var check =
            new Option<bool>("--check") { Description = "Compare every kernel on every device with the CPU, and time it." };
        Option<string?> emit =
            CommandLine.TextOption("--emit", "DIR", "Write every kernel to this folder, as .ptx and .cl.");
        var command = new Command("devices", "List the back ends and their devices.") { check, emit };
        command.SetAction(parsed =>
        {
            DeviceOffer[] offers =
                [.. new[] { DeviceSearch.Cuda, DeviceSearch.OpenCL, DeviceSearch.Emulated }.SelectMany(DeviceSearch.Find)];
            List(streams.Output, offers);
            if (parsed.GetValue(emit) is { } folder)
            {
                Emit(streams, folder);
            }

            return !parsed.GetValue(check) || Check(streams, offers) ? ExitCode.Done : ExitCode.Failed;
        });
        return command;
    }

    /// <summary>False if a device fails with any kernel.</summary>
    public static bool Check(Streams streams, IEnumerable<DeviceOffer> offers)
    {
        bool allAgree = true;
        foreach (DeviceOffer offer in offers.Where(offer => offer.Obstacle is null))
        {
            streams.Output.WriteLine(Environment.NewLine + Wording.Printable(offer.Name));
            streams.Output.Flush();
            List<string[]> rows = [["kernel", "problems/s", "on one core", "latency ms", "result"]];
            foreach (DeviceKernel kernel in Kernels)
            {
                // A device is given up at its first fault, and a report should cover every kernel.
                streams.Say($"Checking {kernel.Name} ...");
                using var device = new SharedDevice(offer, _ => { });
                DeviceTiming? timing = device.Qualify(kernel);
                allAgree &= timing is not null;
                rows.Add(timing is null
                    ? [kernel.Name, "", "", "", $"FAILED: it {device.Fault}"]
                    : [kernel.Name, $"{1 / timing.SecondsEach:N0}", $"{1 / timing.CpuSecondsEach:N0}",
                        $"{1e3 * timing.Latency:0.00}", "the same bits as the CPU"]);
            }

            TextTable.Write(streams.Output, rows);
        }

        return allAgree;
    }

    private static void List(TextWriter output, DeviceOffer[] offers)
    {
        output.WriteLine($"gpusections {Manifest.CurrentProduct}, {RuntimeInformation.FrameworkDescription}, "
            + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}");
        output.WriteLine();
        using var cpu = new CpuBackend();
        TextTable.Write(output,
        [
            ["back end", "state", "details"],
            [cpu.Name, "ready", Wording.Count(Environment.ProcessorCount, "core")],
            .. offers.Select(offer => new[]
            {
                offer.Name,
                offer.Obstacle is not null ? "unusable" : offer.IsProcessor ? "only on request" : "ready",
                offer.Obstacle is null ? $"{offer.Details}; {offer.Memory >> 20:N0} MiB" : $"{offer.Obstacle} {offer.Details}",
            }),
        ]);
        output.Flush();
    }

    private static void Emit(Streams streams, string folder)
    {
        Directory.CreateDirectory(folder);
        var files = Kernels.AsParallel().Select(kernel => (kernel.Name, Translator.ToPtx(kernel), Translator.ToOpenCl(kernel)));
        foreach ((string name, string ptx, string openCl) in files)
        {
            File.WriteAllText(Path.Combine(folder, $"{name}.ptx"), ptx);
            File.WriteAllText(Path.Combine(folder, $"{name}.cl"), openCl);
        }

        streams.Say($"\n{Wording.Count(Kernels.Count(), "kernel")} in {folder}, each as .ptx and .cl.");
    }
}
