using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>What the words that open a line announce.</summary>
internal enum Heading
{
    None,
    Abstract,
    Keywords,

    /// <summary>Subject codes, which look like keywords.</summary>
    Classification,
    Introduction,

    /// <summary>A part of a structured abstract, or a section of the body.</summary>
    Part,

    /// <summary>A second summary, for lay readers or as a list.</summary>
    Digest,

    /// <summary>The kind of article, as journals print it above the title.</summary>
    Genre,
    Title,
    Authors,
    Contact,
    History,
    Published,
    Citation,

    /// <summary>People who are not the authors.</summary>
    Others,
    Note,
}

/// <summary>Knows the headings of a first page in the main languages of scholarship, so that a model trained on English reads them all.</summary>
internal static class Headings
{
    private const int MostLetters = 40;

    private static readonly Dictionary<string, Heading> Known = new (Heading Kind, string Phrases)[]
    {
        (
            Heading.Abstract,
            "abstract|summary|executive summary|synopsis|résumé|resumen|resumo|resum|riassunto|sommario|zusammenfassung|kurzfassung|"
                + "samenvatting|sammanfattning|sammendrag|tiivistelmä|streszczenie|abstrakt|abstrak|souhrn|sažetak|povzetek|rezumat|összefoglalás|özet|öz|"
                + "περίληψη|аннотация|резюме|реферат|анотація|摘要|要旨|概要|抄録|초록|요약"
        ),
        (
            Heading.Keywords,
            "keywords|keyword|key terms|index terms|keywords and phrases|additional key words and phrases|author keywords|indexing terms|"
                + "subject headings|mots clés|mots clefs|palabras clave|palabras claves|palavras chave|palavras chaves|descritores|descriptores|descriptors|"
                + "unitermos|paraules clau|parole chiave|schlüsselwörter|schlagwörter|schlagworte|stichwörter|stichworte|trefwoorden|nyckelord|nøkkelord|"
                + "avainsanat|słowa kluczowe|klíčová slova|ključne riječi|ključne besede|cuvinte cheie|kulcsszavak|anahtar kelimeler|anahtar sözcükler|"
                + "kata kunci|λέξεις κλειδιά|ключевые слова|ключові слова|关键词|關鍵詞|キーワード|주제어"
        ),
        (
            Heading.Classification,
            "pacs|jel|msc|ams subject|ams classification|mathematics subject classification|mathematical subject classification|"
                + "subject classification|categories and subject descriptors|ccs concepts|general terms|ocis codes|subject areas|subject category|"
                + "classificação jel|clasificación jel|códigos jel|udc|удк|中图分类号"
        ),
        (
            Heading.Introduction,
            "introduction|introducción|introdução|introduzione|einleitung|einführung|inleiding|inledning|johdanto|wstęp|wprowadzenie|"
                + "úvod|uvod|introducere|bevezetés|giriş|pendahuluan|εισαγωγή|введение|вступ|引言|前言|はじめに|서론|contents|table of contents|inhaltsverzeichnis"
        ),
        (
            Heading.Part,
            "background|context|objective|objectives|aim|aims|purpose|motivation|importance|rationale|design|study design|setting|settings|"
                + "participants|patients|subjects|interventions|intervention|method|methods|methodology|materials and methods|material and methods|"
                + "main outcome measures|measurements|result|results|findings|principal findings|main results|discussion|conclusion|conclusions|"
                + "interpretation|limitations|implications|originality|trial registration|clinical significance|objetivo|objetivos|método|métodos|"
                + "metodologia|resultados|conclusão|conclusões|conclusión|conclusiones|objectif|objectifs|méthodes|résultats|hintergrund|ziel|methoden|"
                + "ergebnisse|schlussfolgerung|schlussfolgerungen|цель|методы|результаты|выводы|заключение"
        ),
        (
            Heading.Digest,
            "highlights|graphical abstract|author summary|authors summary|lay summary|plain language summary|significance|"
                + "significance statement|key points|key messages|in brief|what is already known|what this study adds"
        ),
        (
            Heading.Genre,
            "article|research|research article|research paper|original article|original research|original paper|original research article|"
                + "regular article|full paper|full length article|review|review article|review paper|mini review|systematic review|case report|case study|"
                + "short communication|brief communication|rapid communication|communication|short report|brief report|technical note|letter|letters|"
                + "letter to the editor|editorial|commentary|perspective|open|open access|preprint|accepted manuscript|artigo|artigo original|artículo|"
                + "artículo original|article original|originalarbeit|originalien"
        ),
        (Heading.Title, "title|titre|titel|título|titolo"),
        (
            Heading.Authors,
            "by|author|authors|author s|auteur|auteurs|autor|autores|autoren|par|von|por|submitted by|presented by|vorgelegt von|"
                + "présentée par|présenté par|presentada por|presentado por|eingereicht von"
        ),
        (
            Heading.Contact,
            "correspondence|corresponding author|corresponding authors|address correspondence|address for correspondence|for correspondence|"
                + "author for correspondence|to whom correspondence|author to whom|reprint requests|email|electronic address|contact|tel|phone|fax|orcid|"
                + "correspondencia|autor correspondente|korrespondenz|correspondance"
        ),
        (
            Heading.History,
            "received|revised|accepted|submitted|manuscript received|article history|article info|recibido|aceptado|recebido|aprovado|"
                + "aceito|reçu|accepté|eingegangen|angenommen|ricevuto|поступила|收稿日期"
        ),
        (
            Heading.Published,
            "published|first published|available online|online publication|publication date|date of publication|advance access|dated|"
                + "publicado|publié|veröffentlicht|online publiziert|pubblicato|опубликована"
        ),
        (
            Heading.Citation,
            "citation|cite this|cite as|to cite this|how to cite|please cite|suggested citation|recommended citation|for citation|"
                + "acm reference format|como citar|pour citer|для цитирования"
        ),
        (
            Heading.Others,
            "editor|editors|edited by|academic editor|handling editor|associate editor|reviewed by|communicated by|recommended by|supervisor|"
                + "supervisors|supervised by|advisor|advisors|adviser|thesis advisor|thesis supervisor|committee|approved by|certified by|examiner|"
                + "gutachter|erstgutachter|zweitgutachter|betreuer|referent|dekan|directeur|directrice|sous la direction|jury|rapporteurs|orientador|"
                + "orientadora|director de tesis|dirigida por|relatore|promotor|научный руководитель"
        ),
        (
            Heading.Note,
            "copyright|funding|competing interests|conflict of interest|conflicts of interest|data availability|abbreviations|"
                + "acknowledgements|acknowledgments|running title|running head|short title|license|licence|permission to make|downloaded from|issn|"
                + "these authors contributed|present address|current address|specialty section|supplementary"
        ),
    }
        .SelectMany(row => row.Phrases.Split('|').Select(phrase => KeyValuePair.Create(Letters(phrase), row.Kind)))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    /// <summary>The longest heading that opens the text, after any number or sign, and the text after it. Letters may be spaced out.</summary>
    public static (Heading Kind, string After) Opening(string text)
    {
        var (kind, end) = (Heading.None, 0);
        var letters = new StringBuilder();
        for (
            var at = text.StartsWith("I. ", StringComparison.Ordinal) ? 3 : 0;
            at < text.Length && letters.Length < MostLetters;
            at++
        )
        {
            // The initials of "O. Z. Smith" spell no heading.
            if (letters.Length > 0 && text[at] is '.' or ',')
            {
                break;
            }

            if (!char.IsLetter(text[at]))
            {
                continue;
            }

            letters.Append(Folding.Fold(text[at]));
            var endsWord = at + 1 == text.Length || !char.IsLetter(text[at + 1]) || Characters.IsIdeograph(text[at]);
            if (endsWord && Known.TryGetValue(letters.ToString(), out var found))
            {
                (kind, end) = (found, at + 1);
            }
        }

        return (kind, text[end..]);
    }

    /// <summary>As <see cref="Opening"/>, but only for a heading that stands apart: not "Abstract algebra is" or "results show".</summary>
    public static (Heading Kind, string After) Leading(string text)
    {
        var (kind, after) = Opening(text);
        var rest = after.TrimStart(" :：.—–-·|]】".ToCharArray());
        var apart =
            rest.Length == 0
            || !char.IsLower(rest[0])
            || after.AsSpan(0, after.Length - rest.Length).ContainsAnyExcept(' ', '-')
            || kind
                is not (Heading.Abstract or Heading.Part or Heading.Introduction or Heading.Digest or Heading.Title);
        apart &= kind != Heading.Genre || rest.Length == 0;
        var runsOn =
            char.IsLower(text.FirstOrDefault(char.IsLetter))
            && rest.Any(char.IsLetter)
            && kind is not (Heading.Authors or Heading.Contact or Heading.History);
        return kind != Heading.None && apart && !runsOn ? (kind, rest) : (Heading.None, text);
    }

    private static string Letters(string phrase) => Folding.Fold(string.Concat(phrase.Where(char.IsLetter)));
}
