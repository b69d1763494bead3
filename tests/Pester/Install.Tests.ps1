BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # The variables that give another process a home folder of its own, and so its own modules and repositories.
    function Get-OtherUser {
        $folder = (New-Item -ItemType Directory -Path "$TestDrive/user $(New-Guid)/.local/share").Parent.Parent.FullName
        @{
            HOME             = $folder
            XDG_DATA_HOME    = "$folder/.local/share"
            XDG_CACHE_HOME   = $null
            XDG_CONFIG_HOME  = $null
            PSModulePath     = $null
            METAEXTRACT_HOME = $null
        }
    }

    function Get-Listing([string] $Folder) {
        Get-ChildItem -LiteralPath $Folder -Recurse -Force |
            ForEach-Object { "$($_.FullName) $($_.LastWriteTimeUtc.Ticks)" }
    }

    # Runs the main job as that user, from an unrelated folder and with the module's folder read-only.
    function Assert-MainJob([hashtable] $User) {
        $module = "$($User.XDG_DATA_HOME)/powershell/Modules/MetaExtract"
        $before = Get-Listing $module
        Copy-Item -LiteralPath "$Root/samples" -Destination "$($User.HOME)/papers" -Recurse
        chmod -R a-w $module
        try {
            $base, $entry, $example, $view, $topic = Open-PowerShell -Environment $User -Script @'
Set-Location ~
Get-Reference ./papers | Export-Reference library.bib
(Get-Module MetaExtract).ModuleBase
$null = Add-DictionaryEntry 'Annals of Installation' -Dictionary Journal
@(Get-DictionaryEntry 'Annals of Installation' -Dictionary Journal).Count
(Get-Help Get-Reference).examples.example[0].code.Contains('Get-Reference')
@(Get-FormatData MetaExtract.References.Reference).Count
(Get-Help about_MetaExtract).Name
'@ | Receive-PowerShell
        }
        finally {
            chmod -R u+w $module
        }

        $base | Should -BeLike "$module/*"
        $entry, $example, $view, $topic | Should -Be '1', 'True', '1', 'about_MetaExtract'
        Get-Reference "$Root/samples" | Export-Reference "$TestDrive/expected.bib"
        $expected = Get-Content -LiteralPath "$TestDrive/expected.bib" -Raw
        Get-Content -LiteralPath "$($User.HOME)/library.bib" -Raw | Should -BeExactly $expected
        # Permissions do not stop root, so see also that nothing was written.
        Get-Listing $module | Should -Be $before
    }
}

# Packing needs the .NET SDK, which the Windows under Wine does not have. There, all the other tests use the package.
Describe 'The package' -Skip:($env:METAEXTRACT_WINE -eq '1') {
    BeforeAll {
        $package = & "$Root/build/Pack.ps1" -Destination "$TestDrive/repository"
        [IO.Compression.ZipFile]::ExtractToDirectory($package.FullName, "$TestDrive/unpacked")
    }

    It 'is named for the version' {
        $package.Name | Should -BeExactly "MetaExtract.$((Get-Module MetaExtract).Version).nupkg"
    }

    It 'carries SQLite for <_>' -ForEach @(
        'win-x64', 'win-arm64', 'osx-x64', 'osx-arm64', 'linux-x64', 'linux-arm64', 'linux-musl-x64', 'linux-musl-arm64'
    ) {
        "$TestDrive/unpacked/bin/runtimes/$_/native/*e_sqlite3.*" | Should -Exist
    }

    It 'holds no assembly that was compiled for one platform' {
        $assemblies = Get-ChildItem "$TestDrive/unpacked/bin/*.dll"
        $assemblies.Name | Should -Contain 'MetaExtract.Core.dll'
        $assemblies.Where{ Test-Compiled $_.FullName }.Name | Should -BeNullOrEmpty
    }

    It 'credits every library that it carries' {
        $notices = Get-Content "$TestDrive/unpacked/THIRD-PARTY-NOTICES.md" -Raw
        $dependencies = Get-Content "$TestDrive/unpacked/bin/MetaExtract.PowerShell.deps.json" -Raw
        $libraries = ($dependencies | ConvertFrom-Json -AsHashtable).libraries
        $packages = $libraries.Keys.Where{ $libraries[$_].type -eq 'package' } -replace '/.*'
        $packages | Should -Contain 'PdfPig'
        $packages.Where{ -not $notices.Contains($_) } | Should -BeNullOrEmpty
    }

    # Only on Linux do variables move the user's module folder.
    It 'runs the main job when installed from a folder repository' -Skip:(-not $IsLinux) {
        $user = Get-OtherUser
        Open-PowerShell -Environment $user -Script "
            Register-PSResourceRepository -Name Shared -Uri '$TestDrive/repository' -Trusted
            Install-PSResource MetaExtract -Repository Shared -Quiet" | Receive-PowerShell
        Assert-MainJob $user
    }
}

Describe 'A clone' -Skip:(-not $IsLinux -or -not (Test-Path "$PSScriptRoot/../../.git")) {
    It 'installs a module that runs the main job when the checkout is gone' {
        $clone = "$TestDrive/a clone"
        Invoke-Program git clone --quiet --depth 1 "file://$Root" $clone
        Invoke-PowerShell -File "$clone/build.ps1" Build
        $user = Get-OtherUser
        $repositories = Open-PowerShell -Environment $user -Script "
            `$null = & '$clone/build.ps1' Install
            (Get-PSResourceRepository).Name" | Receive-PowerShell
        Remove-Item -LiteralPath $clone -Recurse -Force

        @($repositories) -like 'MetaExtract*' | Should -BeNullOrEmpty
        Assert-MainJob $user
    }
}
