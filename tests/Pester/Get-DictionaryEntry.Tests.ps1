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
        $found = 'a[', 'ATLAS' | Get-DictionaryEntry -Dictionary Collaboration -ErrorVariable errors -ErrorAction SilentlyContinue
        $found.Text | Should -Be 'ATLAS'
        $errors.FullyQualifiedErrorId | Should -BeLike 'BadPattern*'
    }

    It 'names a damaged dictionary' {
        $file = New-Item -Force -Path "$env:METAEXTRACT_HOME/dictionary.db" -Value ('not a database ' * 100)
        { Get-DictionaryEntry JHEP } | Should -Throw -ErrorId 'DictionaryDamaged*' -ExpectedMessage '*dictionary.db*'
        Remove-Item -LiteralPath $file
    }
}
