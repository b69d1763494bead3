# Runs xunit and Pester, closes with their counts, and exits with 1 if any test failed.
param(
    # Runs only the Pester files with these names, such as Get-Reference.
    [string[]] $Name = @()
)

. "$PSScriptRoot/Common.ps1"

$results = Initialize-Folder "$Root/artifacts/test-results"
$passed, $failed, $skipped = 0, 0, 0

if (-not $Name) {
    $options = @(
        '--results-directory', $results
        '--logger', 'trx;LogFileName=xunit.trx'
        '--environment', "METAEXTRACT_HOME=$results/home"
    )
    dotnet test "$Root/tests/MetaExtract.Tests" --nologo @options
    $broke = $LASTEXITCODE -ne 0
    if (Test-Path -LiteralPath "$results/xunit.trx") {
        $report = [xml] [IO.File]::ReadAllText("$results/xunit.trx")
        $outcomes = @($report.GetElementsByTagName('UnitTestResult').outcome)
        $passed = @($outcomes -eq 'Passed').Count
        $skipped = @($outcomes -eq 'NotExecuted').Count
        $failed = $outcomes.Count - $passed - $skipped
    }
    # Tests that do not compile, or that crash their host, leave no failed result.
    if ($broke -or $passed -eq 0) { $failed = [Math]::Max($failed, 1) }
}

$pester = & "$PSScriptRoot/Pester.ps1" -Packages (Restore-TestPackage) -Name $Name
$passed += $pester.Passed
$failed += $pester.Failed
$skipped += $pester.Skipped

"$passed passed, $failed failed, $skipped skipped" | Tee-Object -LiteralPath "$results/summary.txt"
exit [int] ($failed -gt 0)
