# Dot-sourced by build.ps1, the scripts of its tasks and the Pester tests.

$Root = Split-Path $PSScriptRoot

# The program and the first arguments that start this same PowerShell, which need not be on the PATH.
function Get-PowerShellCommand {
    $program = [Environment]::ProcessPath
    $program
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
}

# Runs a program with its arguments, and throws if it fails.
# It declares no parameters, because they would capture the program's own.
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

# Makes an empty folder, in place of any that is there, and gives its path.
function Initialize-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) { Remove-Item -LiteralPath $Path -Recurse -Force }
    [IO.Directory]::CreateDirectory($Path).FullName
}

# Writes the module's assemblies, libraries and data into a folder, in the form that runs on every platform.
function Publish-Assembly([string] $Folder, [string[]] $Option = @()) {
    Invoke-Program dotnet publish "$Root/src/MetaExtract.PowerShell" --output $Folder --nologo --verbosity quiet @Option
}

# Builds the core that scripts/Common.fsx references. Unlike the shipped one, it lets F# scripts use its internals.
function Publish-ScriptCore {
    # Its intermediate files are kept apart too, so that they can never reach bin/.
    $options = '-property:OpenToScripts=true', '--artifacts-path', "$Root/artifacts/script-build"
    Publish-Assembly -Folder "$Root/artifacts/script-core" -Option $options
}

# Whether an assembly holds machine code, which ties it to one platform.
function Test-Compiled([string] $Path) {
    $reader = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead($Path))
    try { $reader.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size -gt 0 } finally { $reader.Dispose() }
}

# Fetches the packages of tests/Pester/Packages.proj, and gives the folder that NuGet keeps them in.
function Restore-TestPackage {
    $project = "$Root/tests/Pester/Packages.proj"
    Invoke-Program dotnet restore $project --verbosity quiet | Out-Host
    Invoke-Program dotnet msbuild $project '-getProperty:NuGetPackageRoot'
}

# The folder of one of those packages. build/Pester.ps1 sets the variable.
function Get-TestPackage([string] $Name) {
    $project = [xml] [IO.File]::ReadAllText("$Root/tests/Pester/Packages.proj")
    $version = $project.SelectSingleNode("//PackageDownload[@Include='$Name']").Version.Trim('[]')
    Join-Path $env:METAEXTRACT_TEST_PACKAGES $Name.ToLowerInvariant() $version
}
