/// GROBID's header and segmentation corpora as the lines that our readers give.
module GrobidLines

#load "../Common.fsx"

open System
open System.IO
open System.Net
open System.Text.RegularExpressions
open MetaExtract.Readers
open MetaExtract.Headers

type internal Labelled = { Line: Line; Label: string }

/// A piece of a TEI file's text, with the tags that are open around it, innermost first. A line break is "\n".
type Piece = { Tags: string list; Text: string }

/// Some of the files are not well-formed XML, so they are cut at their tags.
let pieces (tei: string) : Piece list =
    let step (tags: string list, found: Piece list) (part: string) =
        match part with
        | "<lb/>" -> tags, { Tags = tags; Text = "\n" } :: found
        | _ when part.StartsWith "</" -> List.skip (min 1 tags.Length) tags, found
        | _ when part.EndsWith "/>" || part.StartsWith "<?" || part.StartsWith "<!" -> tags, found
        | _ when part.StartsWith '<' -> part.Trim('<', '>') :: tags, found
        | _ ->
            let text = WebUtility.HtmlDecode(Regex.Replace(part, @"\s+", " "))
            tags, { Tags = tags; Text = text } :: found

    Regex.Split(tei, "(<[^<>]*>)") |> Array.fold step ([], []) |> snd |> List.rev

/// A tenth of the records, by their names, is never trained on.
let isKeptAside (name: string) : bool =
    (MetaExtract.Text.Folding.Key(name.AsSpan()) >>> 20) % 10UL = 0UL

let squeeze (text: string) : string =
    String.filter (Char.IsWhiteSpace >> not) text

let private rows (raw: string) : string array array =
    raw.Split '\n'
    |> Array.map _.Split([| ' '; '\t' |])
    |> Array.filter (fun row -> row.Length > 25)

let private stem (name: string) : string =
    Regex.Replace(Path.GetFileName name, @"(\.training)?\.(header|segmentation).*", "")

/// Each paper's name, labelled text and rows of layout columns.
let papers (corpus: string) : (string * string * string array array) array =
    let files =
        Common.archive $"grobid/{corpus}.tar.gz" (fun name -> name.Contains "/corpus/")

    let raw =
        files
        |> Array.filter (fun (name, _) -> name.Contains "/raw/")
        |> Array.map (fun (name, text) -> stem name, text)
        |> Map

    [|
        for name, tei in files do
            if name.Contains "/tei/" && raw.ContainsKey(stem name) then
                stem name, tei, rows (raw[stem name] |> fun text -> text.Substring(0, min text.Length 400_000))
    |]

let private fieldOf (tags: string list) : string =
    let names (prefixes: string list) =
        tags |> List.exists (fun tag -> prefixes |> List.exists tag.StartsWith)

    [
        [ "editor" ], "editor"
        [ "titlePart" ], HeaderLabels.Title
        [ "docAuthor"; "note type=\"group" ], HeaderLabels.Author
        [ "affiliation"; "address" ], HeaderLabels.Affiliation
        [ "div type=\"abstract" ], HeaderLabels.Abstract
        [ "keyword" ], HeaderLabels.Keywords
        [ "reference"; "idno"; "title "; "meeting" ], HeaderLabels.Citation
        [ "date"; "note type=\"submission" ], HeaderLabels.Date
        [ "email"; "phone" ], HeaderLabels.Contact
    ]
    |> List.tryFind (fst >> names)
    |> Option.fold (fun _ (_, label) -> label) HeaderLabels.Note

/// The corpora say only whether the type grows or shrinks, so sizes are steps from this.
let usualSize = 100.0

/// The size of a line that the corpus says is in the largest type.
let largestSize = 2.0 * usualSize

let private step (column: string) : float =
    match column with
    | "HIGHERFONT" -> 1.0
    | "LOWERFONT" -> -1.0
    | _ -> 0.0

