BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:coins = @{ State = 'one', 'two'; Symbol = 'H', 'T'; Start = 0.3, 0.7; Transition = (1, 0), (0, 1) }
}

Describe 'Invoke-ForwardBackward' {
    It 'gives the likelihood, the marginals and the posterior decoding' {
        $result = 'TTT' | Invoke-ForwardBackward -Model (New-HmmModel @coins -Emission (0.3, 0.7), (0.6, 0.4))
        [Math]::Round($result.Likelihood, 10) | Should -Be 0.1477
        [Math]::Round($result.Marginals[2].one, 4) | Should -Be 0.6967
        $result.Labels | Should -Be 'one', 'one', 'one'
    }

    It 'reports an impossible sequence, and goes on' {
        $certain = New-HmmModel @coins -Emission (1, 0), (0, 1)
        $result = 'HT', 'HH' |
            Invoke-ForwardBackward -Model $certain -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults.FullyQualifiedErrorId | Should -BeLike 'ImpossibleSequence,*'
        $result.Text | Should -Be 'H H'
    }
}
