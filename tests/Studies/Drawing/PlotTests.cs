using GpuSections.Studies.Drawing;
using GpuSections.Tests.Verification;

namespace GpuSections.Tests.Studies.Drawing;

public sealed class PlotTests
{
    private static readonly Pen Curves = new(Ink.Red, 1);
    private static readonly Box Frame = new(50, 50, 400, 400);

    [Fact]
    public void A_gap_breaks_a_curve_and_a_lone_point_stays_visible()
    {
        (Picture picture, Plot plot) = UnitPlot();

        plot.Curve([new(0, 0), new(0.25, 0.25), PlotPoint.Gap, new(0.5, 0.5), PlotPoint.Gap, new(0.75, 0.75),
            new(1.25, 0.75)], Curves);

        PlotPoint[][] lines = [.. picture.Marks.OfType<PathMark>().Single(mark => mark.Pen == Curves).Lines];
        PlotPoint Rounded(PlotPoint spot) => new(Math.Round(spot.X, 3), Math.Round(spot.Y, 3));
        Assert.Equal([[new(50, 450), new(150, 350)], [new(350, 150), new(450, 150)]],
            lines.Select(line => line.Select(Rounded).ToArray()));
        Assert.Equal(new PlotPoint(250, 250), Assert.Single(picture.Marks.OfType<DiscMark>()).Centre);
    }

    [Fact]
    public void Labels_sit_on_their_curves_and_cover_neither_other_curves_nor_each_other()
    {
        for (int seed = 0; seed < 15; seed++)
        {
            (var random, (_, Plot plot)) = (new Random(seed), UnitPlot());
            (int count, double flatness) = (random.Next(3, 26), random.Between(0.4, 1));
            PlotPoint[][] arcs =
                [.. Enumerable.Range(0, count).Select(curve => 0.2 + 0.8 * curve / count).Select(radius =>
                Enumerable.Range(0, 901).Select(step => radius * PlotPoint.Direction(step / 10.0))
                    .Select(at => at with { Y = flatness * at.Y }).ToArray())];
            foreach ((int curve, PlotPoint[] arc) in arcs.Index())
            {
                plot.Curve(arc, Curves, [$"No. {curve}"], arc[450]);
            }

            IReadOnlyList<PlacedLabel> labels = plot.Finish();

            Assert.Equal(count, labels.Count);
            foreach ((int own, PlacedLabel label) in labels.Index())
            {
                PlotPoint[] box = label.Corners;
                Assert.Equal([own], Enumerable.Range(0, count).Where(curve => arcs[curve].Any(at => Covers(box, plot[at]))));
                Assert.DoesNotContain(
                    labels.Where(other => other != label).SelectMany(other => other.Corners), at => Covers(box, at));
                Assert.All(box, corner => Assert.True(Frame.Contains(corner)));
            }
        }
    }

    [Fact]
    public void Numbers_and_fine_lines_fall_on_round_values_that_take_in_the_data()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 500; trial++)
        {
            double size = Math.Pow(10, random.Between(-5, 6)), least = size * random.Between(-2, 1),
                length = random.Between(150, 600);

            var axis = PlotAxis.Around("x", [least, least + size, double.NaN], length);

            Assert.InRange(axis.Share(least), -1e-3, 0.25);
            Assert.InRange(axis.Share(least + size), 0.75, 1 + 1e-3);
            Assert.Equal(0, Math.IEEERemainder(axis.Step / axis.FineStep(length), 1), 1e-9);
            Assert.All(axis.Multiples(axis.Step), value => Assert.Equal(
                value, double.Parse(axis.Number(value).Replace('−', '-'), System.Globalization.CultureInfo.InvariantCulture),
                1e-9 * size));
        }
    }

    [Fact]
    public void The_font_has_every_symbol_and_markup_sets_them()
    {
        var line = new TextLine(
            Label.Formula("A step at λ\u0304 = M_{Ed} d^{2} [m] αβγεζμνξρσφχω ‰ ± − · … –"), new TextStyle(10));

        Assert.True(line.IsComplete);
        Assert.Equal(["λ\u0304", "M", "d"], line.Runs.Where(run => run.Run.Italic).Select(run => run.Run.Text));
        Assert.True(line.Runs.Single(run => run.Run.Text == "Ed").Places[0].Y > 0);
        Assert.True(line.Runs.Single(run => run.Run.Text == "2").Places[0].Y < 0);
    }

    private static (Picture, Plot) UnitPlot()
    {
        var picture = new Picture(500, 500, "");
        return (picture, new Plot(picture, Frame, new PlotAxis("x", 0, 1, 0.1), new PlotAxis("y", 0, 1, 0.1)));
    }

    private static bool Covers(PlotPoint[] corners, PlotPoint spot) =>
        Enumerable.Range(0, 4).All(side => (corners[(side + 1) % 4] - corners[side]).Normal.Dot(spot - corners[side]) > 0);
}
