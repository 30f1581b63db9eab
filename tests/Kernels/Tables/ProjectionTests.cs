using GpuSections.Kernels.Tables;

namespace GpuSections.Tests.Kernels.Tables;

public class ProjectionTests
{
    [Theory]
    [InlineData(false, 100, 400, 60)]
    [InlineData(true, 200, 200, 150)]
    public void A_rectangle_becomes_one_edge_at_its_width_and_four_bars_two(
        bool alongZ, double reach, double width, double lever)
    {
        var table = new SectionTableBuilder();
        table.AddPiece(-1, 1, 0, 0, 1000);
        (double Y, double Z)[] corners = [(-100, -200), (100, -200), (100, 200), (-100, 200)];
        foreach (((double y, double z), (double toY, double toZ)) in corners.Zip([.. corners[1..], corners[0]]))
        {
            table.AddEdge(y, z, toY, toZ);
            table.AddFibre(y, z);
            table.AddPoint(60 * Math.Sign(y), 150 * Math.Sign(z), 500);
        }

        table.EndZone(new StrainBounds(-1, 1));

        SectionTable projected = table.Build(1, 1).Projected(alongZ);

        int[] zone = projected.Layout.Entries[ZoneEntry.First..];
        double[] Records(int run) => projected.Numbers[zone[run]..zone[run + 1]];
        Assert.Equal(reach, projected.Numbers[Scale.Y]);
        Assert.Equal([reach, width, -2 * reach, 0], Records(ZoneEntry.Edges));
        Assert.Equal([-lever, 0, 1000, lever, 0, 1000], Records(ZoneEntry.Points));
        Assert.Equal([-reach, 0, 0, reach, 0, 0], Records(ZoneEntry.Fibres));
    }
}
