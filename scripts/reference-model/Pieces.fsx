/// A reference as its labelled pieces, which join into its text.
module Pieces

#load "../Common.fsx"

open System.Text.RegularExpressions
open MetaExtract.References
open MetaExtract.Sequences

/// A label and a text for each piece.
type Pieces = (string * string) list

let piecesOf (sequence: TokenSequence) : Pieces =
    [ for struct (label, text) in sequence.Fields sequence.Labels -> (label, text) ]

let hasLabel (label: string) (pieces: Pieces) : bool = List.exists (fst >> (=) label) pieces

/// Whether the text matches a regular expression, in any case.
let has (pattern: string) (text: string) : bool =
    Regex.IsMatch(text, pattern, RegexOptions.IgnoreCase ||| RegexOptions.CultureInvariant)

/// Leaves each field only its value: no punctuation around it, no "pp.", and no issue inside the volume.
let trimmed (pieces: Pieces) : TokenSequence =
    let sequence =
        TokenSequence.FromFields [ for label, text in pieces -> struct (label, text) ]

    let fields = sequence.Labels |> Seq.map Fields.Named |> Seq.toArray
    let text = LabelledText(sequence.Text, sequence.Pieces, fields)
    FieldTrimmer.Trim text
    sequence.WithLabels(text.Fields |> Array.map Fields.LabelOf)
