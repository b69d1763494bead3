/// More first pages made from the labelled ones: the kinds that the corpora lack, and the same pages as other
/// readers give them.
module HeaderVariants

#load "HeaderCorpus.fsx"

open System
open MetaExtract.Readers
open MetaExtract.Headers
open GrobidLines
open HeaderCorpus

let private labelled (label: string) (lines: Labelled array) : Labelled array =
    lines |> Array.filter (fun line -> line.Label = label)

/// Readers differ in where they put a margin's or a footer's notes.
let internal reordered (random: Random) (lines: Labelled array) : Labelled array =
    let fixedLabels =
        set
            [
                HeaderLabels.Title
                HeaderLabels.Author
                HeaderLabels.Abstract
                HeaderLabels.Body
            ]

    let stays (block: Labelled array) =
        block |> Array.exists (fun line -> fixedLabels.Contains line.Label)
        || random.Next 3 = 0

    let firstPage, rest =
        lines |> Array.partition (fun line -> line.Line.Page = lines[0].Line.Page)

    let kept, moved = blocks firstPage |> Array.partition stays

    let at =
        if random.Next 3 = 0 then
            0
        else
            random.Next(kept.Length + 1)

    Array.append (kept |> Array.insertManyAt at moved |> Array.concat) rest

/// Plain text has no type, and may have few blank lines.
let internal plain (random: Random) (lines: Labelled array) : Labelled array =
    let dense = random.Next 3 = 0

    lines
    |> Array.map (fun line ->
        { line with
            Line = Line(line.Line.Text, StartsBlock = (line.Line.StartsBlock && not (dense && random.Next 3 > 0)))
        })

/// Many readers start a block only where the field changes; and many papers do not head their abstract.
let internal tidied (random: Random) (lines: Labelled array) : Labelled array =
    let unheaded = random.Next 3 = 0

    let isHeading (line: Labelled) =
        HeaderHeadings.InModel.Leading line.Line.Text = struct (Heading.Abstract, "")

    let kept = lines |> Array.filter (fun line -> not (unheaded && isHeading line))

    kept
    |> Array.mapi (fun i line ->
        let changes = i = 0 || kept[i - 1].Label <> line.Label
        restyle line.Line.Page line.Line.FontSize (changes || (line.Line.StartsBlock && random.Next 2 = 0)) line)

/// Title pages: "|" starts a block and "/" a line. TITLE, AUTHOR, PLACE, DATE and NAME are filled in.
let private thesisPages: string array =
    [|
        "TITLE|A DISSERTATION/SUBMITTED TO THE GRADUATE SCHOOL/IN PARTIAL FULFILLMENT OF THE REQUIREMENTS/\
         FOR THE DEGREE OF/DOCTOR OF PHILOSOPHY|AUTHOR|DATE"
        "TITLE|by|AUTHOR|A thesis submitted in conformity with the requirements/\
         for the degree of Master of Science|PLACE|DATE"
        "PLACE|TITLE|AUTHOR|Supervisor: Prof. NAME|This dissertation is submitted for the degree of/\
         Doctor of Philosophy|DATE"
        "TITLE|A Thesis Presented|by|AUTHOR|Submitted to the Faculty in partial fulfillment/\
         of the requirements for the degree of|Master of Arts|DATE|Committee:/NAME, Chair/NAME/NAME"
        "Doctoral Thesis|TITLE|Author:/AUTHOR|Supervisors:/Dr. NAME/Dr. NAME|PLACE|DATE"
        "TITLE|Dissertation|zur Erlangung des akademischen Grades/Doktor der Naturwissenschaften|PLACE|\
         vorgelegt von|AUTHOR|aus Kassel|DATE|Gutachter: Prof. Dr. NAME"
        "PLACE|Masterarbeit|TITLE|von/AUTHOR|Betreuer:/Prof. Dr. NAME|DATE"
        "PLACE|THÈSE|pour obtenir le grade de docteur|présentée par|AUTHOR|TITLE|Directeur de thèse : NAME|Jury/\
         NAME/NAME/NAME"
        "PLACE|AUTHOR|TITLE|Tese apresentada ao programa de pós-graduação/\
         como requisito para obtenção do título de Doutor|Orientador: Prof. Dr. NAME|DATE"
        "PLACE|TESIS DOCTORAL|TITLE|Presentada por/AUTHOR|Dirigida por/Dr. NAME|DATE"
    |]

