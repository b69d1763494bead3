/// Renders the fields of the corpora again in many styles, with the damage that PDFs and typists do.
module Synthetic

#load "Corpus.fsx" "Grammar.fsx"

open System
open System.IO
open System.Text.RegularExpressions
open MetaExtract.References
open MetaExtract.Sequences
open Grammar

let private dictionary (name: string) : string array seq =
    File.ReadLines(Common.pathOf $"dictionaries/{name}.txt")
    |> Seq.filter (fun line -> line <> "" && line[0] <> '#')
    |> Seq.map _.Split('\t')

/// The language of a title, by its script or its commonest words.
let private languageOf (text: string) : string =
    [
        "ru", @"\p{IsCyrillic}{3}"
        "ko", @"\p{IsHangulSyllables}"
        "ja", @"\p{IsHiragana}|\p{IsKatakana}"
        "zh", @"\p{IsCJKUnifiedIdeographs}"
        "en", @"\b(the|of|and|for|with)\b"
        "de", @"\b(und|der|zur|für|fur|im|zum|das|Zeitschrift)\b"
        "pt", @"ção|ções|\b(da|do|em|na|Brasileir[ao]s?|Bras)\b"
        "es", @"ción|\b(y|los|las|el|Revista)\b"
        "it", @"\b(della|di|nel|delle|dell|Rivista)\b"
        "fr", @"\b(les|des|du|et|le|la|dans|Revue)\b"
    ]
    |> List.tryFind (fun (_, pattern) -> Regex.IsMatch(text, pattern))
    |> Option.map fst
    |> Option.defaultValue "en"

/// Whether a value is free of the spaces that a PDF moved or lost.
let private isClean (text: string) : bool =
    not (Regex.IsMatch(text, @" [.,;)]|\( |\w- \w|\w -\w|\p{Ll}{3}\p{Lu}\p{Ll}|\p{L}{22}"))

let private addPools (rules: Rules) (corpus: TokenSequence array) : unit =
    let pool (name: string) (values: string seq) =
        values |> Seq.distinct |> Seq.iter (fun value -> add rules name [ Text value ])

    let byLanguage (name: string) (values: string seq) =
        values
        |> Seq.groupBy languageOf
        |> Seq.iter (fun (language, same) -> pool $"{name}.{language}" same)

    let records =
        corpus
        |> Array.map Corpus.piecesOf
        |> Array.filter (List.forall (fun (label, text) -> label = "other" || isClean text))

    let values (label: string) (wanted: Corpus.Pieces -> bool) =
        records
        |> Seq.filter wanted
        |> Seq.collect id
        |> Seq.filter (fst >> (=) label)
        |> Seq.map snd

    let hasLabel (label: string) = List.exists (fst >> (=) label)
    let latin = Seq.filter (fun (text: string) -> Regex.IsMatch(text, @"^[ -ɏ‐-”]+$"))

    let isMeeting (text: string) =
        Regex.IsMatch(text, "Proc|Conf|Sympos|Workshop|Congress|Meeting")

    let people =
        values "author" (fun _ -> true)
        |> latin
        |> Seq.collect (fun text ->
            NameParser.Parse(text.AsSpan())
            |> Option.ofObj
            |> Option.toList
            |> Seq.collect id)
        |> Seq.toArray

    let names =
        Seq.filter (fun (text: string) -> not (isNull text) && Regex.IsMatch(text, @"^\p{Lu}[\p{L}'’-]*\p{Ll}$"))

    values "title" (fun pieces -> hasLabel "journal" pieces || hasLabel "booktitle" pieces)
    |> byLanguage "realTitle"

    values "title" (fun pieces -> not (hasLabel "journal" pieces || hasLabel "booktitle" pieces))
    |> byLanguage "realBook"

    values "booktitle" (fun _ -> true)
    |> Seq.filter (isMeeting >> not)
    |> byLanguage "realBook"

    values "booktitle" (fun _ -> true)
    |> latin
    |> Seq.filter isMeeting
    |> pool "realMeeting"

    values "journal" (hasLabel "volume") |> byLanguage "realJournal"
    values "journal" (hasLabel "title" >> not) |> latin |> pool "physicsJournal"
    values "publisher" (hasLabel "location") |> latin |> pool "realPublisher"
    values "location" (hasLabel "publisher") |> latin |> pool "realPlace"
    values "institution" (fun _ -> true) |> latin |> pool "realInstitution"
    values "series" (fun _ -> true) |> latin |> pool "realSeries"
    people |> Seq.map _.Family |> names |> pool "realFamily"
    people |> Seq.map _.Given |> names |> pool "realGiven"
    dictionary "journal" |> Seq.map Array.head |> byLanguage "listedJournal"

    dictionary "journal"
    |> Seq.collect Array.tail
    |> latin
    |> pool "listedAbbreviation"

    dictionary "family-name"
    |> Seq.map Array.head
    |> latin
    |> names
    |> pool "listedFamily"

    dictionary "given-name"
    |> Seq.map Array.head
    |> latin
    |> names
    |> pool "listedGiven"

    for name, file in
        [
            "listedPublisher", "publisher"
            "listedPlace", "place"
            "listedInstitution", "institute"
            "listedCollaboration", "collaboration"
        ] do
        dictionary file |> Seq.map Array.head |> latin |> pool name

