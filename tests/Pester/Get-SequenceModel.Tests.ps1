BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-SequenceModel' {
    It 'gives the model that labels references' {
        ('Nature 171, 737 (1953)' | Invoke-Viterbi -Model (Get-SequenceModel)).Labels | Should -Be 'journal', 'volume', 'other', 'pages', 'other', 'date', 'other'
    }
}