/// The title page of a thesis, with the title, people and places of other papers.
let internal thesis (random: Random) (papers: Labelled array array) : Labelled array =
    let some (label: string) =
        Seq.initInfinite (fun _ -> papers |> Array.randomChoiceWith random |> labelled label)
        |> Seq.find (Array.isEmpty >> not)
        |> Array.map _.Line.Text

    let name () =
        Seq.initInfinite (fun _ -> Array.head (some HeaderLabels.Author))
        |> Seq.map (fun line -> line.Split([| ","; " and "; "*"; "1" |], StringSplitOptions.TrimEntries)[0])
        |> Seq.find (fun first -> first.Length > 6 && first.Length < 28)

    let upper = random.Next 3 = 0
    let template = Array.randomChoiceWith random thesisPages

    let title () =
        let lines = some HeaderLabels.Title |> Array.truncate 3

        if upper then
            lines |> Array.map _.ToUpperInvariant()
        else
            lines

    let author () =
        if upper && random.Next 2 = 0 then
            name().ToUpperInvariant()
        else
            name ()

    let place () =
        let address = Array.head (some HeaderLabels.Affiliation)
        address.TrimStart('1', ' ').Split ", " |> Array.truncate 2

    let date () =
        let month = Array.randomChoiceWith random [| "May "; "October "; "" |]
        month + string (random.Next(1990, 2025))

    let fill (text: string) =
        match text with
        | "TITLE" -> HeaderLabels.Title, title ()
        | "AUTHOR" -> HeaderLabels.Author, [| author () |]
        | "PLACE" -> HeaderLabels.Affiliation, place ()
        | "DATE" -> HeaderLabels.Date, [| date () |]
        | _ -> HeaderLabels.Note, [| text.Replace("NAME", name ()) |]

    [|
        for block in template.Split '|' do
            let size =
                if block = "TITLE" && random.Next 4 > 0 then
                    16.0
                else
                    float (random.Next(12, 14))

            for i, part in Array.indexed (block.Split '/') do
                let label, texts = fill part

                for k, text in texts |> Array.filter (fun text -> text.Trim() <> "") |> Array.indexed do
                    {
                        Label = label
                        Line = Line(text, Page = 1, FontSize = size, StartsBlock = (i + k = 0))
                    }
    |]

/// A Chinese, Japanese or Korean paper, of random characters: only their runs and the marks between them matter.
let internal ideographic (random: Random) : Labelled array =
    let pick (choices: string list) = List.randomChoiceWith random choices

    let run (shortest: int) (longest: int) =
        String(Array.init (random.Next(shortest, longest + 1)) (fun _ -> char (random.Next(0x4E00, 0x9FA5))))

    let several (separator: string) (shortest: int) (longest: int) =
        String.Join(separator, Array.init (random.Next(2, 6)) (fun _ -> run shortest longest))

    let prose () =
        String.Join("", Array.init (random.Next(5, 16)) (fun _ -> run 6 24 + pick [ "，"; "，"; "。"; "、" ]))
        + "。"

    [
        if random.Next 2 = 0 then
            HeaderLabels.Citation, 8.0, $"{run 4 8} 第{random.Next 60}卷 第{random.Next 12}期 {random.Next(1990, 2025)}年"
        HeaderLabels.Title, 18.0, run 10 30
        HeaderLabels.Author, 12.0, several (pick [ "，"; "、"; " "; "1，"; ", " ]) 2 4
        HeaderLabels.Affiliation,
        8.0,
        pick
            [
                $"（{run 2 4}大学{run 4 9}，{run 2 2} {random.Next(100000, 999999)}）"
                $"{run 2 4}大学{run 3 8}"
            ]
        HeaderLabels.Abstract, 9.0, pick [ "摘要："; "摘 要 "; "要旨 "; "초록 " ] + prose ()
        HeaderLabels.Keywords, 9.0, pick [ "关键词："; "キーワード：" ] + several "；" 2 6
        for _ in 1 .. random.Next 4 do
            HeaderLabels.Body, 10.0, prose ()
    ]
    |> Seq.collect (fun (label, size, text) ->
        Seq.chunkBySize 44 text
        |> Seq.mapi (fun i piece ->
            {
                Label = label
                Line = Line(String piece, Page = 1, FontSize = size, StartsBlock = (i = 0))
            }))
    |> Seq.toArray

/// A collaboration's paper: pages of authors, then of their institutes, and only then the abstract.
let internal crowded (random: Random) (papers: Labelled array array) : Labelled array =
    let paper = Array.randomChoiceWith random papers

    // The digits are markers, as such lists have them.
    let isMarked (line: Labelled) =
        let text = line.Line.Text
        (text.Length > 45 && text.Contains '1') || text.Contains '2'

    let list (label: string) =
        papers
        |> Array.randomSampleWith random 60
        |> Array.collect (labelled label)
        |> Array.filter isMarked
        |> Array.truncate (random.Next(30, 90))
        |> Array.mapi (fun i line ->
            { line with
                Line = Line(line.Line.Text, FontSize = 90.0, StartsBlock = (i = 0))
            })

    [
        labelled HeaderLabels.Title paper
        list HeaderLabels.Author
        list HeaderLabels.Affiliation
        labelled HeaderLabels.Abstract paper
        labelled HeaderLabels.Body paper |> Array.truncate 15
    ]
    |> Array.concat
    |> Array.mapi (fun i line -> restyle (1 + i / 50) line.Line.FontSize (line.Line.StartsBlock || i % 50 = 0) line)
