/// Trains models/zones.mxm and models/entries.mxm, and prints their scores. Name one of the two to train only that.
#load "document-models/DocumentModels.fsx"

open MetaExtract.Lists.Papers
open MetaExtract.Storage
open DocumentCorpora
open DocumentModels
open GeneratedDocuments

let wanted (name: string) : bool =
    fsi.CommandLineArgs.Length = 1 || Array.contains name fsi.CommandLineArgs

let train () : unit =
    let training, heldOut = holdOut (papers "corpus")
    let groups = referenceGroups ()

    if wanted "zones" then
        let documents =
            Array.concat [ training; theses (); generatedDocuments training groups ]

        let model = trainZones (Array.map zoneSequence documents)
        ModelFile.Save(model, Common.pathOf "models/zones.mxm")
        printfn $"Zones: {documents.Length} documents, {Array.sumBy Array.length documents} lines. {model}"

        for name, test in [ "held out", heldOut; "evaluation", papers "evaluation" ] do
            let score = lineScore Zones.References model (Array.map zoneSequence test)
            printfn $"  {name}, {test.Length} papers: F1 of reference lines %.2f{score}"

    if wanted "entries" then
        let real, heldOut = holdOut (lists "corpus")
        let all = Array.append real (generatedLists 8 training groups)
        let model = trainEntries (Array.map entrySequence all)
        ModelFile.Save(model, Common.pathOf "models/entries.mxm")
        printfn $"Entries: {all.Length} lists, {Array.sumBy Array.length all} lines. {model}"

        for name, test in [ "held out", heldOut; "evaluation", lists "evaluation" ] do
            let tokens, right, entries = entryScores model test
            printfn $"  {name}, {test.Length} lists: token F1 %.2f{tokens}, {right} of {entries} entries exactly right"

train ()
