// The experiment that Ojokoh, Adewale and Falaki (2008) describe and do not run: train on Cora's first 300 references,
// test on the last 200.

#load "Experiments.fsx"

open System
open MetaExtract
open MetaExtract.Hmm
open MetaExtract.Sequences
open Experiments

let training, test = readCora () |> Array.splitAt 300

/// A sequence that the model finds impossible is wrong in every token.
let label (model: HmmModel) (sequence: TokenSequence) : Labelling =
    try
        model.Label sequence
    with :? InputException ->
        Labelling(sequence, Array.create sequence.Length TokenSequence.Other, -infinity, 1, sequence.Labels)

let row (name: string, options: HmmOptions) : string list =
    let model = HmmModel.Train(training, options)
    name :: scores (Array.map (label model) test)

Enum.GetValues<Smoothing>()
|> Seq.map (fun smoothing -> row (string<Smoothing> smoothing, HmmOptions(Smoothing = smoothing)))
|> printTable "Smoothing" ("Smoothing" :: scoreHeadings)

[
    "Taxonomy, no end state", HmmOptions(EndState = false)
    "Taxonomy, order 2", HmmOptions(Order = 2)
    "Token", HmmOptions(Emission = EmissionKind.Token)
    "Word", HmmOptions(Emission = EmissionKind.Word)
    "Word, order 2", HmmOptions(Emission = EmissionKind.Word, Order = 2)
]
|> Seq.map row
|> printTable "Beyond the paper" ("HMM" :: scoreHeadings)
