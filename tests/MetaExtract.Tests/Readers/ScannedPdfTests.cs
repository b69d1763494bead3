using System.Numerics;
using MetaExtract.Readers;
using MetaExtract.Readers.Pdf;
using static System.FormattableString;

namespace MetaExtract.Tests.Readers;

public sealed class ScannedPdfTests : IDisposable
{
    /// <summary>In points, as is <see cref="LinePitch"/>.</summary>
    private const int LetterWidth = 5;

    private const int LinePitch = 11;
    private const string OcrFont = "/O << /Type /Font /Subtype /Type1 /BaseFont /Courier >>";

    private readonly TemporaryFolder folder = new();
    private readonly TestPdf pdf = new() { Fonts = OcrFont };

    public static TheoryData<float, bool> Slopes =>
        new()
        {
            { -3, true },
            { -3, false },
            { -1, true },
            { 0.4f, false },
            { 1.5f, false },
            { 3, true },
            { 3, false },
        };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Slopes))]
    public void Sloping_columns_are_read_as_straight_ones(float degrees, bool turnsWords)
    {
        string[] left = [.. Enumerable.Range(10, 40).Select(i => $"The left column has line {i} of its running text")];
        string[] right = [.. left.Select(line => line.Replace("left", "next"))];
        Recognise(left, 50, degrees, turnsWords);
        Recognise(right, 310, degrees, turnsWords);

        var lines = Read();
        Assert.Equal([.. left, .. right], lines.Select(line => line.Text));
        Assert.All(lines[..left.Length], line => Assert.InRange(line.Left, 49, 51));
    }

    [Theory]
    [MemberData(nameof(Slopes))]
    public void Labels_that_were_recognised_apart_join_their_lines(float degrees, bool turnsWords)
    {
        string[] labels = [.. Enumerable.Range(10, 6).Select(i => $"[{i}]")];
        string[] entries = [.. labels.Select(_ => "Byron A. Notes on the analytical engine. Scientific Memoirs 1843")];

        // The program takes the foot of the brackets for the baseline.
        Recognise(labels, 50, degrees, turnsWords: false, drop: 2);
        Recognise(entries, 80, degrees, turnsWords);
        Assert.Equal(labels.Zip(entries, (label, entry) => $"{label} {entry}"), Read().Select(line => line.Text));
    }

    [Fact]
    public void An_entry_stays_together_when_the_labels_come_first()
    {
        string[] entry = ["Wu A. On it and on all the rest of it", "in two lines"];
        Recognise(["[10]", "", "[11]", "", "[12]"], 50, degrees: 0, turnsWords: false);
        Recognise([.. entry, .. entry, .. entry], 80, degrees: 0, turnsWords: false);
        Assert.Equal(
            [$"[10] {entry[0]}", entry[1], $"[11] {entry[0]}", entry[1], $"[12] {entry[0]}", entry[1]],
            Read().Select(line => line.Text)
        );
    }

    [Fact]
    public void Superscripts_at_the_ends_of_lines_are_no_slope()
    {
        pdf.Lines(72, 100, Enumerable.Repeat("Augusta Ada King, Countess of Lovelace^{1,2}", 3));
        Assert.All(Read(), line => Assert.Equal(72, line.Left));
    }

    /// <summary>Draws invisible words, each at its place on a page that was turned about its middle.</summary>
    private void Recognise(string[] lines, float left, float degrees, bool turnsWords, float drop = 0)
    {
        var page = Matrix3x2.CreateRotation(float.DegreesToRadians(degrees), new Vector2(595, 842) / 2);
        var word = turnsWords ? page : Matrix3x2.Identity;
        var turn = Invariant($"{word.M11:F4} {word.M12:F4} {word.M21:F4} {word.M22:F4}");
        foreach (var (row, line) in lines.Index())
        {
            var pen = new Vector2(left, 700 - (row * LinePitch) - drop);
            foreach (var text in line.Split(' '))
            {
                var place = Vector2.Transform(pen, page);
                pdf.Raw(Invariant($"BT 3 Tr /O 9 Tf 80 Tz {turn} {place.X:F2} {place.Y:F2} Tm ({text}) Tj ET"));
                pen.X += (text.Length + 1) * LetterWidth;
            }
        }
    }

    private List<Line> Read() => [.. PdfReader.Read(pdf.Save(folder))];
}
