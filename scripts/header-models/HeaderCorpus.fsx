/// The first pages of GROBID's papers as labelled lines: fields from its header corpus, and the text around them from its
/// segmentation corpus.
module HeaderCorpus

#load "GrobidLines.fsx"

open System
open System.Text.RegularExpressions
open MetaExtract.Readers
open MetaExtract.Headers
open GrobidLines

/// Our labels differ from GROBID's: a heading belongs to its field, editors have no affiliation, and the author to write to is a contact.
let private reconcile (lines: Labelled array) : Labelled array =
    let mutable named = Set.empty<string>
    let mutable aside = None

    lines
    |> Array.mapi (fun i line ->
        let struct (heading, _) = HeaderHeadings.Leading line.Line.Text
        let next = lines |> Array.tryItem (i + 1) |> Option.map _.Label

        let names =
            Regex.Matches(line.Line.Text.ToLowerInvariant(), @"\p{L}{3,}")
            |> Seq.map _.Value
            |> Seq.toList

        let repeats =
            line.Label = HeaderLabels.Author
            && i > 0
            && lines[i - 1].Label <> HeaderLabels.Author
            && 2 * (names |> List.filter named.Contains).Length > names.Length

        aside <-
            if line.Label = "editor" || heading = Heading.Others then
                Some HeaderLabels.Note
            elif
                heading = Heading.Contact
                && line.Label <> HeaderLabels.Body
                && (line.Line.Text.Contains "orrespond" || line.Label = HeaderLabels.Author)
                || repeats
            then
                Some HeaderLabels.Contact
            elif line.Label = HeaderLabels.Affiliation && not line.Line.StartsBlock then
                aside
            else
                None

        let label =
            match line.Label, heading with
            | ("editor" | HeaderLabels.Author | HeaderLabels.Affiliation | HeaderLabels.Note), _ when aside.IsSome ->
                aside.Value
            | HeaderLabels.Note, Heading.Abstract when next = Some HeaderLabels.Abstract -> HeaderLabels.Abstract
            | HeaderLabels.Note, Heading.Keywords -> HeaderLabels.Keywords
            | HeaderLabels.Note, Heading.Contact -> HeaderLabels.Contact
            | HeaderLabels.Note, (Heading.History | Heading.Published) -> HeaderLabels.Date
            | label, _ -> label

        if label = HeaderLabels.Author then
            named <- named + set names

        { line with Label = label })

let private textOrNote (line: Labelled) : Labelled =
    { line with
        Label =
            if line.Label = "body" || line.Label = "listBibl" then
                HeaderLabels.Body
            else
                HeaderLabels.Note
    }

/// Whole first pages, where the two corpora agree on the lines of the front.
let private merge (tei: string) (header: Labelled array) (zones: Labelled array) : Labelled array option =
    let fields = Fields tei

    let styles =
        header |> Array.map (fun line -> squeeze line.Line.Text, line.Line) |> Map

    let front = zones |> Array.filter (fun line -> line.Label = "front")
    let first = front |> Array.tryHead |> Option.fold (fun _ line -> line.Line.Page) 1

    let last =
        front
        |> Array.fold
            (fun page line ->
                if line.Line.Page <= first + 2 then
                    max page line.Line.Page
                else
                    page)
            first

    let lines =
        [|
            for line in zones do
                if line.Line.Page >= first && line.Line.Page <= last then
                    match line.Label, styles.TryFind(squeeze line.Line.Text) with
                    | "front", style ->
                        let size =
                            if style |> Option.exists (fun style -> style.FontSize = 2.0 * usualSize) then
                                2.0 * usualSize
                            else
                                line.Line.FontSize

                        let style = defaultArg style line.Line

                        fields.Find line.Line.Text
                        |> Option.map (fun (_, label) ->
                            {
                                Label = label
                                Line =
                                    Line(
                                        line.Line.Text,
                                        Page = line.Line.Page,
                                        FontSize = size,
                                        Bold = style.Bold,
                                        Italic = style.Italic,
                                        StartsBlock = line.Line.StartsBlock
                                    )
                            })
                    | _ -> Some(textOrNote line)
        |]

    let found = Array.choose id lines

    if front.Length > 0 && 10 * (lines.Length - found.Length) <= front.Length then
        Some found
    else
        None

