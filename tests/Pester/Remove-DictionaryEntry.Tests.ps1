BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Remove-DictionaryEntry' {
    BeforeEach {
        $env:METAEXTRACT_HOME = Join-Path $TestDrive (New-Guid)
        Add-DictionaryEntry Zork, Zorkville, Grue -Dictionary Publisher
    }

    It 'removes by wildcard, from strings and from entries' {
        'Zork*' | Remove-DictionaryEntry -Dictionary Publisher
        (Get-DictionaryEntry -UserDefined).Text | Should -Be 'Grue'
        Get-DictionaryEntry -UserDefined | Remove-DictionaryEntry
        Get-DictionaryEntry -UserDefined | Should -BeNullOrEmpty
    }

    It 'hides a built-in entry until it is added again' {
        Remove-DictionaryEntry Suhrkamp Publisher
        Get-DictionaryEntry Suhrkamp Publisher | Should -BeNullOrEmpty
        Get-DictionaryEntry -Removed | Add-DictionaryEntry
        (Get-DictionaryEntry Suhrkamp Publisher).IsBuiltIn | Should -BeTrue
    }

    It 'removes nothing under -WhatIf' {
        Remove-DictionaryEntry Zork Publisher -WhatIf
        Get-DictionaryEntry -UserDefined | Should -HaveCount 3
    }

    It 'reports an entry that is not there and removes the rest' {
        Remove-DictionaryEntry Frobozz, Zork -Dictionary Publisher -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors.FullyQualifiedErrorId | Should -BeLike 'DictionaryEntryNotFound*'
        Get-DictionaryEntry -UserDefined | Should -HaveCount 2
    }
}
