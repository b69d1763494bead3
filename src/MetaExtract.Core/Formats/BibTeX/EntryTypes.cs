using System.Text.RegularExpressions;
using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Formats.BibTeX;

/// <summary>Chooses among the entry types of classic BibTeX.</summary>
internal static partial class EntryTypes
{
    public const string Misc = "misc";

    // These are matched without case, accents or full stops.
    private const string Doctorate = @"\bph ?d|\bd ?phil|do[ck]tor|dottor|doutor|habilita|докт|канд|博士";
    private const string MasterWords = "master|mestr|maestr|maitrise|magist|memoire|магист|硕士|碩士|修士";
    private const string MasterLetters = @"\bm ?(?:a|s|sc|phil|eng|ed|res|ba|fa|ph|tech)\b|\bll ?m\b";
    private const string FirstDegree = @"bachel|bacharel|diplom|licen[cz]|laurea|graduac|monograf|honou?rs|\bb ?sc?\b";

    public static string Of(Reference reference) =>
        reference.Type switch
        {
            ReferenceType.JournalArticle => "article",
            ReferenceType.ConferencePaper => "inproceedings",
            ReferenceType.Book => "book",
            ReferenceType.Chapter => "incollection",
            ReferenceType.Thesis => IsBelowDoctorate(reference.Genre) ? "mastersthesis" : "phdthesis",
            ReferenceType.Report => "techreport",
            _ => Misc,
        };

    /// <summary>BibTeX has no type for a bachelor's thesis. Styles print the field "type" in either case.</summary>
    private static bool IsBelowDoctorate(string? genre)
    {
        var words = Folding.Fold(genre).Replace(".", "");
        return LowerDegree().IsMatch(words) && !HigherDegree().IsMatch(words);
    }

    [GeneratedRegex($"{MasterWords}|{MasterLetters}|{FirstDegree}")]
    private static partial Regex LowerDegree();

    [GeneratedRegex(Doctorate)]
    private static partial Regex HigherDegree();
}
