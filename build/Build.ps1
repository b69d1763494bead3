# Makes bin/ and en-US/, unless none of their sources has changed.

. "$PSScriptRoot/Common.ps1"

$stamp = "$Root/bin/.sources"
$compiling = @(
    [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
    [Environment]::Version
    (Get-FileHash -LiteralPath "$PSScriptRoot/Compile.ps1", "$PSScriptRoot/Untier.ps1").Hash
) -join ' '
$settings = 'Directory.Build.props', 'Directory.Build.targets', 'Directory.Packages.props'
$sources = 'src', 'models', 'dictionaries', 'languages', 'build' + $settings |
    ForEach-Object { Get-ChildItem -LiteralPath "$Root/$_" -Recurse -File -ErrorAction Ignore } |
    ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" } |
    Join-String -Separator "`n" -OutputPrefix "$compiling`n"
$built = [IO.File]::Exists($stamp) ? [IO.File]::ReadAllText($stamp) : ''
$help = "$Root/en-US/MetaExtract.PowerShell.dll-Help.xml"
if ($built -ceq $sources -and [IO.File]::Exists($help)) { return }

# Code compiled for one platform does not load on another, as when Windows and WSL share a checkout.
# Nor is a compiled library compiled again for a new .NET or new options.
if ($built -and -not $built.StartsWith("$compiling`n")) { Remove-Item -LiteralPath "$Root/bin" -Recurse -Force }

Publish-Assembly -Folder "$Root/bin"
& "$PSScriptRoot/Compile.ps1" -Folder "$Root/bin"

# In a process of its own, because a loaded assembly cannot be unloaded or, on Windows, replaced.
Invoke-PowerShell -File "$PSScriptRoot/Help.ps1" -Path $help
Copy-Item -LiteralPath "$Root/src/MetaExtract.PowerShell/about_MetaExtract.help.txt" -Destination "$Root/en-US"
[IO.File]::WriteAllText($stamp, $sources)
