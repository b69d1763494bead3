using MetaExtract.Features;
using MetaExtract.Text;

namespace MetaExtract.Tests.Features;

public class TokenFeaturesTests
{
    [Fact]
    public void The_quick_way_for_plain_words_gives_the_same_tokens_and_features()
    {
        string[] parts =
        [
            .. "a|I|Of|tide|Holm|McKay|JK|7|1981|é|\u0301|\u00AD|学|http|www|ftp|://|.|,|:|-|;|(|_| | | ".Split('|'),
        ];
        var random = new Random(1);
        for (var i = 0; i < 3000; i++)
        {
            var text = string.Concat(random.GetItems(parts, 8));
            var tokens = Tokenizer.Split(text);
            foreach (var token in tokens)
            {
                var slow = Tokenizer.Whole(text, token.Start, text.Length - token.Start);
                var general = token with { IsPlainWord = false };
                var spelling = token.In(text);

                Assert.Equal(slow.Kind, token.Kind);
                Assert.Equal(Folding.Key(spelling), token.Key);
                Assert.Equal(TokenShape.ClassOf(general, spelling, out _), TokenShape.ClassOf(token, spelling, out _));
                Assert.Equal(TokenShape.Affixes(general, spelling), TokenShape.Affixes(token, spelling));
                Assert.False(token.IsPlainWord && token.End < text.Length && char.IsLetterOrDigit(text[token.End]));
            }
        }
    }

    [Theory]
    [InlineData("999")]
    [InlineData("Word,Numbers")]
    [InlineData("Colour")]
    public void A_trait_that_does_not_exist_is_refused(string name) =>
        Assert.Throws<FormatException>(() => new TokenFeatures($"Word/{name}", "Class", dictionaries: 0));
}
