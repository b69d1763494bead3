/// Training data, training and scores for the models of zones and of entries.
module DocumentModels

#load "DocumentCorpora.fsx"

open System
open MetaExtract.Crf
open MetaExtract.Dictionaries
open MetaExtract.Readers
open MetaExtract.Lists
open MetaExtract.Pages
open MetaExtract.Sequences
open DocumentCorpora

let private pick (random: Random) (choices: 'T list) : 'T = choices[random.Next choices.Length]

let private chance (random: Random) (share: float) : bool = random.NextDouble() < share

/// Breaks text at spaces, or inside a long word, into a first line and later ones of at most so many characters.
let private wrap (random: Random) (first: int) (later: int) (text: string) : string list =
    let cut (room: int) (rest: string) =
        let width = room + random.Next(-4, 5)

        if rest.Length <= width then
            rest, ""
        else
            let space = rest.LastIndexOf(' ', width)

            if
                width - space > 4
                && Seq.forall Char.IsLower rest[width - 3 .. width]
                && chance random 0.4
            then
                rest[.. width - 2] + "-", rest[width - 1 ..]
            elif space > width / 2 then
                rest[.. space - 1], rest.Substring(space).Trim()
            else
                rest[.. width - 1], rest.Substring(width).Trim()

    (first, text)
    |> List.unfold (fun (room, rest) ->
        if rest = "" then
            None
        else
            let line, after = cut room rest
            Some(line, (later, after)))

/// What recent lists put after an entry and the corpora mostly lack. {0} is a day, {1} a year and {2} any number.
let private endings: string list =
    [
        " doi: 10.1016/j.example.{1}.{0}.{2}"
        " https://doi.org/10.1007/s{2}-{1}-{0}."
        " DOI 10.1371/journal.{2} PMID: {2}"
        " Retrieved March {0}, {1}, from https://www.example.org/papers/{2}/index.html"
        " Available from: http://example.org/files/{2}.pdf [Accessed {0} May {1}]."
        " URL: https://example.org/{1}/{2} (visited on {0}/10/{1})."
        " Disponível em: https://example.org/artigo/{2}. Acesso em: {0} set. {1}."
        " Online verfügbar unter https://example.org/{2}, zuletzt geprüft am {0}.03.{1}."
    ]

/// Sets references as a list in a random layout, in columns and pages, sometimes with other text after it.
let private layOut (random: Random) (after: string array) (references: string array) : Labelled =
    let label =
        pick
            random
            [
                ""
                ""
                ""
                ""
                ""
                ""
                ""
                ""
                "[{0}] "
                "{0}. "
                "{0} "
                "({0}) "
                "[{1}{2}] "
            ]

    let first, later = pick random [ 0, 3; 0, 3; 0, 2; 0, 6; 2, 0; 0, 0; 0, 0; 0, 0 ]
    let width = if chance random 0.05 then 2000 else random.Next(42, 125)

    let spaced, justified, height =
        chance random 0.4, chance random 0.4, pick random [ 25; 45; 70; 10000 ]

    let chosen =
        references
        |> Array.truncate (if chance random 0.25 then random.Next(1, 8) else 60)

    let sorted =
        if label = "" && chance random 0.7 then
            Array.sort chosen
        else
            chosen

    let dash = pick random [ ""; ""; ""; ""; "———. "; "—, "; "______. "; "---. " ]

    // What copying from a PDF does: a gap where there was none, and two lines run together.
    let noise = pick random [ 0.0; 0.0; 0.0; 0.04; 0.1 ]
    let ending = pick random (List.replicate 10 "" @ endings)

    let pieces =
        [
            if chance random 0.2 then
                pick random [ "References"; "Books and articles"; "Heimildir"; "SOURCES CONSULTED" ],
                0,
                true,
                false,
                ListSplitter.Outside
            for n, text in Array.indexed sorted do
                let stop = text.IndexOf(". ", min 12 text.Length)
                let repeated = dash <> "" && n > 0 && stop > 0 && chance random 0.15
                let key = String.Format(label, n + 1, text[..2], random.Next(10, 99))

                let link =
                    if chance random 0.6 then
                        String.Format(ending, random.Next(1, 29), random.Next(2005, 2025), random.Next())
                    else
                        ""

                let lines =
                    key + (if repeated then dash + text[stop + 2 ..] else text) + link
                    |> wrap random (width - first) (width - later)
                    |> List.fold
                        (fun lines line ->
                            match lines with
                            | last :: rest when chance random noise -> $"{last} {line}" :: rest
                            | _ -> line :: lines)
                        []
                    |> List.rev

                for i, line in List.indexed lines do
                    if i = 0 then
                        line, first, (spaced || chance random noise), lines.Length > 1, ListSplitter.Start
                    else
                        line, later, chance random (noise / 2.0), i + 1 < lines.Length, ListSplitter.Continuation
            for i, line in Array.indexed after do
                line, 0, i = 0, false, ListSplitter.Outside
        ]

    let skipped = random.Next height

    [|
        for i, (text, indent, gap, isFull, label) in List.indexed pieces do
            let column, row = (i + skipped) / height, (i + skipped) % height
            let margin = 50.0 + float (column % 2 * 6 * (width + 4))
            let length = if justified && isFull then width - indent else text.Length

            Line(
                text,
                Page = 1 + column / 2,
                Number = i + 1,
                Top = float row / float height,
                Left = margin + 6.0 * float indent,
                Right = margin + 6.0 * float (indent + length),
                StartsBlock = (gap || row = 0 || i = 0)
            ),
            label
    |]
    |> Array.filter (fun (line, _) -> line.Text <> "")

let private isReference (_: Line, zone: string) : bool = zone <> Zones.Body

/// The text that follows a paper's last list.
let private tail (paper: Labelled) : Labelled =
    paper
    |> Array.skip (
        1
        + (Array.tryFindIndexBack isReference paper
           |> Option.defaultValue (paper.Length - 1))
    )

/// Every group of references in so many layouts.
let internal generatedLists (times: int) (papers: Labelled array) (groups: string array array) : Labelled array =
    let random = Random 1

    [|
        for _ in 1..times do
            for group in groups ->
                let after =
                    tail papers[random.Next papers.Length] |> Array.map (fun (line, _) -> line.Text)

                layOut random (Array.truncate (if chance random 0.3 then random.Next(1, 6) else 0) after) group
    |]

/// What the corpora are thin on: lists in other styles and languages, lists without a heading, lists alone, and plain text.
let internal generatedDocuments (papers: Labelled array) (groups: string array array) : Labelled array =
    let random = Random 2

    [|
        for group in groups do
            let paper = papers[random.Next papers.Length]
            let isAlone = chance random 0.3

            let before =
                paper
                |> Array.takeWhile (isReference >> not)
                |> Array.rev
                |> Array.truncate (random.Next(5, 90))
                |> Array.rev

            let after =
                tail papers[random.Next papers.Length] |> Array.truncate (random.Next 40)

            [|
                if not isAlone then
                    yield! before
                if chance random 0.4 then
                    Line("References", StartsBlock = true), Zones.Heading
                for line, label in layOut random [||] group do
                    if label <> ListSplitter.Outside && line.Text.Length <= 180 then
                        line, Zones.References
                if not isAlone then
                    yield! after
            |]
            |> Array.mapi (fun i (line, zone) -> Line(line.Text, Number = i + 1, StartsBlock = line.StartsBlock), zone)
    |]
    |> Array.filter (Array.isEmpty >> not)

/// As the finder sees a document: without the page furniture that its rule removes.
let internal zoneSequence (document: Labelled) : TokenSequence =
    let isFurniture = PageFurniture.Find(Array.map fst document)

    let lines, zones =
        document
        |> Array.indexed
        |> Array.filter (fun (i, _) -> not isFurniture[i])
        |> Array.map snd
        |> Array.unzip

    ZoneFeatures.Of(lines, DictionaryStore.Lexicon).WithLabels zones

let internal entrySequence (list: Labelled) : TokenSequence =
    let lines, labels = Array.unzip list
    EntryFeatures.Of(lines, Numbering.Of lines, DictionaryStore.Lexicon).WithLabels labels

let trainZones (sequences: TokenSequence array) : CrfModel =
    CrfModel.Train(sequences, CrfOptions(L1 = 0.3, L2 = 4.0, MaxIterations = 150, MinimumCount = 8))

let trainEntries (sequences: TokenSequence array) : CrfModel =
    CrfModel.Train(sequences, CrfOptions(L1 = 0.2, L2 = 2.0, MaxIterations = 150, MinimumCount = 4))

/// Every tenth item is kept out of training, to tell gain from fitting.
let holdOut (items: 'T array) : 'T array * 'T array =
    let training, test =
        items |> Array.indexed |> Array.partition (fun (i, _) -> i % 10 <> 9)

    Array.map snd training, Array.map snd test

/// In per cent, of the items that should be found and those that were.
let f1 (wanted: Set<'T>) (found: Set<'T>) : float =
    200.0 * float (Set.intersect wanted found).Count
    / float (max 1 (wanted.Count + found.Count))

/// F1 of the lines with one label.
let lineScore (label: string) (model: SequenceModel) (sequences: TokenSequence array) : float =
    let places (labels: TokenSequence -> string seq) =
        set
            [
                for s, sequence in Seq.indexed sequences do
                    for i, given in Seq.indexed (labels sequence) do
                        if given = label then
                            s, i
            ]

    f1 (places (fun sequence -> sequence.Labels)) (places (fun sequence -> model.Label(sequence).Labels))

/// Token F1, where the first token of an entry has a label of its own; the entries exactly right; and all entries.
let internal entryScores (model: SequenceModel) (lists: Labelled array) : float * int * int =
    let read (labels: Labelled -> string array) =
        let lines =
            [|
                for list in lists do
                    yield! Array.zip (Array.map fst list) (labels list)
            |]

        let kept =
            lines
            |> Array.indexed
            |> Array.filter (fun (_, (_, label)) -> label <> ListSplitter.Outside)

        let starts =
            kept
            |> Array.scan (fun start (i, (_, label)) -> if label = ListSplitter.Start then i else start) 0

        set
            [
                for i, (line, label) in kept do
                    for t in 0 .. MetaExtract.Text.Tokenizer.Split(line.Text).Length - 1 ->
                        i, t, t = 0 && label = ListSplitter.Start
            ],
        Array.zip starts[1..] (Array.map fst kept) |> Array.groupBy fst |> set

    let wantedTokens, wanted = read (Array.map snd)

    let foundTokens, found =
        read (fun list -> ListSplitter.Label(Array.map fst list, model, DictionaryStore.Lexicon))

    f1 wantedTokens foundTokens, (Set.intersect wanted found).Count, wanted.Count
