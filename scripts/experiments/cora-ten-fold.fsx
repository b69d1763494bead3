// Every kind of model on Cora, with its default settings, by 10-fold cross-validation.

#load "Experiments.fsx"

open System
open MetaExtract.Crf
open MetaExtract.Hmm
open Experiments

let cora = readCora ()

seq {
    for emission in [ EmissionKind.Taxonomy; EmissionKind.Token; EmissionKind.Word ] do
        for order in [ 1; 2 ] do
            let options = HmmOptions(Emission = emission, Order = order)

            yield
                $"HMM, {emission}, order {order}"
                :: tenFold cora (fun training -> HmmModel.Train(training, options))

    for algorithm in
        [
            CrfAlgorithm.MaxEnt
            CrfAlgorithm.Memm
            CrfAlgorithm.Perceptron
            CrfAlgorithm.Crf
        ] do
        let options = CrfOptions(Algorithm = Nullable algorithm)

        yield
            string<CrfAlgorithm> algorithm
            :: tenFold cora (fun training -> CrfModel.Train(training, options))
}
|> printTable "Every kind of model" ("Model" :: scoreHeadings)
