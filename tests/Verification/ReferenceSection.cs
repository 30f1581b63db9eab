namespace GpuSections.Tests.Verification;

/// <summary>The materials of a reference section. A job knows each by its name in lower case.</summary>
internal enum Role
{
    Concrete,
    Steel,
    Rebar,
    Tendon,
}

/// <summary>A figure of one material; a sign of -1 takes it away.</summary>
internal sealed record Region(Figure Figure, Role Role, int Sign = 1);

/// <summary>A bar, which displaces concrete.</summary>
internal sealed record Bar(double Y, double Z, double Area, Role Role = Role.Rebar);

/// <summary>A section twice over: as the keys of a job, and as figures that it integrates in slices.</summary>
internal sealed record ReferenceSection(string ShapeKeys, Region[] Regions, Bar[] Bars, ReferenceLaw[] Laws)
{
    private static readonly ReferenceLaw Unit = new("", _ => 1, []);
    private static readonly string[] Names = ["concrete", "steel", "rebar", "tendon"];

    public bool Net { get; init; } = true;

    public bool HasCurvedEdges { get; init; }

    /// <summary>The strain at the pivot of a fully compressed section.</summary>
    public double Centric { get; init; } = ReferenceLaw.None;

    public (double Y, double Z)? Reference { get; init; }

    public (double Y, double Z) Centroid { get; } = CentroidOf(Regions);

    public Role[] Used { get; } = [.. Regions.Select(region => region.Role).Union(Bars.Select(bar => bar.Role))];

    /// <summary>Half the diagonal of the bounding box, in m.</summary>
    public double Radius { get; } = double.Hypot(Width(Regions, 1, 0), Width(Regions, 0, 1)) / 2e3;

    public (double Y, double Z) Origin => Reference ?? Centroid;

    public bool IsExact => !HasCurvedEdges && Used.All(role => this[role].IsPolynomial);

    /// <summary>In kN, positive.</summary>
    public double Squash => -Changed(law => law.RigidPlastic()).Forces(new Plane(-1, 0, 0)).N;

    public ReferenceLaw this[Role role] => Laws[(int)role];

    public static string Name(Role role) => Names[(int)role];

    public string Job(string analysis)
    {
        IEnumerable<string> bars =
            Bars.Select(bar => $"{{area: {bar.Area}, material: {Name(bar.Role)}, at: [[{bar.Y}, {bar.Z}]]}}");
        return $"materials:\n{string.Concat(Used.Select(role => $"  {Name(role)}: {this[role].Yaml}\n"))}"
            + $"section: {{{ShapeKeys}, net: {(Net ? "true" : "false")}"
            + (Reference is var (y, z) ? $", reference: [{y}, {z}]" : "")
            + (Bars.Length > 0 ? $", bars: [{string.Join(", ", bars)}]" : "")
            + $"}}\nanalysis: {{{analysis}}}\n";
    }

    public ReferenceSection Changed(Func<ReferenceLaw, ReferenceLaw> change) => this with { Laws = [.. Laws.Select(change)] };

    public ReferenceSection With(Role role, ReferenceLaw law) =>
        this with { Laws = [.. Laws.Select((old, index) => index == (int)role ? law : old)] };

    /// <summary>Forces as one number in kN, with the moments as couples across the section.</summary>
    public double Size(Load load) => Math.Max(Math.Abs(load.N), double.Hypot(load.My, load.Mz) / Radius);

