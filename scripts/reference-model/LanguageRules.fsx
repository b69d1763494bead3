/// The rules of the grammar that come from the language files.
module LanguageRules

#load "../Common.fsx" "Grammar.fsx"

open MetaExtract.Languages
open Grammar

/// The rules of English have no code, so they serve each language that lacks its own.
let private ruleName (name: string) (language: Language) : string =
    if language.Code = "en" then
        name
    else
        $"{name}.{language.Code}"

let private addGroup (rules: Rules) (language: Language) (group: WordGroup) : unit =
    let addWord (name: string) (word: string) =
        add rules (ruleName name language) [ Text word ]

    for entry in group.Entries do
        if group.List = WordList.Months then
            let forms = entry.Split '/'
            addWord "monthName" forms[0]
            addWord "mon" forms[min 1 (forms.Length - 1)]
        else
            addWord (group.List.ToString()) entry

/// Makes each list a rule of its own name, such as `$Editor`. The months become `$monthName` and `$mon`.
/// `$inAnyLanguage` is `$plainStyle` in one of the languages that have a word for a volume.
let addAll (rules: Rules) : unit =
    for language in Vocabulary.Read(Common.pathOf "languages").Languages do
        for group in language.Groups do
            addGroup rules language group

        if rules.ContainsKey(ruleName "Volume" language) then
            add rules "inAnyLanguage" [ Wrap("@" + language.Code, [ Rule "plainStyle" ]) ]
