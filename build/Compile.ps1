# Compiles published assemblies in place to this machine's code (ReadyToRun), so that they start without the JIT.
# Publishing with PublishReadyToRun would do the same, but would drop every other platform's SQLite.
param([Parameter(Mandatory)] [string] $Folder)

. "$PSScriptRoot/Common.ps1"

# The other libraries are large, and little of them runs.
$wanted = @(
    'MetaExtract.*', 'Markdig.*', 'Microsoft.Data.Sqlite.*', 'SQLitePCLRaw.*', 'SpreadCheetah.*', 'System.IO.Hashing.*'
    'UglyToad.PdfPig*', 'UtfUnknown.*', 'YamlDotNet.*'
)
$assemblies = $wanted |
    ForEach-Object { Get-ChildItem -LiteralPath $Folder -Filter "${_}dll" } |
    Where-Object { -not (Test-Compiled $_.FullName) }
if (-not $assemblies) { return }

$tools = dotnet msbuild "$PSScriptRoot/Crossgen.proj" -restore -target:Locate -getProperty:CrossgenFolder 2>&1
if ($LASTEXITCODE -ne 0) {
    Write-Warning "The ReadyToRun compiler could not be fetched, so the module will start more slowly. $tools"
    return
}

$output = [IO.Directory]::CreateDirectory("$Root/artifacts/compiled").FullName
Set-Content -LiteralPath "$output/options.rsp" -Value @(
    '--optimize-time'
    # .NET checks that the code taken from other assemblies is still theirs, and else compiles the method itself.
    '--opt-cross-module:*'
    if ([Runtime.Intrinsics.X86.Avx2]::IsSupported) { '--instruction-set:x86-64-v3' }
    "--targetarch:$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
    "--reference:$Folder/*.dll"
    "--reference:$([Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory())*.dll"
    "--reference:$([psobject].Assembly.Location)"
)
foreach ($assembly in $assemblies) {
    $compiled = Join-Path $output $assembly.Name
    Invoke-Program "$tools/crossgen2" $assembly.FullName --out $compiled "@$output/options.rsp" | Out-Null
    if ($assembly.Name -match '^(MetaExtract|UglyToad)') { & "$PSScriptRoot/Untier.ps1" -Path $compiled }

    # With the original's time, the next publish replaces it only if the original has changed.
    [IO.File]::SetLastWriteTimeUtc($compiled, $assembly.LastWriteTimeUtc)
    [IO.File]::Move($compiled, $assembly.FullName, $true)
}
