param([string] $Task = 'Build')
dotnet publish "$PSScriptRoot/src/MetaExtract.PowerShell" --output "$PSScriptRoot/bin"
