BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:coins = @{ State = 'one', 'two'; Symbol = 'H', 'T'; Start = 0.3, 0.7; Transition = (1, 0), (0, 1) }
}

Describe 'Optimize-HmmModel' {
    It 'takes one step of the three-coin example, and logs the likelihood' {
        $first = New-HmmModel @coins -Emission (0.3, 0.7), (0.6, 0.4)
        $trials = 'HHH', 'TTT', 'HHH', 'TTT', 'HHH'
        $before, $after, $model = $trials |
            Optimize-HmmModel -Model $first -Method BaumWelch -MaxIteration 1 -Verbose 4>&1
        $biases = $model.Start.one, $model.Emissions.one.H, $model.Emissions.two.H
        $biases | ForEach-Object { [Math]::Round($_, 4) } | Should -Be 0.3092, 0.0987, 0.8244
        "$before", "$after" | Should -Match 'Iteration [01]: log-likelihood -\d'
    }

    It 'does not take a slow escape from a saddle point for convergence' {
        $first = New-HmmModel @coins -Emission (0.7001, 0.2999), (0.7, 0.3)
        ('HHH', 'TTT', 'HHH', 'TTT' | Optimize-HmmModel -Model $first).Emissions.one.H | Should -BeGreaterThan 0.9999
    }

    It 'finds Gaussian states from a seed by <_>' -ForEach 'BaumWelch', 'SegmentalKMeans' {
        $model = 1, 2, 3, 2, 101, 103, 102, 102 | Optimize-HmmModel -StateCount 2 -Seed 5 -Method $_
        $model.Means.Values | ForEach-Object { [Math]::Round($_[0], 6) } | Sort-Object | Should -Be 2, 102
    }

    It 'reports an impossible sequence, and learns from the rest' {
        $first = New-HmmModel @coins -Emission (1, 0), (0, 1)
        $model = 'HH', 'HT', 'TT' | Optimize-HmmModel -Model $first -ErrorVariable faults -ErrorAction SilentlyContinue
        "$faults" | Should -BeLike "Sequence 2: *token 2, 'T'*"
        $model.Start.one | Should -Be 0.5
    }

    It 'reports a sequence with a gap, and learns from the rest' {
        $series = (1, 3), (2, [double]::NaN), (1, 3)
        $model = $series | Optimize-HmmModel -StateCount 1 -ErrorVariable faults -ErrorAction SilentlyContinue
        "$faults" | Should -BeLike 'Sequence 2: Observation 2*'
        $model.Means.S1 | Should -Be 2
    }

    It 'refuses no input, and a singular covariance' {
        { @() | Optimize-HmmModel -StateCount 2 } | Should -Throw -ErrorId 'EmptyTrainingSet,*'
        { 1, 1, 1 | Optimize-HmmModel -StateCount 2 } | Should -Throw -ErrorId 'SingularCovariance,*'
        (1, 1, 1 | Optimize-HmmModel -StateCount 1 -AddedVariance 0.5).Covariances.S1[0][0] | Should -Be 0.5
    }

    It 'stops at Ctrl+C' {
        $endless = "'a b a c' | Optimize-HmmModel -StateCount 2 -MaxIteration 2e9 -Tolerance 0"
        $shell = [powershell]::Create().AddScript("Import-Module '$Root/MetaExtract.psd1'; $endless")
        $run = $shell.BeginInvoke()
        while (-not $run.IsCompleted -and $shell.Streams.Progress.Count -eq 0) { Start-Sleep -Milliseconds 20 }
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        $shell.Dispose()
    }
}
