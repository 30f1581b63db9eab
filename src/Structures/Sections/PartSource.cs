using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections.Shapes;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Sections.Shapes.ShapeKeys;

namespace GpuSections.Structures.Sections;

/// <summary>The keys of one part, bound.</summary>
internal sealed class PartSource
{
    private static readonly NumberKey RotateKey = new("rotate", "Turns the part, in degrees from +y toward +z.",
        NumberRule.Between(-3600, 3600, "It is in degrees."), 0);

    private static readonly Key
        MaterialKey = new("material", "The part's name under materials.") { Words = ["concrete", "steel", Part.Void] },
        AtKey = new("at", "Moves the part to y and z.");

    private static readonly Key[] CommonKeys = [MaterialKey, RotateKey, AtKey];

    private readonly PerVariant<Shape> _shape;
    private readonly ChoiceSetting<Kind<Shape>> _kind;
    private readonly ChoiceSetting<string>? _material;
    private readonly ChoiceSetting<string?>? _fill;
    private readonly NumberSetting _rotation;
    private readonly PointSetting? _at;
    private readonly IReadOnlyList<string> _known;

    /// <param name="part">An item of <c>parts</c>, or the section itself.</param>
    /// <param name="otherKeys">The keys in that map that are not the part's.</param>
    /// <param name="materials">The names under <c>materials</c>.</param>
    public PartSource(SettingsMap part, Key[] otherKeys, IReadOnlyList<string> materials)
    {
        (Settings, _known) = (part, materials);
        (_shape, _kind) =
            part.OneOf(ShapeKey, [.. Shape.Kinds.Select(shape => shape.Kind)], [.. CommonKeys, .. otherKeys]);
        _material = part.Has(MaterialKey) ? part.Choice(MaterialKey, Find) : null;
        _fill = part.Has(FillKey) ? part.Choice(FillKey, FindFill) : null;
        _rotation = part.Number(RotateKey);
        _at = part.Has(AtKey) ? new PointSetting(part, AtKey) : null;
    }

    /// <summary>Those of a part of any shape.</summary>
    public static Key[] Keys =>
    [
        ShapeKey.Offering(Shape.Kinds.Select(shape => shape.Kind.Name)), .. CommonKeys,
        .. Shape.Kinds.SelectMany(shape => shape.Kind.Keys),
    ];

    public SettingsMap Settings { get; }

    /// <summary>The names that its body and fill can take.</summary>
    public IEnumerable<string> Materials =>
        (_material?.Possible ?? _kind.Possible.Select(DefaultMaterial)).Concat(_fill?.Possible.OfType<string>() ?? []);

    public static string Unknown(string name, IEnumerable<string> materials) =>
        $"'{name}' is not under 'materials'. {Spelling.Hint(name, materials)}".TrimEnd();

    public Part Build(ReadOnlySpan<double> variant)
    {
        Kind<Shape> kind = _kind[variant];
        string material = _material?[variant] ?? DefaultMaterial(kind);
        if (_material is null && !_known.Contains(material))
        {
            throw _kind.Fault($"without 'material', the shape {kind.Name} is of {material}, but {Unknown(material, _known)}");
        }

        string? fill = _fill is not null && Array.IndexOf(kind.Keys, FillKey) >= 0 ? _fill[variant] : null;
        return new Part(_shape(variant), material, fill, _rotation[variant], _at?[variant] ?? default);
    }

    private static string DefaultMaterial(Kind<Shape> kind)
    {
        int index = 0;
        while (!ReferenceEquals(Shape.Kinds[index].Kind, kind))
        {
            index++;
        }

        return Shape.Kinds[index].Material;
    }

    private ParseResult<string> Find(string name) =>
        new(name, name == Part.Void || _known.Contains(name) ? null : Unknown(name, [.. _known, Part.Void]));

    private ParseResult<string?> FindFill(string name) =>
        name == NoFill && !_known.Contains(name) ? new(null) : new(name, Find(name).Problem);
}
