using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;
using static System.FormattableString;

namespace MetaExtract.Readers.Pdf;

/// <summary>Reads the text of a PDF as lines in reading order.</summary>
internal sealed class PdfReader
{
    /// <summary>PdfPig's messages may quote much of the file.</summary>
    private const int LongestMessage = 200;

    private readonly string path;
    private readonly bool isTruncated;
    private readonly Action<InputException>? report;
    private readonly CancellationToken cancel;
    private readonly BoundedFilters filters = new();

    /// <summary>Serves each page in turn: a list of this size is costly to grow and to collect.</summary>
    private readonly List<Glyph> roomForGlyphs = [];

    private PdfReader(string path, bool isTruncated, Action<InputException>? report, CancellationToken cancel)
    {
        this.path = path;
        this.isTruncated = isTruncated;
        this.report = report;
        this.cancel = cancel;
    }

    /// <summary>A page is read only when its first line is asked for.</summary>
    /// <exception cref="InputException">The file is damaged, has a password or no text, or is past a limit.</exception>
    public static IEnumerable<Line> Read(string path, CancellationToken cancel = default) => Read(path, null, cancel);

    /// <inheritdoc cref="Read(string, CancellationToken)"/>
    /// <param name="report">Is told of each damaged page, which is skipped. Without it, that ends the reading.</param>
    public static IEnumerable<Line> Read(string path, Action<InputException>? report, CancellationToken cancel)
    {
        using var file = InputFile.Open(path);
        if (file.Length > Limits.DocumentBytes)
        {
            throw TooLarge(path, "");
        }

        var reader = new PdfReader(path, isTruncated: !HasEndMarker(file), report, cancel);
        using var window = new FileWindow(file.SafeFileHandle, cancel);

        // The file is let go even if PdfPig hangs.
        using var stop = cancel.Register(file.Dispose);
        foreach (var line in reader.Lines(window))
        {
            yield return line;
        }
    }

    private static bool HasEndMarker(FileStream file)
    {
        const int LongestPadding = 1 << 16;
        const int BytesSearched = 4096;
        var tail = new byte[Math.Min(file.Length, LongestPadding)];
        RandomAccess.Read(file.SafeFileHandle, tail, file.Length - tail.Length);

        // Some servers and archives pad a file to the end of a block.
        var end = tail.AsSpan().TrimEnd("\0 \r\n"u8);
        return end[Math.Max(0, end.Length - BytesSearched)..].IndexOf("%%EOF"u8) >= 0;
    }

    private static InputException TooLarge(string path, string when) =>
        new("LimitExceeded", $"The PDF is larger than the limit of {Limits.DocumentBytes >> 20} MB{when}.", new(path));

    private IEnumerable<Line> Lines(Stream file)
    {
        var options = new ParsingOptions { SkipMissingFonts = true, FilterProvider = filters };
        using var document = Guard(page: null, () => PdfDocument.Open(file, options));
        if (document.NumberOfPages > Limits.Pages)
        {
            var cause = Invariant($"The PDF has {document.NumberOfPages:N0} pages; the limit is {Limits.Pages:N0}.");
            throw new InputException("LimitExceeded", cause, new(path));
        }

        document.AddPageFactory<PageContent, PdfObjects>();
        var hasText = false;
        for (var number = 1; number <= document.NumberOfPages; number++)
        {
            var lines = Page(document, number);
            foreach (var (i, line) in lines.Index())
            {
                hasText = true;
                yield return i == lines.Count - 1 ? line with { EndsPage = true } : line;
            }
        }

        if (!hasText)
        {
            const string Scan = "The PDF holds no text: it is probably a scan. Run text recognition (OCR) on it first.";
            throw isTruncated ? Truncated(null) : new InputException("NoText", Scan, new(path));
        }

        if (isTruncated)
        {
            report?.Invoke(Truncated(null));
        }
    }

    private List<Line> Page(PdfDocument document, int number)
    {
        try
        {
            return Guard(number, Read);
        }
        catch (InputException error) when (report is not null && error.Id == "DamagedPdf")
        {
            report(error);
            return [];
        }

        List<Line> Read()
        {
            var page = document.GetPage<PageContent>(number);
            var glyphs = page.ReadGlyphs(document.Structure.CrossReferenceTable, roomForGlyphs, cancel);
            return PageLayout.Lines(glyphs, number, cancel);
        }
    }

    /// <summary>PdfPig meets a damaged file with exceptions of any type, and swallows some of ours.</summary>
    private T Guard<T>(int? page, Func<T> read)
    {
        try
        {
            var result = read();
            cancel.ThrowIfCancellationRequested();
            return filters.IsPastLimit ? throw new InvalidDataException() : result;
        }
        catch (Exception error)
        {
            cancel.ThrowIfCancellationRequested();
            throw Explained(error, page);
        }
    }

    private InputException Explained(Exception error, int? page)
    {
        const string Locked = "The PDF is protected by a password. Save a copy without one.";
        var detail = error.Message.Length > LongestMessage ? $"{error.Message[..LongestMessage]}…" : error.Message;
        return error switch
        {
            _ when filters.IsPastLimit => TooLarge(path, " when unpacked"),
            PdfDocumentEncryptedException when page is null => new("PasswordProtected", Locked, new(path), error),
            _ when isTruncated => Truncated(error),
            _ => new("DamagedPdf", $"The PDF is damaged. {detail}", new(path, page: page), error),
        };
    }

    private InputException Truncated(Exception? error) =>
        new("TruncatedPdf", "The PDF is truncated: its end is missing. Download or copy it again.", new(path), error);
}
