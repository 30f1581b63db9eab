using System.Diagnostics;
using System.Text.Json.Nodes;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Tests.Structures;

namespace GpuSections.Tests.Studies.Dxf;

public sealed class EzdxfTests
{
    private const int Drawings = 36;

    [SkippableFact]
    public void Random_drawings_have_the_geometry_that_ezdxf_finds_in_them()
    {
        // The program ezdxf stands beside the Python that has its library.
        string python = Path.Combine(Path.GetDirectoryName(Installed.Program("ezdxf")), "python3");
        string script = Path.Combine(AppContext.BaseDirectory, "Studies", "Dxf", "random_drawings.py");
        using var folder = new TempFolder();
        using Process writer = Process.Start(
            new ProcessStartInfo(python, [script, folder.Root, $"{Drawings}"]) { RedirectStandardError = true });
        string errors = writer.StandardError.ReadToEnd();
        writer.WaitForExit();
        Assert.True(writer.ExitCode == 0, errors);

        Assert.All(Enumerable.Range(0, Drawings), seed =>
        {
            // R12 has no unit.
            string keys = "layers: {STÜTZE: concrete, Bewehrung: rebar}" + (seed % 3 == 0 ? ", drawing_units: mm" : "");
            var drawn = new TestDrawing(File.ReadAllBytes(folder[$"{seed}.dxf"]), keys);
            Assert.Empty(drawn.Warnings);
            Compare(JsonNode.Parse(File.ReadAllText(folder[$"{seed}.json"])), drawn);
        });
    }

    private static void Compare(JsonNode expected, TestDrawing drawn)
    {
        Point At(JsonNode pair) => new Point((double)pair[0], -(double)pair[1]) - drawn.Section.Reference;
        Point[] Turning(int index, int sign)
        {
            Point[] points = [.. expected["outlines"][index].AsArray().Select(At)];
            return sign * Outline.SignedArea(points) > 0 ? points : Outline.Reversed(points);
        }

        var fine = AreaMoments.Of([Turning(0, 1), Turning(1, -1)], [], default);
        TestSection.Near(fine.A, drawn.Concrete.A, 1e-6);
        Assert.InRange(fine.Centroid.Length, 0, 0.001);
        TestSection.Near(fine.ZZ, drawn.Concrete.ZZ, 1e-5);
        TestSection.Near(fine.YY, drawn.Concrete.YY, 1e-5);
        Assert.Equal(fine.YZ, drawn.Concrete.YZ, 1e-5 * fine.ZZ);
        Assert.Equal(expected["bars"].AsArray().Count, drawn.Section.Bars.Count);
        Assert.All(expected["bars"].AsArray(), circle => Assert.Contains(drawn.Section.Bars, bar =>
            (bar.At - At(circle)).Length < 1e-4 && Math.Abs(bar.Diameter.Value - 2 * (double)circle[2]) < 1e-4));
    }
}
