using System.Reflection;
using System.Runtime.Loader;
using MetaExtract.References;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Languages;

/// <summary>Follows the maintainers' page: a copy of the core gets the file that it shows, and nothing else.</summary>
public class AddingALanguageTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/maintainers/languages.md"));
    private static readonly Assembly CoreWithWelsh = LoadCopyWith("cy.txt", Between("```text", "```"));

    private static dynamic Parser => CopyOf<ReferenceParser>().GetProperty("BuiltIn")!.GetValue(null)!;

    [Fact]
    public void The_rules_know_the_new_words()
    {
        var reference = Parser.Parse(Between("ConvertTo-Reference '", "'"));
        object authors = reference.Authors;
        string date = reference.Date;

        Assert.Equal("Jones, G.; Evans, M.", authors.ToString());
        Assert.Equal("2015-03-03", date);
    }

    [Fact]
    public void One_line_gives_a_language_its_et_al()
    {
        const string Text = "Jones, G., Evans, M. ac eraill (2015). Hanes yr iaith. Cardiff: Seren.";
        var reference = Parser.Parse(Text);
        object authors = reference.Authors;
        bool hasMore = reference.HasMoreAuthors;

        Assert.Equal(("Jones, G.; Evans, M.", true), (authors.ToString(), hasMore));
        Assert.False(ReferenceParser.BuiltIn.Parse(Text).HasMoreAuthors);
    }

    [Fact]
    public void The_built_in_model_scores_the_new_words_as_before()
    {
        const string Text = "Jones, G. (gol.) 3 Mawrth 2015. Hanes yr iaith. Y Traethodydd, cyf. 3, rhif 2, tt. 4-9.";
        var fromText = CopyOf<TokenSequence>().GetMethod("FromText", [typeof(string)])!;
        dynamic sequence = fromText.Invoke(null, [Text])!;

        var before = ReferenceParser.BuiltIn.Model.ForwardBackward(TokenSequence.FromText(Text)).LogLikelihood;
        double after = Parser.Model.ForwardBackward(sequence).LogLikelihood;

        Assert.Equal(before, after);
    }

    private static Type CopyOf<T>() => CoreWithWelsh.GetType(typeof(T).FullName!)!;

    /// <summary>A piece of the page, without the indent of its numbered step.</summary>
    private static string Between(string start, string end) =>
        Page.Split(start)[1].Split(end)[0].ReplaceLineEndings("\n").Replace("\n   ", "\n");

    /// <summary>A loaded assembly cannot be deleted on Windows, so the copy stays in the build's output.</summary>
    private static Assembly LoadCopyWith(string name, string content)
    {
        var (source, core) = (AppContext.BaseDirectory, typeof(ReferenceParser).Assembly.Location);
        var copy = Path.Combine(source, "with-a-new-language");
        if (Directory.Exists(copy))
        {
            Directory.Delete(copy, recursive: true);
        }

        var languages = Directory.CreateDirectory(Path.Combine(copy, "data", "languages"));
        var data = Directory.GetFiles(Path.Combine(source, "data"), "*", SearchOption.AllDirectories);
        foreach (var file in data.Append(core))
        {
            File.Copy(file, Path.Combine(copy, Path.GetRelativePath(source, file)));
        }

        File.WriteAllText(Path.Combine(languages.FullName, name), content);
        return new AssemblyLoadContext(name).LoadFromAssemblyPath(Path.Combine(copy, Path.GetFileName(core)));
    }
}
