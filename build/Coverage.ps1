# Runs the xunit tests under coverlet, and prints the share of lines that they reach in each folder of the core.
# The report for each line stays in artifacts/coverage/cobertura.xml.
param(
    # Runs only the tests whose full names hold one of these words, such as Formats.
    [string[]] $Name = @()
)

. "$PSScriptRoot/Common.ps1"

# Each line of the core's source that holds code, with its folder and whether it ran.
function Get-CodeLine([xml] $Report) {
    foreach ($class in $Report.SelectNodes('//class')) {
        $file = $class.filename.Replace('\', '/') -replace '^.*MetaExtract\.Core/'
        $folder = $file.Contains('/') ? $file.Split('/')[0] : '(top)'
        foreach ($line in $class.SelectNodes('lines/line')) {
            [pscustomobject] @{ Folder = $folder; Place = "${file}:$($line.number)"; Ran = $line.hits -ne '0' }
        }
    }
}

# A line that holds a lambda is listed once for each class that the compiler makes of it, and counts once.
function Measure-Coverage([string] $Folder, [object[]] $Lines) {
    $all = [Collections.Generic.HashSet[string]] [string[]] @($Lines.Place)
    $reached = [Collections.Generic.HashSet[string]] [string[]] @($Lines.Where{ $_.Ran }.ForEach{ $_.Place })
    [pscustomobject] @{
        Folder  = $Folder
        Lines   = $all.Count
        Reached = $reached.Count
        Percent = [Math]::Round(100.0 * $reached.Count / $all.Count, 1)
    }
}

$results = Initialize-Folder "$Root/artifacts/coverage"
# Counting only the first visit to a line keeps the inner loops quick. Generated code is left out.
$collector = 'XPlat Code Coverage;Include=[MetaExtract.Core]*;SingleHit=true;ExcludeByFile=**/*.g.cs'
$options = @(
    '--collect', $collector
    '--results-directory', $results
    '--environment', "METAEXTRACT_HOME=$results/home"
    if ($Name) { '--filter', ($Name.ForEach{ "FullyQualifiedName~$_" } -join '|') }
)
Invoke-Program dotnet test "$Root/tests/MetaExtract.Tests" --nologo --verbosity quiet @options

$report = Get-ChildItem -LiteralPath $results -Recurse -Filter coverage.cobertura.xml | Select-Object -First 1
if (-not $report) { throw 'The tests left no report of their coverage.' }
$report.MoveTo("$results/cobertura.xml")

$lines = Get-CodeLine ([IO.File]::ReadAllText($report.FullName))
$folders = $lines | Group-Object Folder | ForEach-Object { Measure-Coverage $_.Name $_.Group }
@($folders) + (Measure-Coverage 'All' $lines) | Format-Table | Out-String -Width 120
