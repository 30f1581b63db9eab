using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections.Drawings;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Dxf;

/// <summary>Reads the DXF files that a job names, and remembers the layers that it took from them.</summary>
internal sealed class DxfDrawings(InputFiles files, Action<string> warn, Action<string> note) : IDrawings
{
    private const int MostMegabytes = 64, MostNamesListed = 20;

    /// <summary>The length in mm for each $INSUNITS that suits a section. 21 is the US survey foot.</summary>
    private static readonly Dictionary<int, double> Units = new()
    {
        [1] = 25.4,
        [2] = 304.8,
        [4] = 1,
        [5] = 10,
        [6] = 1000,
        [10] = 914.4,
        [14] = 100,
        [21] = 1_200_000.0 / 3937,
    };

    private readonly OrderedDictionary<LayerName, DrawnLayer> _read = [];

    public IReadOnlyList<DrawnLayer> Layers => _read.Values;

    public DrawnLayer[] Read(LayerName[] layers, Setting namedAt)
    {
        if (!Array.TrueForAll(layers, _read.ContainsKey))
        {
            string path = layers[0].File;
            var file = new DxfFile(path, files.ReadFile("drawing", path, MostMegabytes, namedAt.Place, namedAt.Path));
            foreach (DrawnLayer layer in Read(file, layers, namedAt))
            {
                _read[layer.Source] = layer;
            }
        }

        return Array.ConvertAll(layers, layer => _read[layer]);
    }

    private static string Listed(SortedSet<string> names) =>
        string.Join(", ", names.Take(MostNamesListed).Select(name => $"'{DxfFile.Excerpt(name)}'"))
        + (names.Count > MostNamesListed ? $" and {names.Count - MostNamesListed} more" : "");

    private DrawnLayer[] Read(DxfFile file, LayerName[] names, Setting namedAt)
    {
        double unit = UnitOf(file, names, namedAt);
        DrawnLayer[] layers = Array.ConvertAll(names, name => new DrawnLayer(name, unit, []));
        var model = new ModelSpace(file, layers);
        TellSkipped(file, model);
        return Array.ConvertAll(layers, layer =>
        {
            string name = layer.Source.Name;
            if (file.IsFrozen(name) || file.IsOff(name))
            {
                warn(layer.Fault(0, "it is frozen or off in the drawing. It is read, since the job names it.").Message);
            }

            return new Chains(layer, warn).Close(model.CurvesOn(layer)) is [_, ..] outlines
                ? layer with { Outlines = outlines }
                : throw namedAt.JobFault(
                    $"'{file.Path}' has no outline or circle on the layer '{name}' in model space. "
                    + Spelling.Hint(name, model.OtherLayers.Select(DxfFile.Excerpt)));
        });
    }

    private double UnitOf(DxfFile file, LayerName[] names, Setting namedAt)
    {
        double? own = Units.TryGetValue(file.UnitCode, out double length) ? length : null;
        double? stated = names[0].StatedUnit;
        if (own is not null && stated is not null && own != stated)
        {
            warn(namedAt.JobFault($"'{file.Path}' gives its unit as {Setting.Show(own.Value)} mm, but the "
                + $"{Setting.Show(stated.Value)} mm of '{DrawingSource.UnitsKey}' is used.").Message);
        }

        return stated ?? own ?? throw namedAt.JobFault(
            $"the units of '{file.Path}' are unknown ($INSUNITS is {file.UnitCode}), so the layers "
            + $"{Listed([.. names.Select(name => name.Name)])} have no size. Add '{DrawingSource.UnitsKey}' beside "
            + $"'{DrawingSource.DrawingKey}', with one of: {string.Join(", ", DrawingSource.UnitsKey.Words)}.");
    }

    private void TellSkipped(DxfFile file, ModelSpace model)
    {
        foreach (string warning in model.Warnings)
        {
            warn(warning);
        }

        if (model.AbsentBlocks.Count > 0)
        {
            warn($"{file.Path}: the blocks {Listed(model.AbsentBlocks)} are not in the file, so they are skipped. "
                + "If they hold any of the section, bind the external references.");
        }

        if (file.ClipsBlocks)
        {
            warn($"{file.Path}: the drawing clips a block with XCLIP. Blocks are read whole all the same.");
        }

        if (model.OtherLayers.Count > 0)
        {
            note($"{file.Path}: skipped the layers {Listed(model.OtherLayers)}.");
        }

        if (model.SkippedAnnotations.Count > 0)
        {
            note($"{file.Path}: skipped text and dimensions: {string.Join(", ", model.SkippedAnnotations)}.");
        }
    }
}
