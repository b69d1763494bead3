using MetaExtract.Text;

namespace MetaExtract.Tests.Text;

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

    [Theory]
    [InlineData("1900", true)]
    [InlineData("2049", true)]
    [InlineData("1899", false)]
    [InlineData("2050", false)]
    [InlineData("20th", false)]
    public void A_recent_year_is_one_from_1900(string text, bool isRecent) =>
        Assert.Equal(isRecent, Years.IsRecent(text));
}
