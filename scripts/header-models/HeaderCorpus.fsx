/// The first pages of GROBID's papers as labelled lines: fields from its header corpus, and the text around them
/// from its segmentation corpus.
module HeaderCorpus

#load "GrobidLines.fsx"

open System
open System.Text.RegularExpressions
open MetaExtract.Readers
open MetaExtract.Headers
open GrobidLines

/// Our labels differ from GROBID's: a heading belongs to its field, editors have no affiliation, and the author to
/// write to is a contact.
let private reconcile (lines: Labelled array) : Labelled array =
    let mutable named = Set.empty<string>
    // The label of people who are not the authors, which their addresses take too.
    let mutable aside = None

    lines
    |> Array.mapi (fun i line ->
        let struct (heading, _) = HeaderHeadings.InModel.Leading line.Line.Text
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

        let isContact =
            heading = Heading.Contact
            && line.Label <> HeaderLabels.Body
            && (line.Line.Text.Contains "orrespond" || line.Label = HeaderLabels.Author)

        let isEditor = line.Label = "editor" || heading = Heading.Others

        let continuesAddress =
            line.Label = HeaderLabels.Affiliation && not line.Line.StartsBlock

        aside <-
            if isEditor then Some HeaderLabels.Note
            elif isContact || repeats then Some HeaderLabels.Contact
            elif continuesAddress then aside
            else None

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

/// Whole first pages, where the two corpora agree on the lines of the front.
let private merge (tei: string) (header: Labelled array) (zones: Labelled array) : Labelled array option =
    let fields = Fields tei

    let styles =
        header |> Array.map (fun line -> squeeze line.Line.Text, line.Line) |> Map

    let front = zones |> Array.filter (fun line -> line.Label = "front")
    let first = front |> Array.tryHead |> Option.fold (fun _ line -> line.Line.Page) 1

    let pagesOfFront =
        front |> Array.map _.Line.Page |> Array.filter (fun page -> page <= first + 2)

    let last = Array.fold max first pagesOfFront

    // The field and the style come from the header corpus. None if that lacks the line.
    let withField (line: Line) =
        let style = styles.TryFind(squeeze line.Text) |> Option.defaultValue line

        let size =
            if style.FontSize = largestSize then
                largestSize
            else
                line.FontSize

        fields.Find line.Text
        |> Option.map (fun (_, label) ->
            let styled = Line(line.Text, Bold = style.Bold, Italic = style.Italic)
            restyle line.Page size line.StartsBlock { Label = label; Line = styled })

    let lines =
        [|
            for line in zones do
                if line.Line.Page >= first && line.Line.Page <= last then
                    if line.Label = "front" then
                        withField line.Line
                    else
                        Some(textOrNote line)
        |]

    let found = Array.choose id lines

    if front.Length > 0 && 10 * (lines.Length - found.Length) <= front.Length then
        Some found
    else
        None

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

/// Lines that are no header: from the third page of some papers, and from the references of others.
let private laterPages (random: Random) (papers: Labelled array array) : Labelled array array =
    [|
        for i, lines in papers |> Array.randomSampleWith random 160 |> Array.indexed do
            let wanted (line: Labelled) =
                if i % 2 = 0 then
                    line.Line.Page = 3
                else
                    line.Label = "listBibl"

            let page = lines |> Array.filter wanted |> Array.truncate (random.Next(8, 40))

            if page.Length > 0 && page |> Array.forall (fun line -> line.Label <> "front") then
                page |> Array.map textOrNote
    |]

/// The terms of use on each real cover sheet, under the title and authors of some first page.
let private coverSheets
    (random: Random)
    (papers: Labelled array array)
    (firstPages: Labelled array array)
    : Labelled array array =
    let speaksOfTerms (line: Labelled) =
        Regex.IsMatch(line.Line.Text, "(?i)terms|archive|copyright|download")

    let isTitleOrAuthor (line: Labelled) =
        line.Label = HeaderLabels.Title || line.Label = HeaderLabels.Author

    [|
        for lines in papers do
            let notice =
                lines
                |> Array.filter (fun line -> line.Label = "titlePage")
                |> blocks
                |> Array.filter (fun block -> block.Length > 2 && Array.exists speaksOfTerms block)
                |> Array.concat

            if notice.Length > 0 then
                let top =
                    firstPages |> Array.randomChoiceWith random |> Array.filter isTitleOrAuthor

                Array.append top (Array.map textOrNote notice)
                |> Array.map (fun line -> restyle 1 line.Line.FontSize line.Line.StartsBlock line)
    |]

/// Each paper's name and first pages; and other pages: later ones, and cover sheets.
let internal load () : (string * Labelled array) array * Labelled array array =
    let forTraining (named: (string * Labelled array) array) =
        named |> Array.filter (fst >> isKeptAside >> not) |> Array.map snd

    let zones =
        papers "segmentation"
        |> Array.map (fun (name, tei, layout) -> name, zoneLines tei layout)

    let zonesOf = Map zones

    let bodies =
        forTraining zones
        |> Array.map (Array.filter (fun line -> line.Label = "body"))
        |> Array.filter (fun body -> body.Length > 50)

    let random = Random 1

    let firstPages =
        [|
            for name, tei, tokens in papers "header" do
                let header = headerLines tei tokens

                if header |> Array.exists (fun line -> line.Label = HeaderLabels.Title) then
                    match zonesOf.TryFind name |> Option.bind (merge tei header) with
                    | Some whole -> name, reconcile whole
                    | None -> name, reconcile (graft random header bodies[random.Next bodies.Length])
        |]

    let later = laterPages random (forTraining zones)
    let covers = coverSheets random (forTraining zones) (forTraining firstPages)
    firstPages, Array.append later covers
