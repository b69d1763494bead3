/// Sets real references as lists and documents in random layouts, for what the corpora are thin on.
/// The seeds are fixed, so the order in which random numbers are drawn decides the training data.
module GeneratedDocuments

#load "DocumentCorpora.fsx"

open System
open MetaExtract.Lists.Papers
open MetaExtract.Readers
open DocumentCorpora

/// How one list is set. Indents and the width are in characters, and the height of a column is in lines.
type private Style =
    {
        /// {0} is the entry's number, and {1}{2} its key.
        Label: string
        FirstIndent: int
        LaterIndent: int
        Width: int
        IsSpaced: bool
        IsJustified: bool
        Height: int
    }

/// What happens to the entries of one list.
type private Habits =
    {
        /// What stands for the author of the entry before, or "".
        Dash: string
        /// The chance of what copying from a PDF does: a gap where there was none, or two lines run together.
        Noise: float
        Ending: string
    }

/// A line before it has its place on a page.
type private Piece =
    {
        Text: string
        Indent: int
        HasGap: bool
        /// Justification stretches it to the full width.
        IsFull: bool
        Class: string
    }

let private pick (random: Random) (choices: 'T list) : 'T = choices[random.Next choices.Length]

let private chance (random: Random) (share: float) : bool = random.NextDouble() < share

/// Breaks text at spaces, or inside a long word, into a first line and later ones of about so many characters.
let private wrap (random: Random) (first: int) (later: int) (text: string) : string list =
    let cut (room: int) (rest: string) =
        let width = room + random.Next(-4, 5)

        if rest.Length <= width then
            rest, ""
        else
            let space = rest.LastIndexOf(' ', width)

            let isInLongWord =
                width - space > 4 && Seq.forall Char.IsLower rest[width - 3 .. width]

            if isInLongWord && chance random 0.4 then
                rest[.. width - 2] + "-", rest[width - 1 ..]
            else
                let stop = if space > width / 2 then space else width
                rest[.. stop - 1], rest.Substring(stop).Trim()

    let nextLine (room: int, rest: string) =
        if rest = "" then
            None
        else
            let line, after = cut room rest
            Some(line, (later, after))

    List.unfold nextLine (first, text)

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

let private randomStyle (random: Random) : Style =
    let label =
        pick random (List.replicate 8 "" @ [ "[{0}] "; "{0}. "; "{0} "; "({0}) "; "[{1}{2}] " ])

    let first, later = pick random [ 0, 3; 0, 3; 0, 2; 0, 6; 2, 0; 0, 0; 0, 0; 0, 0 ]

    {
        Label = label
        FirstIndent = first
        LaterIndent = later
        Width = if chance random 0.05 then 2000 else random.Next(42, 125)
        IsSpaced = chance random 0.4
        IsJustified = chance random 0.4
        Height = pick random [ 25; 45; 70; 10000 ]
    }

let private randomHabits (random: Random) : Habits =
    {
        Dash = pick random [ ""; ""; ""; ""; "———. "; "—, "; "______. "; "---. " ]
        Noise = pick random [ 0.0; 0.0; 0.0; 0.04; 0.1 ]
        Ending = pick random (List.replicate 10 "" @ endings)
    }

/// A reference with its label, perhaps with a dash for its authors, and perhaps with a link after it.
let private entryText (random: Random) (style: Style) (habits: Habits) (index: int) (text: string) : string =
    let endOfAuthors = text.IndexOf(". ", min 12 text.Length)

    let hasDash =
        habits.Dash <> "" && index > 0 && endOfAuthors > 0 && chance random 0.15

    let body =
        if hasDash then
            habits.Dash + text[endOfAuthors + 2 ..]
        else
            text

    let label = String.Format(style.Label, index + 1, text[..2], random.Next(10, 99))

    if chance random 0.6 then
        label
        + body
        + String.Format(habits.Ending, random.Next(1, 29), random.Next(2005, 2025), random.Next())
    else
        label + body

let private entryPieces (random: Random) (style: Style) (noise: float) (text: string) : Piece list =
    let runTogether (lines: string list) (line: string) =
        match lines with
        | last :: earlier when chance random noise -> $"{last} {line}" :: earlier
        | _ -> line :: lines

    let wrapped =
        wrap random (style.Width - style.FirstIndent) (style.Width - style.LaterIndent) text

    let lines = wrapped |> List.fold runTogether [] |> List.rev

    let piece (i: int) (line: string) =
        let isFirst = i = 0

        {
            Text = line
            Indent = if isFirst then style.FirstIndent else style.LaterIndent
            HasGap =
                if isFirst then
                    style.IsSpaced || chance random noise
                else
                    chance random (noise / 2.0)
            IsFull = i + 1 < lines.Length
            Class =
                if isFirst then
                    ListSplitter.Start
                else
                    ListSplitter.Continuation
        }

    List.mapi piece lines

let private outside (hasGap: bool) (text: string) : Piece =
    {
        Text = text
        Indent = 0
        HasGap = hasGap
        IsFull = false
        Class = ListSplitter.Outside
    }

/// Puts a piece on a page of two columns. The list starts after so many skipped rows.
let private place (style: Style) (skipped: int) (index: int) (piece: Piece) : Line * string =
    let points (characters: int) =
        float (PlainTextReader.CharacterWidth * characters)

    let column = (index + skipped) / style.Height
    let row = (index + skipped) % style.Height
    let margin = 50.0 + points (column % 2 * (style.Width + 4))
    let isStretched = style.IsJustified && piece.IsFull

    let right =
        if isStretched then
            style.Width
        else
            piece.Indent + piece.Text.Length

    let line =
        Line(
            piece.Text,
            Page = 1 + column / 2,
            Number = index + 1,
            Top = float row / float style.Height,
            Left = margin + points piece.Indent,
            Right = margin + points right,
            StartsBlock = (piece.HasGap || row = 0 || index = 0)
        )

    line, piece.Class

/// Sets references as a list in a random layout, with the given lines of other text after it.
let private layOut (random: Random) (after: string array) (references: string array) : Labelled =
    let style = randomStyle random
    let count = if chance random 0.25 then random.Next(1, 8) else 60
    let chosen = Array.truncate count references
    let isSorted = style.Label = "" && chance random 0.7
    let habits = randomHabits random

    let headings =
        [ "References"; "Books and articles"; "Heimildir"; "SOURCES CONSULTED" ]

    let pieces =
        [|
            if chance random 0.2 then
                outside true (pick random headings)
            for i, text in Array.indexed (if isSorted then Array.sort chosen else chosen) do
                yield! entryText random style habits i text |> entryPieces random style habits.Noise
            for i, text in Array.indexed after do
                outside (i = 0) text
        |]

    pieces
    |> Array.mapi (place style (random.Next style.Height))
    |> Array.filter (fun (line, _) -> line.Text <> "")

let private isBody (_: Line, zone: string) : bool = zone = Zones.Body

/// The text that follows the last list of a random paper.
let private textAfterList (random: Random) (papers: Labelled array) : Labelled =
    let paper = papers[random.Next papers.Length]

    match Array.tryFindIndexBack (isBody >> not) paper with
    | Some last -> paper[last + 1 ..]
    | None -> [||]

/// Every group of references in so many layouts.
let internal generatedLists (times: int) (papers: Labelled array) (groups: string array array) : Labelled array =
    let random = Random 1

    [|
        for _ in 1..times do
            for group in groups do
                let after = textAfterList random papers |> Array.map (fun (line, _) -> line.Text)
                let linesAfter = if chance random 0.3 then random.Next(1, 6) else 0
                layOut random (Array.truncate linesAfter after) group
    |]

/// A list in plain text, with or without a heading, alone or between the text of real papers.
let private document (random: Random) (papers: Labelled array) (group: string array) : Labelled =
    let longestLine = 180
    let body = Array.takeWhile isBody papers[random.Next papers.Length]
    let isAlone = chance random 0.3
    let before = body[max 0 (body.Length - random.Next(5, 90)) ..]
    let after = textAfterList random papers
    let linesAfter = random.Next 40

    [|
        if not isAlone then
            yield! before
        if chance random 0.4 then
            Line("References", StartsBlock = true), Zones.Heading
        for line, label in layOut random [||] group do
            if label <> ListSplitter.Outside && line.Text.Length <= longestLine then
                line, Zones.References
        if not isAlone then
            yield! Array.truncate linesAfter after
    |]
    |> Array.mapi (fun i (line, zone) -> Line(line.Text, Number = i + 1, StartsBlock = line.StartsBlock), zone)

/// One document for each group of references.
let internal generatedDocuments (papers: Labelled array) (groups: string array array) : Labelled array =
    groups
    |> Array.map (document (Random 2) papers)
    |> Array.filter (Array.isEmpty >> not)
