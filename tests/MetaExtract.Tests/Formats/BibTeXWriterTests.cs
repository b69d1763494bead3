using MetaExtract.Formats;
using MetaExtract.References;
using static MetaExtract.Tests.Formats.Works;

namespace MetaExtract.Tests.Formats;

public class BibTeXWriterTests
{
    [Theory]
    [InlineData("50% of R&D: $5 #1 a_b", @"50\% of {R}\&{D}: \$5 \#1 a\_b")]
    [InlineData(@"\input{secret}", @"\textbackslash{}input\{secret\}")]
    [InlineData("a}, note = {b", @"a\vphantom{\{}\}, note = \{\vphantom{\}}b")]
    [InlineData("~x^2 <y> --z", @"\textasciitilde{}x\textasciicircum{}2 \textless{}y\textgreater{} -{}-z")]
    [InlineData("The Higgs and mRNA\n@book", "The {Higgs} and {mRNA} @book")]
    [InlineData("Él y Ávila", @"{\'E}l y {{\'A}vila}")]
    [InlineData("Cafe\u0301 ﬁne ％", @"Caf{\'e} fine {\%}")]
    [InlineData("Şişli in 5′ at −8°", @"{\c S}i{\c s}li in 5{$'$} at {$-$}8{\textdegree}")]
    [InlineData("On γδ cells and Δ²", @"On {$\gamma$}{$\delta$} cells and {{$\Delta$}}{$^{2}$}")]
    [InlineData("Nguyễn", @"Nguy{\~{\^e{}}}n")]
    [InlineData("Η γλώσσα", "Η γλώσσα")]
    [InlineData("语言：历史", "语言：历史")]
    public void A_title_becomes_LaTeX_with_its_capitals_protected(string title, string expected) =>
        AssertHas($"  title = {{{expected}}},\n", Article with { Title = title });

    [Fact]
    public void Unicode_can_be_kept()
    {
        var options = new ExportOptions { Unicode = true };
        var text = Export(ReferenceFormat.BibTeX, options, Article with { Title = "α in Łódź & ę" });
        Assert.Contains(@"title = {α in {Łódź} \& ę}", text, StringComparison.Ordinal);
        Assert.StartsWith("@article", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_definition_is_written_only_where_needed_and_only_once()
    {
        var polish = Article with { Authors = [Person("Dąbek")] };
        Assert.Equal(0, Export(ReferenceFormat.BibTeX, Article).AsSpan().Count("@preamble"));
        Assert.Equal(1, Export(ReferenceFormat.BibTeX, Article, polish, polish).AsSpan().Count("@preamble"));
    }

    [Theory]
    [InlineData("PhD thesis", "@phdthesis")]
    [InlineData("Tese de Doutorado", "@phdthesis")]
    [InlineData("Mémoire de doctorat", "@phdthesis")]
    [InlineData("Dissertation", "@phdthesis")]
    [InlineData("Master's thesis", "@mastersthesis")]
    [InlineData("M.Sc. thesis", "@mastersthesis")]
    [InlineData("MA dissertation", "@mastersthesis")]
    [InlineData("Dissertação (Mestrado em Letras)", "@mastersthesis")]
    [InlineData("Tesis de Maestría", "@mastersthesis")]
    [InlineData("Diplomarbeit", "@mastersthesis")]
    [InlineData("硕士学位论文", "@mastersthesis")]
    public void A_thesis_has_the_type_of_its_degree(string genre, string type) =>
        AssertHas($"{type}{{", new("x") { Type = ReferenceType.Thesis, Genre = genre });

    [Theory]
    [InlineData(ReferenceType.Thesis, "school = {MIT}")]
    [InlineData(ReferenceType.Thesis, "reportnumber = {TR-7}")]
    [InlineData(ReferenceType.Thesis, "type = {Thesis}")]
    [InlineData(ReferenceType.Report, "institution = {MIT}")]
    [InlineData(ReferenceType.Report, " number = {TR-7}")]
    [InlineData(ReferenceType.Patent, "howpublished = {Patent TR-7, MIT}")]
    public void Theses_reports_and_patents_have_their_own_fields(ReferenceType type, string field)
    {
        var reference = new Reference("x") { Type = type, ReportNumber = "TR-7" };
        AssertHas(field, reference with { Institution = "MIT" });
        AssertHas(field, reference with { Publisher = "MIT" });
    }

    [Theory]
    [InlineData("knuth:1984", "@article{knuth:1984,")]
    [InlineData("my key", "originalkey = {my key}")]
    [InlineData("a,b", "@article{Muller2012")]
    public void An_imported_key_is_used_where_BibTeX_can_read_it(string key, string expected) =>
        AssertHas(expected, Article with { Key = key });

    [Theory]
    [InlineData("howpublished", "On a poster")]
    [InlineData("file", @"C:\papers\a_b.pdf")]
    public void An_imported_field_is_written_as_it_came(string name, string value)
    {
        var extra = new Dictionary<string, string> { [name] = value };
        AssertHas($"  {name} = {{{value}}},", Article with { Type = ReferenceType.WebPage, Extra = extra });
    }

    private static void AssertHas(string expected, Reference reference) =>
        Assert.Contains(expected, Export(ReferenceFormat.BibTeX, reference), StringComparison.Ordinal);
}
