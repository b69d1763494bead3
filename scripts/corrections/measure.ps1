# Trains the built-in model on each small set of corrections, and shows what it learns and what it spoils.
# It needs the built module, python3 and ../shared. docs/maintainers/crf.md explains the columns.
param(
    [ValidateSet('Automatic', 'Cautious', 'Full')]
    [string] $Update = 'Automatic'
)

$ErrorActionPreference = 'Stop'
$root = Join-Path $PSScriptRoot '..' '..'
$shared = Join-Path $root '..' 'shared'
$work = Join-Path $root 'artifacts' 'corrections'
$correctionsInASet = 5

# The texts of the gold references in which the scorer finds no wrong field.
function Get-RightText([object] $Model, [string[]] $Texts) {
    $Texts | ConvertTo-Reference -Model $Model -WarningAction Ignore | Export-Reference "$work/predicted.json"
    $lines = python3 -X utf8 "$shared/tools/score.py" strings "$work/gold.jsonl" "$work/predicted.json" --errors
    if ($LASTEXITCODE) { throw 'The scorer failed.' }

    # It prints the text of each wrong reference, and under it the wrong fields, indented.
    $misses = "`n" + ($lines -join "`n")
    $Texts.Where{ -not $misses.Contains("`n$_`n    ") }
}

# The text with each field in brackets. The parser puts a field's last full stop outside it, so this does too.
function Format-Field([object] $Reference) {
    $shown = $Reference | Show-Reference -NoColor
    $shown.Replace('.]', '].') -replace '\s+\(confidence [\d.]+\)$'
}

# How many tagged references the parser cuts into exactly their labelled fields.
function Measure-Agreement([object] $Model, [object[]] $Tagged) {
    $same = $Tagged.Where{
        $parsed = $_.Text | ConvertTo-Reference -Model $Model -WarningAction Ignore
        (Format-Field $parsed) -ceq (Format-Field $_)
    }
    "$($same.Count) of $($Tagged.Count)"
}

Import-Module "$root/MetaExtract.psd1"
$null = [IO.Directory]::CreateDirectory($work)
# A maintainer's own dictionary must not change the figures.
$env:METAEXTRACT_HOME = "$work/home"

$gold = Get-Content "$shared/eval/strings/*.jsonl"
Set-Content -LiteralPath "$work/gold.jsonl" -Value $gold
$texts = ($gold | ConvertFrom-Json).text
$builtIn = Get-SequenceModel
$rightBefore = Get-RightText $builtIn $texts

foreach ($file in Get-Item "$PSScriptRoot/*.xml", "$shared/cases/corrections.xml") {
    $tagged = Import-TaggedReference -LiteralPath $file.FullName
    $corrections = @($tagged | Select-Object -First $correctionsInASet)
    $alike = @($tagged | Select-Object -Skip $correctionsInASet)
    $model = $corrections | New-CrfModel -BaseModel $builtIn -Update $Update

    # A correction may overrule the gold of its own text.
    [string[]] $judged = $rightBefore.Where{ $_ -cnotin $corrections.Text }
    $rightAfter = [Collections.Generic.HashSet[string]] [string[]] (Get-RightText $model $texts)
    $spoilt = $judged.Where{ -not $rightAfter.Contains($_) }
    Set-Content -LiteralPath "$work/$($file.BaseName).spoilt.txt" -Value $spoilt
    [pscustomobject] @{
        Set         = $file.BaseName
        Taken       = Measure-Agreement $model $corrections
        AlikeBefore = Measure-Agreement $builtIn $alike
        AlikeAfter  = Measure-Agreement $model $alike
        Spoilt      = "$($spoilt.Count) of $($judged.Count)"
    }
}
