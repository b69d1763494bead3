#Requires -Version 7.6
<#
.SYNOPSIS
Builds, runs, tests and installs MetaExtract. It needs only the .NET SDK.

.PARAMETER Task
Build      makes Import-Module ./MetaExtract.psd1 work.
Extract    builds, then prints the references under the paths that follow.
Test       runs xunit and Pester. With names after it, only the Pester files of those names.
Wine       runs Pester on the packed module in PowerShell for Windows, under Wine. Names pick some files.
Coverage   runs xunit, and prints how much of each folder of the core the tests reach. Names pick some tests.
Lint       runs the linters. With names after it, only those: Analyzers, CSharpier, Fantomas, FSharpLint,
           FSharpTypes, LineLength, ScriptAnalyzer.
Score      scores the gold sets, and fails if one is below its figure in tests/scores.json. Names pick some sets.
Benchmark  runs the benchmarks with the arguments that follow.
Script     builds the copy of the core that scripts/ use, then runs the F# script that follows, if there is one.
Pack       writes artifacts/MetaExtract.<version>.nupkg, which runs on every platform.
Install    installs the module, compiled for this machine, for the current user.
Surface    rewrites the listings of the public API in tests/Surface, from which the tests allow no removal.

.EXAMPLE
dotnet tool exec PowerShell -- -NoProfile -File build.ps1 Extract samples
#>
param(
    [Parameter(Position = 0)]
    [ValidateSet(
        'Build', 'Extract', 'Test', 'Wine', 'Coverage', 'Lint', 'Score', 'Benchmark', 'Script', 'Pack', 'Install',
        'Surface'
    )]
    [string] $Task = 'Build',

    [Parameter(Position = 1, ValueFromRemainingArguments)]
    [string[]] $Arguments = @()
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/build/Common.ps1"

if ($Task -eq 'Extract' -and -not $Arguments) { throw 'Name what to read, as in: build.ps1 Extract samples' }

# These two build what they need themselves.
if ($Task -notin 'Coverage', 'Script') { & "$PSScriptRoot/build/Build.ps1" }

switch ($Task) {
    'Extract' {
        Import-Module "$PSScriptRoot/MetaExtract.psd1"
        Get-Reference -Path $Arguments -Recurse -ErrorAction Continue -ErrorVariable unread
        if ($unread) { exit 1 }
    }
    'Test' { & "$PSScriptRoot/build/Test.ps1" -Name $Arguments; exit $LASTEXITCODE }
    'Wine' { & "$PSScriptRoot/build/Wine.ps1" -Name $Arguments }
    'Coverage' { & "$PSScriptRoot/build/Coverage.ps1" -Name $Arguments }
    'Lint' { & "$PSScriptRoot/build/Lint.ps1" -Name $Arguments }
    'Score' { & "$PSScriptRoot/build/Score.ps1" -Name $Arguments }
    'Benchmark' {
        # The benchmarks start this same PowerShell as PWSH_HOST, followed by PWSH_DLL where that is set.
        $env:PWSH_HOST, $env:PWSH_DLL = Get-PowerShellCommand
        Invoke-Program dotnet run --project "$PSScriptRoot/tests/MetaExtract.Benchmarks" '--' @Arguments
    }
    'Script' {
        Publish-ScriptCore
        if ($Arguments) { Invoke-Program dotnet fsi '--optimize+' @Arguments }
    }
    'Pack' { & "$PSScriptRoot/build/Pack.ps1" -Destination "$PSScriptRoot/artifacts" }
    'Install' { & "$PSScriptRoot/build/Install.ps1" }
    'Surface' {
        . "$PSScriptRoot/build/Surface.ps1"
        Import-Module "$PSScriptRoot/MetaExtract.psd1"
        foreach ($kind in 'DotNet', 'Cmdlet') {
            $listing = (Get-Surface $kind) -join "`n"
            [IO.File]::WriteAllText("$PSScriptRoot/tests/Surface/$kind.txt", "$listing`n")
        }
    }
}
