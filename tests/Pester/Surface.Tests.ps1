BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$Root/build/Surface.ps1"
}

Describe 'The public surface' {
    # After adding to it, run build.ps1 Surface and commit the listings.
    It 'still has all that tests/Surface/<_>.txt promises' -ForEach 'DotNet', 'Cmdlet' {
        $promised = [IO.File]::ReadAllLines("$Root/tests/Surface/$_.txt")
        $promised | Should -Not -BeNullOrEmpty
        [Linq.Enumerable]::Except($promised, [string[]] (Get-Surface $_)) -join "`n" | Should -BeNullOrEmpty
    }
}
