BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $chain = @{ State = 'a', 'b'; Start = 0.5, 0.5; Transition = (0.75, 0.25), (0.25, 0.75) }
    $script:letters = New-HmmModel @chain -Symbol x, y -Emission (0.9, 0.1), (0.1, 0.9)
    $script:dice = New-HmmModel @chain -Symbol 1, 6 -Emission (0.9, 0.1), (0.1, 0.9)
    $script:line = New-HmmModel @chain -Mean 0, 5 -Covariance 1, 1
    $script:plane = New-HmmModel @chain -Mean (0, 0), (5, 5) -Covariance 1, 1
}

Describe 'Invoke-Viterbi' {
    It 'reads <Form>' -ForEach @(
        @{ Form = 'a string'; Model = 'letters'; Items = 'x x y', '', 'y'; Labels = 'aab', 'b' }
        @{ Form = 'a string of one-letter symbols'; Model = 'letters'; Items = 'xxy'; Labels = 'aab' }
        @{ Form = 'arrays of tokens'; Model = 'letters'; Items = ('x', 'y'), ('y', 'y'); Labels = 'ab', 'bb' }
        @{ Form = 'an array of strings'; Model = 'letters'; Items = , ('x y', 'y y'); Labels = 'ab', 'bb' }
        @{ Form = 'an object'; Model = 'letters'; Items = [pscustomobject] @{ Tokens = 'y', 'x' }; Labels = 'ba' }
        @{ Form = 'numbers as symbols'; Model = 'dice'; Items = , ((1, 6), (6, 6)); Labels = 'ab', 'bb' }
        @{ Form = 'a series of numbers'; Model = 'line'; Items = 0.1, 5, 4.5; Labels = 'abb' }
        @{ Form = 'numbers in a string'; Model = 'line'; Items = '-0.1 5e0'; Labels = 'ab' }
        @{ Form = 'a series of vectors'; Model = 'plane'; Items = (0, 1), (5, 4); Labels = 'ab' }
        @{
            Form = 'arrays of vectors'; Model = 'plane'
            Items = ((0, 1), (5, 4)), ((5, 5), (4, 4)); Labels = 'ab', 'bb'
        }
    ) {
        $results = $Items | Invoke-Viterbi -Model (Get-Variable $Model -ValueOnly)
        $results | ForEach-Object { -join $_.Labels } | Should -Be $Labels
    }

    It 'gives the score, and the true labels where there are any' {
        $result = @{ Tokens = 'x', 'y'; Labels = 'a', 'a' } | Invoke-Viterbi -Model $letters
        $result.TrueLabels | Should -Be 'a', 'a'
        [Math]::Abs($result.Score - [Math]::Log(0.5 * 0.9 * 0.25 * 0.9)) | Should -BeLessThan 1e-12
        (Invoke-Viterbi 'x' -Model $letters).TrueLabels | Should -BeNullOrEmpty
    }

    It 'gives the best paths in order, and fewer in a beam' {
        $paths = 'x y' | Invoke-Viterbi -Model $letters -Top 9
        $paths.Ranking | Should -Be 1, 2, 3, 4
        $paths[0, 3] | ForEach-Object { -join $_.Labels } | Should -Be 'ab', 'ba'
        'x y' | Invoke-Viterbi -Model $letters -Top 9 -BeamWidth 1 | Should -HaveCount 1
    }

    It 'labels tagged references and results that came back from a job as it does the originals' {
        $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml" | Select-Object -First 3
        $model = $tagged | New-HmmModel -Emission Word
        $results = $tagged | Invoke-Viterbi -Model $model
        foreach ($original in $tagged, $results) {
            $again = $original | ConvertTo-CliXml | ConvertFrom-CliXml | Invoke-Viterbi -Model $model
            $again.Score | Should -Be $results.Score
            $again.TrueLabels | Should -Be $tagged.Labels
        }
    }

    It 'reports each bad input by its number, and goes on' {
        $given = 'x q', (Get-Item $Root), @{ Tokens = 'x'; Labels = 'a', 'b' }, ('x', $null), 'y'
        $results = $given | Invoke-Viterbi -Model $letters -ErrorVariable faults -ErrorAction SilentlyContinue
        $results.Labels | Should -Be 'b'
        $ids = $faults.FullyQualifiedErrorId -replace ',.*'
        $ids | Should -Be 'UnknownSymbol', 'NotASequence', 'LengthMismatch', 'NotASequence'
        $faults.Exception.Message -replace ':.*' | Should -Be 'Sequence 1', 'Sequence 2', 'Sequence 3', 'Sequence 4'
    }
}
