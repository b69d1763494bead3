BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Merge-Reference' {
    BeforeAll {
        Set-Content "$TestDrive/list.txt" @(
            'Weinberg, S. (1967). A model of leptons. Physical Review Letters, 19(21), 1264-1266.'
            'Hamilton WD. The genetical evolution of social behaviour. I. J Theor Biol. 1964;7(1):1-16.'
            'S. Weinberg, Phys. Rev. Lett. 19 (1967) 1264.'
            'Hamilton WD. The genetical evolution of social behaviour. II. J Theor Biol. 1964;7(1):17-52.'
            'Weinberg S. A Model of Leptons. Phys Rev Lett. 1967;19:1264-6. doi:10.1103/PhysRevLett.19.1264'
        )
        $script:references = Get-Reference "$TestDrive/list.txt"
    }

    It 'makes one record of each work, with all its fields and sources' {
        $works = $references | Merge-Reference
        $works | Should -HaveCount 3
        $works[0].Title | Should -Be 'A model of leptons'
        $works[0].Doi | Should -Be '10.1103/PhysRevLett.19.1264'
        $works[0].Sources.Line | Should -Be 1, 3, 5
    }

    It 'merges references that were serialised' {
        $references | Export-Clixml "$TestDrive/references.xml"
        (Import-Clixml "$TestDrive/references.xml" | Merge-Reference)[0].Sources.Line | Should -Be 1, 3, 5
    }

    It "resolves the user's own abbreviations" {
        $pair = 'J. Roe, Zork Letters 12 (1990) 345.', 'J. Roe, Frob. Lett. 12 (1990) 345.'
        $pair | ConvertTo-Reference | Merge-Reference | Should -HaveCount 2
        Add-DictionaryEntry 'Zork Letters' Journal -Abbreviation 'Frob. Lett.'
        $pair | ConvertTo-Reference | Merge-Reference | Should -HaveCount 1
    }

    It 'reports what is not a reference and merges the rest' {
        $works = 'text', $references[0] | Merge-Reference -ErrorVariable errors -ErrorAction SilentlyContinue
        $works | Should -HaveCount 1
        $errors.FullyQualifiedErrorId | Should -BeLike 'NotAReference*'
    }

    It 'gives nothing for nothing' {
        @() | Merge-Reference | Should -BeNullOrEmpty
    }
}
