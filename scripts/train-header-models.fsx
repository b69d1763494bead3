/// Trains models/header.mxm, authors.mxm and affiliation.mxm, or those named:
///     build.ps1 Script scripts/train-header-models.fsx [NAME...]
/// A tenth of each corpus is kept aside, and the figures printed are for that tenth.

#load "header-models/HeaderVariants.fsx" "header-models/BylineStyles.fsx"

open System
open System.IO
open MetaExtract.Crf
open MetaExtract.Dictionaries
open MetaExtract.Readers
open MetaExtract.Headers
open MetaExtract.Sequences
open MetaExtract.Storage
open GrobidLines
open HeaderCorpus

let split (records: (string * 'T) array) : 'T array * 'T array =
    let aside, kept = records |> Array.partition (fst >> isKeptAside)
    Array.map snd kept, Array.map snd aside

/// Without the features that spell words, as a paper in another language would be.
let unspelt (sequence: TokenSequence) : TokenSequence =
    let keep (features: Feature seq) =
        features
        |> Seq.filter (fun feature -> not (feature.Name.StartsWith 'w'))
        |> Seq.toArray

    TokenSequence.FromFeatures(sequence.Tokens, [| for features in sequence.Features -> keep features |]).WithLabels
        sequence.Labels

let train (name: string) (options: CrfOptions) (sequences: TokenSequence array) : SequenceModel =
    let model =
        CrfModel.Train(sequences |> Array.filter (fun sequence -> sequence.Tokens.Count > 0), options)

    let path = Common.pathOf $"models/{name}.mxm"
    ModelFile.Save(model, path)
    printfn $"\n{name}: {sequences.Length} sequences, {model}, {FileInfo(path).Length / 1024L} kB"
    model

/// For each label, prints F1 over lines or words, and the share of sequences that have all of that label right.
let report (caption: string) (model: SequenceModel) (sequences: TokenSequence array) : unit =
    // For each sequence, the wanted and the given label of each token.
    let results =
        [|
            for sequence in sequences do
                if sequence.Tokens.Count > 0 then
                    Seq.zip sequence.Labels (model.Label sequence).Labels |> Seq.toArray
        |]

    let countTokens test =
        results |> Array.concat |> Array.filter test |> Array.length |> float

    let countSequences test =
        results |> Array.filter (Array.forall test) |> Array.length

    let whollyRight = countSequences (fun (want, got) -> want = got)
    printfn $"{caption}: {results.Length} kept aside, {whollyRight} wholly right"

    for label in Seq.sort model.Labels do
        let right = countTokens (fun (want, got) -> want = label && got = label)
        let wanted = countTokens (fun (want, _) -> want = label)
        let given = countTokens (fun (_, got) -> got = label)
        let exact = countSequences (fun (want, got) -> (want = label) = (got = label))
        let f1 = 200.0 * right / (wanted + given)
        let exactShare = 100.0 * float exact / float results.Length
        printfn $"  %-16s{label} F1 %5.1f{f1}  exact %5.1f{exactShare}"

/// Makes a change one time in so many.
let oneTimeIn (times: int) (random: Random) (change: 'T -> 'T) (value: 'T) : 'T =
    if random.Next times = 0 then change value else value

let internal ofLines (lines: Labelled array) : TokenSequence =
    LineFeatures
        .Of([| for line in lines -> LineProfile(line.Line, DictionaryStore.Lexicon) |])
        .WithLabels(lines |> Seq.map _.Label)

let header () : unit =
    let random = Random 1
    let papers, otherPages = load ()
    let kept, aside = split papers

    let plain = HeaderVariants.plain random
    let tidied = HeaderVariants.tidied random
    let reordered = HeaderVariants.reordered random

    let sequences =
        [|
            for paper in kept do
                ofLines paper
                paper |> reordered |> tidied |> ofLines |> oneTimeIn 2 random unspelt

                if random.Next 4 > 0 then
                    paper |> tidied |> plain |> ofLines |> oneTimeIn 3 random unspelt

            for _ in 1..150 do
                HeaderVariants.thesis random kept |> oneTimeIn 3 random plain |> ofLines

            for _ in 1..60 do
                let paper = HeaderVariants.ideographic random
                paper |> oneTimeIn 2 random plain |> ofLines |> unspelt

            for _ in 1..15 do
                ofLines (HeaderVariants.crowded random kept)

            for page in otherPages do
                ofLines (if random.Next 2 = 0 then page else plain page)
        |]

    let model =
        train "header" (CrfOptions(L1 = 0.1, L2 = 6.0, MaxIterations = 120, MinimumCount = 4)) sequences

    report "With layout" model (Array.map ofLines aside)
    report "As plain text" model (aside |> Array.map (plain >> ofLines))

let ofParts (raised: bool) (parts: BylineCorpus.Parts) : TokenSequence =
    let words, labels = BylineCorpus.words raised parts
    WordFeatures.Of(words).WithLabels labels

let authors () : unit =
    let random = Random 1
    let kept, aside = split (BylineCorpus.authors ())
    let everyone = kept |> Seq.collect BylineCorpus.people |> Seq.toArray

    let addresses =
        [|
            for parts in fst (split (BylineCorpus.affiliations ())) ->
                parts
                |> List.filter (fst >> (<>) AffiliationLabels.Marker)
                |> List.truncate (random.Next(3, 14))
                |> List.map snd
                |> String.concat ""
                |> _.Trim()
        |]

    let restyled =
        Array.init 2500 (fun _ -> BylineStyles.restyled random everyone addresses)

    let sequences =
        [|
            for parts in Array.append kept restyled do
                ofParts (random.Next 3 > 0) parts |> oneTimeIn 2 random unspelt

            for address in addresses |> Array.randomSampleWith random 150 do
                ofParts false [ (TokenSequence.Other, address) ]
        |]

    let model =
        train "authors" (CrfOptions(L1 = 0.1, L2 = 2.0, MaxIterations = 100, MinimumCount = 2)) sequences

    report "Markers raised" model (Array.map (ofParts true) aside)
    report "As plain text" model (Array.map (ofParts false) aside)

let affiliation () : unit =
    let random = Random 1
    let kept, aside = split (BylineCorpus.affiliations ())

    let sequences =
        [|
            for parts in kept do
                ofParts (random.Next 2 = 0) parts
                unspelt (ofParts (random.Next 2 = 0) parts)
        |]

    let model =
        train "affiliation" (CrfOptions(L1 = 0.1, L2 = 2.0, MaxIterations = 100, MinimumCount = 2)) sequences

    report "Markers raised" model (Array.map (ofParts true) aside)

for name, run in [ "header", header; "authors", authors; "affiliation", affiliation ] do
    if fsi.CommandLineArgs.Length = 1 || Array.contains name fsi.CommandLineArgs then
        run ()
