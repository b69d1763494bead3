# Runs the Pester tests on the packed module, in PowerShell for Windows under Wine, and throws if any of them fails.
param(
    # Runs only the Pester files with these names, such as Get-Reference.
    [string[]] $Name = @()
)

. "$PSScriptRoot/Common.ps1"

$work = Join-Path $Root 'artifacts' 'wine'

# Wine shows the whole file system as drive Z.
function ConvertTo-WindowsPath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

function ConvertTo-Quoted([string] $Text) { "'" + $Text.Replace("'", "''") + "'" }

# Builds the program that stands in for pwsh.exe, and gives its path.
function Publish-WineHost {
    $folder = "$work/host"
    $options = '--runtime', 'win-x64', '--self-contained', '--output', $folder, '--nologo', '--verbosity', 'quiet'
    Invoke-Program dotnet publish "$Root/tests/MetaExtract.WineHost" @options | Out-Host

    # PowerShell looks for its own modules beside its assemblies.
    Copy-Item -LiteralPath "$folder/runtimes/win/lib/net10.0/Modules" -Destination $folder -Recurse -Force
    # These come with pwsh but not with its engine. Tests use the first, and the docs name commands of the second.
    foreach ($module in 'Microsoft.PowerShell.ThreadJob', 'Microsoft.PowerShell.PSResourceGet') {
        Copy-Item -LiteralPath "$PSHOME/Modules/$module" -Destination "$folder/Modules" -Recurse -Force
    }
    "$folder/pwsh.exe"
}

# Unpacks the package, and gives its folder. The tests are copied into it, so they take it for the checkout.
function Expand-Package {
    $folder = Initialize-Folder "$work/MetaExtract"
    $package = & "$PSScriptRoot/Pack.ps1" -Destination (Initialize-Folder "$work/package")
    [IO.Compression.ZipFile]::ExtractToDirectory($package.FullName, $folder)
    foreach ($part in 'build', 'docs', 'samples', 'src', 'tests', 'README.md') {
        Copy-Item -LiteralPath "$Root/$part" -Destination $folder -Recurse
    }
    $folder
}

if (-not (Get-Command wine -ErrorAction Ignore)) { throw 'This task needs Wine: on Debian, install wine and wine64.' }

$program = Publish-WineHost
$runner = ConvertTo-Quoted (ConvertTo-WindowsPath "$(Expand-Package)/build/Pester.ps1")
$packages = ConvertTo-Quoted (ConvertTo-WindowsPath (Restore-TestPackage))
$names = $Name.ForEach{ ConvertTo-Quoted $_ } -join ', '
$tests = @"
`$run = & $runner -Packages $packages -Name @($names)
'{0} passed, {1} failed, {2} skipped' -f `$run.Passed, `$run.Failed, `$run.Skipped
exit [int] (`$run.Failed -gt 0 -or -not `$run.Passed)
"@
Set-Content -LiteralPath "$work/run.ps1" -Value $tests

$variables = @{
    # A Windows of its own, with no debugging output.
    WINEPREFIX                   = "$work/prefix"
    WINEDEBUG                    = '-all'
    # Without these two, .NET crashes under Wine.
    DOTNET_EnableWriteXorExecute = '0'
    DOTNET_gcConcurrent          = '0'
    # Wine reads the names of files in this encoding.
    LC_ALL                       = 'C.UTF-8'
    # This names Linux folders.
    PSModulePath                 = ''
    # Tests that cannot run under Wine look for this.
    METAEXTRACT_WINE             = '1'
}
$settings = $variables.GetEnumerator().ForEach{ "$($_.Key)=$($_.Value)" }

# The first start sets that Windows up. The overrides keep it from offering to download Mono and Gecko.
Invoke-Program env @settings 'WINEDLLOVERRIDES=mscoree=;mshtml=' wine winecfg -v win10
env @settings wine $program -File (ConvertTo-WindowsPath "$work/run.ps1")
if ($LASTEXITCODE -ne 0) { throw 'The tests failed under Wine.' }
