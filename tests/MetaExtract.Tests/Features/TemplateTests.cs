using System.Text;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Features;

public class TemplateTests
{
    private static readonly TokenSequence Rows = TokenSequence.FromColumns([
        ["Phys", "A"],
        ["ÉTÉ-12b", "B"],
        ["end", "C"],
    ]);

    [Theory]
    [InlineData("U00:%x[0,0]/%x[-1,1]  # a comment", "u00:ÉTÉ-12b/A")]
    [InlineData("U:%X[0,0]", "u:ÉtÉ-12b")]
    [InlineData("U:%x[-2,0]%x[3,0]%x[-9,0]", "u:_x-1_x+2_x-#")]
    [InlineData("U:%x[@1,0] %x[@-1,0]", "u:Phys end")]
    [InlineData("""U:%t[-1,0,"^\u\l*$"]%t[0,0,"^\a"]""", "u:truefalse")]
    [InlineData("""U:%m[0,0,"\d\d*"]""", "u:1")]
    [InlineData("""U:%m[0,0,"\d*\l$"]""", "u:12b")]
    [InlineData("""U:%M[-1,0,"^.?.?"]%m[1,0,"\p"]""", "u:ph")]
    public void Features_are_named_as_Wapiti_names_them(string line, string expected)
    {
        var (extractor, rows) = (new TemplateFeatures(FeatureTemplate.Parse(line)), new FeatureRows());
        extractor.Extract(Rows, rows);

        Assert.Equal(expected, Encoding.UTF8.GetString(extractor.NameOf(Rows, 1, FeatureKind.Binary, 0)));
        Assert.Equal(Fragment.Of(expected).Key, rows.Binary[1][0]);
    }

    [Theory]
    [InlineData("B\nX:%x[0,0]", 2, "start with U, B or *")]
    [InlineData("U:%x[0]", 1, "not a macro")]
    [InlineData("\n\nU:%t[0,0]", 3, "expression in quotes")]
    [InlineData("U:%m[0,0,\"*\"]", 1, "nothing to repeat")]
    [InlineData("B:%n[0,0]", 1, "U line")]
    [InlineData("# nothing", null, "no lines")]
    public void A_bad_line_is_named(string text, int? line, string cause)
    {
        var error = Assert.Throws<InputException>(() => FeatureTemplate.Parse(text));

        Assert.Equal(line, error.Location?.Line);
        Assert.Contains(cause, error.Cause);
    }
}
