using MetaExtract.Languages;

namespace MetaExtract.Tests.Languages;

public class LanguageFileTests
{
    [Theory]
    [InlineData("# Welsh.\n\nVolume (2): cyf.,\n    cyfrol\nIssue: rhif\n")]
    [InlineData("\uFEFF# Welsh.\r\n\r\nVolume(2) : cyf. , \r\n\tcyfrol\r\nIssue:rhif")]
    public void A_file_gives_its_lists_however_it_was_saved(string text)
    {
        var language = LanguageFile.Parse(text, "cy.txt");
        var groups = language.Groups.Select(group => (group.List, group.Version, string.Join('|', group.Entries)));

        Assert.Equal("cy", language.Code);
        Assert.Equal([(WordList.Volume, 2, "cyf.|cyfrol"), (WordList.Issue, null, "rhif")], groups);
    }

    [Theory]
    [InlineData("Issue: rhif\nVolumn: cyf.", 2, "no key 'Volumn'")]
    [InlineData("Volume cyf.", 1, "a colon")]
    [InlineData("Volume (new): cyf.", 1, "not a version")]
    [InlineData("Volume (0): cyf.", 1, "not a version")]
    [InlineData("Volume: cyf.,", 1, "is empty")]
    [InlineData("Volume: cyf.\n  cyfrol", 1, "needs a comma")]
    [InlineData("Issue: rhif\n\n  Volume: cyf.", 3, "indented")]
    [InlineData("Volume: cyf. # short", 1, "line of its own")]
    [InlineData("Months: Ionawr, Chwefror", 1, "needs 12 entries")]
    [InlineData("Volume: a\uFFFDo", 1, "UTF-8")]
    public void A_bad_line_is_named(string text, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => LanguageFile.Parse(text, "cy.txt"));

        Assert.StartsWith($"cy.txt, line {line}: ", error.Message);
        Assert.Contains(cause, error.Cause);
    }
}
