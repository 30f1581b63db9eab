namespace GpuSections.Worker.Queue;

/// <summary>How much longer than forecast the latest pieces took, which corrects the forecasts of jobs that wait.</summary>
internal sealed class ForecastError
{
    /// <summary>The weight that each piece leaves to those before it, so that about the last twenty count.</summary>
    private const double Memory = 0.95;

    private double _taken = 1, _forecast = 1;

    public double Factor => _taken / _forecast;

    public void Observe(double taken, double forecast) =>
        (_taken, _forecast) = ((Memory * _taken) + taken, (Memory * _forecast) + forecast);
}
