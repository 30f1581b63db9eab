using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>The drawings of one job: its files, or what a result set has kept of them.</summary>
internal interface IDrawings
{
    /// <param name="layers">All of one file and unit.</param>
    /// <param name="namedAt">What to blame if the file or a layer is missing.</param>
    /// <returns>The layers in the same order, each with at least one outline.</returns>
    DrawnLayer[] Read(LayerName[] layers, Setting namedAt);
}
