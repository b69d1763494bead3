# Runs Pester files, and gives the counts of their tests.
param(
    # The folder that Restore-TestPackage gives.
    [Parameter(Mandatory)] [string] $Packages,

    # Runs only the files with these names, such as Get-Reference.
    [string[]] $Name = @()
)

. "$PSScriptRoot/Common.ps1"

$env:METAEXTRACT_TEST_PACKAGES = $Packages
# The tests start many PowerShell processes, and none of them should use the network.
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
Import-Module "$(Get-TestPackage Pester)/tools/Pester.psd1" -Global

$folder = "$Root/tests/Pester"
$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] ($Name ? $Name.ForEach{ "$folder/$_.Tests.ps1" } : $folder)
$configuration.Run.PassThru = $true
# No test uses the registry, and Pester's key for it cannot be made under Wine.
$configuration.TestRegistry.Enabled = $false
# The tests see errors as users do.
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration $configuration

$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
if ($run.TotalCount -lt 1) { $failed = [Math]::Max($failed, 1) }
@{ Passed = [int] $run.PassedCount; Failed = $failed; Skipped = [int] $run.SkippedCount }
