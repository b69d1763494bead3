BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-SequenceModel' {
    It 'gives the model that labels references' {
        $result = 'Nature 171, 737 (1953)' | Invoke-Viterbi -Model (Get-SequenceModel)
        $result.Labels | Should -Be 'journal', 'volume', 'other', 'pages', 'other', 'date', 'other'
    }
}
