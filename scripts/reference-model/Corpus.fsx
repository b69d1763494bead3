/// The GROBID and AnyStyle references, reconciled into the one label scheme of the built-in model.
module Corpus

// The recursion here is no deeper than one reference, so it needs no tail calls.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

#load "../Common.fsx"

open System.IO
open System.Text.RegularExpressions
open MetaExtract.Corpora
open MetaExtract.References
open MetaExtract.Sequences

/// A reference as its labelled pieces, which join into its text.
type Pieces = (string * string) list

let piecesOf (sequence: TokenSequence) : Pieces =
    [ for struct (label, text) in sequence.Fields sequence.Labels -> (label, text) ]

/// Leaves each field only its value: no punctuation around it, no "pp.", and no issue inside the volume.
let trimmed (pieces: Pieces) : TokenSequence =
    let sequence =
        TokenSequence.FromFields [ for label, text in pieces -> struct (label, text) ]

    let text =
        LabelledText(sequence.Text, sequence.Pieces, sequence.Labels |> Seq.map Fields.Named |> Seq.toArray)

    FieldTrimmer.Trim text
    sequence.WithLabels(text.Fields |> Array.map Fields.LabelOf)

let private has (pattern: string) (text: string) : bool =
    Regex.IsMatch(text, pattern, RegexOptions.IgnoreCase ||| RegexOptions.CultureInvariant)

/// Gives the matches of a pattern one label, and the text between them another.
let private carve (pattern: string) (inside: string) (outside: string) (text: string) : Pieces =
    Regex.Split(text, $"(?<piece>{pattern})", RegexOptions.IgnoreCase ||| RegexOptions.ExplicitCapture)
    |> Seq.mapi (fun index piece -> ((if index % 2 = 1 then inside else outside), piece))
    |> Seq.toList

/// A DOI, an arXiv id in either form, or the number after PMID, PMC, ISBN, ISSN or MR.
let private identifier =
    @"10\. ?\d{4,} ?/\S+|\d{4} ?\. ?\d{4,5}(v\d)?|[a-z]+( ?- ?[a-z]+)?(\.[a-z]{2})? ?/ ?\d{7}(v\d)?|(?<=(PMID|IS[BS]N)\W*)\d[\dX -]+[\dX]|(PMC|MR) ?\d+"

/// Words that only announce a link or name a database or an arXiv subject.
let private filler =
    @"^\W*((retrieved|available|online|en ligne|disponible|dispon.vel|from|at|on|in|em|en|sur|url|web|print|internet|pubmed|inspire|spires|crossref"
    + @"|arxiv|preprint|e-?\s?prints?|pmc?id|doi|journal|(hep|nucl|astro|cond|gr|quant|math)\s?-\s?\w{2,3}(\s?\.[\w\s-]{2,9})?)\b\W*)*$"

let private meeting =
    @"\b(proc|proceedings|conf|conference|symposium|symp|workshop|congress|meeting)\b"

let private thesis = @"thes[ie]s|dissertation|thèse|ph\.? ?d|tese"

let private access =
    @"(accessed|retrieved|consult[ée]\w*|visited|viewed|acesso|cited)(\W+(on|le|em))?\W*$"

