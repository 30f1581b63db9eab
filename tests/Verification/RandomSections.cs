namespace GpuSections.Tests.Verification;

/// <summary>Seeded sections of every family, and strain planes for them.</summary>
internal static class RandomSections
{
    /// <summary>Those up to <see cref="Family.Circle"/> are reinforced concrete.</summary>
    public enum Family
    {
        Rectangle,
        Unsymmetric,
        Tee,
        HollowPolygon,
        Circle,
        FilledTube,
        FilledBox,
        FilledProfile,
        EncasedProfile,
        Profile,
        Plain,
    }

    public static double Between(this Random random, double from, double to) => double.Lerp(from, to, random.NextDouble());

    public static double Whole(this Random random, int from, int to) => random.Next(from, to + 1);

    public static T OneOf<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>The families in turn, with laws whose stress never falls.</summary>
    public static ReferenceSection Section(this Random random, int seed) =>
        random.Section((Family)(seed % Enum.GetValues<Family>().Length));

    public static ReferenceSection Section(this Random random, Family family)
    {
        double fc = random.Whole(12, 60), fy = random.Whole(235, 550);
        ReferenceLaw concrete = random.OneOf(
            ReferenceLaw.Parabola(fc), ReferenceLaw.Parabola(fc), ReferenceLaw.Bilinear(fc, 0.00175, 0.0035),
            ReferenceLaw.Parabola(fc, 0.0023, 0.0029, random.OneOf(1.4, 1.59, 1.75)));
        ReferenceLaw Steel() => random.OneOf(
            ReferenceLaw.Steel(fy, 200000), ReferenceLaw.Steel(fy, 205000, 0.01), ReferenceLaw.Steel(fy, 210000, 0.045),
            ReferenceLaw.Hardening(fy, 200000, 0.025, fy + 40));
        ReferenceLaw tendon = ReferenceLaw.Hardening(1400, 195000, 0.02, 1550) with { FreeStrain = -0.005 };
        return Shape(random, family, [concrete, Steel(), Steel(), tendon]) with { Net = random.Next(3) > 0 };
    }

    public static ReferenceLaw Sargin(this Random random)
    {
        // EN 1992-1-1 table 3.1.
        double fcm = random.Whole(20, 58);
        return ReferenceLaw.Sargin(
            fcm, Math.Round(22000 * Math.Pow(fcm / 10, 0.3)), Math.Round(0.0007 * Math.Pow(fcm, 0.31), 5), 0.0035);
    }

    /// <summary>Shrinks the concrete, and may turn the first bar into a tendon.</summary>
    public static ReferenceSection WithFreeStrains(this Random random, ReferenceSection section)
    {
        Bar[] bars = section.Bars.Length > 0 && random.Next(2) == 0
            ? [section.Bars[0] with { Role = Role.Tendon, Area = 100 }, .. section.Bars[1..]]
            : section.Bars;
        return new ReferenceSection(section.ShapeKeys, section.Regions, bars, section.Laws)
        {
            Net = section.Net,
            HasCurvedEdges = section.HasCurvedEdges,
        }.With(Role.Concrete, section[Role.Concrete] with { FreeStrain = -random.Whole(1, 5) / 1e4 });
    }

    public static ReferenceSection WithReference(this Random random, ReferenceSection section) => section with
    {
        Reference =
            (Math.Round(section.Centroid.Y) + random.Whole(-90, 90), Math.Round(section.Centroid.Z) + random.Whole(-90, 90)),
    };

    /// <summary>Strains near one per mille. Some planes are uniform or nearly so, and some bend about one axis.</summary>
    public static Plane Plane(this Random random, ReferenceSection section)
    {
        double tilt = random.Next(8) == 0 ? random.OneOf(0, 1, 0.01, 0.99, 0.5) : random.NextDouble();
        (double sin, double cos) = double.SinCosPi(random.Next(4) == 0 ? random.Next(4) / 2.0 : random.Between(0, 2));
        double curvature = 1.5e-3 * double.SinPi(tilt) / section.Radius;
        return new Plane(1e-3 * double.CosPi(tilt), curvature * cos, curvature * sin);
    }

