# Each test file dot-sources this in BeforeAll. It imports the built module, and gives the file a user dictionary of its own.
# $Root is the repository's folder, and Invoke-PowerShell starts another process of this PowerShell.

. "$PSScriptRoot/../../build/Common.ps1"

$env:METAEXTRACT_HOME = Join-Path $TestDrive "home-$(New-Guid)"
Import-Module "$Root/MetaExtract.psd1" -Global