    public Load Forces(Plane plane)
    {
        double slope = double.Hypot(plane.ChiY, plane.ChiZ);
        (double dy, double dz) = slope == 0 ? (0, 1) : (-plane.ChiZ / slope, plane.ChiY / slope);
        (double y0, double z0) = Origin;
        Load sum = default;
        foreach ((Figure figure, Role role, int sign) in Regions)
        {
            double offset = plane.At(-y0, -z0) - Shift(role, plane);
            (double force, double y, double z) = figure.Integrate(this[role], offset, slope / 1e3, dy, dz);
            sum += sign * new Load(force / 1e3, (z - force * z0) / 1e6, (force * y0 - y) / 1e6);
        }

        foreach ((double y, double z, double area, Role role) in Bars)
        {
            double strain = plane.At(y - y0, z - z0);
            double displaced = Net ? this[Role.Concrete].Curve(strain - Shift(Role.Concrete, plane)) : 0;
            sum += Load.At(area * (this[role].Curve(strain - Shift(role, plane)) - displaced), y - y0, z - z0);
        }

        return sum;
    }

    /// <summary>The range of a material's strain, less its free strain.</summary>
    public (double Least, double Most) Strains(Role role, Plane plane)
    {
        double slope = double.Hypot(plane.ChiY, plane.ChiZ), offset = plane.At(-Origin.Y, -Origin.Z) - this[role].FreeStrain;
        (double dy, double dz) = slope == 0 ? (0, 1) : (-plane.ChiZ / slope, plane.ChiY / slope);
        (double Least, double Most)[] extents =
        [
            .. Regions.Where(region => region.Role == role && region.Sign > 0).Select(region => region.Figure.Extent(dy, dz)),
            .. Bars.Where(bar => bar.Role == role).Select(bar => (bar.Y * dy + bar.Z * dz, bar.Y * dy + bar.Z * dz)),
        ];
        return (offset + slope / 1e3 * extents.Min(each => each.Least), offset + slope / 1e3 * extents.Max(each => each.Most));
    }

    /// <summary>The greatest share of a strain limit that a plane uses.</summary>
    public double Usage(Plane plane) => Used.Max(role =>
    {
        ((double least, double most), (double compression, double tension)) = (Strains(role, plane), this[role].Limit);
        // EN 1992-1-1 figure 6.1: pivot C lies (1 - eps_c / eps_cu) h below the most compressed fibre.
        bool pivots = role == Role.Concrete && Centric != ReferenceLaw.None;
        double atPivot = pivots ? -double.Lerp(least, most, 1 - Centric / compression) / Centric : 0;
        return Math.Max(atPivot, Math.Max(-least / compression, most / tension));
    });

    /// <summary>
    /// How far the strain of an extreme fibre is open, where a round corner is known to 1e-4 of the section's size.
    /// </summary>
    public double StrainTolerance(Plane plane) =>
        Regions.Any(region => region.Figure is RoundedRectangle) ? 1e-4 * Radius * double.Hypot(plane.ChiY, plane.ChiZ) : 0;

    public double UsageTolerance(Plane plane) => 1e-4 + StrainTolerance(plane) / this[Role.Concrete].Limit.Compression;

    /// <summary>The multiple of a plane that reaches the first limit, or null if none does.</summary>
    public Plane? Ultimate(Plane direction) =>
        Usage(1e3 * direction) < 1 ? null : Roots.Bisect(factor => Usage(factor * direction) - 1, 0, 1e3) * direction;

    private static double Width(Region[] regions, double dy, double dz) =>
        regions.Max(region => region.Figure.Extent(dy, dz).Most) - regions.Min(region => region.Figure.Extent(dy, dz).Least);

    private static (double Y, double Z) CentroidOf(Region[] regions)
    {
        (double area, double y, double z) = (0, 0, 0);
        foreach (Region region in regions)
        {
            (double One, double Y, double Z) part = region.Figure.Integrate(Unit, 0, 0, 0, 1);
            (area, y, z) = (area + region.Sign * part.One, y + region.Sign * part.Y, z + region.Sign * part.Z);
        }

        return (y / area, z / area);
    }

    private double Shift(Role role, Plane plane) => this[role].FreeStrain
        + (this[role].BlockDepth is { } depth ? (1 - depth) * Math.Min(0, Strains(role, plane).Least) : 0);
}
