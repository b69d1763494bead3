using MetaExtract.Formats;

namespace MetaExtract.Tests.Formats;

public class InitialsTests
{
    [Theory]
    [InlineData("Tarnow", "H", "H.")]
    [InlineData("Tarnow", "HB", "H. B.")]
    [InlineData("Tarnow", "H.B.", "H. B.")]
    [InlineData("Tarnow", "H B", "H. B.")]
    [InlineData("Tarnow", "H.BA", "H. B. A.")]
    [InlineData("Tarnow", "ALEM", "A. L. E. M.")]
    [InlineData("Tarnow", "ABSDS", "A. B. S. D. S.")]
    [InlineData("Tarnow", "J-P", "J.-P.")]
    [InlineData("Tarnow", "J-PM", "J.-P. M.")]
    [InlineData("Tarnow", "ÉŞ", "É. Ş.")]
    [InlineData("Tarnow", "E\u0301A", "E\u0301. A.")]
    [InlineData("Tarnow", "Hugh BA", "Hugh B. A.")]
    [InlineData("Tarnow", "H.Bruce", "H. Bruce")]
    [InlineData("Tarnow", "PR de C", "P. R. de C.")]
    [InlineData("Tarnov", "YuA", "Yu. A.")]
    [InlineData("Тарнов", "ИП", "И. П.")]
    [InlineData("TARNOW", "JA", "J. A.")]
    [InlineData("TARNOW", "HBC", "H. B. C.")]
    [InlineData("TARNOW", "HUGH B", "HUGH B.")]
    public void Initials_are_written_apart(string family, string given, string expected) =>
        Assert.Equal(expected, Initials.Apart(given, family));

    [Theory]
    [InlineData("Tarnow", "H. B.")]
    [InlineData("Tarnow", "Jean-Paul")]
    [InlineData("Tarnow", "MaryJane")]
    [InlineData("Tarnow", "O'Neil")]
    [InlineData("Tarnow", "Th.")]
    [InlineData("Tarnow", "MARIA")]
    [InlineData("Tan", "Yu")]
    [InlineData("Tan", "I-Ling")]
    [InlineData("TARNOW", "IAN")]
    [InlineData("TARNOW", "CHRIS")]
    [InlineData("TARNOW", "MARIA DA LUZ")]
    [InlineData("ТАРНОВ", "ИВАН")]
    [InlineData("王", "文静")]
    public void A_name_stays_as_it_is(string family, string given) =>
        Assert.Equal(given, Initials.Apart(given, family));
}
