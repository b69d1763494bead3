// Measures Merge-Reference on works from the corpora, each cited in several styles, beside works made to resemble them.
// Usage: build.ps1 Script scripts/measure-merging.fsx [seed] [--errors]

#load "reference-model/Corpus.fsx"

open System
open System.Text.RegularExpressions
open MetaExtract.Dictionaries
open MetaExtract.Linking
open MetaExtract.Merging
open MetaExtract.References
open MetaExtract.Sequences

/// An absent field is empty.
type Work =
    {
        Authors: Contributor array
        Year: int
        Title: string
        Journal: string
        Book: string
        Volume: string
        Pages: string
        Publisher: string
        Doi: string
    }

let arguments = fsi.CommandLineArgs |> Array.tail

let random =
    Random(
        arguments
        |> Array.tryFind (Seq.forall Char.IsDigit)
        |> Option.map int
        |> Option.defaultValue 1
    )

let chance (probability: float) : bool = random.NextDouble() < probability
let pick (choices: 'T list) : 'T = choices[random.Next choices.Length]
let journals = DictionarySearch(BuiltInDictionaries.Entries DictionaryKind.Journal)

let workOf (sequence: TokenSequence) : Work option =
    let pieces = Pieces.piecesOf sequence

    let field (label: string) =
        pieces
        |> List.tryFind (fst >> (=) label)
        |> Option.map (snd >> _.Trim())
        |> Option.defaultValue ""

    let authors =
        NameParser.Parse(field "author")
        |> Option.ofObj
        |> Option.map Seq.toArray
        |> Option.defaultValue [||]

    let year = Regex.Match(field "date", @"\d{4}")

    // The styles need initials, and something in which the work appeared.
    let hasInitials (name: Contributor) =
        not (isNull name.Given) && Seq.exists Char.IsUpper name.Given

    let isPublished = field "journal" + field "booktitle" + field "publisher" <> ""

    if
        year.Success
        && field "title" <> ""
        && isPublished
        && authors.Length > 0
        && Array.forall hasInitials authors
    then
        Some
            {
                Authors = authors
                Year = int year.Value
                Title = field "title"
                Journal = field "journal"
                Book = field "booktitle"
                Volume = field "volume"
                Pages = field "pages"
                Publisher = field "publisher"
                Doi = Regex.Match(field "identifier", @"^10\.\d+/\S+$").Value
            }
    else
        None

let firstPage (work: Work) : string = Regex.Match(work.Pages, @"\w+").Value

/// The work as another author would cite it: in some style, with the journal's name in some form,
/// and at times without the DOI or the subtitle.
let render (work: Work) : string =
    let part (before: string) (text: string) (after: string) =
        if text = "" then "" else before + text + after

    let initials (name: Contributor) =
        Regex.Matches(name.Given, @"\p{Lu}")
        |> Seq.map (fun letter -> $"{letter}.")
        |> String.concat " "

    let family (name: Contributor) = $"{name.Particle} {name.Family}".Trim()

    let names (form: Contributor -> string) (gap: string) =
        if work.Authors.Length > 3 && chance 0.5 then
            form work.Authors[0] + " et al."
        else
            work.Authors |> Seq.truncate 8 |> Seq.map form |> String.concat gap

    let journal =
        pick (
            work.Journal
            :: [
                for entry in journals.Exact work.Journal do
                    yield! entry.Forms
            ]
        )

    let title =
        if
            chance 0.1
            && work.Title.IndexOf ':' > 20
            && not (Regex.IsMatch(work.Title, @"(Part I+|Reply|men)$"))
        then
            work.Title.Split(':') |> Array.head
        else
            work.Title

    let inverted = names (fun name -> $"{family name}, {initials name}") ", "
    let direct = names (fun name -> $"{initials name} {family name}") ", "

    let terse =
        names (fun name -> family name + " " + Regex.Replace(initials name, @"\W", "")) ", "

    let capitals =
        names (fun name -> $"{(family name).ToUpperInvariant()}, {initials name}") "; "

    let host =
        [ part "In: " work.Book ""; work.Publisher ]
        |> List.filter ((<>) "")
        |> String.concat ". "

    let doi = if chance 0.5 then part " doi:" work.Doi "" else ""

    let volume (before: string) = part before work.Volume ""
    let pages (before: string) = part before work.Pages ""
    let year = work.Year
    let undotted = journal.Replace(".", "")

    let styles =
        if journal = "" then
            [
                $"""{inverted} ({year}). {title}. {host}{pages ", pp. "}."""
                $"""{terse}. {title}. {host}; {year}.{part " p. " work.Pages "."}"""
                $"""{direct}, {title}. {host}, {year}{pages ", pp. "}."""
                $"""{capitals} {title}. {host}, {year}."""
            ]
        else
            [
                $"""{inverted} ({year}). {title}. {journal}{volume ", "}{pages ", "}."""
                $"""{terse}. {title}. {undotted}. {year}{volume ";"}{pages ":"}."""
                $"""{direct}, "{title}," {journal}{volume ", vol. "}{pages ", pp. "}, {year}."""
                $"""{capitals} {title}. {journal}{volume ", v. "}{pages ", p. "}, {year}."""
                if work.Volume <> "" && work.Pages <> "" then
                    $"{direct}, {journal} {work.Volume} ({year}) {firstPage work}."
            ]

    pick styles + doi

/// One reference in three has a fault in a long word: a letter lost or wrong, or a break at the end of a line.
let damage (text: string) : string =
    match Regex.Matches(text, @"\p{Ll}{6,}") |> Seq.toList with
    | _ :: _ as words when chance 0.33 ->
        let at = (pick words).Index + 3

        pick
            [
                text.Remove(at, 1)
                text.Remove(at, 1).Insert(at, "c")
                text.Insert(at, "- ")
            ]
    | _ -> text

/// Other works by the same authors, with nearly the same title.
let lookalikes (work: Work) : Work list =
    let elsewhere (title: string) =
        let page = random.Next(3000, 9000)

        { work with
            Title = title
            Doi = ""
            Pages = (if work.Pages = "" then "" else $"{page}-{page + 9}")
        }

    pick
        [
            [ elsewhere $"{work.Title}: Part I"; elsewhere $"{work.Title}: Part II" ]
            [
                elsewhere (pick [ $"Erratum: {work.Title}"; $"Comment on {work.Title}"; $"{work.Title}: Reply" ])
            ]
            [ elsewhere $"{work.Title} in men"; elsewhere $"{work.Title} in women" ]
            [
                { elsewhere work.Title with
                    Year = work.Year + random.Next(1, 4)
                }
            ]
        ]

/// The corpora cite some works twice. Only the first is kept, so that each record is a work of its own.
let originals: (string * Work) array =
    Corpus.load ()
    |> Seq.choose (fun sequence -> workOf sequence |> Option.map (fun work -> (sequence.Text, work)))
    |> Seq.distinctBy (fun (_, work) -> Wording.Letters work.Title)
    |> Seq.distinctBy (fun (_, work) -> (Wording.Letters work.Authors[0].Family, work.Year))
    |> Seq.toArray

let citations: (int * string) array =
    let cite (least: int) (work: Work) =
        List.init (random.Next(least, least + 3)) (fun _ -> damage (render work))

    [
        for text, work in originals do
            text :: cite 0 work

            if chance 0.25 then
                yield! List.map (cite 1) (lookalikes work)
    ]
    |> Seq.indexed
    |> Seq.collect (fun (work, texts) -> texts |> List.map (fun text -> (work, text)))
    |> Array.ofSeq
    |> Array.randomShuffleWith random

let found =
    Works.Find(citations |> Array.map (snd >> ReferenceParser.BuiltIn.Parse), journals)

let truth = Array.map fst citations

let pairs (group: int -> 'Key) : (int * int) Set =
    Seq.init citations.Length id
    |> Seq.groupBy group
    |> Seq.collect (fun (_, members) -> Seq.allPairs members members |> Seq.filter (fun (one, other) -> one < other))
    |> Set.ofSeq

let merged = pairs (Array.get found)
let wanted = pairs (Array.get truth)
let right = Set.intersect merged wanted

if Array.contains "--errors" arguments then
    for verdict, wrong in [ ("merged", merged - right); ("missed", wanted - right) ] do
        for one, other in wrong do
            printfn $"{verdict}\t{snd citations[one]}\t{snd citations[other]}"

printfn $"{citations.Length} references to {Array.max truth + 1} works; {wanted.Count} true pairs"
printfn $"{originals.Length} of the works are from the corpora"
printfn $"Precision {float right.Count / float merged.Count:F4}, recall {float right.Count / float wanted.Count:F4}"
