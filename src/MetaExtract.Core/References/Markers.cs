using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>The words that announce a field, or follow it, and are no part of its value.</summary>
internal static class Markers
{
    public static readonly WordSet Volume = new(
        "vol vols volume volumen v bd band jg jahrgang t tome tomo т том año ano"
    );
    public static readonly WordSet Issue = new("no nos n nº nr num numero number issue iss heft h fasc вып");
    public static readonly WordSet Pages = new("pp p pages page pg pgs pag pags paginas s ss seiten с стр art article");

    /// <summary>In Chinese, Japanese and Korean the word follows its number.</summary>
    public static readonly WordSet IssueAfter = new("호 期 号 號");

    private static readonly WordSet In = new("in");
    private static readonly WordSet Of = new("of coll collection");

    private static readonly WordSet BeforeEditors = new(
        "in dans edited ed eds by hrsg hg herausgegeben von sous la direction dir de a cura di editor editors"
    );
    private static readonly WordSet AfterEditors = new(
        "ed eds editor editors edit hrsg hg hgg hrg herausgeber dir dirs org orgs coord coords comp comps editores red ред"
    );
    private static readonly WordSet Translators = new(
        "translated trans transl tr trad traduit traducao traduccion ubers ubersetzt fr by par de von"
    );
    private static readonly WordSet AfterPages = new("p pp pages s f ff с");
    private static readonly WordSet BeforeIdentifier = new(
        "doi pmid pmcid pubmed isbn issn arxiv preprint e eprint print"
    );
    private static readonly WordSet BeforeUrl = new("url available at from online retrieved");

    public static WordSet? Before(Field field) =>
        field switch
        {
            Field.Editor => BeforeEditors,
            Field.Translator => Translators,
            Field.BookTitle => In,
            Field.Series => Of,
            Field.Pages => Pages,
            Field.Identifier => BeforeIdentifier,
            Field.Url => BeforeUrl,
            _ => null,
        };

    public static WordSet? After(Field field) =>
        field switch
        {
            Field.Editor => AfterEditors,
            Field.Translator => Translators,
            Field.Pages => AfterPages,
            _ => null,
        };
}
