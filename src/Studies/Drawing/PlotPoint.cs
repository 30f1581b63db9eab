namespace GpuSections.Studies.Drawing;

/// <summary>A point of a picture, or of a plot in its own units.</summary>
internal readonly record struct PlotPoint(double X, double Y)
{
    /// <summary>Breaks a curve.</summary>
    public static PlotPoint Gap => new(double.NaN, double.NaN);

    public bool IsGap => !double.IsFinite(X + Y);

    public double Length => Math.Sqrt(Dot(this));

    public PlotPoint Unit => 1 / Length * this;

    /// <summary>Turned clockwise on the page by a right angle.</summary>
    public PlotPoint Normal => new(-Y, X);

    public static PlotPoint operator +(PlotPoint a, PlotPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static PlotPoint operator -(PlotPoint a, PlotPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static PlotPoint operator *(double factor, PlotPoint a) => new(factor * a.X, factor * a.Y);

    public static PlotPoint Direction(double degrees) => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180));

    public double Dot(PlotPoint other) => X * other.X + Y * other.Y;
}

/// <summary>A rectangle of a picture.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public PlotPoint Centre => new(Left + Width / 2, Top + Height / 2);

    public PlotPoint[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public Box Grown(double margin) => new(Left - margin, Top - margin, Width + 2 * margin, Height + 2 * margin);

    public bool Contains(PlotPoint point) => point.X >= Left && point.X <= Right && point.Y >= Top && point.Y <= Bottom;

    /// <summary>The stretches of a line that lie within the box. A gap ends a stretch.</summary>
    public List<PlotPoint[]> Clip(IReadOnlyList<PlotPoint> line)
    {
        List<PlotPoint[]> stretches = [];
        List<PlotPoint> open = [];
        for (int index = 1; index <= line.Count; index++)
        {
            PlotPoint from = line[index - 1];
            PlotPoint step = index < line.Count ? line[index] - line[index - 1] : PlotPoint.Gap;
            (double enters, double leaves) = step.IsGap ? (1, 0) : Grown(1e-6).Crossing(from, step);
            if (enters <= leaves)
            {
                if (open.Count == 0)
                {
                    open.Add(from + enters * step);
                }

                open.Add(from + leaves * step);
            }

            if (open.Count > 0 && (enters > leaves || leaves < 1))
            {
                stretches.Add([.. open]);
                open.Clear();
            }
        }

        return stretches;
    }

    /// <summary>The shares of a step between which it is inside, after Liang and Barsky.</summary>
    private (double Enters, double Leaves) Crossing(PlotPoint from, PlotPoint step)
    {
        (double enters, double leaves) = (0, 1);
        foreach ((double toward, double room) in (ReadOnlySpan<(double, double)>)
            [(-step.X, from.X - Left), (step.X, Right - from.X), (-step.Y, from.Y - Top), (step.Y, Bottom - from.Y)])
        {
            enters = toward < 0 ? Math.Max(enters, room / toward) : enters;
            leaves = toward > 0 ? Math.Min(leaves, room / toward) : toward == 0 && room < 0 ? -1 : leaves;
        }

        return (enters, leaves);
    }
}
