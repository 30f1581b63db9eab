namespace GpuSections.Structures.Settings;

/// <summary>One of the things that a key such as <c>shape</c> or <c>law</c> can name, with the keys that it brings.</summary>
internal sealed record Kind<T>(string Name, Key[] Keys, Func<SettingsMap, PerVariant<T>> Bind);
