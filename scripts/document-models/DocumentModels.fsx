/// Training and scores for the models of zones and of entries.
module DocumentModels

#load "GeneratedDocuments.fsx"

open MetaExtract.Crf
open MetaExtract.Dictionaries
open MetaExtract.Lists
open MetaExtract.Lists.Papers
open MetaExtract.Pages
open MetaExtract.Readers
open MetaExtract.Sequences
open MetaExtract.Text
open DocumentCorpora

/// A document as the zones model sees it in use: without the page furniture that a rule has marked.
let internal zoneSequence (document: Labelled) : TokenSequence =
    let furniture = PageFurniture.Find(Array.map fst document)
    let isText (_: Line * string, verdict: Verdict) = isNull (box verdict)

    let lines, zones =
        Array.zip document furniture
        |> Array.filter isText
        |> Array.map fst
        |> Array.unzip

    ZoneFeatures.Of(lines, DictionaryStore.Lexicon).WithLabels zones

let internal entrySequence (list: Labelled) : TokenSequence =
    let lines, labels = Array.unzip list
    EntryFeatures.Of(lines, Numbering.Of lines, DictionaryStore.Lexicon).WithLabels labels

let trainZones (sequences: TokenSequence array) : CrfModel =
    CrfModel.Train(sequences, CrfOptions(L1 = 0.3, L2 = 4.0, MaxIterations = 150, MinimumCount = 8))

let trainEntries (sequences: TokenSequence array) : CrfModel =
    CrfModel.Train(sequences, CrfOptions(L1 = 0.2, L2 = 2.0, MaxIterations = 150, MinimumCount = 4))

/// Every tenth item is kept out of training, to tell gain from fitting.
let holdOut (items: 'T array) : 'T array * 'T array =
    let training, test =
        items |> Array.indexed |> Array.partition (fun (i, _) -> i % 10 <> 9)

    Array.map snd training, Array.map snd test

/// In per cent, of the items that should be found and those that were.
let f1 (wanted: Set<'T>) (found: Set<'T>) : float =
    200.0 * float (Set.intersect wanted found).Count
    / float (max 1 (wanted.Count + found.Count))

/// F1 of the lines with one label.
let lineScore (label: string) (model: SequenceModel) (sequences: TokenSequence array) : float =
    let places (labels: TokenSequence -> string seq) =
        set
            [
                for s, sequence in Seq.indexed sequences do
                    for i, given in Seq.indexed (labels sequence) do
                        if given = label then
                            s, i
            ]

    f1 (places (fun sequence -> sequence.Labels)) (places (fun sequence -> model.Label(sequence).Labels))

/// The places of the tokens that lie in entries, and the entries as the places of their lines.
let private entriesIn (lines: Labelled) : Set<int * int * bool> * Set<int list> =
    let kept =
        Array.indexed lines
        |> Array.filter (fun (_, (_, label)) -> label <> ListSplitter.Outside)

    let tokens =
        [
            for i, (line, label) in kept do
                for t in 0 .. Tokenizer.Split(line.Text).Length - 1 do
                    i, t, (t = 0 && label = ListSplitter.Start)
        ]

    let addLine (entries: int list list) (i: int, (_: Line, label: string)) =
        match entries with
        | last :: earlier when label <> ListSplitter.Start -> (i :: last) :: earlier
        | _ -> [ i ] :: entries

    set tokens, set (Array.fold addLine [] kept)

/// Token F1, where the first token of an entry has a label of its own; the entries exactly right; and all entries.
let internal entryScores (model: SequenceModel) (lists: Labelled array) : float * int * int =
    let relabel (list: Labelled) =
        let lines = Array.map fst list
        Array.zip lines (ListSplitter.Label(lines, model))

    let wantedTokens, wanted = entriesIn (Array.concat lists)
    let foundTokens, found = entriesIn (Array.collect relabel lists)
    f1 wantedTokens foundTokens, (Set.intersect wanted found).Count, wanted.Count
