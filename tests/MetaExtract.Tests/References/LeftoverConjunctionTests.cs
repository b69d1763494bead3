using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Tests.References;

public class LeftoverConjunctionTests
{
    [Theory]
    [InlineData("and", null)]
    [InlineData("AND", null)]
    [InlineData("och", null)]
    [InlineData("Dan", "Dan")]
    [InlineData("i", "i")]
    public void A_conjunction_is_left_over_only_if_it_may_be_a_name_or_a_page(string word, string? leftOver)
    {
        var text = new LabelledText(word, Tokenizer.Split(word), [Field.Other]);

        Assert.Equal(leftOver, Leftovers.Of(text, [false]));
    }
}