let private commonest (values: 'T seq) : 'T =
    values |> Seq.countBy id |> Seq.maxBy snd |> fst

/// A header's text with the field of each character, in which lines from either corpus are looked up.
type internal Fields(tei: string) =
    let characters =
        [|
            for piece in pieces tei do
                for c in piece.Text -> (if c = '\n' then ' ' else c), fieldOf piece.Tags
        |]

    let printed =
        [| 0 .. characters.Length - 1 |]
        |> Array.filter (fun i -> not (Char.IsWhiteSpace(fst characters[i])))

    let squeezed = String(printed |> Array.map (fun i -> fst characters[i]))
    let mutable cursor = 0

    /// The line as it was spaced, and its field: that of most characters, unless it opens with authors.
    member _.Find(line: string) : (string * string) option =
        let wanted = squeeze line

        [ cursor; 0 ]
        |> List.map (fun from -> squeezed.IndexOf(wanted, from, StringComparison.Ordinal))
        |> List.tryFind (fun at -> at >= 0 && wanted <> "")
        |> Option.map (fun at ->
            cursor <- at + wanted.Length
            let span = characters[printed[at] .. printed[cursor - 1]]

            let isAuthorAt (i: int) =
                i < span.Length && snd span[i] = HeaderLabels.Author

            let opensWithAuthors = isAuthorAt 0 && isAuthorAt 8

            let label =
                if opensWithAuthors then
                    HeaderLabels.Author
                else
                    span |> Seq.map snd |> commonest

            Regex.Replace(String(Array.map fst span), " +", " "), label)

let splitBefore (starts: 'T -> bool) (items: 'T array) : 'T array array =
    let bounds =
        [|
            yield! [| 0 .. items.Length - 1 |] |> Array.filter (fun i -> i = 0 || starts items[i])
            items.Length
        |]

    bounds
    |> Array.pairwise
    |> Array.map (fun (first, next) -> items[first .. next - 1])

let internal blocks (lines: Labelled array) : Labelled array array = splitBefore _.Line.StartsBlock lines

/// The columns of the header corpus, which has a row for each token.
module private TokenColumn =
    let text = 0
    let block = 10
    let line = 11
    let sizeChange = 14
    let bold = 15
    let italic = 16
    let largest = 28

/// The columns of the segmentation corpus, which has a row for each line.
module private LineColumn =
    let firstWord = 0
    let block = 7
    let page = 8
    let sizeChange = 10
    let bold = 11
    let italic = 12

/// The lines of a paper in the header corpus, labelled with their fields.
let internal headerLines (tei: string) (tokens: string array array) : Labelled array =
    let fields = Fields tei
    let textOf (row: string array, _) = row[TokenColumn.text]
    let startsBlock (row: string array, _) = row[TokenColumn.block] = "BLOCKSTART"
    let startsLine (row: string array, _) = row[TokenColumn.line] = "LINESTART"

    let sizes =
        tokens
        |> Array.scan (fun size row -> size + step row[TokenColumn.sizeChange]) usualSize
        |> Array.tail

    let toLine (line: (string array * float) array) (text: string, label: string) =
        let mostly (column: int) =
            let flagged = line |> Array.filter (fun (row, _) -> row[column] = "1")
            let characters = Array.sumBy (textOf >> String.length)
            2 * characters flagged > characters line

        let isLargest = mostly TokenColumn.largest && not (text.StartsWith "arXiv")
        let _, sizeOfLongestToken = line |> Array.maxBy (textOf >> String.length)

        let printed =
            Line(
                text,
                Page = 1,
                FontSize = (if isLargest then largestSize else sizeOfLongestToken),
                Bold = mostly TokenColumn.bold,
                Italic = mostly TokenColumn.italic,
                StartsBlock = startsBlock line[0]
            )

        { Label = label; Line = printed }

    Array.zip tokens sizes
    |> splitBefore (fun token -> startsLine token || startsBlock token)
    |> Array.choose (fun line ->
        fields.Find(line |> Seq.map textOf |> String.concat "")
        |> Option.map (toLine line))

/// The lines of a paper in the segmentation corpus, labelled with their zones.
let internal zoneLines (tei: string) (layout: string array array) : Labelled array =
    let mutable next = 0
    let mutable page = 0
    let mutable size = usualSize
    let text = tei.Substring(tei.IndexOf "<text")

    let lines =
        pieces (text.Substring(0, min text.Length 60_000))
        |> List.toArray
        |> splitBefore (fun piece -> piece.Text = "\n")
        |> Array.map (Array.filter (fun piece -> piece.Text.Trim() <> ""))
        |> Array.filter (Array.isEmpty >> not)

    [|
        for line in lines do
            let text = (line |> Array.map _.Text |> String.concat "").Trim()

            let opens (at: int) =
                text.StartsWith(layout[at][LineColumn.firstWord], StringComparison.Ordinal)

            match [ next .. min (next + 4) (layout.Length - 1) ] |> List.tryFind opens with
            | Some at ->
                for row in layout[next..at] do
                    page <- page + (if row[LineColumn.page] = "PAGESTART" then 1 else 0)
                    size <- size + step row[LineColumn.sizeChange]

                next <- at + 1
                let row = layout[at]

                {
                    Label = line[0].Tags |> List.tryHead |> Option.defaultValue ""
                    Line =
                        Line(
                            text,
                            Page = max 1 page,
                            FontSize = size,
                            Bold = (row[LineColumn.bold] = "1"),
                            Italic = (row[LineColumn.italic] = "1"),
                            StartsBlock = (row[LineColumn.block] = "BLOCKSTART")
                        )
                }
            | None -> ()
    |]
