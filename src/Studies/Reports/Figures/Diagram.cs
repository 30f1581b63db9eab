using GpuSections.Studies.Drawing;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>Lines and points in two axes, drawn as a picture for print and by plotly.js for the page.</summary>
/// <param name="Name">Of its files.</param>
/// <param name="Title">Plain text.</param>
/// <param name="X">The axis's title, as for <see cref="Label.Formula"/>.</param>
/// <param name="Y">Likewise.</param>
/// <param name="Series">In the order of drawing. Empty ones are left out.</param>
internal sealed record Diagram(string Name, string Title, string X, string Y, IReadOnlyList<Series> Series)
{
    /// <summary>Draws compression upward.</summary>
    public bool Inverted { get; init; }

    /// <summary>Whether both axes take in zero.</summary>
    public bool FromZero { get; init; } = true;

    /// <summary>Whether both axes have the same scale.</summary>
    public bool Square { get; init; }

    public string Note { get; init; } = "";

    public IEnumerable<Series> Drawn => Series.Where(series => series.Points.Count > 0);
}

/// <summary><paramref name="Names"/> has one for each point, or none.</summary>
internal sealed record Series(
    string Name, Look Look, IReadOnlyList<PlotPoint> Points, IReadOnlyList<string>? Names = null);

/// <summary>A line of this <paramref name="Width"/>, or without one, dots.</summary>
internal sealed record Look(uint Colour, double Width = 0, bool Dashed = false, bool Hollow = false, bool Named = false)
{
    public static Look Resistance { get; } = new(Ink.Blue, 1.4);

    public static Look Path { get; } = new(Ink.Ochre, 1.4);

    public static Look Guide { get; } = new(Ink.Grey, 0.6, Dashed: true);

    public static Look Other { get; } = new(Ink.Grid, 0.7);

    public static Look Landmark { get; } = new(Ink.Black, Named: true);

    public static Look Load(bool fails) => new(fails ? Ink.Red : Ink.Green);
}
