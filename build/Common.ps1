# Dot-sourced by build.ps1, the scripts of its tasks and the Pester tests.

$Root = Split-Path $PSScriptRoot

# The program and the first arguments that start this same PowerShell, which need not be on the PATH.
function Get-PowerShellCommand {
    [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
}

# Runs a program with its arguments, and throws if it fails. It declares no parameters, which would capture the program's own.
function Invoke-Program {
    $program, [object[]] $rest = $args
    & $program @rest
    if ($LASTEXITCODE -ne 0) { throw "'$args' failed with exit code $LASTEXITCODE." }
}

# Runs a new process of this PowerShell with the arguments, and throws if it fails.
function Invoke-PowerShell {
    $command = @(Get-PowerShellCommand)
    Invoke-Program @command -NoProfile -NonInteractive @args
}

# Writes the module's assemblies, libraries and data into a folder, in the form that runs on every platform.
function Publish-Assembly([string] $Folder) {
    Invoke-Program dotnet publish "$Root/src/MetaExtract.PowerShell" --output $Folder --nologo --verbosity quiet
}

# Whether an assembly holds machine code, which ties it to one platform.
function Test-Compiled([string] $Path) {
    $reader = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead($Path))
    try { $reader.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size -gt 0 } finally { $reader.Dispose() }
}
