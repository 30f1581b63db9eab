using System.Reflection;
using ArchUnitNET.Loader;

namespace GpuSections.Tests;

/// <summary>
/// Folders depend on each other in one direction. A namespace is a folder, and the files that lie directly in a folder
/// may use, and be used by, the folders within it.
/// </summary>
public sealed class ArchitectureTests
{
    private static readonly string[] Projects =
        ["GpuSections.Contracts", "GpuSections.Kernels", "GpuSections.Structures", "GpuSections.Studies",
            "gpusections"];

    private static readonly Lazy<ArchUnitNET.Domain.Architecture> Architecture =
        new(() => new ArchLoader().LoadAssemblies([.. Projects.Select(Assembly.Load)]).Build());

    private static readonly Lazy<Use[]> Uses = new(ReadUses);

    [Fact]
    public void Each_folder_of_Structures_uses_only_those_before_it()
    {
        string[] order =
        [
            "Numerics", "Settings", "Materials", "Sections", "Mechanics", "Loads", "Columns", "Detailing", "Analyses",
            "Codes", "Registration",
        ];
        int Rank(string folder) => Array.IndexOf(order, folder.Split('.')[^1]);
        Use[] uses = Array.FindAll(Uses.Value, use => use.Parent == "GpuSections.Structures");

        Assert.Equal(order.Order(), uses.SelectMany(use => new[] { use.From, use.To }).Distinct()
            .Select(folder => folder.Split('.')[^1]).Order());
        Assert.Empty(uses.Where(use => Rank(use.To) > Rank(use.From)).Select(use => use.Example));
    }

    [Fact]
    public void No_sibling_folders_form_a_cycle()
    {
        // Uses that no cycle can pass through are taken away until none is left.
        List<Use> left = [.. Uses.Value];
        bool LeadsNowhere(Use use) =>
            !left.Exists(next => next.From == use.To) || !left.Exists(last => last.To == use.From);
        while (left.Find(LeadsNowhere) is { } use)
        {
            left.Remove(use);
        }

        Assert.True(left.Count == 0, string.Join('\n', left.Select(use => use.Example)));
    }

    [Fact]
    public void Reports_know_no_code_but_for_the_pictures_of_composite_columns()
    {
        static bool IsIn(ArchUnitNET.Domain.IType type, string folder) =>
            type.FullName.StartsWith($"GpuSections.{folder}.", StringComparison.Ordinal);
        IEnumerable<string> users =
            from type in Architecture.Value.Types
            where IsIn(type, "Studies.Reports") && type.Dependencies.Any(use => IsIn(use.Target, "Structures.Codes"))
            select type.Namespace.FullName;

        Assert.Equal(["GpuSections.Studies.Reports.Presenters.Composite"], users.Distinct());
    }

    private static Use[] ReadUses()
    {
        IEnumerable<Use> uses =
            from type in Architecture.Value.Types
            from dependency in type.Dependencies
            where type.Namespace is not null && dependency.Target.Namespace is not null
            let user = type.Namespace.FullName.Split('.')
            let used = dependency.Target.Namespace.FullName.Split('.')
            let shared = user.Zip(used).TakeWhile(pair => pair.First == pair.Second).Count()
            where user[0] == "GpuSections" && shared > 0 && shared < Math.Min(user.Length, used.Length)
            select new Use(
                string.Join('.', user[..shared]), string.Join('.', user[..(shared + 1)]),
                string.Join('.', used[..(shared + 1)]), $"{type.FullName} uses {dependency.Target.FullName}");
        return [.. uses.DistinctBy(use => (use.From, use.To))];
    }

    /// <summary>One folder uses a sibling, as the example shows.</summary>
    private sealed record Use(string Parent, string From, string To, string Example);
}
