BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-DictionaryEntry' {
    BeforeEach { $env:METAEXTRACT_HOME = Join-Path $TestDrive (New-Guid) }

    It 'reads a list' {
        Import-DictionaryEntry "$Root/samples/training/journals.txt" Journal -PassThru | Should -HaveCount 4
        (Get-DictionaryEntry ZfBB Journal).Text | Should -Be 'Zeitschrift für Bibliothekswesen und Bibliographie'
    }

    It 'reads back what Export-Csv wrote' {
        Import-DictionaryEntry "$Root/samples/training/dictionary.csv"
        Add-DictionaryEntry Ionawr Month -Month 1 -Language cy
        $mine = Get-DictionaryEntry -UserDefined
        $mine | Export-Csv "$TestDrive/mine.csv"
        $env:METAEXTRACT_HOME = Join-Path $TestDrive (New-Guid)
        Import-DictionaryEntry "$TestDrive/mine.csv" -PassThru | Should -Be $mine
        $mine | Should -HaveCount 6
    }

    It 'names a missing file and a bad line, and reads the rest' {
        Set-Content "$TestDrive/places.txt" 'Zork', '???', 'Grue'
        $paths = "$TestDrive/none.txt", "$TestDrive/places.txt"
        $added = Import-DictionaryEntry $paths Place -PassThru -ErrorVariable errors -ErrorAction SilentlyContinue
        $added.Text | Should -Be 'Zork', 'Grue'
        $errors.Exception.Id | Should -Be 'FileNotFound', 'BadDictionaryEntry'
        $errors[1].Exception.Message | Should -BeLike '*places.txt, line 2*'
    }

    It 'writes nothing under -WhatIf' {
        Import-DictionaryEntry "$Root/samples/training/dictionary.csv" -WhatIf
        $env:METAEXTRACT_HOME | Should -Not -Exist
    }

    It 'leaves the old entries whole when the process is killed' {
        Add-DictionaryEntry Grue Place
        Set-Content "$TestDrive/many.txt" ((1..20000) -replace '^', "$('Zork' * 100) ")
        $database = "$env:METAEXTRACT_HOME/dictionary.db"
        $length = (Get-Item -LiteralPath $database).Length
        $import = "Import-DictionaryEntry '$TestDrive/many.txt' Place"
        $process = Open-PowerShell "Import-Module '$Root/MetaExtract.psd1'; $import"

        # The file grows once the transaction no longer fits in SQLite's cache.
        while (-not $process.HasExited -and (Get-Item -LiteralPath $database).Length -eq $length) {
            Start-Sleep -Milliseconds 2
        }
        $process.Kill($true)
        $process.WaitForExit()

        $entries = @(Get-DictionaryEntry -UserDefined)
        $entries[0].Text | Should -Be 'Grue'
        $entries.Count | Should -BeIn 1, 20001
    }
}
