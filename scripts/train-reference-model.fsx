// Trains models/reference.mxm, and prints how it does on the part of the corpora that it never saw.
// Usage: dotnet fsi --optimize+ scripts/train-reference-model.fsx [path of the model]

#load "reference-model/Synthetic.fsx"

open MetaExtract.Crf
open MetaExtract.Evaluation
open MetaExtract.Storage

let generatedCount: int = 100_000
let options: CrfOptions = CrfOptions(L1 = 0.3, L2 = 2.0, MinimumCount = 3, MaxIterations = 100)

let path: string = fsi.CommandLineArgs |> Array.tryItem 1 |> Option.defaultValue (Common.pathOf "models/reference.mxm")

let heldOut, real = Corpus.load () |> Array.partition Corpus.isHeldOut
printfn $"{real.Length} real references and {generatedCount} generated from them; {heldOut.Length} held out"

let model: CrfModel = CrfModel.Train(Array.append real (Synthetic.generate real generatedCount 1), options, printfn "%O")

ModelFile.Save(model, path)
printfn $"{AccuracyReport.Of(heldOut |> Seq.map model.Label)}"
