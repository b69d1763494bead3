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
            tags,
            {
                Tags = tags
                Text = WebUtility.HtmlDecode(Regex.Replace(part, @"\s+", " "))
            }
            :: found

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

/// The corpora say only whether the type grows or shrinks, so sizes are steps from this, and the largest type is twice it.
let usualSize = 100.0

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

            let label =
                if
                    snd span[0] = HeaderLabels.Author
                    && span.Length > 8
                    && snd span[8] = HeaderLabels.Author
                then
                    HeaderLabels.Author
                else
                    span |> Seq.map snd |> commonest

            Regex.Replace(String(Array.map fst span), " +", " "), label)

let private splitBefore (starts: 'T -> bool) (items: 'T array) : 'T array array =
    let bounds =
        [|
            yield! [| 0 .. items.Length - 1 |] |> Array.filter (fun i -> i = 0 || starts items[i])
            items.Length
        |]

    bounds
    |> Array.pairwise
    |> Array.map (fun (first, next) -> items[first .. next - 1])

let internal blocks (lines: Labelled array) : Labelled array array = splitBefore _.Line.StartsBlock lines

/// The header corpus has a row for each token.
let internal headerLines (tei: string) (tokens: string array array) : Labelled array =
    let fields = Fields tei

    let sizes =
        tokens
        |> Array.scan (fun size row -> size + step row[14]) usualSize
        |> Array.tail

    Array.zip tokens sizes
    |> splitBefore (fun (row, _) -> row[11] = "LINESTART" || row[10] = "BLOCKSTART")
    |> Array.choose (fun line ->
        let mostly (column: int) =
            2
            * (line
               |> Array.sumBy (fun (row, _) -> if row[column] = "1" then row[0].Length else 0))
                >
                (line |> Array.sumBy (fun (row, _) -> row[0].Length))

        fields.Find(line |> Seq.map (fun (row, _) -> row[0]) |> String.concat "")
        |> Option.map (fun (text, label) ->
            let size =
                if mostly 28 && not (text.StartsWith "arXiv") then
                    2.0 * usualSize
                else
                    line |> Array.maxBy (fun (row, _) -> row[0].Length) |> snd

            {
                Label = label
                Line =
                    Line(
                        text,
                        Page = 1,
                        FontSize = size,
                        Bold = mostly 15,
                        Italic = mostly 16,
                        StartsBlock = ((fst line[0])[10] = "BLOCKSTART")
                    )
            }))

/// The segmentation corpus has a row for each line, which starts with the line's first word. Lines keep their zone as a label.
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
                text.StartsWith(layout[at][0], StringComparison.Ordinal)

            match [ next .. min (next + 4) (layout.Length - 1) ] |> List.tryFind opens with
            | Some at ->
                for row in layout[next..at] do
                    page <- page + (if row[8] = "PAGESTART" then 1 else 0)
                    size <- size + step row[10]

                next <- at + 1
                let row = layout[at]

                {
                    Label = line[0].Tags |> List.tryHead |> Option.defaultValue ""
                    Line =
                        Line(
                            text,
                            Page = max 1 page,
                            FontSize = size,
                            Bold = (row[11] = "1"),
                            Italic = (row[12] = "1"),
                            StartsBlock = (row[7] = "BLOCKSTART")
                        )
                }
            | None -> ()
    |]
