# Writes MetaExtract.<version>.nupkg into a folder, after Build.
param(
    [Parameter(Mandatory)] [string] $Destination,

    # Packs the assemblies of bin/, which start more quickly but load only on this platform.
    [switch] $Compiled
)

. "$PSScriptRoot/Common.ps1"

$stage = Initialize-Folder "$Root/artifacts/stage/MetaExtract"
$null = [IO.Directory]::CreateDirectory($Destination)

if ($Compiled) {
    Copy-Item -LiteralPath "$Root/bin" -Destination $stage -Recurse
}
else {
    Publish-Assembly -Folder "$stage/bin"
}
Get-ChildItem -LiteralPath "$stage/bin" -File -Force |
    Where-Object Extension -In '.pdb', '.sources' |
    Remove-Item -Force

$others = @(
    'MetaExtract.psd1', 'MetaExtract.psm1', 'MetaExtract.Format.ps1xml', 'MetaExtract.Types.ps1xml'
    'LICENSE', 'THIRD-PARTY-NOTICES.md', 'en-US'
)
foreach ($name in $others) { Copy-Item -LiteralPath "$Root/$name" -Destination $stage -Recurse }

Compress-PSResource -Path $stage -DestinationPath $Destination -PassThru
