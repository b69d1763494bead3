using MetaExtract.Pages;
using MetaExtract.References;

namespace MetaExtract.Tests.References;

public class LinkTests
{
    [Theory]
    [InlineData("10.5555/fb.2016.044", ". S2CID 88991204.")]
    [InlineData("10.5555/fb.2016.044", ".S2CID 88991204.")]
    [InlineData("10.5555/fb.2016.044", ";PMID:12345678")]
    [InlineData("10.5555/fb.2016.044", ". 25624701")]
    [InlineData("10.5555/fb.2016.044", ". hal-01234567")]
    [InlineData("10.5555/fb.2016.044", ". e01234.")]
    [InlineData("10.5555/fb.2016.044", ". U.S. Government report")]
    [InlineData("10.5555/fb.2016.044", ". pp.12-15")]
    [InlineData("10.5555/fb.2016.044", ". 345-367.")]
    [InlineData("10.5555/fb.2016.044", ". 2016;44:5-19")]
    [InlineData("10.5555/fb.2016.044", ". 12.03.2020")]
    [InlineData("10.5555/fb.2016.044", ". 2020-03-12")]
    [InlineData("10.5555/j.1365.2005.x", ". COVID-19 issue")]
    [InlineData("10.5555/owls", ". S2CID 88991204.")]
    [InlineData("10.3969/j.ISSN.1001-0505", ".")]
    public void A_DOI_does_not_take_the_next_word(string doi, string after)
    {
        Assert.Equal(doi, Identifiers.Find($"doi:{doi}{after}").Doi);
        Assert.Equal(doi, Identifiers.Find($"https://doi.org/{doi}{after}").Doi);
    }

    [Theory]
    [InlineData("10.1371/journal. pone.0012345")]
    [InlineData("10.1074/jbc. M109.012345")]
    [InlineData("10.1016/j.fb. 2016.04.012")]
    [InlineData("10.1016/j.fb.2016. 04.012")]
    [InlineData("10.1111/j.1365-2486.2005.01023. x")]
    [InlineData("10.1002/14651858. CD001234. pub2")]
    [InlineData("10.1145/1234567. 1234568")]
    [InlineData("10.1007/s00442- 011-2023-4")]
    public void A_DOI_that_a_line_broke_is_whole(string broken) =>
        Assert.Equal(broken.Replace(" ", ""), Identifiers.Find($"doi:{broken}. PMID: 42").Doi);

    [Theory]
    [InlineData("10.5555/s1\u2011018\u20102\u20133\u22124")]
    [InlineData("https://doi.org/10.5555/s1%E2%80%91018-2-\u00AD3-4")]
    public void A_DOI_has_plain_hyphens(string text) =>
        Assert.Equal("10.5555/s1-018-2-3-4", Identifiers.Find(text).Doi);

    [Theory]
    [InlineData("Sea Notes 12:1-9.", " [CrossRef] [PubMed]", "")]
    [InlineData("Sea Notes 12:1-9.", " PubMed Abstract | Publisher Full Text | Free Full Text", "")]
    [InlineData("London: Lantern.", " Reference Source", "")]
    [InlineData("London: Lantern", " [Google Scholar]", "")]
    [InlineData("https://example.org/tides", " Data Source", "")]
    [InlineData("JHEP 07 (2012) 93 [arXiv:1207.7214]", " [INSPIRE]", ".")]
    [InlineData("JHEP 07 (2012) 93", " [INSPIRE]", "; K. Lind, JHEP 08 (2012) 1.")]
    [InlineData("Sea Notes 12:1-9.", " [PubMed]", " doi:10.5555/a1")]
    [InlineData("Roe J. The Free Full Text movement. Sea Notes 12:1-9.", " Free Full Text", "")]
    public void Labels_of_links_that_trail_an_entry_go(string entry, string labels, string rest) =>
        Assert.Equal(entry + rest, LinkLabels.Strip(entry + labels + rest));

    [Theory]
    [InlineData("Roe J. PubMed Abstract mining for birds. Sea Notes 12:1-9.")]
    [InlineData("Roe J. Free Full Text. Sea Notes 12:1-9.")]
    [InlineData("Roe J. Searching MEDLINE [PubMed] for trials. Sea Notes 12:1-9.")]
    [InlineData("Roe J. (2020). Ferry logs as a Data Source")]
    [InlineData("Roe J. (2020). The case for Free Full Text.")]
    public void The_same_words_in_a_title_stay(string entry) => Assert.Equal(entry, LinkLabels.Strip(entry));
}