    private static ReferenceSection Shape(Random random, Family family, ReferenceLaw[] laws)
    {
        double b = 10 * random.Whole(25, 60), h = 10 * random.Whole(25, 70), t = random.Whole(5, 14);
        double area = random.Whole(110, 700);
        Bar[] Equal(IEnumerable<(double Y, double Z)> places) => [.. places.Select(at => new Bar(at.Y, at.Z, area))];
        Bar[] Unequal(IEnumerable<(double Y, double Z)> places) =>
            [.. places.Select(at => new Bar(at.Y, at.Z, random.Whole(80, 800)))];
        Region Part((double, double)[] corners, Role role = Role.Concrete, int sign = 1) =>
            new(new Polygon(corners), role, sign);
        ReferenceSection Curved(string keys, Region[] regions, Bar[] bars) =>
            new(keys, regions, bars, laws) { HasCurvedEdges = true };
        string rectangle = $"shape: rectangle, b: {b}, h: {h}";
        string profile = $"shape: I, h: {h}, b: {b}, tw: {t}, tf: {t + 6}, r: 21";
        (double, double)[] box = Drawn.Rectangle(b, h), corners = Drawn.Rectangle(b - 110, h - 110);
        (double, double)[] steel = Drawn.Profile(h, b, t, t + 6, 21), chamber = Drawn.Chamber(h, b, t, t + 6, 21);
        var core = new RoundedRectangle(b - 2 * t, h - 2 * t, t);
        double turn = random.OneOf(0, 0, 180, random.Whole(1, 359));
        return family switch
        {
            Family.Rectangle => new(rectangle, [Part(box)], Equal(corners), laws),
            Family.Unsymmetric => new(rectangle, [Part(box)], Unequal(corners[random.Next(3)..]), laws),
            Family.Tee => new(
                $"shape: T, b: {b + 200}, h: {h}, bw: 220, hf: 120, rotate: {turn}",
                [Part(Drawn.Turned(Drawn.Tee(b + 200, h, 220, 120), turn))],
                Unequal(Drawn.Turned([(-60, h / 2 - 50), (60, h / 2 - 50), (-b / 2, 50 - h / 2), (b / 2, 50 - h / 2)], turn)),
                laws),
            Family.HollowPolygon => HollowPolygon(random, laws),
            Family.Circle => Curved(
                $"shape: circle, d: {h}", [new(new Disc(h / 2), Role.Concrete)],
                Equal(Drawn.Ring(random.Next(5, 9), h / 2 - 50))),
            Family.FilledTube => Curved(
                $"shape: tube, d: {h}, t: {t}, fill: concrete",
                [new(new Disc(h / 2), Role.Steel), new(new Disc(h / 2 - t), Role.Steel, -1),
                    new(new Disc(h / 2 - t), Role.Concrete)],
                Equal(Drawn.Ring(random.OneOf(0, 6), h / 2 - 55))),
            Family.FilledBox => Curved(
                $"shape: box, b: {b}, h: {h}, t: {t}, fill: concrete",
                [new(new RoundedRectangle(b, h, 1.5 * t), Role.Steel), new(core, Role.Steel, -1), new(core, Role.Concrete)],
                []),
            Family.FilledProfile => Curved(
                $"{profile}, fill: concrete", [Part(steel, Role.Steel), Part(chamber), Part(Drawn.Turned(chamber, 180))],
                Equal(corners)),
            Family.EncasedProfile => Curved(
                $"parts: [{{shape: rectangle, b: {b + 200}, h: {h + 160}}}, {{{profile}, at: [15, -20]}}]",
                [
                    Part(Drawn.Rectangle(b + 200, h + 160)), Part(Drawn.Turned(steel, 0, 15, -20), Role.Concrete, -1),
                    Part(Drawn.Turned(steel, 0, 15, -20), Role.Steel),
                ],
                Equal(Drawn.Rectangle(b + 110, h + 70))),
            Family.Profile => Curved($"{profile}, rotate: {turn}", [Part(Drawn.Turned(steel, turn), Role.Steel)], []),
            _ => new(rectangle, [Part(box)], [], laws),
        };
    }

    /// <summary>A star with a hole, in either direction, and far from the origin.</summary>
    private static ReferenceSection HollowPolygon(Random random, ReferenceLaw[] laws)
    {
        (double y, double z, int count) = (random.Whole(-9000, 9000), random.Whole(-9000, 9000), random.Next(5, 10));
        double sense = random.OneOf(360.0, -360.0);
        (double Y, double Z)[] outline =
        [
            .. Enumerable.Range(0, count).Select(i => Drawn.Turned([(random.Whole(220, 450), 0)], sense * i / count, y, z)[0])
                .Select(corner => (Math.Round(corner.Y), Math.Round(corner.Z))),
        ];
        (double, double)[] hole = Drawn.Turned(Drawn.Rectangle(80, 120), 0, y + 10, z);
        return new(
            $"shape: polygon, points: {Drawn.List(outline)}, holes: [{Drawn.List(hole)}]",
            [new(new Polygon(outline), Role.Concrete), new(new Polygon(hole), Role.Concrete, -1)],
            [.. outline.Select(corner => new Bar((3 * corner.Y + y) / 4, (3 * corner.Z + z) / 4, random.Whole(100, 700)))], laws);
    }
}
