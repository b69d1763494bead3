/// The corpora of whole documents and of reference lists, as the lines that the readers give, each with its label.
module DocumentCorpora

#load "../Common.fsx"

open System
open System.IO
open System.Net
open System.Text.RegularExpressions
open MetaExtract.Readers
open MetaExtract.Lists
open MetaExtract.Pages

type internal Labelled = (Line * string) array

/// A line of TEI: the element that it starts in, and whether that element starts with it.
type private TeiLine =
    {
        Text: string
        Element: string
        Opens: bool
    }

let private teiLines (tei: string) : TeiLine array =
    let lines = ResizeArray()
    let mutable elements = [ "" ]
    let mutable opens = false
    let mutable line = None

    for piece in Regex.Split(tei.Substring(max 0 (tei.IndexOf "<text")), "(<[^<>]*>)") do
        let name = Regex.Match(piece, @"^</?(\w+)").Groups[1].Value

        if name = "lb" then
            line |> Option.iter lines.Add
            line <- None
        elif name = "label" || (name <> "" && piece.EndsWith "/>") then
            ()
        elif name <> "" && piece[1] = '/' then
            elements <- if elements.Length > 1 then elements.Tail else elements
        elif name <> "" then
            elements <- name :: elements
            opens <- true
        elif line.IsSome then
            line <-
                Some
                    { line.Value with
                        Text = line.Value.Text + piece
                    }
        elif not (String.IsNullOrWhiteSpace piece) then
            line <-
                Some
                    {
                        Text = piece
                        Element = elements.Head
                        Opens = opens
                    }

            opens <- false

    line |> Option.iter lines.Add

    [|
        for line in lines ->
            { line with
                Text = Regex.Replace(WebUtility.HtmlDecode line.Text, @"\s+", " ").Trim()
            }
    |]
    |> Array.filter (fun line -> line.Text <> "")

/// Gives each line its row of layout columns, which starts with the line's first word. A few lines have none.
let private withRows (rows: string array array) (lines: TeiLine array) : (TeiLine * string array option) array =
    let mutable next = 0
    let mutable lost = 0

    [|
        for line in lines do
            let found =
                seq { next .. min (rows.Length - 1) (next + 3 + 3 * lost) }
                |> Seq.tryFind (fun i -> line.Text.StartsWith(rows[i][0], StringComparison.Ordinal))

            next <- found |> Option.map ((+) 1) |> Option.defaultValue next
            lost <- if found.IsSome then 0 else min 30 (lost + 1)
            line, found |> Option.map (Array.get rows)
    |]

/// Each labelled file of one folder of a GROBID corpus, with its layout rows where it has them.
let private grobid
    (name: string)
    (folder: string)
    (isRow: string array -> bool)
    : (TeiLine * string array option) array array =
    let files =
        Common.archive $"grobid/{name}.tar.gz" (fun path -> path.Contains $"/{folder}/")

    let stem (path: string) =
        Path.GetFileName(path).Split(".training")[0]

    let raw =
        files
        |> Array.filter (fun (path, _) -> path.Contains "/raw/")
        |> Array.map (fun (path, text) -> stem path, text)
        |> Map

    [|
        for path, tei in files do
            if path.Contains "/tei/" then
                let text = raw.TryFind(stem path) |> Option.defaultValue ""

                let rows =
                    text.Split '\n'
                    |> Array.map _.Split(' ')
                    |> Array.filter (fun row -> row.Length > 20 && isRow row)

                withRows rows (teiLines tei)
    |]

/// Turns the marks "references", "margin" and "body" into zones.
let internal asZones (lines: Labelled) : Labelled =
    let nearest (marks: string seq) =
        marks
        |> Seq.scan (fun last mark -> if mark = "margin" then last else mark) Zones.Body
        |> Seq.toArray

    let above = nearest (Seq.map snd lines)
    let below = nearest (Seq.map snd lines |> Seq.rev) |> Array.rev

    lines
    |> Array.mapi (fun i (line, mark) ->
        match mark with
        | _ when SectionHeadings.OpensReferences line.Text && below[i + 1] = Zones.References -> line, Zones.Heading
        | "margin" when above[i] = Zones.References && below[i + 1] = Zones.References -> line, Zones.Interruption
        | "margin" -> line, Zones.Body
        | _ -> line, mark)

