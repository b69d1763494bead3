using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Makes fonts that give PdfPig the same text, widths and style with less to read. PdfPig parses every outline in a
/// font's program, which takes longer than all the text that is set in it.
/// </summary>
internal sealed class LightFonts(PdfObjects objects)
{
    private const int BoldWeight = 700;
    private const int UsualWeight = 400;
    private const int ItalicFlag = 1 << 6;

    private static readonly NameToken[] ProgramKeys = [NameToken.FontFile, NameToken.FontFile2, NameToken.FontFile3];

    private (IndirectReferenceToken Place, StreamToken Program)? replaced;

    /// <summary>The font without its program, or with only the part that counts. Null if it needs all.</summary>
    public DictionaryToken? Of(DictionaryToken font) =>
        objects.Get<NameToken>(font, NameToken.Subtype)?.Data switch
        {
            "Type1" or "MMType1" => OfSimple(font, isTrueType: false),
            "TrueType" => OfSimple(font, isTrueType: true),
            "Type0" => OfComposite(font),
            _ => null,
        };

    /// <summary>Puts the file's own program back, if it was replaced.</summary>
    public void Undo()
    {
        if (replaced is var (place, program))
        {
            objects.Replace(place, program);
        }
    }

    private static DictionaryToken WithoutProgram(DictionaryToken descriptor) =>
        ProgramKeys.Where(descriptor.ContainsKey).Aggregate(descriptor, (rest, key) => rest.Without(key));

    /// <summary>For the codes whose widths a simple font lists, its program can only add an encoding.</summary>
    private DictionaryToken? OfSimple(DictionaryToken font, bool isTrueType)
    {
        var descriptor = objects.Get<DictionaryToken>(font, NameToken.FontDescriptor);
        var hasWidths = objects.Get<ArrayToken>(font, NameToken.Widths)?.Length > 0;
        if (descriptor is null || !hasWidths || !font.ContainsKey(NameToken.FirstChar))
        {
            return null;
        }

        var needsOwnEncoding = objects.Get<IToken>(font, NameToken.Encoding) switch
        {
            NameToken => false,
            DictionaryToken when isTrueType && !descriptor.ContainsKey(NameToken.FontFile3) => false,
            DictionaryToken encoding => !HasKnownBase(encoding),
            _ => true,
        };
        if (needsOwnEncoding)
        {
            return DropOutlines(descriptor) ? font : null;
        }

        // For a TrueType font without a program, PdfPig would search the computer's own fonts.
        return font.With(NameToken.Subtype, NameToken.Type1).With(NameToken.FontDescriptor, WithoutProgram(descriptor));
    }

    private static bool HasKnownBase(DictionaryToken encoding) =>
        encoding.TryGet(NameToken.BaseEncoding, out NameToken name)
        && UglyToad.PdfPig.Fonts.Encodings.Encoding.TryGetNamedEncoding(name, out _);

    /// <summary>A composite font's program only says whether it is bold or italic.</summary>
    private DictionaryToken? OfComposite(DictionaryToken font)
    {
        var first = objects.Get<ArrayToken>(font, NameToken.DescendantFonts)?.Data is [var token, ..] ? token : null;
        var descendant = objects.Resolve(first) as DictionaryToken;
        if (objects.Get<DictionaryToken>(descendant, NameToken.FontDescriptor) is not { } descriptor)
        {
            return null;
        }

        if (objects.Get<StreamToken>(descriptor, NameToken.FontFile2) is not { } program)
        {
            return DropOutlines(descriptor) ? font : null;
        }

        if (FontPrograms.StyleOfTrueType(objects.Decode(program).Span) is not var (isBold, isItalic))
        {
            return null;
        }

        var styled = WithoutProgram(descriptor)
            .With(NameToken.FontWeight, new NumericToken(isBold ? BoldWeight : UsualWeight))
            .With(NameToken.Flags, new NumericToken(isItalic ? ItalicFlag : 0))
            .Without(NameToken.ItalicAngle);
        var light = descendant!.With(NameToken.FontDescriptor, styled).Without(NameToken.CidToGidMap);
        return font.With(NameToken.DescendantFonts, new ArrayToken([light]));
    }

    /// <summary>Puts a program without outlines in the place of the file's. False if there is none to be had.</summary>
    private bool DropOutlines(DictionaryToken descriptor)
    {
        var entry = descriptor.Data.GetValueOrDefault(NameToken.FontFile);
        entry ??= descriptor.Data.GetValueOrDefault(NameToken.FontFile3);
        if (entry is not IndirectReferenceToken reference || objects.Resolve(reference) is not StreamToken program)
        {
            return false;
        }

        var entries = program.StreamDictionary;
        var light = objects.Get<NameToken>(entries, NameToken.Subtype)?.Data switch
        {
            null => FontPrograms.Type1WithoutOutlines(objects.Decode(program).Span),
            "Type1C" or "CIDFontType0C" => FontPrograms.CompactWithoutOutlines(objects.Decode(program).Span),
            _ => null,
        };
        if (light is not null)
        {
            replaced = (reference, program);
            objects.Replace(reference, new StreamToken(entries.Without(NameToken.Filter), light));
        }

        return light is not null;
    }
}
