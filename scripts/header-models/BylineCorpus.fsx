/// GROBID's lists of authors and of affiliations as labelled words, as printed and in the styles that its corpora lack.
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
let private Other = TokenSequence.Other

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

/// Each list of authors. A person starts at each part labelled "person", which has no text.
let authors () : (string * Parts) array =
    let labels =
        [
            "forename", AuthorLabels.Given
            "middlename", AuthorLabels.Given
            "surname", AuthorLabels.Family
            "suffix", AuthorLabels.Suffix
            "marker", AuthorLabels.Marker
            "person", "person"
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

            found.Index,
            Line(
                found.Value,
                Superscripts =
                    ([| 0 .. found.Length - 1 |]
                     |> Array.filter isMarker
                     |> Array.map (fun at -> Range(Index at, Index(at + 1))))
            ))
        |> Seq.toArray

    let words = HeaderTokenizer.Split(Array.map snd lines, DictionaryStore.Lexicon)

    let offsets =
        words |> Array.map (fun word -> fst lines[word.LineIndex] + word.Token.Start)

    let labels = offsets |> Array.map (fun at -> snd characters[at])
    let mutable named = -1

    for i in 0 .. words.Length - 1 do
        if
            labels[i] = Other
            && words[i].Text = "."
            && i > 0
            && labels[i - 1].EndsWith AuthorLabels.Given
            && words[i - 1].Text.Length < 3
        then
            labels[i] <- AuthorLabels.Given
        elif labels[i] = AuthorLabels.Given || labels[i] = AuthorLabels.Family then
            if
                characters[named + 1 .. offsets[i]]
                |> Array.exists (fun (_, label) -> label = "person")
            then
                labels[i] <-
                    if labels[i] = AuthorLabels.Given then
                        AuthorLabels.OpeningGiven
                    else
                        AuthorLabels.OpeningFamily

            named <- offsets[i]

    words, labels

/// The given and family names of the people in a list.
let people (parts: Parts) : (string * string) list =
    let text (label: string) (person: Parts) =
        person
        |> List.filter (fst >> (=) label)
        |> List.map (snd >> _.Trim())
        |> String.concat " "
        |> _.Trim()

    parts
    |> List.fold
        (fun found part ->
            if fst part = "person" || List.isEmpty found then
                [ part ] :: found
            else
                (found.Head @ [ part ]) :: found.Tail)
        []
    |> List.rev
    |> List.map (fun person -> text AuthorLabels.Given person, text AuthorLabels.Family person)
    |> List.filter (fun (given, family) -> given <> "" && family <> "")

/// A list of the people in some other house style, perhaps with an address after it.
let restyled (random: Random) (everyone: (string * string) array) (addresses: string array) : Parts =
    let pick (choices: 'T list) = List.randomChoiceWith random choices
    let given, family = AuthorLabels.Given, AuthorLabels.Family

    let initials (stop: string) (names: string) =
        names.Split([| ' '; '-' |], StringSplitOptions.RemoveEmptyEntries)
        |> Seq.map (fun name -> $"{name[0]}{stop}")
        |> String.concat ""

    let dotted (names: string) =
        Regex.Replace(names, @"\b(\p{Lu})\b(?!\.)", "$1.")

    let second () =
        snd (Array.randomChoiceWith random everyone)

    let commas = [ ", "; ", "; ", "; "; "; " · "; " • "; " | "; "\n"; " / " ]

    let separators, write =
        pick
            [
                yield! List.replicate 5 (commas, fun (g, f) -> [ given, dotted g; Other, " "; family, f ])
                commas, fun (g, f) -> [ family, f.ToUpperInvariant(); Other, " "; given, g ]
                [ " "; "\n" ], fun (g, f) -> [ given, dotted g; Other, " "; family, f ]
                commas, fun (g, f) -> [ given, initials (pick [ "."; ". " ]) g; Other, " "; family, f ]
                commas, fun (g, f) -> [ given, initials "" g; Other, " "; family, f ]
                commas, fun (g, f) -> [ given, g; Other, " "; family, f.ToUpperInvariant() ]
                commas, fun (g, f) -> [ given, $"{g} {second ()}"; Other, " "; family, f.ToUpperInvariant() ]
                commas, fun (g, f) -> [ given, $"{g} {second ()}"; Other, " "; family, f ]
                commas,
                fun (g, f) ->
                    [
                        given, (dotted g).ToUpperInvariant()
                        Other, " "
                        family, f.ToUpperInvariant()
                    ]
                commas,
                fun (g, f) ->
                    [
                        given, g
                        Other, " "
                        family,
                        pick
                            [
                                f
                                $"{f}-{second ()}"
                                pick [ "van "; "de "; "da "; "von "; "van der "; "De " ] + f
                            ]
                    ]
                commas, fun (g, f) -> [ family, f; Other, " "; given, initials "." g ]
                commas, fun (g, f) -> [ family, f; Other, " "; given, initials "" g ]
                [ ", "; "; " ], fun (g, f) -> [ family, f; Other, ", "; given, initials "." g ]
                [ "; "; "\n" ], fun (g, f) -> [ family, pick [ f; f.ToUpperInvariant() ]; Other, ", "; given, dotted g ]
            ]

    let separator = pick separators

    let conjunction =
        pick
            [
                separator
                separator
                " and "
                ", and "
                " & "
                " et "
                " und "
                " y "
                " e "
                " и "
            ]

    let markers =
        pick
            [
                []
                []
                [ "1"; "2"; "1,2"; "3*"; "1,3,†"; "2–4" ]
                [ "a"; "b"; "a,b"; "c,*" ]
                [ "*"; "†"; "‡"; "**" ]
            ]

    let degrees =
        if random.Next 8 = 0 then
            [
                ", MD"
                ", PhD"
                ", MD, MPH"
                ", M.Sc."
                ", Member, IEEE"
                ", Senior Member, IEEE"
                " BSc"
                ", DDS, MS"
            ]
        else
            [ "" ]

    let commaFirst = separator = ", " && random.Next 4 = 0
    let count = random.Next(1, 7)

    [
        Other,
        (if random.Next 10 = 0 then
             pick
                 [
                     "By "
                     "by "
                     "Authors: "
                     "Author: "
                     "Dr. "
                     "Prof. Dr. "
                     "von "
                     "par "
                     "Autores: "
                 ]
         else
             "")
        for i in 1..count do
            "person", " "
            yield! write (Array.randomChoiceWith random everyone)

            if random.Next 40 = 0 then
                yield!
                    [
                        Other, pick [ " "; ", " ]
                        AuthorLabels.Suffix, pick [ "Jr."; "III"; "Jr"; "Filho"; "Junior" ]
                    ]

            Other, pick degrees + (if commaFirst && i < count then "," else "")

            if markers <> [] then
                yield! [ Other, " "; AuthorLabels.Marker, pick markers ]

            Other,
            (if i = count then ""
             elif commaFirst then " "
             elif i = count - 1 then conjunction
             else separator)

            Other, (if random.Next 8 = 0 then "\n" else "")
        if random.Next 8 = 0 then
            Other, pick [ ", "; " ("; " – "; "\n" ] + Array.randomChoiceWith random addresses
    ]
