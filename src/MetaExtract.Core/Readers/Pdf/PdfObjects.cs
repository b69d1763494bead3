using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>One document's objects, as PdfPig finds them. Each font and form is loaded once.</summary>
internal sealed class PdfObjects : IPageFactory<PageContent>
{
    /// <summary>Viewers show text in such a font if the page names one that it lacks.</summary>
    private static readonly DictionaryToken SubstituteFont = Dictionary(NameToken.Type, NameToken.Font)
        .With(NameToken.Subtype, NameToken.Type1)
        .With(NameToken.BaseFont, NameToken.Create("Helvetica"))
        .With(NameToken.Encoding, NameToken.WinAnsiEncoding);

    private readonly IPdfTokenScanner scanner;
    private readonly IResourceStore store;
    private readonly ILookupFilterProvider filters;
    private readonly Dictionary<object, PdfFont?> fonts = [];
    private readonly Dictionary<IndirectReference, StreamToken?> forms = [];

    /// <summary>PdfPig looks for a constructor with just these parameters.</summary>
    public PdfObjects(
        IPdfTokenScanner scanner,
        IResourceStore store,
        ILookupFilterProvider filters,
        IPageContentParser _1,
        ParsingOptions _2
    )
    {
        this.scanner = scanner;
        this.store = store;
        this.filters = filters;
    }

    /// <summary>Where each object lies in the file, as far as the file says.</summary>
    public IReadOnlyDictionary<IndirectReference, XrefLocation>? Places { get; set; }

    public PageContent Create(
        int number,
        DictionaryToken dictionary,
        PageTreeMembers pageTreeMembers,
        NamedDestinations namedDestinations
    ) => new(this, dictionary);

    public IToken? Resolve(IToken? token) =>
        token is IndirectReferenceToken reference ? scanner.Get(reference.Data)?.Data : token;

    public T? Get<T>(DictionaryToken? dictionary, string key)
        where T : class, IToken => Resolve(dictionary?.Data.GetValueOrDefault(key)) as T;

    /// <summary>0 for anything but a number.</summary>
    public float Number(IToken? token) => (float)((Resolve(token) as NumericToken)?.Data ?? 0);

    public float[] Numbers(DictionaryToken? dictionary, string key) =>
        Get<ArrayToken>(dictionary, key) is { } array ? [.. array.Data.Select(Number)] : [];

    public Memory<byte> Decode(StreamToken stream) => stream.Decode(filters, scanner);

    /// <summary>From now on PdfPig finds this in the place of the file's object.</summary>
    public void Replace(IndirectReferenceToken reference, IToken token) => scanner.ReplaceToken(reference.Data, token);

    /// <summary>Null for an image, and for a drawing without text.</summary>
    public StreamToken? FormWithText(IndirectReferenceToken reference)
    {
        if (!forms.TryGetValue(reference.Data, out var form))
        {
            var stream = IsImage(reference.Data) ? null : Resolve(reference) as StreamToken;
            form = stream is not null && IsForm(stream) && MayHaveText(stream) ? stream : null;
            forms[reference.Data] = form;
        }

        return form;
    }

    /// <summary>Null for a font that is damaged.</summary>
    public PdfFont? Font(IToken? token)
    {
        token ??= SubstituteFont;
        object key = token is IndirectReferenceToken reference ? reference.Data : token;
        if (!fonts.TryGetValue(key, out var font))
        {
            fonts[key] = font = Load(token);
        }

        return font;
    }

    private static DictionaryToken Dictionary(NameToken key, IToken value) =>
        new(new Dictionary<NameToken, IToken> { [key] = value });

    /// <summary>Images are most of a file, so only the dictionary is read. False if it is not in its place.</summary>
    private bool IsImage(IndirectReference reference)
    {
        if (Places is null || !Places.TryGetValue(reference, out var place) || place.Type != XrefEntryType.File)
        {
            return false;
        }

        // An object starts as "12 0 obj << … >>".
        scanner.Seek(place.Value1);
        return scanner.TryReadToken(out NumericToken number)
            && number.Long == reference.ObjectNumber
            && scanner.TryReadToken(out NumericToken _)
            && scanner.TryReadToken(out OperatorToken _)
            && scanner.TryReadToken(out DictionaryToken entries)
            && entries.TryGet(NameToken.Subtype, out NameToken kind)
            && kind.Data == "Image";
    }

    private bool IsForm(StreamToken stream) =>
        Get<NameToken>(stream.StreamDictionary, NameToken.Subtype)?.Data == "Form";

    /// <summary>A form with no fonts or forms of its own is mostly a figure, but may use the page's font.</summary>
    private bool MayHaveText(StreamToken form) =>
        Get<DictionaryToken>(form.StreamDictionary, NameToken.Resources) is not { } resources
        || resources.ContainsKey(NameToken.Font)
        || resources.ContainsKey(NameToken.Xobject)
        || Decode(form).Span.IndexOf("BT"u8) >= 0;

    private PdfFont? Load(IToken token)
    {
        if (Resolve(token) is not DictionaryToken dictionary)
        {
            return null;
        }

        // PdfPig uses the encoding inside a Type 1C font only as the base of an encoding dictionary.
        var description = new FontDescription(dictionary, this);
        if (description.HasOnlyCompactEncoding)
        {
            token = dictionary = dictionary.With(NameToken.Encoding, Dictionary(NameToken.Type, NameToken.Encoding));
        }

        var whole = new Lazy<IFont?>(() => Parse(token));
        var font = ParseLight(dictionary) ?? whole.Value;
        return font is null ? null : new PdfFont(font, whole, description);
    }

    /// <summary>Null if the font must be read as it is. Any fault in it is then met again, and handled there.</summary>
    private IFont? ParseLight(DictionaryToken font)
    {
        var fonts = new LightFonts(this);
        try
        {
            return fonts.Of(font) is { } light ? Parse(light) : null;
        }
        catch (Exception)
        {
            fonts.Undo();
            return null;
        }
    }

    private IFont? Parse(IToken font)
    {
        store.LoadResourceDictionary(Dictionary(NameToken.Font, Dictionary(NameToken.F, font)));
        var parsed = store.GetFont(NameToken.F);
        store.UnloadResourceDictionary();
        return parsed;
    }
}
