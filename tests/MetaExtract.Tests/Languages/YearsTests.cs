using MetaExtract.Languages;

namespace MetaExtract.Tests.Languages;

public class YearsTests
{
    [Theory]
    [InlineData("1500", true)]
    [InlineData("1998", true)]
    [InlineData("2049", true)]
    [InlineData("1499", false)]
    [InlineData("2075", false)]
    [InlineData("1998a", false)]
    [InlineData("01998", false)]
    [InlineData("199x", false)]
    [InlineData("", false)]
    public void A_year_is_four_digits_in_the_range(string text, bool isYear) =>
        Assert.Equal(isYear, Years.IsYear(text));
}
