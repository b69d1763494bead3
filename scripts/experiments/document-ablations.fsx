/// Boyd's experiments on the models of zones and of entries: each row leaves out one group of features.
/// To take a few minutes, the models are trained on a subset: one paper in twelve, and a third of the generated lists.
#load "../document-models/DocumentModels.fsx"

open System
open System.Collections.Generic
open MetaExtract.Lists.Papers
open MetaExtract.Sequences
open DocumentCorpora
open DocumentModels
open GeneratedDocuments

/// Each experiment, with the prefixes of the features that it leaves out.
let experiments: (string * string list) list =
    [
        "All features", []
        "Token selection: the first two words", [ "later:" ]
        "Token selection: the first word", [ "later:"; "second:" ]
        "Token selection: no words", [ "later:"; "second:"; "first:" ]
        "Without Levenshtein similarity", [ "levenshtein:" ]
        "Without line shape", [ "shape:" ]
        "Without character classes", [ "class:" ]
        "Without stop words", [ "dictionary:StopWord"; "dictionary:first StopWord" ]
        "Without dictionaries", [ "dictionary:" ]
        "Without layout", [ "layout:" ]
        "Without headings", [ "heading:" ]
        "Without the signs of a reference", [ "sign:"; "near:" ]
        "Baseline: the first two words alone",
        [
            "later:"
            "levenshtein:"
            "shape:"
            "class:"
            "dictionary:"
            "layout:"
            "heading:"
            "sign:"
            "near:"
        ]
    ]

let without (prefixes: string list) (sequence: TokenSequence) : TokenSequence =
    let isKept (feature: Feature) =
        let hasPrefix (prefix: string) =
            feature.Name.StartsWith(prefix, StringComparison.Ordinal)

        not (List.exists hasPrefix prefixes)

    let rows =
        [|
            for row in sequence.Features -> Seq.filter isKept row |> Seq.toArray :> IReadOnlyList<Feature>
        |]

    TokenSequence.FromFeatures(sequence.Tokens, rows).WithLabels sequence.Labels

let run () : unit =
    let training, test = holdOut (papers "corpus")

    let zones =
        training |> Array.chunkBySize 12 |> Array.map (Array.head >> zoneSequence)

    let zoneTest = Array.map zoneSequence test
    let real, realTest = holdOut (lists "corpus")

    let generated, generatedTest =
        holdOut (generatedLists 1 training (referenceGroups ()))

    let entries =
        Array.append real (generated |> Array.chunkBySize 3 |> Array.map Array.head)
        |> Array.map entrySequence

    let entryTest = Array.append realTest generatedTest |> Array.map entrySequence

    printfn $"Zones: {zones.Length} papers to train, {zoneTest.Length} to test."
    printfn $"Entries: {entries.Length} lists to train, {entryTest.Length} to test.\n"

    printfn "| Features | Zones: F1 of reference lines | Entries: F1 of first lines |\n|---|---|---|"

    for name, prefixes in experiments do
        let reduce = Array.map (without prefixes)

        let zoneScore =
            lineScore Zones.References (trainZones (reduce zones)) (reduce zoneTest)

        let entryScore =
            lineScore ListSplitter.Start (trainEntries (reduce entries)) (reduce entryTest)

        printfn $"| {name} | %.2f{zoneScore} | %.2f{entryScore} |"

run ()
