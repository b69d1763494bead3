using static MetaExtract.References.FieldLabels;

namespace MetaExtract.Corpora;

/// <summary>Between TEI's elements, in the many spellings of GROBID's corpus, and labels.</summary>
internal static class TeiLabels
{
    /// <summary>Null for an element that only groups or styles.</summary>
    public static string? LabelOf(Markup tag)
    {
        var kind = (
            tag.Attribute("level")
            ?? tag.Attribute("leve")
            ?? tag.Attribute("unit")
            ?? tag.Attribute("type")
            ?? tag.Attribute("role")
        )?.ToLowerInvariant();
        return (tag.Value, kind) switch
        {
            ("author" or "authors", _) => Author,
            ("editor" or "editors", "translator") => Translator,
            ("editor" or "editors", _) => Editor,
            ("title", "j") => Journal,
            ("title", "m") => BookTitle,
            ("title", "s") or ("series", _) => Series,
            ("biblscope", "issue" or "number" or "no") => Issue,
            ("biblscope" or "biblstruct", "page" or "pages" or "pp") or ("page", _) => References.FieldLabels.Pages,
            ("biblscope", "date") => Date,
            ("biblscope", "chapter") => Note,
            ("biblscope" or "volumes", _) => Volume,
            ("idno" or "note", "report") => Report,
            ("idno", _) => Identifier,
            ("note", "genre") => Genre,
            ("notes", _) => Note,
            ("orgname", "collaboration") => Collaboration,
            ("orgname", _) => Institution,
            ("ptr" or "ref", _) => Url,
            ("pubplace", _) => Location,
            ("publishe", _) => Publisher,
            ("label", _) => Number,
            ("hi" or "analytic" or "monogr" or "imprint", _) => null,
            _ => tag.Value,
        };
    }

    /// <summary>The element's name and attributes, or null where TEI has none for the label.</summary>
    public static string? ElementOf(string label) =>
        label switch
        {
            Author or Editor or Date or Publisher or Edition or Note => label,
            Translator => "editor role=\"translator\"",
            Title => "title level=\"a\"",
            Journal => "title level=\"j\"",
            BookTitle => "title level=\"m\"",
            Series => "title level=\"s\"",
            Volume => "biblScope unit=\"volume\"",
            Issue => "biblScope unit=\"issue\"",
            References.FieldLabels.Pages => "biblScope unit=\"page\"",
            Report => "note type=\"report\"",
            Genre => "note type=\"genre\"",
            Identifier => "idno",
            Collaboration => "orgName type=\"collaboration\"",
            Institution => "orgName",
            Url => "ptr type=\"web\"",
            Location => "pubPlace",
            Number => "label",
            _ => null,
        };
}
