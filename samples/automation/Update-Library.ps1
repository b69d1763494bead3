#Requires -Version 7.6
#Requires -Modules MetaExtract
<#
.SYNOPSIS
Keeps a bibliography up to date with a folder of papers. It is meant to run every night.

.DESCRIPTION
Reads the files that are new or changed since the last run, and writes the references of all files read so far to the
library, one record for each work. Failures go to the log and to the error stream, and make the exit code 1.
A file that failed is tried again on the next run.

.EXAMPLE
./Update-Library.ps1 -Inbox ./papers -Library ./library.bib
#>
[CmdletBinding()]
param(
    # The folder of papers. Its subfolders are read too.
    [Parameter(Mandatory)] [string] $Inbox,

    # The file to write. Its extension gives the format.
    [Parameter(Mandatory)] [string] $Library,

    # The job's own folder, for the log and for what was read. Delete it to read everything again.
    [string] $State = "$Library.state",

    # The files to read.
    [string[]] $Extension = @('.pdf', '.docx', '.txt', '.md', '.csv', '.tsv', '.xlsx')
)

$ErrorActionPreference = 'Stop'
$Library = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Library)
$State = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($State)
$logPath = Join-Path $State 'job.log'
$versionsPath = Join-Path $State 'versions.clixml'
$savedFolder = [IO.Directory]::CreateDirectory((Join-Path $State 'references')).FullName
$failureCount = 0

function Write-JobLog([string] $Level, [string] $Message) {
    Add-Content -LiteralPath $logPath -Value "$(Get-Date -Format s) $Level $Message"
}

filter Write-Failure {
    $script:failureCount++
    Write-JobLog ERROR "$($_.FullyQualifiedErrorId.Split(',')[0]) $_"
    Write-Error -ErrorRecord $_ -ErrorAction Continue
}

# The file is replaced in one step, so that a run that is killed leaves none half written.
function Save-Object([object] $Value, [string] $Path) {
    $Value | Export-Clixml -LiteralPath "$Path.tmp"
    Move-Item -LiteralPath "$Path.tmp" -Destination $Path -Force
}

# A file counts as new if its path, its size or its time is.
function Get-Version([IO.FileInfo] $File) { "$($File.FullName) $($File.Length) $($File.LastWriteTimeUtc.Ticks)" }

# Names that start with ~$ are the lock files of Word and Excel.
function Get-Paper {
    if (-not (Test-Path -LiteralPath $Inbox -PathType Container)) { throw "The folder $Inbox does not exist." }
    $files = Get-ChildItem -LiteralPath $Inbox -Recurse -File -ErrorAction SilentlyContinue -ErrorVariable failures
    $failures | Write-Failure
    $files | Where-Object { $_.Extension -in $Extension -and $_.FullName -ne $Library -and $_.Name -notlike '~$*' }
}

# Saves a file's references under a hash of its path, and tells whether it was read without an error.
function Read-Paper([string] $Path) {
    $quietly = @{ ErrorAction = 'SilentlyContinue'; WarningAction = 'SilentlyContinue' }
    $references = @(Get-Reference -LiteralPath $Path -ErrorVariable failures -WarningVariable warnings @quietly)
    $failures | Write-Failure
    foreach ($warning in $warnings) { Write-JobLog WARNING $warning }

    # A file that can no longer be read keeps the references that it gave before.
    if ($references -or -not $failures) {
        $hash = [Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($Path))
        Save-Object $references (Join-Path $savedFolder "$([Convert]::ToHexString($hash)).clixml")
        Write-JobLog READ "${Path}: $($references.Count) references"
    }
    -not $failures
}

function Write-Library {
    # One call for each file: given several, Import-Clixml leaves some open, and Windows cannot replace those.
    $files = Get-ChildItem -LiteralPath $savedFolder -Filter *.clixml
    $references = foreach ($file in $files) { Import-Clixml -LiteralPath $file.FullName }
    if ($references) {
        $inOrder = $references | Sort-Object -Stable { $_.Source.Path }
        $inOrder | Merge-Reference | Export-Reference -LiteralPath $Library
    }
}

try {
    $saved = (Test-Path -LiteralPath $versionsPath) ? (Import-Clixml -LiteralPath $versionsPath) : @()
    $done = [Collections.Generic.HashSet[string]]::new([string[]] @($saved))

    $new = @(Get-Paper | Where-Object { -not $done.Contains((Get-Version $_)) })
    foreach ($file in $new) {
        if (Read-Paper $file.FullName) { $null = $done.Add((Get-Version $file)) }
    }
    if ($new -or -not (Test-Path -LiteralPath $Library)) { Write-Library }

    # This comes last, so that a run that could not write the library is made up for by the next one.
    Save-Object $done $versionsPath
    Write-JobLog DONE "$($new.Count) new files, $failureCount failures"
}
catch {
    $_ | Write-Failure
}

exit [int] ($failureCount -gt 0)
