# Runs xunit and Pester, closes with their counts, and exits with 1 if any test failed.
param(
    # Runs only the Pester files with these names, such as Get-Reference.
    [string[]] $Name = @()
)

. "$PSScriptRoot/Common.ps1"

$project = "$Root/tests/MetaExtract.Tests"
$results = "$Root/artifacts/test-results"
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse }
$null = [IO.Directory]::CreateDirectory($results)
$passed, $failed, $skipped = 0, 0, 0
# The tests start many PowerShell processes, and none of them should use the network.
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'

if (-not $Name) {
    dotnet test $project --nologo --results-directory $results --logger 'trx;LogFileName=xunit.trx' --environment "METAEXTRACT_HOME=$results/home"
    $broke = $LASTEXITCODE -ne 0
    if (Test-Path -LiteralPath "$results/xunit.trx") {
        $outcomes = ([xml] [IO.File]::ReadAllText("$results/xunit.trx")).GetElementsByTagName('UnitTestResult').outcome
        $passed = @($outcomes -eq 'Passed').Count
        $skipped = @($outcomes -eq 'NotExecuted').Count
        $failed = @($outcomes).Count - $passed - $skipped
    }
    # Tests that do not compile, or that crash their host, leave no failed result.
    if ($broke -or $passed -eq 0) { $failed = [Math]::Max($failed, 1) }
}

# The test project's restore fetches Pester.
if ($Name) { Invoke-Program dotnet restore $project --verbosity quiet }
$assets = (Get-Content -LiteralPath "$Root/artifacts/obj/MetaExtract.Tests/project.assets.json" -Raw | ConvertFrom-Json).project
$version = ([xml] [IO.File]::ReadAllText("$project/MetaExtract.Tests.csproj")).SelectSingleNode('//PackageDownload[@Include="Pester"]').Version.Trim('[]')
Import-Module "$($assets.restore.packagesPath)/pester/$version/tools/Pester.psd1" -Global

$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] ($Name ? $Name.ForEach{ "$Root/tests/Pester/$_.Tests.ps1" } : "$Root/tests/Pester")
$configuration.Run.PassThru = $true
# The tests see errors as users do.
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration $configuration
$passed += $run.PassedCount
$skipped += $run.SkippedCount
$failed += $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
if ($run.TotalCount -lt 1) { $failed = [Math]::Max($failed, 1) }

"$passed passed, $failed failed, $skipped skipped" | Tee-Object -LiteralPath "$results/summary.txt"
exit [int] ($failed -gt 0)
