<#
.SYNOPSIS
Exports every reference string of a folder of gold sets, prints them with bibtex, pdflatex and pandoc, and counts what
is lost. Build the module first.
#>
[CmdletBinding()]
param(
    [string] $Strings = "$PSScriptRoot/../../shared/eval/strings",
    [string] $Module = "$PSScriptRoot/../MetaExtract.psd1",
    [string[]] $Style = @('abbrv', 'alpha', 'apalike', 'plain'),
    [string] $Folder = [IO.Directory]::CreateTempSubdirectory('exports').FullName
)

$ErrorActionPreference = 'Stop'
Import-Module $Module

# pdflatex cannot print these without packages: Greek with accents, Cyrillic to Indic, and East Asian writing.
$otherScript = '[\u03AC-\u03AF\u03CC-\u03CE\u0400-\u0FFF\u3040-\u9FFF\uAC00-\uD7AF]'

# The letters of a printed text, without accents, whether they are in Unicode or in LaTeX.
function Get-Letter([string] $Text) {
    $withoutCommands = $Text -creplace '\\(ss|ae|AE|oe|OE|[oOlLi]|dh|DH|th|TH|dj|DJ)\b' -creplace '\\(aa|AA)\b', 'a'
    $decomposed = ($withoutCommands -creplace '\\addaccent\{\w+\}|\\[A-Za-z]+').Normalize('FormKD')
    ($decomposed -creplace '[^A-Za-z]').ToLowerInvariant()
}

# Whether each name that had only initials is printed with all of them, before or after its family name.
function Test-Initial([object] $Reference, [string] $Printed) {
    $letters = Get-Letter $Printed
    foreach ($name in $Reference.Authors.Where{ $_.Given -cmatch '^(\p{Lu}[. -]*){1,4}$' }) {
        $initials = Get-Letter $name.Given
        $particle = Get-Letter $name.Particle
        $family = Get-Letter $name.Family
        $suffix = Get-Letter $name.Suffix
        if ($letters -notmatch "$initials$particle$family|$family($suffix)?$initials") { return $false }
    }
    $true
}

# $Printed has the text of each reference, by its key.
function Measure-Loss([string] $Consumer, [hashtable] $Printed, [Nullable[int]] $LatexErrors) {
    $lostInitials = $references.Where{ -not (Test-Initial $_ $Printed[$_.Key]) }
    $lostEtAl = $references.Where{ $_.HasMoreAuthors -and $Printed[$_.Key] -notmatch 'et[~\s]+al\.' }
    $lostInitials + $lostEtAl | ForEach-Object { Write-Verbose "$($_.Text)`n$($Printed[$_.Key])" }
    [pscustomobject] @{
        Consumer     = $Consumer
        Printed      = $Printed.Count
        LatexErrors  = $LatexErrors
        LostInitials = $lostInitials.Count
        LostEtAl     = $lostEtAl.Count
    }
}

function Measure-Style([string] $Name) {
    $body = "\nocite{*}\bibliographystyle{$Name}\bibliography{library}"
    Set-Content "$Name.tex" "\documentclass{article}\begin{document}$body\end{document}"
    $null = pdflatex -interaction=batchmode -draftmode $Name
    $null = bibtex $Name
    $null = pdflatex -interaction=batchmode -draftmode $Name
    $errors = @(Select-String '^!' "$Name.log") + @(Select-String '^(I was expecting|Illegal|Too many)' "$Name.blg")
    $printed = @{}
    foreach ($item in (Get-Content "$Name.bbl" -Raw) -split '\\bibitem') {
        if ($item -match '(?s)\{(r\d+)\}(.*)') { $printed[$Matches[1]] = $Matches[2] }
    }
    Measure-Loss "bibtex, $Name" $printed $errors.Count
}

function Measure-Pandoc([string] $File) {
    Set-Content paper.md "---`nnocite: '@*'`n---"
    $html = pandoc --quiet --citeproc --csl $initialsStyle --bibliography $File --wrap none paper.md
    $printed = @{}
    foreach ($item in [regex]::Matches("$html", '<div id="ref-(r\d+)"[^>]*>(.*?)</div>')) {
        $printed[$item.Groups[1].Value] = [Net.WebUtility]::HtmlDecode($item.Groups[2].Value -replace '<[^>]+>')
    }
    Measure-Loss "pandoc, $File" $printed
}

$initialsStyle = Convert-Path "$PSScriptRoot/../tests/MetaExtract.Tests/Formats/initials.csl"
$texts = (Get-Content "$Strings/*.jsonl" | ConvertFrom-Json).text
$references = @($texts -cnotmatch $otherScript | ConvertTo-Reference | Select-Object *)
for ($i = 0; $i -lt $references.Count; $i++) { $references[$i].Key = "r$i" }
$withEtAl = $references.Where{ $_.HasMoreAuthors }.Count
"$($references.Count) of $($texts.Count) strings are in Latin script, and $withEtAl of them have et al."

Push-Location $Folder
try {
    $references | Export-Reference library.bib
    $references | Export-Reference unicode.bib -Unicode
    $references | Export-Reference library.json
    $Style | ForEach-Object { Measure-Style $_ }
    'library.bib', 'unicode.bib', 'library.json' | ForEach-Object { Measure-Pandoc $_ }
}
finally {
    Pop-Location
}
