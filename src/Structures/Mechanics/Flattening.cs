using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Mechanics;

/// <summary>Turns a section into the kernels' table.</summary>
internal static class Flattening
{
    /// <summary>An offset of the centroid below this share of the size is rounding, and must not bend the section.</summary>
    private const double CentroidNoise = 1e-11;

    /// <summary>In MPa. It keeps the scale of a section without stiffness above zero.</summary>
    private const double LeastModulus = 1e-6;

    private const double LeastStrainScale = 2e-5, UsualStrainScale = 2e-3;

    /// <summary>The share of a strain limit, which leaves room for rounding.</summary>
    private const double StiffensAt = 1 - 1e-7;

    /// <summary>The strain over which a ramp rises to the strength, beside rigid-plastic limits of ±1.</summary>
    private const double Ramp = 1e-8;

    /// <param name="section">What is laid out.</param>
    /// <param name="limits">Its strain limits.</param>
    /// <param name="creep">φef, which stretches every strain of concrete by 1 + φef: EN 1992-1-1 5.8.6 (4).</param>
    /// <param name="fault">Makes the exception for a material that does not suit the limits.</param>
    /// <param name="stiffens">See <see cref="FlatSection.Stiffened"/>.</param>
    /// <param name="ramps">See <see cref="FlatSection.Ramped"/>.</param>
    public static FlatSection Flatten(
        Section section, Limits limits, double creep, Func<Material, string, Exception> fault, bool stiffens = false,
        bool ramps = false)
    {
        AreaMoments gross = section.GrossMoments();
        List<Material> materials = [.. section.Regions.Select(region => region.Material)];

        foreach (Bar bar in section.Bars)
        {
            if (!materials.Contains(bar.Material))
            {
                materials.Add(bar.Material);
            }
        }

        double noise = CentroidNoise * Math.Sqrt(gross.A);
        var centroid = new Point(
            Math.Abs(gross.Centroid.Y) < noise ? 0 : gross.Centroid.Y, Math.Abs(gross.Centroid.Z) < noise ? 0 : gross.Centroid.Z);

        var table = new SectionTableBuilder();
        ResidualPattern[] patterns = section.ResidualStress is null ? [] : ResidualPattern.Of(section, centroid, fault);
        var zones = new Zone[materials.Count];
        double stiffness = 0, strainScale = UsualStrainScale;
        for (int index = 0; index < zones.Length; index++)
        {
            Material material = materials[index];
            double stretch = material.Role == MaterialRole.Concrete ? 1 + creep : 1;
            LawPiece[] pieces = limits.Plastic ? PlasticPieces(material, fault) : Pieces(material, stretch);
            StrainBounds bounds = limits.Plastic ? new(-1, 1) : Bounds(material, limits, stretch, fault);
            double modulus = material.Law.Modulus ?? material.Law.Strength.Compression / UsualStrainScale;
            pieces = stiffens ? Stiffened(pieces, bounds, modulus) : pieces;
            pieces = ramps ? RampedPieces(material.Law.Strength) : pieces;
            AddLaw(table, pieces);
            foreach (LawPiece piece in pieces)
            {
                strainScale = Math.Min(strainScale, Math.Min(KinkStrain(piece.From, material), KinkStrain(piece.To, material)));
            }

            Region? region = index < section.Regions.Count ? section.Regions[index] : null;
            Circle[] hull = region is null ? [] : AddArea(table, region, centroid);
            foreach (ResidualPattern pattern in patterns)
            {
                pattern.CutOut(table, material);
            }

            Point[] bars = AddBars(table, section, material, centroid, out double barArea);
            zones[index] = new Zone(material, pieces, bounds, hull, bars);
            table.EndZone(zones[index].Bounds, limits.Plastic ? null : material.Law.BlockDepth);
            double area = region?.Moments().A ?? 0;
            stiffness += modulus / stretch * (barArea + area);
        }

        foreach (ResidualPattern pattern in patterns)
        {
            pattern.AddPlates(table, zones[materials.IndexOf(pattern.Steel)].Pieces);
        }

        return new FlatSection(
            section, table.Build(Math.Max(stiffness, LeastModulus * gross.A), strainScale), zones, centroid, limits.Plastic)
        {
            Limits = limits,
            Creep = creep,
            Ramped = limits.Plastic && !ramps ? WithRamps(section, limits, fault) : null,
        };
    }

    public static void AddLaw(SectionTableBuilder table, LawPiece[] pieces)
    {
        foreach (LawPiece piece in pieces)
        {
            table.AddPiece(piece.From, piece.To, piece.Origin, piece.C0, piece.C1, piece.C2, piece.C3, piece.D);
        }
    }

    public static void AddOutline(SectionTableBuilder table, ReadOnlySpan<Point> corners)
    {
        Point from = corners[^1];
        foreach (Point to in corners)
        {
            table.AddEdge(from.Y, from.Z, to.Y, to.Z);
            from = to;
        }
    }

    private static double KinkStrain(double strain, Material material) =>
        strain == material.FreeStrain ? UsualStrainScale : Math.Max(LeastStrainScale, Math.Abs(strain - material.FreeStrain));

