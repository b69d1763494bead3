// Those of Boyd's (2015) experiments that apply to references: the CRF on Cora, 10-fold, with one thing changed at a
// time.

#load "Experiments.fsx"

open MetaExtract.Crf
open MetaExtract.Features
open Experiments

let cora = readCora ()

let run (title: string) (heading: string) (variants: (string * CrfOptions) list) : unit =
    variants
    |> Seq.map (fun (name, options) -> name :: tenFold cora (fun training -> CrfModel.Train(training, options)))
    |> printTable title (heading :: scoreHeadings)

[ 0.0, 0.0; 0.0, 0.1; 0.0, 1.0; 0.0, 10.0; 0.1, 0.0; 1.0, 0.0 ]
|> List.map (fun (l1, l2) -> $"L1 %g{l1}, L2 %g{l2}", CrfOptions(L1 = l1, L2 = l2))
|> run "Regularisation" "Penalty"

[
    "Baseline: no dictionaries, no stop words", FeatureGroups.Dictionaries ||| FeatureGroups.StopWords
    "With dictionaries", FeatureGroups.StopWords
    "With stop words", FeatureGroups.Dictionaries
    "With both: all features", FeatureGroups.None
    "All but character classes", FeatureGroups.CharacterClasses
    "All but affixes", FeatureGroups.Affixes
    "All but structure", FeatureGroups.Structure
]
|> List.map (fun (name, omitted) -> name, CrfOptions(Omit = omitted))
|> run "Features" "Features"