/// What one piece should be, given the pieces before and after it.
let private reconcile (before: Pieces) (label: string, text: string) (after: Pieces) : Pieces =
    let seen (wanted: string) =
        before |> List.exists (fst >> (=) wanted)

    let anywhere (wanted: string) =
        seen wanted || after |> List.exists (fst >> (=) wanted)

    let previous = before |> List.map fst |> List.tryFindBack ((<>) "other")

    let lead =
        before
        |> List.tryLast
        |> Option.filter (fst >> (=) "other")
        |> Option.map snd
        |> Option.defaultValue ""

    let trail =
        after
        |> List.tryHead
        |> Option.filter (fst >> (=) "other")
        |> Option.map snd
        |> Option.defaultValue ""

    let isFirst = previous = None || previous = Some "number"

    match label with
    // GROBID gives a book's title and the title of a book that holds a chapter the same label.
    | "booktitle" when
        not (
            anywhere "title"
            || has @"\bin\W*$" lead
            || has meeting text
            || (seen "author" && seen "editor")
        )
        ->
        [ ("title", text) ]
    | "journal" when has filler text -> [ ("other", text) ]
    | "journal" when not (anywhere "volume") && Regex.IsMatch(text, @"[. ][A-H] ?\d+\W*$") ->
        carve @"\b[A-H]\d+|(?<=[A-H] )\d+" "volume" label text
    // The volume of these journals is the year, so the 07 of "JHEP 07 (2016)" is the issue, as most of the corpus has it.
    | "volume" when
        not (anywhere "issue")
        && has @"^\d\d$" text
        && before |> List.exists (snd >> has "^(JHEP|JCAP)$")
        ->
        [ ("issue", text) ]
    | "note" when
        previous = Some "issue"
        && has @"^(pt|suppl|part)\W*\d*$" text
        && lead.Trim() = ""
        ->
        [ ("issue", text) ]
    | "note" when previous = Some "volume" && has @"^suppl\W*\d*$" text -> [ ("issue", text) ]
    | "date" when not (has @"\d" text) && has @"press|forthc|n\.\s?d" text -> [ ("note", text) ]
    | "location" when has @"^North.?Holland\b" text -> carve "^North.?Holland" "publisher" label text
    | "editor" when previous = Some "location" && has ":" lead -> [ ("publisher", text) ]
    | "journal"
    | "note"
    | "report"
    | "genre"
    | "publisher"
    | "pages"
    | "volume" when
        has @"arxiv|pmid|pmcid|doi\b|isbn|-\s?(th|ph|ex|qc|lat|mat)\s?/" text
        && has identifier text
        ->
        carve identifier "identifier" "note" text
        |> List.map (fun (label, text) -> ((if label = "note" && has filler text then "other" else label), text))
    | "identifier" when has @"^\W*http" text -> [ ("url", text) ]
    | "identifier" when not (has identifier text || has "doi|arxiv|is[sb]n|pii" (lead + text)) -> [ ("report", text) ]
    | "note"
    | "genre"
    | "report"
    | "edition" when has filler text -> [ ("other", text) ]
    | "note" when has @"^\W*(\d+\s?\w{0,2}|second|third|fourth|fifth)\W*(ed|edn|edition|édition|aufl|auflage)\W*$" text ->
        [ ("edition", text) ]
    | "note" when has thesis text && text.Length < 45 -> [ ("genre", text) ]
    | "genre"
    | "report" when not (has thesis text) -> carve @"(?<!\S)([A-Z]{2,4} )?\S*\d.*" "report" "genre" text
    | "report" -> [ ("genre", text) ]
    | "publisher" when
        before
        |> List.exists (fun (label, text) -> label = "genre" && (has thesis text || has "rep" text))
        ->
        [ ("institution", text) ]
    | "institution"
    | "publisher" when isFirst && not (anywhere "author") && (anywhere "title" || anywhere "booktitle") ->
        [ ("author", text) ]
    | "collaboration" when not (has "coll" text || text.Length < 12) ->
        [
            ((if isFirst || previous = Some "author" then
                  "author"
              else
                  "institution"),
             text)
        ]
    | "collaboration" -> carve @"\bet al\b" "other" label text
    | "author" when has @"^\W*[\w/-]+( \w+)? collaboration\W*$" text -> [ ("collaboration", text) ]
    | "author" when has @"\((eds?|hrsg|dir|orgs?)\.?\)\W*$|, (eds?|editors?)\W*$" text -> [ ("editor", text) ]
    | "other" when previous = Some "author" && has @"^\W*et\.? al\b" text -> carve @"^\W*et\.? al" "author" "other" text
    | "location" when
        previous = Some "journal"
        && has @"^\W*(U\.? ?S\.? ?A|Lond|London)\W*$" text
        && lead.Trim(' ', '.') = ""
        ->
        [ ("journal", text) ]
    | "date" when has access lead -> [ ("note", text) ]
    | "other" when has access text && after |> List.tryHead |> Option.exists (fst >> (=) "date") ->
        carve @"(accessed|retrieved|consult|visited|viewed|acesso|cited).*" "note" "other" text
    // "217 p." is the size of a book, not a place in it.
    | "pages" when has @"^\W*([xvil]+\W+)?\d+\s*(p|pp|pages|s|с)\W*$" (text + trail) -> [ ("note", text) ]
    | "volume" when has @"^\W*\d+ vols?\W*$" text -> [ ("note", text) ]
    // The letter of "Phys. Rev. D 72" names the journal.
    | "volume" when previous = Some "journal" && Regex.IsMatch(text, @"^[A-H] \d") ->
        [ "journal", text.Substring(0, 1); "volume", text.Substring 1 ]
    | _ -> [ (label, text) ]

