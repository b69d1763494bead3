BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-DictionaryEntry' {
    It 'finds <Text> as <Found>' -ForEach @(
        @{ Text = 'JHEP'; Found = 'Journal of High Energy Physics' }
        @{ Text = 'phys rev lett'; Found = 'Physical Review Letters' }
        @{ Text = 'kolner zeitschrift*'; Found = 'Kölner Zeitschrift für Soziologie und Sozialpsychologie' }
    ) {
        (Get-DictionaryEntry $Text -Dictionary Journal).Text | Should -Contain $Found
    }

    It 'finds near matches, the nearest first' {
        $found = Get-DictionaryEntry 'Nuclear Fysics B' -Near -Dictionary Journal
        $found[0].Text | Should -Be 'Nuclear Physics B'
        Get-DictionaryEntry 'Nuclear Fysics B' -Dictionary Journal -MinimumSimilarity 0.95 | Should -BeNullOrEmpty
    }

    It 'keeps the number and language of a month' {
        $months = Get-DictionaryEntry listopad -Dictionary Month
        ($months | Where-Object Language -EQ pl).Month | Should -Be 11
        ($months | Where-Object Language -EQ hr).Month | Should -Be 10
    }

    It 'lists a whole dictionary, and makes no file' {
        (Get-DictionaryEntry -Dictionary Collaboration).Text | Should -Contain 'ATLAS'
        $env:METAEXTRACT_HOME | Should -Not -Exist
    }

    It 'reports a bad pattern and goes on' {
        $found = 'a[', 'ATLAS' |
            Get-DictionaryEntry -Dictionary Collaboration -ErrorVariable errors -ErrorAction SilentlyContinue
        $found.Text | Should -Be 'ATLAS'
        $errors.FullyQualifiedErrorId | Should -BeLike 'BadPattern*'
    }

    It 'names a damaged dictionary' {
        $file = New-Item -Force -Path "$env:METAEXTRACT_HOME/dictionary.db" -Value ('not a database ' * 100)
        { Get-DictionaryEntry JHEP } | Should -Throw -ErrorId 'DictionaryDamaged*' -ExpectedMessage '*dictionary.db*'
        Remove-Item -LiteralPath $file
    }

    It 'finds nothing for a null, as an absent field is' {
        ($null, 'Suhrkamp' | Get-DictionaryEntry -Dictionary Publisher -ErrorAction Stop).Text | Should -Be 'Suhrkamp'
        Get-DictionaryEntry $null | Should -BeNullOrEmpty
    }
}

Describe 'A damaged dictionary' {
    BeforeAll {
        $sound, $env:METAEXTRACT_HOME = $env:METAEXTRACT_HOME, "$TestDrive/damaged"
        $null = New-Item "$TestDrive/damaged/dictionary.db" -Value ('junk' * 100) -Force
        $null = New-Item "$TestDrive/lists/list.dat" -Value (Get-Content "$Root/samples/references.txt" -Raw) -Force
    }

    AfterAll { $env:METAEXTRACT_HOME = $sound }

    It 'ends <_> with one error that names it, and the export leaves its old file' -ForEach @(
        'Get-Reference $samples'
        'Get-Reference $lists'
        'Get-DocumentHeader $samples'
        'Get-Content $samples/references.txt | ConvertTo-Reference'
    ) {
        Set-Content "$TestDrive/library.bib" 'old'
        $output = Open-PowerShell @"
Import-Module '$Root/MetaExtract.psd1'
`$ErrorActionPreference = 'Continue'
`$samples, `$lists = '$Root/samples', '$TestDrive/lists'
try { $_ | Export-Reference '$TestDrive/library.bib' }
catch { `$Error.Count; `$_.Exception.Id; Split-Path `$_.TargetObject -Leaf }
"@ | Receive-PowerShell
        $output | Should -Be 1, 'DictionaryDamaged', 'dictionary.db'
        Get-Content "$TestDrive/library.bib" | Should -Be 'old'
    }
}
