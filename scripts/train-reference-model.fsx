// Trains models/reference.mxm, and prints how it does on the part of the corpora that it never saw.
// Usage: build.ps1 Script scripts/train-reference-model.fsx [path of the model]

#load "reference-model/Synthetic.fsx"

open MetaExtract.Crf
open MetaExtract.Evaluation
open MetaExtract.Storage

let generatedCount: int = 170_000

let options: CrfOptions =
    CrfOptions(L1 = 0.9, L2 = 3.0, MinimumCount = 5, MaxIterations = 120)

let path: string =
    fsi.CommandLineArgs
    |> Array.tryItem 1
    |> Option.defaultValue (Common.pathOf "models/reference.mxm")

let heldOut, real = Corpus.load () |> Array.partition Corpus.isHeldOut
printfn $"{real.Length} real references and {generatedCount} generated from them; {heldOut.Length} held out"

// The real references count three times, or the generated ones would drown their untidiness.
let examples =
    Array.concat
        [
            real
            Synthetic.recombine real 1
            Synthetic.recombine real 2
            Synthetic.generate real generatedCount 1
        ]

let model: CrfModel =
    CrfModel.Train(examples, options, fun step -> printfn $"{step}")

ModelFile.Save(model, path)
printfn $"{AccuracyReport.Of(heldOut |> Seq.map model.Label)}"
