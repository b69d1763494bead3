// Expectation maximisation on three coins. A coin with bias λ chooses which of two others, with biases p1 and p2, is
// tossed three times. That is an HMM whose two states never change, so Baum-Welch makes the tables.

#load "Experiments.fsx"

open MetaExtract.Hmm
open MetaExtract.Sequences
open Experiments

let run (title: string) (trials: string list) (lambda: float, p1: float, p2: float) (iterations: int) : unit =
    let coin (heads: float) = [| heads; 1.0 - heads |]
    let data = trials |> List.map (Seq.map string<char> >> TokenSequence.FromTokens)
    let rows = ResizeArray<string list>()

    let note (step: OptimizationStep) =
        let model = step.Model

        let parameters =
            [ model.Start["1"]; model.Emissions["1"]["H"]; model.Emissions["2"]["H"] ]

        let posteriors =
            data |> List.map (fun trial -> model.ForwardBackward(trial).Marginals[0]["1"])

        rows.Add(string<int> step.Iteration :: List.map figure (parameters @ posteriors))

    let first =
        HmmModel.FromMatrices(
            [| "1"; "2" |],
            [| "H"; "T" |],
            coin lambda,
            [| coin 1.0; coin 0.0 |],
            [| coin p1; coin p2 |]
        )

    first.Optimize(data, OptimizationOptions(MaxIterations = iterations, Tolerance = 0.0), note)
    |> ignore

    printTable title ([ "Iteration"; "λ"; "p1"; "p2" ] @ trials) rows

let four = [ "HHH"; "TTT"; "HHH"; "TTT" ]

run "Five trials" (four @ [ "HHH" ]) (0.3, 0.3, 0.6) 3
run "Four trials" four (0.3, 0.3, 0.6) 3
run "A saddle point" four (0.3, 0.7, 0.7) 6
run "Escaping the saddle point" four (0.3, 0.7001, 0.7) 11
