using MetaExtract.Pages;

namespace MetaExtract.Tests.Pages;

public sealed class TextShapeTests
{
    private const string LongTitle =
        "On the many ways in which the tides of the southern North Sea have shaped the lives of those who fish there";

    [Theory]
    [InlineData("It was repeated in 1998.", false, false, false)]
    [InlineData("Buy milk, eggs, and bread.", false, false, false)]
    [InlineData("10.1038/171737a0", true, false, false)]
    [InlineData("Plato. Republic.", true, false, false)]
    [InlineData("The annual report for 2015", true, false, false)]
    [InlineData("and Berg, J. (1981). Tides. Kiel.", true, true, false)]
    [InlineData("Holm, K. (1981). Tides. Kiel.", true, true, true)]
    public void Each_test_for_a_reference_is_stricter(string text, bool isReference, bool isFull, bool standsAlone)
    {
        var shape = new TextShape(text);
        Assert.Equal((isReference, isFull, standsAlone), (shape.IsReference, shape.IsFullReference, shape.StandsAlone));
    }

    [Theory]
    [InlineData($"{LongTitle}.", true)]
    [InlineData($"Holm K. {LongTitle}. Kiel 1981.", false)]
    [InlineData($"{LongTitle}. Coast 1981; 12", false)]
    public void A_long_title_does_not_make_a_reference_prose(string text, bool isProse) =>
        Assert.Equal(isProse, new TextShape(text).IsProse);

    [Fact]
    public void Lines_are_one_reference_if_they_have_one_year()
    {
        Assert.True(TextShape.IsOneReference(["Holm, K. (1981). Tides.", "Kiel: Mare."]));
        Assert.False(TextShape.IsOneReference(["Holm, K. (1981). Tides.", "Berg, J. (1975). Mud."]));
    }
}
