BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The module' {
    It 'has the version of its assemblies' {
        (Get-Module MetaExtract).Version.ToString() | Should -Be ([MetaExtract.InputException].Assembly.GetName().Version.ToString(3))
    }

    It 'imports without a word in a new process' {
        Invoke-PowerShell -Command "Import-Module '$Root/MetaExtract.psd1' *>&1" | Should -BeNullOrEmpty
    }
}
