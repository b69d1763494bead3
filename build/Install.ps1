# Installs the built module for the current user, through a folder repository that exists only meanwhile.

. "$PSScriptRoot/Common.ps1"

$folder = [IO.Directory]::CreateTempSubdirectory('MetaExtract-')
try {
    $null = & "$PSScriptRoot/Pack.ps1" -Destination $folder.FullName -Compiled
    Register-PSResourceRepository -Name $folder.Name -Uri $folder.FullName -Trusted
    try {
        $package = @{ Name = 'MetaExtract'; Repository = $folder.Name }
        $installed = Install-PSResource @package -Scope CurrentUser -Reinstall -Quiet -PassThru
    }
    finally {
        Unregister-PSResourceRepository -Name $folder.Name
    }
    "Installed MetaExtract $($installed.Version) in $($installed.InstalledLocation)."
}
finally {
    $folder.Delete($true)
}
