using MetaExtract.References;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.References;

public class StyledTextTests
{
    private const string Plain = "Müller, K., & Roe, J. (2004). Growth of E. coli in CO2. Cell Notes, 12(3), 45–67.";

    [Theory]
    [InlineData("M&uuml;ller, K., &amp; Roe, J. (2004). Growth of <i>E. coli</i> in CO<sub>2</sub>. ", "<em>{0}</em>")]
    [InlineData("<li>M&#252;ller, K., &amp;amp; Roe,&nbsp;J. (2004).<br>Growth of E. coli in CO2. ", "<b>{0}</B>")]
    [InlineData("Müller, K., & Roe, J. (2004). Growth of &lt;i&gt;E. coli&lt;/i&gt; in CO2. ", "<span id='a'>{0}")]
    [InlineData("**Müller, K., & Roe, J.** (2004). Growth of _E. coli_ in CO2. ", "*{0}*")]
    [InlineData("Müller, K., & Roe, J. (2004). **Growth of *E. coli* in CO2.** ", "___{0}___")]
    [InlineData("\e[01;31m\e[KMüller\e[m\e[K, K., & Roe, J. (2004). Gro\e[7mwth\e[0m of E. coli in CO2. ", "{0}\e(B")]
    public void Markup_changes_no_value(string start, string journal)
    {
        var text = $"{start}{journal.Replace("{0}", "Cell Notes")}, 12(3), 45–67.";
        var (styled, plain) = (ReferenceParser.BuiltIn.Parse(text), ReferenceParser.BuiltIn.Parse(Plain));

        Assert.Equal(("Growth of E. coli in CO2", "Cell Notes"), (styled.Title, styled.ContainerTitle));
        Assert.Equal(plain.Authors, styled.Authors);
        Assert.Equal((text, "12", "3", "45-67"), (styled.Text, styled.Volume, styled.Issue, styled.Pages));
        Assert.Null(styled.Unparsed);
        Assert.Equal(
            ["2004", "Cell Notes", "12", "3", "45–67"],
            styled
                .Spans.Where(span => span.Label is not ("author" or "title"))
                .Select(span => text[span.Start..span.End])
        );
    }

    [Theory]
    [InlineData("Why p < 0.05 and q > 0.1 mislead")]
    [InlineData("Cases with a<b and c>d")]
    [InlineData("A*STAR and A*CRC: the A* and D* algorithms on C*-algebras")]
    [InlineData("HLA-B*57:01 with CYP2C9 *2/*3 and *1/*1")]
    [InlineData("snake_case, other_name_ and the __init__ method")]
    [InlineData("R&D; AT&T; Q&A and S&P")]
    [InlineData("Available at <https://example.org/> or <www.example.org/>")]
    [InlineData("https://example.org/a-_b_-c?x=1&copy=2")]
    [InlineData("10.1002/(SICI)1097-0258(19980815)17:15<1661::AID-SIM968>3.0.CO;2-2")]
    [InlineData("10.1002/1097-0142(1990)66:6+<S17::AID-X>3.0.CO;2-Z")]
    [InlineData("Against the <table> element, and the mean <p> of <111> planes")]
    [InlineData("______. 1999. Tides. ______")]
    public void Text_that_only_looks_like_markup_is_left_alone(string text) => Assert.Null(StyledText.Of(text));

    [Theory]
    [InlineData("anti-*Candida* drugs", "anti-Candida drugs")]
    [InlineData("The *2 allele. *Genes*, **12**(3)", "The *2 allele. Genes, 12(3)")]
    [InlineData("*A*STAR annual report*", "A*STAR annual report")]
    [InlineData("**_Tides_** and _**Waves**_", "Tides and Waves")]
    [InlineData("Dvo&rcaron;&#xE1;k 12&#150;15, p &lt; 0.05", "Dvořák 12–15, p < 0.05")]
    [InlineData("<jats:italic>Tides</jats:italic><!-- note -->", "Tides")]
    [InlineData("\e]8;;https://example.org\e\\Tides\e]8;;\e\\", "Tides")]
    public void A_reader_sees_the_plain_text(string text, string plain) =>
        Assert.Equal(plain, StyledText.Of(text)?.Plain);

    [Theory]
    [InlineData("<a href=\"https://doi.org/10.5555/a(1)2\">Tides of the north</a>", "10.5555/a(1)2", null)]
    [InlineData("[Tides of the north](https://doi.org/10.5555/a(1)2)", "10.5555/a(1)2", null)]
    [InlineData("[Tides of the north](https://example.org/tides)", null, "https://example.org/tides")]
    public void A_linked_title_gives_its_target(string title, string? doi, string? url)
    {
        var reference = ReferenceParser.BuiltIn.Parse($"Roe, J. (2004). {title}. Sea Notes, 12, 45-67.");

        Assert.Equal(("Tides of the north", doi, url), (reference.Title, reference.Doi, reference.Url));
    }

    [Fact]
    public void Labels_on_a_text_with_markup_give_plain_values()
    {
        var labelled = TokenSequence.FromFields([
            ("title", "On <i>Zea</i> &amp; rye"),
            ("other", ". "),
            ("date", "1999"),
        ]);
        var reference = ReferenceParser.FromLabels(labelled);

        Assert.Equal(("On Zea & rye", 1999, labelled.Text), (reference.Title, reference.Year, reference.Text));
    }

    [Fact]
    public void Any_mixture_of_markup_keeps_the_spans_in_order_and_in_the_text()
    {
        string[] pieces =
        [
            .. "<i> </i> <br> * ** _ &amp; &lt; &#x1D6FC; &#0; &fjlig; \e[1m \e [ ](http://a.b) < >".Split(' '),
        ];
        string[] words = [.. Plain.Split(' ').Select(word => $"{word} "), .. pieces];
        var random = new Random(3);
        for (var trial = 0; trial < 2000; trial++)
        {
            var text = string.Concat(random.GetItems(words, random.Next(30)));
            var done = 0;
            foreach (var span in ReferenceParser.BuiltIn.Parse(text).Spans)
            {
                Assert.InRange(span.Start, done, span.End - 1);
                Assert.InRange(done = span.End, 1, text.Length);
            }
        }
    }
}
