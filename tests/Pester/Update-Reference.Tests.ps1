BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    $list = "$Root/samples/references.txt"
    $tagged = Get-Content "$Root/samples/corrections.xml" -Raw
    Set-Content "$TestDrive/corrections.xml" $tagged
    Set-Content "$TestDrive/corrections2.xml" $tagged.Replace('location>', 'series>')
}

Describe 'Update-Reference' {
    It 'replaces only the corrected references, by the last file that corrects them' {
        $before = Get-Reference $list
        $after = $before | Update-Reference "$TestDrive/corrections*.xml"
        $after.Source | Should -Be $before.Source
        $after[4].Series, $after[4].Location, $after[4].Confidence | Should -Be 'Chicago', $null, 1
        $after[0..3] | Should -Be $before[0..3]
    }

    It 'warns of corrections that match nothing' {
        $first = Get-Reference $list | Select-Object -First 5
        $null = $first | Update-Reference "$TestDrive/corrections.xml" -WarningVariable told 3>$null
        "$told" | Should -BeLike '1 of the corrections*line 4.'
    }

    It 'keeps the old library when the corrections cannot be read' {
        Set-Content "$TestDrive/library.bib" 'old'
        $missing = "$TestDrive/missing.xml"
        { Get-Reference $list | Update-Reference $missing | Export-Reference "$TestDrive/library.bib" } |
            Should -Throw -ErrorId 'FileNotFound,*'
        Get-Content "$TestDrive/library.bib" | Should -Be 'old'
    }
}
