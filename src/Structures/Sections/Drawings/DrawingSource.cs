using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>The parts and bars of one drawing.</summary>
internal sealed record DrawnSection(Part[] Parts, DrawnBars[] Bars);

/// <summary>The keys of a drawn section, bound. Every file that they can name is read at once.</summary>
internal sealed class DrawingSource
{
    public static readonly Key DrawingKey = new("drawing", "A DXF file with the section. Its x is y, and its y is -z.");

    public static readonly ChoiceKey<double> UnitsKey = new("drawing_units",
        "The unit of the drawing, in place of the one that its file states.",
        [("mm", 1), ("cm", 10), ("m", 1000), ("in", 25.4), ("ft", 304.8)]);

    private static readonly Key LayersKey = new("layers", "The layers of the drawing that count, with their materials.")
    {
        Entry = new("LAYER", "The name under materials of what is drawn on this layer.")
        {
            Words = [Concrete, Rebar, "steel", Part.Void],
        },
    };

    public static readonly Key[] Keys = [DrawingKey, LayersKey, UnitsKey];

    /// <summary>The materials that bars and parts have by default.</summary>
    private const string Rebar = "rebar", Concrete = "concrete";

    private readonly IReadOnlyDictionary<string, MaterialSource> _materials;
    private readonly BindingContext _context;
    private readonly SettingsMap _layerKeys;
    private readonly (string Name, string Material)[] _layers;
    private readonly ChoiceSetting<DrawnSection> _drawing;

    public DrawingSource(
        SettingsMap section, IReadOnlyDictionary<string, MaterialSource> materials, BindingContext context)
    {
        _materials = materials;
        _context = context;
        _layerKeys = section.Has(LayersKey) ? section.Map(LayersKey) : throw section.JobFault(
            LayersKey, "this key is missing. Name the layers that count, as in {Outline: concrete, Bars: rebar}.");
        _layers = [.. _layerKeys.Keys.Select(name => (name, MaterialOf(name)))];
        if (_layers.Length == 0)
        {
            throw _layerKeys.JobFault("needs at least one layer.");
        }

        double? unit = section.Has(UnitsKey) ? section.Choice(UnitsKey).Fixed() : null;
        Setting file = section.Text(DrawingKey);
        _drawing = section.Choice<DrawnSection>(DrawingKey, path => new(Read(path, unit, file)));
        BarGroups = _drawing.Possible.Max(drawn => drawn.Bars.Length);
    }

    /// <summary>The most that any of its drawings has.</summary>
    public int BarGroups { get; }

    public IEnumerable<string> Materials => _layers.Select(layer => layer.Material);

    public DrawnSection this[ReadOnlySpan<double> variant] => _drawing[variant];

    /// <summary>The section's keys without the layers that are bars in this variant.</summary>
    public JobMap WithoutBars(JobMap section, ReadOnlySpan<double> variant)
    {
        string[] ofBars = [.. this[variant].Bars.Select(group => group.Layer.Source.Name)];
        return section.With(LayersKey, ((JobMap)section.Find(LayersKey)!).Without(ofBars));
    }

    private string MaterialOf(string layer)
    {
        if (_layerKeys.Keys.First(name => name.Equals(layer, StringComparison.OrdinalIgnoreCase)) is var first
            && first != layer)
        {
            throw _layerKeys.JobFault(layer, $"this is the layer '{first}' again: letter case does not count.");
        }

        string material = _layerKeys.Text(layer).Fixed(Setting.SameInAll);
        return material == Part.Void || _materials.ContainsKey(material)
            ? material
            : throw _layerKeys.JobFault(layer, PartSource.Unknown(material, [.. _materials.Keys, Part.Void]));
    }

    private DrawnSection Read(string path, double? unit, Setting namedAt)
    {
        IDrawings drawings = _context.Drawings ?? throw namedAt.JobFault("no files can be read here.");
        DrawnLayer[] layers =
            drawings.Read([.. _layers.Select(layer => new LayerName(path, layer.Name, unit))], namedAt);
        ILookup<bool, (DrawnLayer Layer, string Material)> areBars = layers
            .Zip(_layers, (layer, given) => (Layer: layer, given.Material))
            .ToLookup(each => AreBars(each.Layer, each.Material, layers));
        if (areBars[false].All(each => each.Material == Part.Void))
        {
            throw _layerKeys.JobFault("these layers give only bars or voids. Add the layer with the outline.");
        }

        DrawnSize.Check(
            [.. areBars[false].Select(each => each.Layer)], areBars[true].Select(each => each.Layer), _context.Warn);
        DrawnSection drawn = DrawnSymmetry.Restore(new DrawnSection(
            DrawnParts.Of([.. areBars[false]], _context.Warn), DrawnBars.Of([.. areBars[true]], _context.Warn)));
        int holes = drawn.Parts.Sum(part => ((DrawnShape)part.Shape).Body.Holes.Length);
        _context.Note($"{path}: read parts: {drawn.Parts.Length}, holes: {holes}, bars: "
            + $"{drawn.Bars.Sum(group => group.Bars.Length)}. One unit of it is {Setting.Show(layers[0].Unit)} mm.");
        return drawn;
    }

    /// <summary>A bare law may be that of bars or of a steel part. Then its name decides, or what is drawn.</summary>
    private bool AreBars(DrawnLayer layer, string material, DrawnLayer[] all)
    {
        MaterialRole[] roles = material == Part.Void ? [MaterialRole.Concrete] : [.. _materials[material].StatedRoles];
        if (roles.Length > 0)
        {
            return roles.Length > 1 && roles.Contains(MaterialRole.Rebar)
                ? throw _layerKeys.JobFault(layer.Source.Name, $"'{material}' must be rebar in all variants or none.")
                : roles[0] == MaterialRole.Rebar;
        }

        if (material is Rebar or Concrete)
        {
            return material == Rebar;
        }

        if (!DrawnBars.LookLikeBars(layer))
        {
            // A link around bars would be read as a solid plate with holes.
            bool isInner = Array.Exists(all, other => other.Extent.Size > layer.Extent.Size);
            return isInner && DrawnBars.MayHoldBars(layer)
                ? throw _layerKeys.JobFault(layer.Source.Name, "it has small circles and other outlines, so it may "
                    + $"hold bars with links, or parts. Give '{material}' a 'role': rebar, steel or concrete.")
                : false;
        }

        _context.Warn(_layerKeys.JobFault(layer.Source.Name, "its small circles are taken as bars. "
            + $"Give '{material}' the key 'role: rebar' to confirm it, or 'role: steel' to make them parts.").Message);
        return true;
    }
}
