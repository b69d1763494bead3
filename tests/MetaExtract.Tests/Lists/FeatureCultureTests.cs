using System.Globalization;
using MetaExtract.Dictionaries;
using MetaExtract.Headers;
using MetaExtract.Lists;
using MetaExtract.Lists.Papers;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Tests.Lists;

public sealed class FeatureCultureTests
{
    private static readonly List<Line> Lines =
    [
        .. PlainTextReader.Read(PaperText.Wrap(PaperText.Cited.Reverse(), later: 3)),
    ];

    [Theory]
    [InlineData("header")]
    [InlineData("authors")]
    [InlineData("entries")]
    [InlineData("zones")]
    public void A_model_gives_the_same_score_in_a_culture_with_other_signs(string name)
    {
        var model = ModelFile.Load(DataFiles.PathOf($"{name}.mxm"));
        var other = new CultureInfo("") { NumberFormat = { NegativeSign = "−", NumberDecimalSeparator = "," } };
        Assert.Equal(ScoreIn(CultureInfo.InvariantCulture), ScoreIn(other));

        double ScoreIn(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                return model.Label(Features(name, DictionaryStore.Lexicon)).Score;
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    private static TokenSequence Features(string model, Lexicon lexicon) =>
        model switch
        {
            "header" => LineFeatures.Of(Lines.ConvertAll(line => new LineProfile(line, lexicon))),
            "authors" => WordFeatures.Of(HeaderTokenizer.Split([Lines[0]], lexicon)),
            "entries" => EntryFeatures.Of(Lines, Numbering.Of(Lines), lexicon),
            _ => ZoneFeatures.Of(Lines, lexicon),
        };
}
