/// Lists of authors in the house styles that GROBID's corpus lacks, made from its people.
module BylineStyles

#load "BylineCorpus.fsx"

open System
open System.Text.RegularExpressions
open MetaExtract.Headers
open BylineCorpus

/// What may stand between two people, and how to write a given and a family name.
type private Style = string list * (string * string -> Parts)

/// Choices with "~" between them. One that is written twice is twice as likely.
let private choices (text: string) : string list = List.ofArray (text.Split '~')

let private usualSeparators = choices ", ~, ~, ~; ~ · ~ • ~ | ~\n~ / "
let private conjunctions = choices " and ~, and ~ & ~ et ~ und ~ y ~ e ~ и "
let private particles = choices "van ~de ~da ~von ~van der ~De "
let private suffixes = choices "Jr.~III~Jr~Filho~Junior"

let private leadIns =
    choices "By ~by ~Authors: ~Author: ~Dr. ~Prof. Dr. ~von ~par ~Autores: "

let private degrees =
    choices ", MD~, PhD~, MD, MPH~, M.Sc.~, Member, IEEE~, Senior Member, IEEE~ BSc~, DDS, MS"

let private markerStyles =
    [
        []
        []
        choices "1~2~1,2~3*~1,3,†~2–4"
        choices "a~b~a,b~c,*"
        choices "*~†~‡~**"
    ]

/// "Anna-Karin" becomes "A.K." if the stop is ".".
let private initials (stop: string) (names: string) : string =
    names.Split([| ' '; '-' |], StringSplitOptions.RemoveEmptyEntries)
    |> Seq.map (fun name -> $"{name[0]}{stop}")
    |> String.concat ""

/// "John A" becomes "John A.".
let private dotted (names: string) : string =
    Regex.Replace(names, @"\b(\p{Lu})\b(?!\.)", "$1.")

let private upper (text: string) : string = text.ToUpperInvariant()

let private givenFirst (given: string) (family: string) : Parts =
    [ AuthorLabels.Given, given; Other, " "; AuthorLabels.Family, family ]

let private familyFirst (family: string) (between: string) (given: string) : Parts =
    [ AuthorLabels.Family, family; Other, between; AuthorLabels.Given, given ]

let private styles (random: Random) (everyone: (string * string) array) : Style list =
    let pick (choices: 'T list) = List.randomChoiceWith random choices

    let anotherName () =
        snd (Array.randomChoiceWith random everyone)

    let longer (family: string) =
        pick [ family; $"{family}-{anotherName ()}"; pick particles + family ]

    let usual = usualSeparators

    [
        yield! List.replicate 5 (usual, fun (given, family) -> givenFirst (dotted given) family)
        usual, fun (given, family) -> familyFirst (upper family) " " given
        [ " "; "\n" ], fun (given, family) -> givenFirst (dotted given) family
        usual, fun (given, family) -> givenFirst (initials (pick [ "."; ". " ]) given) family
        usual, fun (given, family) -> givenFirst (initials "" given) family
        usual, fun (given, family) -> givenFirst given (upper family)
        usual, fun (given, family) -> givenFirst $"{given} {anotherName ()}" (upper family)
        usual, fun (given, family) -> givenFirst $"{given} {anotherName ()}" family
        usual, fun (given, family) -> givenFirst (upper (dotted given)) (upper family)
        usual, fun (given, family) -> givenFirst given (longer family)
        usual, fun (given, family) -> familyFirst family " " (initials "." given)
        usual, fun (given, family) -> familyFirst family " " (initials "" given)
        [ ", "; "; " ], fun (given, family) -> familyFirst family ", " (initials "." given)
        [ "; "; "\n" ], fun (given, family) -> familyFirst (pick [ family; upper family ]) ", " (dotted given)
    ]

/// A list of up to six people in one style, perhaps with an address after it.
let restyled (random: Random) (everyone: (string * string) array) (addresses: string array) : Parts =
    let pick (choices: 'T list) = List.randomChoiceWith random choices
    let oneTimeIn (times: int) = random.Next times = 0

    let separators, write = pick (styles random everyone)
    let separator = pick separators
    let conjunction = pick (separator :: separator :: conjunctions)
    let markers = pick markerStyles
    let degrees = if oneTimeIn 8 then degrees else [ "" ]
    let commaBeforeMarker = separator = ", " && oneTimeIn 4
    let count = random.Next(1, 7)

    let separatorAfter (i: int) =
        if i = count then ""
        elif commaBeforeMarker then " "
        elif i = count - 1 then conjunction
        else separator

    [
        Other, (if oneTimeIn 10 then pick leadIns else "")

        for i in 1..count do
            Person, " "
            yield! write (Array.randomChoiceWith random everyone)

            if oneTimeIn 40 then
                Other, pick [ " "; ", " ]
                AuthorLabels.Suffix, pick suffixes

            Other, pick degrees + (if commaBeforeMarker && i < count then "," else "")

            if markers <> [] then
                Other, " "
                AuthorLabels.Marker, pick markers

            Other, separatorAfter i
            Other, (if oneTimeIn 8 then "\n" else "")

        if oneTimeIn 8 then
            Other, pick [ ", "; " ("; " – "; "\n" ] + Array.randomChoiceWith random addresses
    ]