let private addNumbers (rules: Rules) : unit =
    let computed (name: string) (make: Random -> string) = add rules name [ Computed make ]

    let upTo (largest: float) (random: Random) =
        int (largest ** (0.15 + 0.85 * random.NextDouble()))

    computed "year" (fun random ->
        string (
            if random.Next 12 = 0 then
                random.Next(1850, 1970)
            else
                random.Next(1970, 2031)
        ))

    computed "day" (fun random -> string (random.Next(1, 29)))

    computed "volumeNumber" (fun random ->
        string (
            if random.Next 8 = 0 then
                random.Next(1, 900)
            else
                random.Next(1, 130)
        ))

    computed "page" (upTo 9000.0 >> string)
    computed "ideograph" (fun random -> string (char (random.Next(0x4E00, 0x9FA0))))

    computed "range" (fun random ->
        let first = upTo 14000.0 random
        let start, finish = string first, string (first + random.Next(1, 32))

        let shared =
            if random.Next 4 = 0 && start.Length = finish.Length then
                start.AsSpan().CommonPrefixLength(finish.AsSpan())
            else
                0

        $"{start}-{finish.Substring shared}")

    for name in [ "physicsJournal"; "listedAbbreviation" ] do
        for nodes in rules[name] do
            match nodes with
            | [ Text text ] -> add rules "bareJournal" [ Text(Regex.Replace(text, @"\. ?", " ").Trim()) ]
            | _ -> ()

/// A word that no dictionary has and the model has not seen, with the capital and the ending of a real one.
let private unfamiliar (random: Random) (word: string) : string =
    let letters = word.ToCharArray()

    for at in [ 1; 2; 3 ] do
        let kind =
            if "aeiou".Contains letters[at] then
                "aeiou"
            else
                "bcdfghklmnprstvz"

        letters[at] <- kind[random.Next kind.Length]

    String letters

let private damage (random: Random) (pieces: Corpus.Pieces) : Corpus.Pieces =
    let sometimes (chance: float) (pattern: string) (change: string -> string) : string -> string =
        fun text ->
            Regex.Replace(
                text,
                pattern,
                fun (found: Match) ->
                    if random.NextDouble() < chance then
                        change found.Value
                    else
                        found.Value
            )

    let rarely (share: float) (change: string -> string) =
        if random.NextDouble() < share then change else id

    let everywhere =
        rarely 0.08 (sometimes 0.06 @"(?<=\p{L}{3})(?=\p{Ll}{3})" (fun _ -> if random.Next 4 = 0 then "- " else ""))
        >> rarely 0.03 (sometimes 0.3 @"(?<=[.,:;]) " (fun _ -> ""))
        >> rarely 0.02 (sometimes 0.3 @"[.,:;)]" (fun mark -> " " + mark))
        >> rarely 0.04 (sometimes 0.5 @"(?<=\d)-|(?<=\d)[:;(]" (fun mark -> mark + " "))
        >> rarely 0.3 (sometimes 1.0 "[“”]" (fun _ -> "\""))

    let unstopped = rarely 0.06 (sometimes 0.4 @"^[.,](?= )" (fun _ -> ""))

    // Real text is full of words that training never saw; without some here the model would learn the pools by heart.
    let strange = rarely 0.6 (sometimes 0.25 @"\b[A-Za-z][a-z]{5,}" (unfamiliar random))

    [
        for label, text in pieces ->
            match label with
            | "title"
            | "booktitle"
            | "author"
            | "editor" -> (label, text |> strange |> everywhere)
            | "journal"
            | "publisher"
            | "location" -> (label, text |> rarely 0.3 strange |> everywhere)
            | "url"
            | "identifier" -> (label, text)
            | "other" -> (label, text |> unstopped |> everywhere)
            | _ -> (label, everywhere text)
    ]

/// Joins neighbours of one label, and drops the stop that would follow another.
let private tidy (pieces: Corpus.Pieces) : Corpus.Pieces =
    pieces
    |> List.fold
        (fun (built: Corpus.Pieces) (label, text) ->
            match built with
            | (_, last) :: _ when text = "" || (text = "." && Regex.IsMatch(last, @"[.?!]$")) -> built
            | (same, last) :: earlier when same = label -> (label, last + text) :: earlier
            | _ -> (label, text) :: built)
        []
    |> List.rev

/// Each reference again, with some of its texts taken from others that have the same fields. This keeps the corpus's untidy punctuation.
let recombine (corpus: TokenSequence array) (seed: int) : TokenSequence array =
    let swapped = set [ "title"; "booktitle"; "journal"; "publisher"; "location" ]

    let fieldsOf (pieces: Corpus.Pieces) =
        pieces |> List.map fst |> set |> Set.intersect swapped

    let records = corpus |> Array.map Corpus.piecesOf
    let alike = records |> Array.groupBy fieldsOf |> Map

    records
    |> Array.Parallel.mapi (fun index pieces ->
        let random = Random(seed * records.Length + index)
        let others = alike[fieldsOf pieces]

        [
            for label, text in pieces ->
                if swapped.Contains label && random.Next 2 = 0 then
                    others[random.Next others.Length] |> List.find (fst >> (=) label)
                else
                    (label, text)
        ]
        |> damage random
        |> Corpus.trimmed)

/// So many references, the same for the same corpus and seed.
let generate (corpus: TokenSequence array) (count: int) (seed: int) : TokenSequence array =
    let rules = Rules()
    addPools rules corpus
    addNumbers rules

    for file in Directory.GetFiles(__SOURCE_DIRECTORY__, "*.grammar") |> Array.sort do
        read rules (File.ReadLines file)

    Array.Parallel.init count (fun index ->
        let random = Random(seed * count + index)

        Grammar.generate rules random "reference"
        |> tidy
        |> damage random
        |> Corpus.trimmed)