/// Joins two pieces of one name or title that only a space or a stop parts, as after "Phys. Rev." before "D".
let rec private bridge (pieces: Pieces) : Pieces =
    match pieces with
    | ("journal", left) :: ("other", gap) :: ("journal", right) :: rest when gap.Trim(' ', '.') = "" ->
        bridge (("journal", left + gap + right) :: rest)
    | piece :: rest -> piece :: bridge rest
    | [] -> []

/// Whether the labels can be believed: each number is one, no field repeats, and no real text is left unlabelled.
let private isSound (pieces: Pieces) : bool =
    let count (wanted: string) =
        pieces |> List.filter (fst >> (=) wanted) |> List.length

    pieces |> List.exists (fst >> (<>) "other")
    && [ "author"; "title"; "journal"; "volume" ]
       |> List.forall (fun label -> count label <= 1)
    && (count "volume" = 0
        || count "journal"
           + count "booktitle"
           + count "series"
           + count "publisher"
           + count "location"
            >
            0)
    && pieces
       |> List.forall (fun (label, text) ->
           match label with
           | "volume"
           | "issue"
           | "pages" -> has @"\d|^[ivxlc-]+$|sup" text && text.Length < 25
           | "date" -> text.Length < 32
           | "journal" -> not (has @"\d{2}" text)
           | "title" -> not (has @"[”»’""],? in:? " text)
           | "editor" -> not (has @"\d" text)
           | "author" -> not (has @"\d{4}" text)
           | "other" -> Regex.Count(text, @"\p{L}{4,}") < 4 && not (has @"\d{2}" text)
           | _ -> true)

let private clean (sequence: TokenSequence) : TokenSequence =
    let named =
        [
            for label, text in piecesOf sequence ->
                (Fields.LabelOf(Fields.Named label),
                 Regex.Replace(text, @"</?(italic|bold|sup|sub|i|b)>|\\(bf|em|it) ", ""))
        ]

    let rec walk (before: Pieces) (rest: Pieces) =
        match rest with
        | [] -> before
        | piece :: after -> walk (before @ reconcile before piece after) after

    walk [] named |> trimmed |> piecesOf |> bridge |> trimmed

/// Every distinct reference of both corpora whose labels are sound.
let load () : TokenSequence array =
    let grobid =
        Common.archive "grobid/citation.tar.gz" (fun name -> name.EndsWith ".xml")
        |> Seq.collect (fun (name, text) -> TaggedFile.Read(new StringReader(text), name, onError = ignore))

    let anyStyle =
        [ "core"; "gold"; "good" ]
        |> Seq.collect (fun name -> TaggedFile.Read(Common.corpus $"anystyle/{name}.xml"))

    Seq.append grobid anyStyle
    |> Seq.distinctBy (fun sequence -> Regex.Replace(sequence.Text, @"\W", ""))
    |> Seq.map clean
    |> Seq.filter (piecesOf >> isSound)
    |> Seq.toArray

/// About 8% of the references, chosen by their text. Nothing is trained on them or generated from them.
let isHeldOut (sequence: TokenSequence) : bool =
    MetaExtract.Text.Folding.Key(System.MemoryExtensions.AsSpan sequence.Text) % 1009UL < 81UL