/// GROBID's papers. The columns say only whether the type grows or shrinks, so the sizes here are steps, not points.
let internal papers (folder: string) : Labelled array =
    [|
        for lines in grobid "segmentation" folder (fun _ -> true) do
            let mutable page = 0
            let mutable size = 0.0

            asZones
                [|
                    for i, (line, row) in Array.indexed lines do
                        let has (value: string) =
                            row |> Option.exists (Array.contains value)

                        page <- if has "PAGESTART" || i = 0 then page + 1 else page

                        size <-
                            size
                            + (if has "HIGHERFONT" then 1.0
                               elif has "LOWERFONT" then -1.0
                               else 0.0)

                        let bold = row |> Option.exists (fun row -> row[11] = "1")

                        Line(
                            line.Text,
                            Page = page,
                            Number = i + 1,
                            FontSize = size,
                            Bold = bold,
                            StartsBlock = has "BLOCKSTART"
                        ),
                        match line.Element with
                        | "listBibl" -> Zones.References
                        | "note"
                        | "page" -> "margin"
                        | _ -> Zones.Body
                |]
    |]

/// AnyStyle's theses: plain text, with a label before each line where it changes.
let internal theses () : Labelled array =
    [|
        for _, file in Common.archive "anystyle/finder.tar.gz" _.EndsWith(".ttx") do
            let mutable label = ""
            let mutable page = 1
            let mutable gap = true

            asZones
                [|
                    for i, row in file.Split '\n' |> Array.filter _.Contains('|') |> Array.indexed do
                        let mark, text =
                            row.Substring(0, row.IndexOf '|').Trim(), row.Substring(row.IndexOf '|' + 1)

                        label <- if mark = "" then label else mark
                        page <- if text.Contains '\f' then page + 1 else page

                        if not (String.IsNullOrWhiteSpace text) then
                            Line(
                                Regex.Replace(text.Trim(), @"\s+", " "),
                                Page = page,
                                Number = i + 1,
                                StartsBlock = gap
                            ),
                            match label with
                            | "ref" -> Zones.References
                            | "meta" -> "margin"
                            | _ -> Zones.Body

                        gap <- String.IsNullOrWhiteSpace text
                |]
    |]

/// GROBID's lists. The columns say only whether a line is indented, and its width is taken from its characters.
let internal lists (folder: string) : Labelled array =
    [|
        for lines in grobid "reference-segmenter" folder (Array.contains "LINESTART") ->
            [|
                for i, (line, row) in Array.indexed lines do
                    let has (value: string) =
                        row |> Option.exists (Array.contains value)

                    let left = if has "LINEINDENT" then 12.0 else 0.0
                    let right = left + 6.0 * float line.Text.Length

                    Line(line.Text, Number = i + 1, Left = left, Right = right, StartsBlock = has "BLOCKSTART"),
                    match line.Element, line.Opens with
                    | "bibl", true -> ListSplitter.Start
                    | "bibl", false -> ListSplitter.Continuation
                    | _ -> ListSplitter.Outside
            |]
    |]
    |> Array.filter (Array.exists (fun (_, label) -> label = ListSplitter.Start))

/// Reference strings without labels, in the groups in which they came: each of GROBID's files is one paper's list.
let referenceGroups () : string array array =
    let texts (element: string) (xml: string) =
        [|
            for found in Regex.Matches(xml, $"<{element}>(.*?)</{element}>", RegexOptions.Singleline) do
                let text =
                    Regex.Replace(
                        WebUtility.HtmlDecode(Regex.Replace(found.Groups[1].Value, "<[^<>]*>", "")),
                        @"\s+",
                        " "
                    )

                Regex.Replace(text.Trim(), @"^(\[[^\]]{1,12}\]|\(?\d{1,3}[.)]?) *(?=\D)", "")
        |]
        |> Array.filter (fun text -> text.Length > 15 && text.Length < 900)

    [|
        for _, xml in Common.archive "grobid/citation.tar.gz" _.Contains("/corpus/") do
            yield! texts "bibl" xml |> Array.chunkBySize 60
        for name in [ "core"; "gold"; "good" ] do
            yield!
                File.ReadAllText(Common.corpus $"anystyle/{name}.xml")
                |> texts "sequence"
                |> Array.chunkBySize 30
    |]
    |> Array.filter (fun group -> group.Length >= 5)
