using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace MetaExtract.Readers.Pdf;

/// <summary>Reads the text of a PDF as lines in reading order.</summary>
internal static class PdfReader
{
    /// <summary>A page is read only when its first line is asked for.</summary>
    /// <exception cref="InputException">The file is damaged, has a password, holds no text, or is past a limit.</exception>
    public static IEnumerable<Line> Read(string path, CancellationToken cancel = default) => Read(path, null, cancel);

    /// <inheritdoc cref="Read(string, CancellationToken)"/>
    /// <param name="report">Told of each damaged page, which is then skipped. Without it, such a page ends the reading.</param>
    public static IEnumerable<Line> Read(string path, Action<InputException>? report, CancellationToken cancel)
    {
        using var file = InputFile.Open(path);
        if (file.Length > Limits.DocumentBytes)
        {
            throw TooLarge(path, "");
        }

        var isCut = !HasEndMarker(file);
        var filters = new BoundedFilters();

        // PdfPig takes no cancellation token, but stops when its stream is closed.
        using var stop = cancel.Register(file.Dispose);
        using var document = Guard(null, () =>
            PdfDocument.Open(file, new ParsingOptions { SkipMissingFonts = true, FilterProvider = filters })
        );
        if (document.NumberOfPages > Limits.Pages)
        {
            throw new InputException(
                "LimitExceeded",
                FormattableString.Invariant(
                    $"The PDF has {document.NumberOfPages:N0} pages; the limit is {Limits.Pages:N0}."
                ),
                new(path)
            );
        }

        document.AddPageFactory<PageContent, PdfObjects>();
        var hasText = false;
        for (var number = 1; number <= document.NumberOfPages; number++)
        {
            List<Line> lines = [];
            try
            {
                lines = Guard(number, () =>
                    PageLayout.Lines(document.GetPage<PageContent>(number).ReadGlyphs(cancel), number, cancel)
                );
            }
            catch (InputException error) when (report is not null && error.Id == "DamagedPdf")
            {
                report(error);
            }

            foreach (var line in lines)
            {
                hasText = true;
                yield return ReferenceEquals(line, lines[^1]) ? line with { EndsPage = true } : line;
            }
        }

        if (isCut && (report is not null || !hasText))
        {
            (hasText ? report! : error => throw error)(Truncated(path, null));
        }
        else if (!hasText)
        {
            throw new InputException(
                "NoText",
                "The PDF holds no text: it is probably a scan. Run text recognition (OCR) on it first.",
                new(path)
            );
        }

        // PdfPig meets a damaged file with exceptions of any type, and swallows some of ours.
        T Guard<T>(int? page, Func<T> read)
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
                throw filters.IsPastLimit ? TooLarge(path, " when unpacked")
                : error is PdfDocumentEncryptedException && page is null
                    ? new InputException(
                        "PasswordProtected",
                        "The PDF is protected by a password. Save a copy without one.",
                        new(path),
                        error
                    )
                : isCut ? Truncated(path, error)
                : new InputException(
                    "DamagedPdf",
                    $"The PDF is damaged. {Shorten(error.Message)}",
                    new(path, page: page),
                    error
                );
            }
        }
    }

    private static bool HasEndMarker(FileStream file)
    {
        var tail = new byte[Math.Min(file.Length, 1 << 16)];
        RandomAccess.Read(file.SafeFileHandle, tail, file.Length - tail.Length);

        // Some servers and archives pad a file to the end of a block.
        var end = tail.AsSpan().TrimEnd("\0 \r\n"u8);
        return end[Math.Max(0, end.Length - 4096)..].IndexOf("%%EOF"u8) >= 0;
    }

    private static string Shorten(string message) => message.Length > 200 ? $"{message[..200]}…" : message;

    private static InputException Truncated(string path, Exception? error) =>
        new("TruncatedPdf", "The PDF is truncated: its end is missing. Download or copy it again.", new(path), error);

    private static InputException TooLarge(string path, string when) =>
        new("LimitExceeded", $"The PDF is larger than the limit of {Limits.DocumentBytes >> 20} MB{when}.", new(path));
}
