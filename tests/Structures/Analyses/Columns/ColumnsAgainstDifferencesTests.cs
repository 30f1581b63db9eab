using GpuSections.Tests.Verification;
using Xunit.Abstractions;
using static GpuSections.Tests.Verification.RandomSections;

namespace GpuSections.Tests.Structures.Analyses.Columns;

public sealed class ColumnsAgainstDifferencesTests(ITestOutputHelper output)
{
    private const double Accuracy = 0.002;

    private static readonly (string Name, double BucklingLength)[] Supports =
        [("pinned", 1), ("cantilever", 2), ("fixed-pinned", 0.7), ("fixed", 0.5)];

    [Fact]
    public void About_one_axis() => Agreement.Over(16, output, (seed, random, agreement) =>
        Compare(Column(seed, random, Section(random), biaxial: false), agreement));

    [Fact]
    public void About_both_axes() => Agreement.Over(8, output, (seed, random, agreement) =>
        Compare(Column(seed, random, Section(random), biaxial: true), agreement));

    [Fact]
    public void With_each_pair_of_different_supports_about_the_two_axes() =>
        Agreement.Over(12, output, (seed, random, agreement) =>
        {
            ReferenceSection section = Section(random);
            ReferenceColumn aboutY = Column(seed, random, section, biaxial: true);
            ReferenceColumn aboutZ = Column(seed + 1 + seed % 3, random, section, biaxial: true);
            Compare(
                aboutY with
                {
                    Length = Math.Min(aboutY.Length, aboutZ.Length),
                    SupportsAboutZ = aboutZ.Supports,
                    Axes = [aboutY.Axes[0], aboutZ.Axes[1]],
                },
                agreement);
        });

    [Fact]
    public void With_free_strains_creep_and_another_reference() => Agreement.Over(8, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.WithFreeStrains(Section(random));
        double creep = random.OneOf(0, 0.8, 2);
        section = random.Next(3) == 0 ? random.WithReference(section) : section;
        ReferenceColumn young = Column(seed, random, section, biaxial: random.Next(3) == 0);
        ReferenceSection crept = section.With(Role.Concrete, section[Role.Concrete].Crept(creep));
        Compare(young with { Section = crept, Creep = creep }, agreement, young);
    });

    [Fact]
    public void Of_steel_and_composite_sections() => Agreement.Over(4, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(random.OneOf(Family.Profile, Family.FilledProfile, Family.FilledBox));
        section = section.With(Role.Steel, ReferenceLaw.Steel(355, 210000, random.OneOf(0.006, 0.02)));
        Compare(Column(seed, random, section, biaxial: false), agreement);
    });

    [Fact]
    public void Under_little_compression_or_under_tension() => Agreement.Over(8, output, (seed, random, agreement) =>
    {
        ReferenceSection section = Section(random).With(Role.Rebar, ReferenceLaw.Hardening(500, 200000, 0.01, 540));
        ReferenceColumn column = Column(seed, random, section, biaxial: random.Next(4) == 0);
        Compare(column with { N = random.OneOf(0.1, 0.02, 0, -0.1) * column.N }, agreement);
    });

    private static ReferenceSection Section(Random random)
    {
        ReferenceSection section = random.Section(random.OneOf(
            Family.Rectangle, Family.Rectangle, Family.Unsymmetric, Family.Tee, Family.HollowPolygon, Family.Circle,
            Family.FilledTube));
        return random.Next(4) == 0 ? section.With(Role.Concrete, random.Sargin()) : section;
    }

    private static ReferenceColumn Column(int seed, Random random, ReferenceSection section, bool biaxial)
    {
        (string supports, double bucklingLength) = Supports[seed % Supports.Length];
        double length = Math.Round(random.Between(6, 50) * section.Radius / bucklingLength, 1);
        double force = Math.Round(section.Squash / 3);
        Bending Bending()
        {
            double moment = force * section.Radius * random.OneOf(0.03, 0.2, 0.6, 2);
            double Some(double size) => Math.Round(random.Between(-size, size), 3);
            return new Bending(
                Top: supports == "fixed" ? 0 : Some(moment),
                Bottom: supports == "pinned" ? Some(moment) : 0,
                Head: supports == "cantilever" ? Some(moment / length) : 0,
                Line: supports == "fixed" || random.Next(3) == 0 ? Some(2 * moment / Math.Pow(bucklingLength * length, 2)) : 0,
                Bow: Math.Round(random.OneOf(0, 1, 2.5, 5) * bucklingLength * length, 1));
        }

        Bending[] axes = biaxial ? [Bending(), Bending()] : random.Next(3) == 0 ? [null, Bending()] : [Bending(), null];
        return new ReferenceColumn(section, length, supports, -force, axes);
    }

    private static void Compare(ReferenceColumn column, Agreement agreement, ReferenceColumn young = null)
    {
        Row row = TestJob.Run(column.Job).Single();
        if (!agreement.Holds("solved", row.Status == "ok", () => $"{row}\n{column.Job}"))
        {
            return;
        }

        // The coarse mesh settles most cases; where it differs, the finer one decides.
        ColumnEnding Limit(int mesh) =>
            new[] { column, young }.Where(age => age is not null).Select(age => age.Limit(mesh)).MinBy(each => each.Factor);
        ColumnEnding coarse = Limit(32);
        ColumnEnding limit = Math.Abs(row["load_factor"] / coarse.Factor - 1) < Accuracy / 4 ? coarse : Limit(96);
        string Describe() => $"Expected {limit} (coarse {coarse.Factor}), got {row}\n{column.Job}";
        agreement.Within("load factor", row["load_factor"] / limit.Factor - 1, Accuracy, Describe);
        agreement.Holds("failure", limit.Usage > 0.9 || row.Text("failure") == "stability", Describe);
    }
}
