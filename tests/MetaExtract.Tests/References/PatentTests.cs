using MetaExtract.References;

namespace MetaExtract.Tests.References;

public class PatentTests
{
    [Theory]
    [InlineData("Orrin B. Device for drying nets. US Patent {0}, 1988.", "4,765,210")]
    [InlineData("Orrin B. Device for drying nets. U.S. Patent No. {0}, 1988.", "4,765,210")]
    [InlineData("B. Orrin, Device for drying nets, European Patent {0} (1988).", "0123456")]
    [InlineData("Orrin, B. (2004). Device for drying nets. US Patent Application {0}.", "2004/0123456 A1")]
    [InlineData("Orrin, B. Device for drying nets. U.S. Pat. {0}, 1988.", "4,765,210")]
    [InlineData("B. Orrin, \"Device for drying nets,\" U.S. Patent {0}, Nov. 3, 1988.", "4 765 210")]
    public void A_patent_has_its_number_as_printed(string pattern, string number)
    {
        var reference = ReferenceParser.BuiltIn.Parse(pattern.Replace("{0}", number));

        Assert.Equal((ReferenceType.Patent, "Device for drying nets"), (reference.Type, reference.Title));
        Assert.EndsWith(number, reference.ReportNumber);
        Assert.Equal((null, null, null), (reference.ContainerTitle, reference.Volume, reference.Pages));
    }

    [Theory]
    [InlineData("Roe J. Claims on nets. Expert Opin Ther Pat. 2015;25:123-456.")]
    [InlineData("Roe J. Claims on nets. Expert Opin. Ther. Pat. 25,123-456 (2015).")]
    [InlineData("Roe J. The story of US Patent 4,765,210 and its maker. Sea Notes. 2015;25:123-456.")]
    public void An_article_about_patents_is_an_article(string text)
    {
        var reference = ReferenceParser.BuiltIn.Parse(text);

        Assert.Equal(
            (ReferenceType.JournalArticle, "25", "123-456"),
            (reference.Type, reference.Volume, reference.Pages)
        );
    }
}
