/// The corpora of whole documents and of reference lists, as the lines that the readers give, each with its label.
module DocumentCorpora

#load "GrobidLayout.fsx"

open System
open System.IO
open System.Text.RegularExpressions
open MetaExtract.Lists.Papers
open MetaExtract.Pages
open MetaExtract.Readers
open GrobidLayout

type internal Labelled = (Line * string) array

/// The mark of a running head, page number or footnote, until `asZones` has seen what stands around it.
let private margin: string = "margin"

/// Adds the zones that the corpora lack: the heading of a list, and a margin that interrupts one.
let private asZones (lines: Labelled) : Labelled =
    let lastOutsideMargin (marks: string array) =
        marks
        |> Array.scan (fun last mark -> if mark = margin then last else mark) Zones.Body

    let marks = Array.map snd lines
    let above = lastOutsideMargin marks
    let below = marks |> Array.rev |> lastOutsideMargin |> Array.rev

    let zoneOf (i: int) (line: Line) =
        let isAboveList = below[i + 1] = Zones.References

        if isAboveList && SectionHeadings.OpensReferences line.Text then
            Zones.Heading
        elif marks[i] <> margin then
            marks[i]
        elif isAboveList && above[i] = Zones.References then
            Zones.Interruption
        else
            Zones.Body

    lines |> Array.mapi (fun i (line, _) -> line, zoneOf i line)

/// The columns say only whether the type grows or shrinks, so the sizes here are steps and not points.
let private paper (lines: TeiLine array) : Labelled =
    let boldColumn = 11
    let mutable page = 0
    let mutable size = 0.0

    [|
        for i, line in Array.indexed lines do
            if i = 0 || line.Has "PAGESTART" then
                page <- page + 1

            if line.Has "HIGHERFONT" then
                size <- size + 1.0
            elif line.Has "LOWERFONT" then
                size <- size - 1.0

            let bold = Array.tryItem boldColumn line.Columns = Some "1"
            let gap = line.Has "BLOCKSTART"

            let mark =
                match line.Element with
                | "listBibl" -> Zones.References
                | "note"
                | "page" -> margin
                | _ -> Zones.Body

            Line(line.Text, Page = page, Number = i + 1, FontSize = size, Bold = bold, StartsBlock = gap), mark
    |]

/// GROBID's papers in the folder "corpus" or "evaluation".
let internal papers (folder: string) : Labelled array =
    read "segmentation" folder (fun _ -> true) |> Array.map (paper >> asZones)

/// Each row is "label | text", and has a label only where that changes.
let private thesis (file: string) : Labelled =
    let rows = file.Split '\n' |> Array.filter _.Contains('|')
    let mutable mark = Zones.Body
    let mutable page = 1
    let mutable gap = true

    [|
        for i, row in Array.indexed rows do
            let parts = row.Split('|', 2)
            let text = Regex.Replace(parts[1].Trim(), @"\s+", " ")

            match parts[0].Trim() with
            | "" -> ()
            | "ref" -> mark <- Zones.References
            | "meta" -> mark <- margin
            | _ -> mark <- Zones.Body

            if parts[1].Contains '\f' then
                page <- page + 1

            if text <> "" then
                Line(text, Page = page, Number = i + 1, StartsBlock = gap), mark

            gap <- text = ""
    |]

/// AnyStyle's theses, which are plain text.
let internal theses () : Labelled array =
    Common.archive "anystyle/finder.tar.gz" _.EndsWith(".ttx")
    |> Array.map (snd >> thesis >> asZones)

/// The columns say only whether a line is indented, so its width is taken from its characters.
let private lineOfList (index: int) (line: TeiLine) : Line * string =
    let width = float PlainTextReader.CharacterWidth
    let left = if line.Has "LINEINDENT" then 2.0 * width else 0.0
    let right = left + width * float line.Text.Length

    let label =
        match line.Element, line.Opens with
        | "bibl", true -> ListSplitter.Start
        | "bibl", false -> ListSplitter.Continuation
        | _ -> ListSplitter.Outside

    Line(line.Text, Number = index + 1, Left = left, Right = right, StartsBlock = line.Has "BLOCKSTART"), label

/// GROBID's lists in the folder "corpus" or "evaluation".
let internal lists (folder: string) : Labelled array =
    read "reference-segmenter" folder (Array.contains "LINESTART")
    |> Array.map (Array.mapi lineOfList)
    |> Array.filter (Array.exists (fun (_, label) -> label = ListSplitter.Start))

/// The text of each such element, without its tags or a label such as "[12]".
let private references (element: string) (xml: string) : string array =
    let label = @"^(\[[^\]]{1,12}\]|\(?\d{1,3}[.)]?) *(?=\D)"

    [|
        for found in Regex.Matches(xml, $"<{element}>(.*?)</{element}>", RegexOptions.Singleline) do
            let text = plain (Regex.Replace(found.Groups[1].Value, "<[^<>]*>", ""))
            Regex.Replace(text, label, "")
    |]
    |> Array.filter (fun text -> text.Length > 15 && text.Length < 900)

/// Reference strings in groups of 5 to 60, as they came: each of GROBID's files is one paper's list.
let referenceGroups () : string array array =
    [|
        for _, xml in Common.archive "grobid/citation.tar.gz" _.Contains("/corpus/") do
            yield! references "bibl" xml |> Array.chunkBySize 60
        for name in [ "core"; "gold"; "good" ] do
            let xml = File.ReadAllText(Common.corpus $"anystyle/{name}.xml")
            yield! references "sequence" xml |> Array.chunkBySize 30
    |]
    |> Array.filter (fun group -> group.Length >= 5)
