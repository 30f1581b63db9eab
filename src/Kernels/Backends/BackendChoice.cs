using GpuSections.Kernels.Backends.Devices;

namespace GpuSections.Kernels.Backends;

/// <summary>Turns the name that a user gives into a back end.</summary>
internal static class BackendChoice
{
    public static IReadOnlyList<string> Names { get; } =
        ["auto", "cpu", DeviceSearch.Cuda, DeviceSearch.OpenCL, DeviceSearch.Emulated];

    /// <exception cref="DeviceException">The back end has no device that can be used.</exception>
    public static IBackend Open(string name, Action<string> log) => name switch
    {
        "auto" => new AutoBackend(DeviceSearch.FindGpus, log),
        "cpu" => new CpuBackend(),
        _ => Open(DeviceSearch.Find(name), log),
    };

    /// <summary>Takes the GPUs among the offers, or the processors if there is none.</summary>
    public static IBackend Open(IReadOnlyList<DeviceOffer> offers, Action<string> log)
    {
        if (offers.All(offer => offer.Obstacle is not null))
        {
            IEnumerable<string> obstacles = offers.Select(offer => $"{offer.Name} cannot be used: {offer.Obstacle}");
            throw new DeviceException($"{string.Join(" ", obstacles)} Leave out --backend to compute on what there is.");
        }

        return new DeviceBackend(Fit(offers, log).GroupBy(offer => offer.IsProcessor).MinBy(kind => kind.Key)!, log);
    }

    /// <summary>The offers that can be used. Each other device is logged, but to have none is no news.</summary>
    public static IEnumerable<DeviceOffer> Fit(IEnumerable<DeviceOffer> offers, Action<string> log)
    {
        foreach (DeviceOffer offer in offers)
        {
            if (offer.Obstacle is null)
            {
                yield return offer;
            }
            else if (offer.Model is not null)
            {
                log($"{offer.Name} is not used: {offer.Obstacle}");
            }
        }
    }
}
