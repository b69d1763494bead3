# Publishes the module into bin/, unless none of its sources has changed.

. "$PSScriptRoot/Common.ps1"

$stamp = "$Root/bin/.sources"
$sources = 'src', 'models', 'dictionaries', 'build', 'Directory.Build.props' |
    ForEach-Object { Get-ChildItem -LiteralPath "$Root/$_" -Recurse -File -ErrorAction Ignore } |
    ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" } |
    Join-String -Separator "`n"
if ([IO.File]::Exists($stamp) -and [IO.File]::ReadAllText($stamp) -ceq $sources) { return }

Invoke-Program dotnet publish "$Root/src/MetaExtract.PowerShell" --output "$Root/bin" --nologo --verbosity quiet
[IO.File]::WriteAllText($stamp, $sources)
