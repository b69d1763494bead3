using System.Text.RegularExpressions;
using NetArchTest.Rules;

namespace MetaExtract.Tests;

public sealed partial class ArchitectureTests
{
    private static readonly string Core = Repository.PathOf("src/MetaExtract.Core");

    /// <summary>The folders of the core, in the order of the table in the docs.</summary>
    private static readonly string[] Folders =
    [
        .. FolderRow()
            .Matches(File.ReadAllText(Repository.PathOf("docs/architecture.md")))
            .Select(row => row.Groups[1].Value),
    ];

    [Fact]
    public void The_docs_list_every_folder() =>
        Assert.Equal(Directory.GetDirectories(Core).Select(Path.GetFileName).Order(), Folders.Order());

    [Fact]
    public void Each_folder_uses_only_those_above_it()
    {
        var faults = Folders.SkipLast(1).SelectMany((folder, index) => Users(folder, Folders[(index + 1)..]));

        Assert.Empty(faults);
    }

    [Fact]
    public void A_use_of_another_folder_is_seen() => Assert.NotEmpty(Users("Lists", ["Pages"]));

    [Fact]
    public void Each_file_is_in_the_namespace_of_its_folder()
    {
        var misplaced = Folders.SelectMany(folder =>
            Sources(Path.Combine(Core, folder))
                .Where(file => !NamespacesOf(folder).Any(name => File.ReadAllText(file).Contains($"namespace {name}")))
        );

        Assert.Empty(misplaced);
    }

    /// <summary>This also finds a class that is spread over partial files.</summary>
    [Fact]
    public void No_two_files_declare_a_type_of_the_same_name()
    {
        var declarations = Sources(Repository.PathOf("src"))
            .SelectMany(file => TypeName().Matches(File.ReadAllText(file)).Select(type => (type.Groups[1].Value, file)))
            .Distinct()
            .ToList();

        Assert.Contains(declarations, declaration => declaration.Value == "Reference");
        Assert.DoesNotContain(declarations.CountBy(declaration => declaration.Value), name => name.Value > 1);
    }

    /// <summary>ReferenceMerger was released in the namespace Merging, and keeps it.</summary>
    private static string[] NamespacesOf(string folder) =>
        folder == "Linking" ? ["MetaExtract.Linking", "MetaExtract.Merging"] : [$"MetaExtract.{folder}"];

    private static string[] Sources(string folder) => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);

    /// <summary>The types of one folder that use any of the others.</summary>
    private static IEnumerable<string> Users(string folder, string[] others) =>
        NamespacesOf(folder)
            .SelectMany(name =>
                Types
                    .InAssembly(typeof(InputException).Assembly)
                    .That()
                    .ResideInNamespace(name)
                    .And()
                    .HaveDependencyOnAny([.. others.SelectMany(NamespacesOf)])
                    .GetTypes()
            )
            .Select(type => type.FullName);

    [GeneratedRegex(@"^\| `([A-Z]\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex FolderRow();

    [GeneratedRegex(@"^[ a-z]*\b(?:class|record|struct|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TypeName();
}
