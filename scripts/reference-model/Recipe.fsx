/// How the built-in model is trained: its examples, its features and its options.
module Recipe

#load "Synthetic.fsx"

open MetaExtract.Crf
open MetaExtract.Features
open MetaExtract.Sequences

let private generatedCount: int = 300_000

/// How often each real reference is used again with other texts. The generated ones would drown their untidiness.
let private recombinations: int = 3

/// The built-in features, and those that tell what kind of source the whole text cites.
let features: TokenFeatures =
    let usual = TokenFeatures.Without FeatureGroups.None

    let forWords =
        "Source/Enclosure LastSource/Class Whole/Sentence Commas/Imprint Numbers/Class"

    let forMarks = "Class/Source/Source+1 Class/Whole/Behind Class/Commas/Sentence"
    TokenFeatures($"{usual.Words} {forWords}", $"{usual.Marks} {forMarks}", usual.Dictionaries)

let private options: CrfOptions =
    CrfOptions(L1 = 1.0, L2 = 3.0, MinimumCount = 5, MaxIterations = 10, OnlineRate = 0.15f, Extractor = features)

/// `wanted` chooses among the lines of the grammar.
let examples (wanted: string -> bool) (real: TokenSequence array) : TokenSequence array =
    Array.concat
        [
            real
            for seed in 1..recombinations do
                Synthetic.recombine real seed
            Synthetic.generate wanted real generatedCount 1
        ]

/// Rounded weights make labelling faster.
let train (examples: TokenSequence array) : CrfModel =
    CrfModel.Train(examples, options, fun step -> printfn $"{step}")
    |> ShortRows.Rounded
