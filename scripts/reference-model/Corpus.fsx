/// The GROBID and AnyStyle references, in the label scheme of the built-in model.
module Corpus

// The recursion here is no deeper than one reference, so it needs no tail calls.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

#load "Relabelling.fsx"

open System
open System.IO
open System.Text.RegularExpressions
open MetaExtract.Corpora
open MetaExtract.References
open MetaExtract.Sequences
open MetaExtract.Text
open Pieces

let private longestNumber: int = 24
let private longestDate: int = 31

/// More unlabelled words than this are a field that nobody marked.
let private mostUnlabelledWords: int = 3

/// Joins two pieces of a journal's name that only a space or a stop parts, as in "Phys. Rev." and "D".
let rec private joinJournal (pieces: Pieces) : Pieces =
    match pieces with
    | ("journal", left) :: ("other", gap) :: ("journal", right) :: rest when gap.Trim(' ', '.') = "" ->
        joinJournal (("journal", left + gap + right) :: rest)
    | piece :: rest -> piece :: joinJournal rest
    | [] -> []

/// Whether the text could be what its label says.
let private fitsLabel (label: string, text: string) : bool =
    match label with
    | "volume"
    | "issue"
    | "pages" -> has @"\d|^[ivxlc-]+$|sup" text && text.Length <= longestNumber
    | "date" -> text.Length <= longestDate
    | "journal" -> not (has @"\d{2}" text)
    | "title" -> not (has @"[”»’""],? in:? " text)
    | "editor" -> not (has @"\d" text)
    | "author" -> not (has @"\d{4}" text)
    | "other" ->
        Regex.Count(text, @"\p{L}{4,}") <= mostUnlabelledWords
        && not (has @"\d{2}" text)
    | _ -> true

/// Whether the labels can be believed.
let private isSound (pieces: Pieces) : bool =
    let count (label: string) =
        pieces |> List.filter (fst >> (=) label) |> List.length

    let hasField = pieces |> List.exists (fst >> (<>) "other")

    let repeatsField =
        [ "author"; "title"; "journal"; "volume" ]
        |> List.exists (fun label -> count label > 1)

    let containers = [ "journal"; "booktitle"; "series"; "publisher"; "location" ]
    let hasStrayVolume = count "volume" > 0 && List.sumBy count containers = 0

    hasField
    && not repeatsField
    && not hasStrayVolume
    && List.forall fitsLabel pieces

let private withoutMarkup (text: string) : string =
    Regex.Replace(text, @"</?(italic|bold|sup|sub|i|b)>|\\(bf|em|it) ", "")

let private clean (sequence: TokenSequence) : TokenSequence =
    piecesOf sequence
    |> List.map (fun (label, text) -> (Fields.LabelOf(Fields.Named label), withoutMarkup text))
    |> Relabelling.apply
    |> trimmed
    |> piecesOf
    |> joinJournal
    |> trimmed

/// Every distinct reference of both corpora whose labels are sound.
let load () : TokenSequence array =
    let grobid =
        Common.archive "grobid/citation.tar.gz" (fun name -> name.EndsWith ".xml")
        |> Seq.collect (fun (name, text) -> TaggedFile.Read(new StringReader(text), name, onError = ignore))

    let anyStyle =
        [ "core"; "gold"; "good" ]
        |> Seq.collect (fun name -> TaggedFile.Read(Common.corpus $"anystyle/{name}.xml"))

    Seq.append grobid anyStyle
    |> Seq.distinctBy (fun sequence -> Regex.Replace(sequence.Text, @"\W", ""))
    |> Seq.map clean
    |> Seq.filter (piecesOf >> isSound)
    |> Seq.toArray

/// About 8% of the references, chosen by their text. Nothing is trained on them or generated from them.
let isHeldOut (sequence: TokenSequence) : bool =
    Folding.Key(sequence.Text.AsSpan()) % 1009UL < 81UL
