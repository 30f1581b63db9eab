namespace GpuSections.Tests.Verification;

/// <summary>What bends a column about one axis: end moments in kNm, and loads in the sense that gives a pinned one +M.</summary>
/// <param name="Top">The moment at the head.</param>
/// <param name="Bottom">The moment at a pinned foot.</param>
/// <param name="Head">The force on the head of a cantilever, in kN.</param>
/// <param name="Line">In kN/m.</param>
/// <param name="Bow">The imperfection's amplitude, in mm.</param>
internal sealed record Bending(double Top = 0, double Bottom = 0, double Head = 0, double Line = 0, double Bow = 0);

/// <summary>A column under one load, as a job and as the statics of <see cref="ColumnDifferences"/>.</summary>
/// <param name="Section">With creep in its laws, if there is any.</param>
/// <param name="Length">In m.</param>
/// <param name="Supports">As in a job.</param>
/// <param name="N">In kN.</param>
/// <param name="Axes">About y and about z; null where the column is held straight.</param>
internal sealed record ReferenceColumn(ReferenceSection Section, double Length, string Supports, double N, Bending[] Axes)
{
    /// <summary>The first root of tan k = k.</summary>
    public const double ProppedRoot = 4.493409457909064;

    public double Creep { get; init; }

    /// <summary>Null where they are the <see cref="Supports"/> about y.</summary>
    public string SupportsAboutZ { get; init; }

    public string Job
    {
        get
        {
            List<string> load = [$"N: {N}"];
            foreach ((Bending bending, string moment, string along, int sign) in
                new[] { (Axes[0], "My", "z", 1), (Axes[1], "Mz", "y", -1) }.Where(axis => axis.Item1 is not null))
            {
                (string Key, double Value)[] keys =
                [
                    ($"{moment}_top", bending.Top), ($"{moment}_bottom", bending.Bottom),
                    ($"H{along}", sign * bending.Head), ($"q{along}", sign * bending.Line),
                ];
                load.AddRange(keys.Where(each => each.Value != 0).Select(each => $"{each.Key}: {each.Value}"));
            }

            string axes = Axes[0] is null ? "z" : Axes[1] is null ? "y" : "both";
            string supports = SupportsAboutZ is null ? Supports : $"{{about_y: {Supports}, about_z: {SupportsAboutZ}}}";
            return Section.Job(
                $"kind: column, method: general, length: {1e3 * Length}, supports: {supports}, axes: {axes}, "
                + $"phi_ef: {Creep}, "
                + $"imperfection: {{y: {Axes[1]?.Bow ?? 0}, z: {Axes[0]?.Bow ?? 0}}}, loads: [{{{string.Join(", ", load)}}}]");
        }
    }

    public string SupportsAbout(int axis) => axis == 0 ? Supports : SupportsAboutZ ?? Supports;

    /// <summary>The least limit over all signs of the imperfections.</summary>
    public ColumnEnding Limit(int intervals)
    {
        static Bending[] Signed(Bending axis) => axis is { Bow: not 0 } ? [axis, axis with { Bow = -axis.Bow }] : [axis];
        return Signed(Axes[0])
            .SelectMany(y => Signed(Axes[1]).Select(z => new ColumnDifferences(this with { Axes = [y, z] }, intervals).Trace()))
            .MinBy(ending => ending.Factor);
    }

    /// <summary>The moment on the unstrained column at a share of the height, without what clamps add.</summary>
    public double FirstOrder(int axis, double height)
    {
        (Bending bending, string supports) = (Axes[axis], SupportsAbout(axis));
        double above = Length * (1 - height), fromBow = -N * bending.Bow / 1e3 * Mode(supports, height);
        return fromBow + (supports == "cantilever"
            ? bending.Top - bending.Head * above - bending.Line * above * above / 2
            : double.Lerp(bending.Bottom, bending.Top, height) + bending.Line * Length * height * above / 2);
    }

    private static double Propped(double height) =>
        Math.Sin(ProppedRoot * height) + ProppedRoot * (1 - height - Math.Cos(ProppedRoot * height));

    /// <summary>The first buckling mode, measured from the line of the axial force through the head.</summary>
    private static double Mode(string supports, double height) => supports switch
    {
        "pinned" => double.SinPi(height),
        "cantilever" => double.CosPi(height / 2),
        "fixed" => (1 - double.CosPi(2 * height)) / 2,
        _ => Propped(height) / Propped(2 * Math.Atan(ProppedRoot) / ProppedRoot),
    };
}

/// <summary>The load factor at which a path ends, and the share of the strain limits used there.</summary>
/// <param name="Factor">On the whole load.</param>
/// <param name="Usage">1 where a strain limit ends the path.</param>
/// <param name="Stalled">Whether Newton's method gave up first, so that the factor is only a lower bound.</param>
internal sealed record ColumnEnding(double Factor, double Usage, bool Stalled);