    private static LawPiece[] Pieces(Material material, double stretch)
    {
        LawPiece[] pieces = [.. material.Law.Pieces()];
        double free = material.FreeStrain;
        foreach (ref LawPiece p in pieces.AsSpan())
        {
            p = new LawPiece(
                free + stretch * p.From, free + stretch * p.To, free + stretch * p.Origin,
                p.C0, p.C1 / stretch, p.C2 / (stretch * stretch), p.C3 / (stretch * stretch * stretch), p.D / stretch);
        }

        return pieces;
    }

    private static LawPiece[] Stiffened(LawPiece[] pieces, StrainBounds bounds, double modulus)
    {
        (double least, double most) = (StiffensAt * bounds.Lowest, StiffensAt * bounds.Highest);
        double Stress(double strain) =>
            Array.Find(pieces, piece => piece.From < strain && strain <= piece.To).Stress(strain);
        LawPiece[] all =
        [
            new(double.NegativeInfinity, least, least, Stress(least), modulus),
            .. pieces.Select(piece => piece with { From = Math.Max(piece.From, least), To = Math.Min(piece.To, most) }),
            new(most, double.PositiveInfinity, most, Stress(most), modulus),
        ];
        return Array.FindAll(all, piece => piece.From < piece.To);
    }

    private static LawPiece[] PlasticPieces(Material material, Func<Material, string, Exception> fault) =>
        material.Law.Strength switch
        {
            var (compression, tension) when double.IsInfinity(compression + tension) =>
                throw fault(material, "an elastic law has no strength, which 'limits: plastic' needs."),
            (var compression, 0) => [LawPiece.Below(0, -compression)],
            var (compression, tension) => [LawPiece.Below(0, -compression), LawPiece.Above(0, tension)],
        };

    private static Lazy<SectionTable> WithRamps(
        Section section, Limits limits, Func<Material, string, Exception> fault) =>
        new(() => Flatten(section, limits, 0, fault, ramps: true).Table);

    /// <summary>The ramp passes through zero, and no stress on it exceeds a strength.</summary>
    private static LawPiece[] RampedPieces((double Compression, double Tension) strength)
    {
        double slope = Math.Max(strength.Compression, strength.Tension) / Ramp;
        (double from, double to) = (-strength.Compression / slope, strength.Tension / slope);
        LawPiece[] pieces = [LawPiece.Below(from, -strength.Compression), new(from, to, 0, 0, slope)];
        return strength.Tension == 0 ? pieces : [.. pieces, LawPiece.Above(to, strength.Tension)];
    }

    private static StrainBounds Bounds(Material material, Limits limits, double stretch, Func<Material, string, Exception> fault)
    {
        (double compression, double tension) = limits.For(material);
        double free = material.FreeStrain;
        var bounds = new StrainBounds(free - stretch * compression, free + stretch * tension);
        if (material.Role == MaterialRole.Concrete && limits.CentricFor(material) is { } centric && double.IsFinite(centric))
        {
            // EN 1992-1-1 figure 6.1: pivot C lies (1 - εc2 / εcu2) h below the most compressed fibre.
            bounds = centric <= compression && double.IsFinite(compression)
                ? bounds with { Pivot = free - stretch * centric, PivotDepth = 1 - centric / compression }
                : throw fault(material, "'limits.centric' needs a limit for concrete that is at least as large.");
        }

        return bounds is { Lowest: < 0, Highest: > 0, Pivot: < 0 }
            ? bounds
            : throw fault(
                material, "its free_strain is as large as its strain limit. Strains are plain numbers, such as -0.0004.");
    }

    private static Circle[] AddArea(SectionTableBuilder table, Region region, Point centroid)
    {
        List<Point> corners = [];
        foreach (Point[] outline in region.Outlines)
        {
            Point[] centred = Array.ConvertAll(outline, corner => corner - centroid);
            AddOutline(table, centred);
            corners.AddRange(centred);
        }

        List<Circle> hull = [.. ConvexHull.Of(corners.ToArray()).Select(corner => new Circle(corner, 0, 1))];
        foreach (Circle circle in region.Circles)
        {
            Point centre = circle.Centre - centroid;
            table.AddDisc(centre.Y, centre.Z, circle.Radius, circle.Sign);
            if (circle.Sign > 0)
            {
                hull.Add(circle with { Centre = centre });
            }
        }

        hull.ForEach(fibre => table.AddFibre(fibre.Centre.Y, fibre.Centre.Z, fibre.Radius));
        return [.. hull];
    }

    /// <summary>Adds the material's own bars, and with a negative area those that displace it.</summary>
    private static Point[] AddBars(SectionTableBuilder table, Section section, Material material, Point centroid, out double area)
    {
        List<Point> centres = [];
        area = 0;
        foreach (Bar bar in section.Bars)
        {
            Point at = bar.At - centroid;
            if (bar.Material == material)
            {
                table.AddPoint(at.Y, at.Z, bar.Area);
                centres.Add(at);
                area += bar.Area;
            }

            if (bar.Displaces && bar.Host == material)
            {
                table.AddPoint(at.Y, at.Z, -bar.Area);
            }
        }

        foreach (Point corner in ConvexHull.Of(centres.ToArray()))
        {
            table.AddFibre(corner.Y, corner.Z);
        }

        return [.. centres];
    }
}
