/// Reads GROBID's labelled TEI files as lines, each with the layout columns that GROBID recorded for it.
module GrobidLayout

#load "../Common.fsx"

open System
open System.IO
open System.Net
open System.Text.RegularExpressions

type TeiLine =
    {
        Text: string
        /// The element in which the line starts.
        Element: string
        /// Whether that element starts with the line.
        Opens: bool
        /// The layout columns, such as "BLOCKSTART". Empty for the few lines that have none.
        Columns: string array
    }

    member line.Has(value: string) : bool = Array.contains value line.Columns

/// Text without entities, line breaks or double spaces.
let plain (xml: string) : string =
    Regex.Replace(WebUtility.HtmlDecode xml, @"\s+", " ").Trim()

let private teiLines (tei: string) : TeiLine array =
    let lines = ResizeArray()
    let mutable elements = [ "" ]
    let mutable opens = false
    let mutable line: TeiLine option = None

    for piece in Regex.Split(tei.Substring(max 0 (tei.IndexOf "<text")), "(<[^<>]*>)") do
        match Regex.Match(piece, @"^</?(\w+)").Groups[1].Value, line with
        | "", Some started ->
            let text = started.Text + piece
            line <- Some { started with Text = text }
        | "", None when String.IsNullOrWhiteSpace piece -> ()
        | "", None ->
            let started =
                {
                    Text = piece
                    Element = elements.Head
                    Opens = opens
                    Columns = [||]
                }

            line <- Some started
            opens <- false
        | "lb", _ ->
            line |> Option.iter lines.Add
            line <- None
        | "label", _ -> ()
        | _ when piece.EndsWith "/>" -> ()
        | _ when piece[1] = '/' -> elements <- if elements.Length > 1 then elements.Tail else elements
        | name, _ ->
            elements <- name :: elements
            opens <- true

    line |> Option.iter lines.Add

    lines.ToArray()
    |> Array.map (fun line -> { line with Text = plain line.Text })
    |> Array.filter (fun line -> line.Text <> "")

/// Gives each line its row, which starts with the line's first word.
/// The search looks three rows ahead, and three more for each line in a row that found none.
let private withRows (rows: string array array) (lines: TeiLine array) : TeiLine array =
    let mostLost = 30
    let mutable next = 0
    let mutable lost = 0

    [|
        for line in lines do
            let isItsRow (i: int) =
                line.Text.StartsWith(rows[i][0], StringComparison.Ordinal)

            match Seq.tryFind isItsRow (seq { next .. min (rows.Length - 1) (next + 3 + 3 * lost) }) with
            | Some found ->
                next <- found + 1
                lost <- 0
                { line with Columns = rows[found] }
            | None ->
                lost <- min mostLost (lost + 1)
                line
    |]

/// Each labelled file in one folder of a corpus. Of the layout rows, `startsLine` picks those that start a line.
let read (corpus: string) (folder: string) (startsLine: string array -> bool) : TeiLine array array =
    let fewestColumns = 21
    let files = Common.archive $"grobid/{corpus}.tar.gz" _.Contains($"/{folder}/")

    let stem (path: string) =
        Path.GetFileName(path).Split(".training")[0]

    let layouts =
        Map
            [
                for path, text in files do
                    if path.Contains "/raw/" then
                        stem path, text
            ]

    let rowsOf (path: string) =
        (defaultArg (layouts.TryFind(stem path)) "").Split '\n'
        |> Array.map _.Split(' ')
        |> Array.filter (fun row -> row.Length >= fewestColumns && startsLine row)

    files
    |> Array.filter (fun (path, _) -> path.Contains "/tei/")
    |> Array.map (fun (path, tei) -> withRows (rowsOf path) (teiLines tei))
