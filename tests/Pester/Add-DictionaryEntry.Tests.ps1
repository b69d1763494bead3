BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Add-DictionaryEntry' {
    BeforeEach { $env:METAEXTRACT_HOME = Join-Path $TestDrive (New-Guid) }

    It 'adds an entry once' {
        (Add-DictionaryEntry "Zork's Letters" Journal -Abbreviation 'Zork Lett.' -PassThru).IsBuiltIn | Should -BeFalse
        Add-DictionaryEntry "Zork's Letters" Journal -Abbreviation 'Zork Lett.' -PassThru | Should -BeNullOrEmpty
        (Get-DictionaryEntry 'Zork Lett' Journal).Text | Should -Be "Zork's Letters"
    }

    It 'takes effect at once' {
        $before = (Get-EmissionSymbol -InputObject 'Zorkuary').Symbol
        Add-DictionaryEntry Zorkuary Month -Month 1
        $month = (Get-EmissionSymbol -InputObject 'February').Symbol
        (Get-EmissionSymbol -InputObject 'Zorkuary').Symbol | Should -Be $month
        $before | Should -Not -Be $month
    }

    It 'takes strings and rows from the pipeline' {
        'Zork', '', 'Zorkville' | Add-DictionaryEntry -Dictionary Place
        $csv = 'Dictionary,Text,Abbreviation,Month', 'Month,Zorkuary,,1', 'Journal,Zork Letters,ZL,'
        $csv | ConvertFrom-Csv | Add-DictionaryEntry
        (Get-DictionaryEntry -UserDefined).Text | Should -Be 'Zork', 'Zorkville', 'Zorkuary', 'Zork Letters'
    }

    It 'writes nothing under -WhatIf' {
        Add-DictionaryEntry Zork Place -WhatIf
        $env:METAEXTRACT_HOME | Should -Not -Exist
    }

    It 'reports a bad entry and adds the rest' {
        Add-DictionaryEntry '...', Zork -Dictionary Place -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors.FullyQualifiedErrorId | Should -BeLike 'BadDictionaryEntry*'
        (Get-DictionaryEntry -UserDefined).Text | Should -Be 'Zork'
    }

    It 'loses nothing when threads and processes add together' {
        $module = "$Root/MetaExtract.psd1"
        $processes = 'a', 'b' | ForEach-Object {
            Open-PowerShell "Import-Module '$module'; 1..10 | % { Add-DictionaryEntry ""Zork $_ `$_"" Place }"
        }
        1..10 | ForEach-Object -ThrottleLimit 3 -Parallel {
            Import-Module $using:module
            Add-DictionaryEntry "Zork $_" Place
        }
        $processes | Receive-PowerShell
        Get-DictionaryEntry -UserDefined | Should -HaveCount 30
    }

    It 'skips nulls, and does not store a row without a Text as its own printed form' {
        $null, [pscustomobject]@{ Journal = 'Zork Letters' }, @{ Journal = 'Zork Letters' }, 'Zork' |
            Add-DictionaryEntry -Dictionary Journal -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors | Should -HaveCount 2
        (Get-DictionaryEntry -UserDefined).Text | Should -Be 'Zork'
    }
}
