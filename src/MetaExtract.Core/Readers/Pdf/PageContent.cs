using System.Drawing;
using System.Numerics;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace MetaExtract.Readers.Pdf;

/// <summary>A page as PdfPig finds it. PdfPig's own pages build every path, image, colour and outline, which takes most of its time.</summary>
internal sealed class PageContent(PageContent.Factory objects, DictionaryToken page)
{
    public PageGlyphs ReadGlyphs(CancellationToken cancel)
    {
        var box =
            objects.Numbers(Inherited(NameToken.CropBox) ?? Inherited(NameToken.MediaBox))
                is [var x0, var y0, var x1, var y1]
            && x0 != x1
            && y0 != y1
                ? RectangleF.FromLTRB(Math.Min(x0, x1), Math.Min(y0, y1), Math.Max(x0, x1), Math.Max(y0, y1))
                : new RectangleF(0, 0, 612, 792);
        var contents = objects.Get<IToken>(page, NameToken.Contents);
        using var content = new MemoryStream();
        foreach (var part in (contents as ArrayToken)?.Data ?? (contents is null or NullToken ? [] : [contents]))
        {
            content.Write(
                objects
                    .Decode(
                        objects.Resolve(part) as StreamToken
                            ?? throw new InvalidDataException("The page's content is missing.")
                    )
                    .Span
            );
            content.WriteByte((byte)'\n');
        }

        var glyphs = new PageGlyphs(box.Width, box.Height);
        new TextInterpreter(objects, glyphs, cancel).Run(
            content.GetBuffer().AsSpan(0, (int)content.Length),
            Inherited(NameToken.Resources) as DictionaryToken,
            Matrix3x2.CreateTranslation(-box.X, -box.Y)
        );
        return glyphs;
    }

    private IToken? Inherited(NameToken key)
    {
        var node = page;
        for (
            var depth = 0;
            node is not null && depth < Limits.NestingDepth;
            depth++, node = objects.Get<DictionaryToken>(node, NameToken.Parent)
        )
        {
            if (objects.Get<IToken>(node, key) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>One document's objects. PdfPig makes it, by a constructor of just this shape.</summary>
    internal sealed class Factory : IPageFactory<PageContent>
    {
        private readonly IPdfTokenScanner scanner;
        private readonly IResourceStore store;
        private readonly ILookupFilterProvider filters;
        private readonly Dictionary<object, PdfFont?> fonts = [];
        private readonly Dictionary<IndirectReference, StreamToken?> forms = [];

        public Factory(
            IPdfTokenScanner scanner,
            IResourceStore store,
            ILookupFilterProvider filters,
            IPageContentParser _1,
            ParsingOptions _2
        ) => (this.scanner, this.store, this.filters) = (scanner, store, filters);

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

        public float[] Numbers(IToken? array) =>
            [
                .. ((array as ArrayToken)?.Data ?? []).Select(item =>
                    (float)((Resolve(item) as NumericToken)?.Data ?? 0)
                ),
            ];

        public Memory<byte> Decode(StreamToken stream) => stream.Decode(filters, scanner);

        /// <summary>Null for an image.</summary>
        public StreamToken? Form(DictionaryToken? resources, string name)
        {
            if (
                Get<DictionaryToken>(resources, NameToken.Xobject)?.Data.GetValueOrDefault(name)
                is not IndirectReferenceToken reference
            )
            {
                return null;
            }

            return forms.TryGetValue(reference.Data, out var form)
                ? form
                : forms[reference.Data] =
                    Resolve(reference) is StreamToken stream
                    && Get<NameToken>(stream.StreamDictionary, NameToken.Subtype)?.Data == "Form"
                        ? stream
                        : null;
        }

        /// <summary>Null for a font that is missing or damaged.</summary>
        public PdfFont? Font(DictionaryToken? resources, string name)
        {
            if (Get<DictionaryToken>(resources, NameToken.Font)?.Data.GetValueOrDefault(name) is not { } token)
            {
                return null;
            }

            object key = token is IndirectReferenceToken reference ? reference.Data : token;
            return fonts.TryGetValue(key, out var font) ? font : fonts[key] = Load(token);
        }

        private PdfFont? Load(IToken token)
        {
            store.LoadResourceDictionary(Holding(NameToken.Font, Holding(NameToken.F, token)));
            var font = store.GetFont(NameToken.F);
            store.UnloadResourceDictionary();
            return font is not null && Resolve(token) is DictionaryToken dictionary
                ? new PdfFont(font, dictionary, this)
                : null;

            static DictionaryToken Holding(NameToken key, IToken value) =>
                new(new Dictionary<NameToken, IToken> { [key] = value });
        }
    }
}
