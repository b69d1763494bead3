using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// What the names in a content stream stand for (ISO 32000, 7.8.3).
/// A name that a form does not define is looked up in the page or form that draws it.
/// </summary>
internal sealed class PdfResources(PdfObjects objects, DictionaryToken? own, PdfResources? outer = null)
{
    public PdfResources Inside(StreamToken form) =>
        new(objects, objects.Get<DictionaryToken>(form.StreamDictionary, NameToken.Resources), this);

    /// <summary>Null for a font that is damaged.</summary>
    public PdfFont? Font(string name) => objects.Font(Find(NameToken.Font, name));

    /// <summary>The font and size that a named graphics state sets, if it sets any.</summary>
    public (PdfFont? Font, float Size)? FontOfState(string name)
    {
        var state = objects.Resolve(Find(NameToken.ExtGState, name)) as DictionaryToken;
        return objects.Get<ArrayToken>(state, NameToken.Font)?.Data is [var font, var size]
            ? (objects.Font(font), objects.Number(size))
            : null;
    }

    /// <summary>Null for an image, and for a drawing without text.</summary>
    public StreamToken? Form(string name) =>
        Find(NameToken.Xobject, name) is IndirectReferenceToken reference ? objects.FormWithText(reference) : null;

    /// <summary>The replacement text among the named properties of marked content.</summary>
    public string? ActualText(string name)
    {
        var properties = objects.Resolve(Find(NameToken.Properties, name)) as DictionaryToken;
        return objects.Get<IDataToken<string>>(properties, "ActualText")?.Data;
    }

    private IToken? Find(string category, string name) =>
        objects.Get<DictionaryToken>(own, category)?.Data.GetValueOrDefault(name) ?? outer?.Find(category, name);
}
