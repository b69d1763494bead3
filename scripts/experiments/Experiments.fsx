/// What the experiments share: Cora, its scores, and tables.
/// With --update, a script also writes its tables into docs/maintainers/experiments.md.
module Experiments

#load "../Common.fsx"

open System
open System.Collections.Generic
open System.IO
open MetaExtract.Corpora
open MetaExtract.Evaluation
open MetaExtract.Sequences

/// The 500 Cora references, in their usual order.
let readCora () : TokenSequence array =
    TaggedFile.Read(Common.corpus "parscit/cora.tagged.txt") |> Seq.toArray

/// A number to four decimals, in any culture.
let figure (value: float) : string =
    value.ToString("F4", Globalization.CultureInfo.InvariantCulture)

/// Scores whole space-separated words, as Cora was labelled. A word has the label of its first token.
let byWords (labellings: Labelling seq) : AccuracyReport =
    let ofWords (sequence: TokenSequence) (labels: IReadOnlyList<string>) : IReadOnlyList<string> =
        let tokens = sequence.Pieces

        [| 0 .. tokens.Length - 1 |]
        |> Array.filter (fun t -> t = 0 || tokens[t].Start > tokens[t - 1].End)
        |> Array.map (fun t -> labels[t])
        :> IReadOnlyList<string>

    labellings
    |> Seq.map (fun one -> struct (ofWords one.Sequence one.TrueLabels, ofWords one.Sequence one.Labels))
    |> AccuracyReport.OfLabels

let scoreHeadings: string list =
    [
        "Token accuracy"
        "Macro F1"
        "Word accuracy"
        "Macro F1, words"
        "Field F1"
        "Wholly right"
    ]

let scores (labellings: IReadOnlyList<Labelling>) : string list =
    let tokens = AccuracyReport.Of labellings
    let words = byWords labellings

    [
        tokens.TokenAccuracy
        tokens.MacroAverage.F1
        words.TokenAccuracy
        words.MacroAverage.F1
        tokens.FieldF1
        tokens.SequenceAccuracy
    ]
    |> List.map figure

/// The scores over ten folds of 50 consecutive references.
let tenFold (cora: TokenSequence array) (train: IReadOnlyList<TokenSequence> -> #SequenceModel) : string list =
    scores (CrossValidation.Label(cora, 10, fun training -> train training :> SequenceModel))

/// Replaces the table that follows a heading of the page.
let private update (title: string) (table: string array) : unit =
    let page = Common.pathOf "docs/maintainers/experiments.md"
    let lines = File.ReadAllLines page
    let isRow (line: string) = line.StartsWith '|'

    let heading =
        lines
        |> Array.findIndex (fun line -> line.EndsWith("# " + title, StringComparison.Ordinal))

    let first = heading + Array.findIndex isRow lines[heading..]
    let after = Array.skipWhile isRow lines[first..]
    File.WriteAllText(page, String.Join('\n', Array.concat [ lines[.. first - 1]; table; after ]) + "\n")

/// Prints a Markdown table, each row as soon as it is known.
let printTable (title: string) (headings: string list) (rows: string list seq) : unit =
    printfn $"\n{title}\n"

    let table =
        Seq.append [ headings; List.map (fun _ -> "---") headings ] rows
        |> Seq.map (fun cells ->
            let line = "| " + String.concat " | " cells + " |"
            Console.WriteLine line
            line)
        |> Seq.toArray

    if Array.contains "--update" (Environment.GetCommandLineArgs()) then
        update title table