let internal restyle (page: int) (size: float) (startsBlock: bool) (line: Labelled) : Labelled =
    { line with
        Line =
            Line(
                line.Line.Text,
                Page = page,
                FontSize = size,
                Bold = line.Line.Bold,
                Italic = line.Line.Italic,
                StartsBlock = startsBlock
            )
    }

/// A header alone gets another paper's opening, after its abstract and keywords.
let private graft (random: Random) (header: Labelled array) (body: Labelled array) : Labelled array =
    let isSummary (line: Labelled) =
        line.Label = HeaderLabels.Abstract || line.Label = HeaderLabels.Keywords

    let after =
        header
        |> Array.tryFindIndexBack isSummary
        |> Option.fold (fun _ at -> at + 1) header.Length

    let at = if random.Next 2 = 0 then after else header.Length

    let shift =
        header[at - 1].Line.FontSize % usualSize + usualSize - body[0].Line.FontSize
        + 1.5

    header
    |> Array.insertManyAt
        at
        (body
         |> Array.truncate (random.Next(5, 45))
         |> Array.map (fun line -> restyle 1 (line.Line.FontSize + shift) line.Line.StartsBlock line))

/// Each paper's name and first pages; and other pages: later ones, and the notices on cover sheets.
let internal load () : (string * Labelled array) array * Labelled array array =
    let zones =
        papers "segmentation"
        |> Array.map (fun (name, tei, layout) -> name, zoneLines tei layout)

    let zonesOf = Map zones
    let zones = zones |> Array.filter (fst >> isKeptAside >> not)

    let bodyOf (lines: Labelled array) =
        lines |> Array.filter (fun line -> line.Label = "body")

    let bodies =
        zones
        |> Array.map (snd >> bodyOf)
        |> Array.filter (fun body -> body.Length > 50)

    let random = Random 1

    let firstPages =
        [|
            for name, tei, tokens in papers "header" do
                let header = headerLines tei tokens

                if header |> Array.exists (fun line -> line.Label = HeaderLabels.Title) then
                    let whole = zonesOf.TryFind name |> Option.bind (merge tei header)

                    name,
                    whole
                    |> Option.defaultWith (fun () -> graft random header bodies[random.Next bodies.Length])
                    |> reconcile
        |]

    let laterPages =
        [|
            for i, (_, lines) in zones |> Array.randomSampleWith random 160 |> Array.indexed do
                let wanted (line: Labelled) =
                    if i % 2 = 0 then
                        line.Line.Page = 3
                    else
                        line.Label = "listBibl"

                let page = lines |> Array.filter wanted |> Array.truncate (random.Next(8, 40))

                if page.Length > 0 && page |> Array.forall (fun line -> line.Label <> "front") then
                    page |> Array.map textOrNote
        |]

    let notices =
        [|
            for _, lines in zones do
                let isNotice (block: Labelled array) =
                    block.Length > 2
                    && block
                       |> Array.exists (fun line ->
                           Regex.IsMatch(line.Line.Text, "(?i)terms|archive|copyright|download"))

                let notice =
                    lines
                    |> Array.filter (fun line -> line.Label = "titlePage")
                    |> blocks
                    |> Array.filter isNotice
                    |> Array.concat

                if notice.Length > 0 then
                    let top =
                        firstPages
                        |> Array.filter (fun (name, _) -> not (isKeptAside name))
                        |> Array.randomChoiceWith random
                        |> snd

                    let named =
                        top
                        |> Array.filter (fun line ->
                            line.Label = HeaderLabels.Title || line.Label = HeaderLabels.Author)

                    notice
                    |> Array.map textOrNote
                    |> Array.append named
                    |> Array.map (fun line -> restyle 1 line.Line.FontSize line.Line.StartsBlock line)
        |]

    firstPages, Array.append laterPages notices
