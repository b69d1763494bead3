/// GROBID's lists of authors and of affiliations as labelled words.
module BylineCorpus

#load "GrobidLines.fsx"

open System
open System.Text.RegularExpressions
open MetaExtract.Dictionaries
open MetaExtract.Readers
open MetaExtract.Headers
open MetaExtract.Sequences
open GrobidLines

/// Labels and their text, in order. A line break is "\n".
type Parts = (string * string) list

[<Literal>]
let Other = TokenSequence.Other

/// The label of a part without text, at which a person starts.
[<Literal>]
let Person = "person"

/// The elements of one name in each file of a corpus, with the file's name.
let private elements (archive: string) (folder: string) (element: string) : (string * string list) array =
    Common.archive $"grobid/{archive}.tar.gz" _.Contains(folder)
    |> Array.map (fun (name, tei) ->
        name,
        [
            for found in Regex.Matches(tei, $"(?s)<{element}[ >].*?</{element}>") -> found.Value
        ])

let private partsOf (labels: (string * string) list) (tei: string) : Parts =
    [
        for piece in pieces tei do
            let isNamed (prefix: string, _) =
                piece.Tags |> List.tryHead |> Option.exists _.StartsWith(prefix)

            labels |> List.tryFind isNamed |> Option.fold (fun _ (_, label) -> label) Other, piece.Text
    ]

/// Each list of authors.
let authors () : (string * Parts) array =
    let labels =
        [
            "forename", AuthorLabels.Given
            "middlename", AuthorLabels.Given
            "surname", AuthorLabels.Family
            "suffix", AuthorLabels.Suffix
            "marker", AuthorLabels.Marker
            "person", Person
        ]

    [|
        for name, lists in elements "name" "header/corpus/" "author" do
            for i, list in List.indexed lists do
                $"{name} {i}",
                partsOf labels (list.Replace("<persName>", "<persName><person> </person>"))
                |> List.truncate 400
    |]

/// The affiliations of each paper, a few at a time.
let affiliations () : (string * Parts) array =
    let labels =
        [
            "marker", AffiliationLabels.Marker
            "orgName type=\"institution", AffiliationLabels.Institution
            "orgName", AffiliationLabels.Department
            "addrLine", AffiliationLabels.Street
            "postBox", AffiliationLabels.Street
            "settlement", AffiliationLabels.City
            "region", AffiliationLabels.Region
            "postCode", AffiliationLabels.PostCode
            "country", AffiliationLabels.Country
        ]

    [|
        for name, all in elements "affiliation" "/corpus/" "affiliation" do
            for i, some in all |> List.chunkBySize 4 |> List.indexed do
                $"{name} {i}", partsOf labels (String.Join("<lb/>", some))
    |]

/// The words and their labels. Where `raised`, markers are superscripts, as a PDF gives them.
let internal words (raised: bool) (parts: Parts) : HeaderToken array * string array =
    let characters =
        [|
            for label, text in parts do
                for c in text -> c, label
        |]

    let lines =
        Regex.Matches(String(Array.map fst characters), @"\S[^\n]*")
        |> Seq.map (fun found ->
            let isMarker (at: int) =
                raised && snd characters[found.Index + at] = AuthorLabels.Marker

            let superscripts =
                [|
                    for at in 0 .. found.Length - 1 do
                        if isMarker at then
                            Range(Index at, Index(at + 1))
                |]

            found.Index, Line(found.Value, Superscripts = superscripts))
        |> Seq.toArray

    let words = HeaderTokenizer.Split(Array.map snd lines, DictionaryStore.Lexicon)

    let offsets =
        words |> Array.map (fun word -> fst lines[word.LineIndex] + word.Token.Start)

    let labels = offsets |> Array.map (fun at -> snd characters[at])
    let mutable lastNameOffset = -1

    // The corpus leaves the stop after an initial outside the name.
    let isStopOfInitial (i: int) =
        i > 0
        && labels[i] = Other
        && words[i].Text = "."
        && labels[i - 1].EndsWith AuthorLabels.Given
        && words[i - 1].Text.Length < 3

    for i in 0 .. words.Length - 1 do
        let isGiven = labels[i] = AuthorLabels.Given

        if isStopOfInitial i then
            labels[i] <- AuthorLabels.Given
        elif isGiven || labels[i] = AuthorLabels.Family then
            let sinceLastName = characters[lastNameOffset + 1 .. offsets[i]]

            if sinceLastName |> Array.exists (fun (_, label) -> label = Person) then
                labels[i] <-
                    if isGiven then
                        AuthorLabels.OpeningGiven
                    else
                        AuthorLabels.OpeningFamily

            lastNameOffset <- offsets[i]

    words, labels

/// The given and family names of the people in a list.
let people (parts: Parts) : (string * string) list =
    let text (label: string) (person: Parts) =
        person
        |> List.filter (fst >> (=) label)
        |> List.map (snd >> _.Trim())
        |> String.concat " "
        |> _.Trim()

    List.toArray parts
    |> splitBefore (fun (label, _) -> label = Person)
    |> Seq.map List.ofArray
    |> Seq.toList
    |> List.map (fun person -> text AuthorLabels.Given person, text AuthorLabels.Family person)
    |> List.filter (fun (given, family) -> given <> "" && family <> "")
