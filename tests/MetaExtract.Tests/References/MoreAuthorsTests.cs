using MetaExtract.References;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.References;

public class MoreAuthorsTests
{
    [Theory]
    [InlineData("Roe J, Lind K, et al")]
    [InlineData("ROE, J.; LIND, K. ET AL")]
    [InlineData("J. Roe, K. Lind et. al")]
    [InlineData("Roe J, Lind K [et al.]")]
    [InlineData("Roe, J., Lind, K., & al")]
    [InlineData("Roe, J., Lind, K., and 12 others")]
    [InlineData("Roe, J.; Lind, K.; And Others")]
    [InlineData("Roe, J./Lind, K. u. a")]
    [InlineData("Roe J, Lind K y otros")]
    [InlineData("Roe J, Lind K e cols")]
    [InlineData("Roe J., Lind K. i in")]
    [InlineData("Roe, J., Lind, K. m.fl")]
    [InlineData("Roe, J., Lind, K. e.a")]
    [InlineData("Roe, J., … Lind, K")]
    [InlineData("Roe, J., . . . Lind, K")]
    [InlineData("Иванов И.И., Петров П.П. и др")]
    [InlineData("王明, 李华, 等")]
    [InlineData("王明, 李华等")]
    [InlineData("田中一郎, 山田花子ほか")]
    public void A_list_that_is_cut_short_says_so_and_gains_no_name(string authors)
    {
        var reference = WithAuthors(authors);

        Assert.Equal((true, 2, null), (reference.HasMoreAuthors, reference.Authors!.Count, reference.Unparsed));
    }

    [Theory]
    [InlineData("Roe J, Lind K")]
    [InlineData("Jean Roe et Al Gore")]
    [InlineData("J. Roe and al-Farabi")]
    [InlineData("Roe, J., Lind, U. A")]
    [InlineData("roe, j., lind, e. a")]
    public void A_whole_list_does_not(string authors)
    {
        var reference = WithAuthors(authors);

        Assert.Equal((false, 2), (reference.HasMoreAuthors, reference.Authors!.Count));
    }

    [Theory]
    [InlineData("Aad G et al. Phys. Lett. B 716 (2012) 1", true)]
    [InlineData("ATLAS Collaboration, G. Aad et al., Phys. Lett. B 716 (2012) 1.", true)]
    [InlineData("Planck Collaboration et al. 2016, A&A, 594, A13", true)]
    [InlineData("Roe, J. (2004). Tides. In K. Lind et al. (Eds.), The sea (pp. 1-9). London: Lantern.", false)]
    [InlineData("Lind K, Berg J, et al., editors. The sea. 2nd ed. London: Lantern; 2004.", false)]
    [InlineData("Roe, J. (2004). A reply to Lind et al. on tides. Sea Notes, 12, 45-67.", false)]
    public void Only_the_authors_count(string text, bool hasMore)
    {
        var reference = ReferenceParser.BuiltIn.Parse(text);

        Assert.Equal((hasMore, null), (reference.HasMoreAuthors, reference.Unparsed));
        Assert.DoesNotContain("et al", reference.Collaboration ?? "", StringComparison.Ordinal);
    }

    private static Reference WithAuthors(string authors) =>
        ReferenceParser.FromLabels(
            TokenSequence.FromFields([("author", authors), ("other", ". "), ("title", "Tides")])
        );
}
