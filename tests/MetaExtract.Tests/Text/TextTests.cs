using MetaExtract.Text;

namespace MetaExtract.Tests.Text;

public class TextTests
{
    [Theory]
    [InlineData("Phys. Rev. D72 (2005a) 3rd", "Phys|.|Rev|.|D72|(|2005a|)|3rd")]
    [InlineData("JHEP07 2012;380(9839):367-77.", "JHEP|07|2012|;|380|(|9839|)|:|367|-|77|.")]
    [InlineData("(doi:10.5555/a(1)2<3>4;2-K).", "(|doi|:|10.5555/a(1)2<3>4;2-K|)|.")]
    [InlineData("<https://example.org/a?b=1>, x", "<|https://example.org/a?b=1|>|,|x")]
    [InlineData("M¨uller\u00A0co\u00ADop\u200B 学报2017年", "M¨uller|co\u00ADop|学报|2017|年")]
    public void Text_is_cut_into_tokens(string text, string expected) =>
        Assert.Equal(expected, string.Join('|', Tokenizer.Split(text).Select(token => token.In(text).ToString())));

    [Theory]
    [InlineData("Müller", "MULLER")]
    [InlineData("Mu\u0308ller", "M¨uller")]
    [InlineData("eﬃcient", "efficient")]
    [InlineData("–", "-")]
    [InlineData("Ｊ", "j")]
    public void Spellings_share_a_key(string one, string other) => Assert.Equal(Folding.Key(one), Folding.Key(other));

    [Theory]
    [InlineData("M¨uller and Garc´ıa", "Müller and García")]
    [InlineData("Mu¨ller, Franc¸ois", "Müller, François")]
    [InlineData("O´Brien and Newton´s law", "O´Brien and Newton´s law")]
    [InlineData(" e\u0301ﬃ\u00ADcace \u00A0\n x\u200B ", "éfficace x")]
    public void Damage_is_repaired(string damaged, string clean) => Assert.Equal(clean, TextRepair.Clean(damaged));
}
