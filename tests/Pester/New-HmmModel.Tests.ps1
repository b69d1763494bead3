BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:tagged = Import-TaggedReference "$Root/samples/training/tagged.xml"
}

Describe 'New-HmmModel from tagged sequences' {
    It 'has matrices that are read by name' {
        $model = $tagged | New-HmmModel
        $model.Symbols | Should -HaveCount 24
        $model.Start.author | Should -BeGreaterThan 0.5
        $model.Emissions['author']['initial'] | Should -BeGreaterThan $model.Emissions.title.initial
        $model.Transitions.title.title | Should -BeGreaterThan 0.5
        $model.FieldTransitions.title.title | Should -Be 0
    }

    It 'passes its options on' {
        $sequence = @{ Tokens = 'x', 'x', 'y'; Labels = 'a', 'a', 'b' }
        $model = $sequence |
            New-HmmModel -Order 2 -Emission token -Smoothing AbsoluteDiscount -Discount 0.25 -NoEndState
        $model.Order, $model.Emission, $model.End, $model.Emissions.a.x | Should -Be 2, 'Token', $null, 0.875
    }

    It 'counts Gaussians from labelled numbers' {
        $model = [pscustomobject] @{ Vectors = 1, 3, 10, 14; Labels = 'a', 'a', 'b', 'b' } | New-HmmModel
        $model.Means.b[0], $model.Covariances.b[0][0] | Should -Be 12, 4
    }

    It 'reports a sequence without labels, and learns from the rest' {
        $model = @('no labels here') + $tagged | New-HmmModel -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults.FullyQualifiedErrorId | Should -BeLike 'NoLabels,*'
        $model.States | Should -Contain 'author'
    }

    It 'refuses an empty training set and an unknown emission' {
        { @() | New-HmmModel } | Should -Throw -ErrorId 'EmptyTrainingSet,*'
        { $tagged | New-HmmModel -Emission Letters } | Should -Throw '*Taxonomy, Word, Token, Gaussian*'
    }

    It 'warns when the taxonomy cannot tell the tokens apart' {
        $tosses = @{ Tokens = 'H', 'T'; Labels = 'a', 'b' }
        $null = $tosses | New-HmmModel -WarningVariable warned -WarningAction SilentlyContinue
        $warned | Should -BeLike '*-Emission Token*'
    }

    It 'completes the kinds of emission' {
        (TabExpansion2 'New-HmmModel -Emission T').CompletionMatches.CompletionText | Should -Be 'Taxonomy', 'Token'
    }
}

Describe 'New-HmmModel from given matrices' {
    It 'takes <Form>' -ForEach @(
        @{ Form = 'arrays'; Given = @{
                State = 'a', 'b'; Symbol = 'x', 'y'; Start = 1, 0
                Transition = (0.75, 0.25), (0, 1); Emission = (0.5, 0.5), (0, 1)
            }
        }
        @{ Form = 'hashtables without their zeros'; Given = @{
                Start      = @{ a = 1 }
                Transition = @{ a = @{ a = 0.75; b = 0.25 }; b = @{ b = 1 } }
                Emission   = @{ a = @{ x = 0.5; y = 0.5 }; b = @{ y = 1 } }
            }
        }
        @{ Form = 'ordered tables of arrays, with numbers as text'; Given = @{
                Symbol     = 'x', 'y'
                Start      = '0', '1'
                Transition = [ordered] @{ b = 1, 0; a = '0.25', '0.75' }
                Emission   = @{ a = 0.5, 0.5; b = 0, 1 }
            }
        }
        @{ Form = 'objects from JSON'; Given = @{
                Start = '{"a":1}' | ConvertFrom-Json
                Transition = '{"a":{"a":0.75,"b":0.25},"b":{"b":1}}' | ConvertFrom-Json
                Emission = '[{"x":0.5,"y":0.5},{"y":1}]' | ConvertFrom-Json
            }
        }
    ) {
        $model = New-HmmModel @Given
        $model.Start.a, $model.Transitions.a.b, $model.Transitions.b.a | Should -Be 1, 0.25, 0
        $model.Emissions.a.x, $model.Emissions.b.y | Should -Be 0.5, 1
    }

    It 'takes a two-dimensional array, and numbers the states' {
        $grid = [double[, ]]::new(2, 2)
        $grid[0, 1] = $grid[1, 1] = 1
        (New-HmmModel -Start 1, 0 -Transition $grid -Emission $grid -Symbol x, y).Transitions.S1.S2 | Should -Be 1
    }

    It 'takes a single state' {
        (New-HmmModel -Start 1 -Transition 1 -Emission 0.25, 0.75 -Symbol x, y).Emissions.S1.y | Should -Be 0.75
    }

    It 'takes a covariance as a matrix, as variances or as one variance' {
        $chain = @{ Start = 1, 0, 0; Transition = (1, 0, 0), (0, 1, 0), (0, 0, 1) }
        $model = New-HmmModel @chain -Mean (0, 0), (1, 1), (2, 2) -Covariance ((2, 1), (1, 2)), (3, 4), 5
        $model.Covariances.Values | ForEach-Object { "$($_[0]) $($_[1])" } | Should -Be '2 1 1 2', '3 0 0 4', '5 0 0 5'
    }

    It 'builds a counted model again from its matrices' {
        $counted = $tagged | New-HmmModel
        $chain = @{ Start = $counted.Start; Transition = $counted.Transitions; End = $counted.End }
        $given = New-HmmModel @chain -Emission $counted.Emissions
        ($tagged | Invoke-Viterbi -Model $given).Score | Should -Be ($tagged | Invoke-Viterbi -Model $counted).Score
    }

    It 'names the place of <Message>' -ForEach @(
        @{ Change = @{ Transition = (0.5, 0.6), (0, 1) }; Message = "*from 'a'*sum to 1.1*" }
        @{ Change = @{ Transition = (1, 0), (1, 0, 0) }; Message = "-Transition, state 'b'*is 3, and must be 2*" }
        @{ Change = @{ Start = 'half', 0.5 }; Message = "-Start: 'half' is not a number*" }
        @{ Change = @{ Start = @{ c = 1 } }; Message = "-Start names 'c'*" }
        @{ Change = @{ State = $null; Start = @{ a = 1; b = 0 } }; Message = '*no order*-State*' }
        @{ Change = @{ Symbol = $null }; Message = '*with -Symbol*' }
        @{ Change = @{ Emission = $null }; Message = '*-Mean and -Covariance*' }
        @{ Change = @{ Emission = $null; Mean = 0, 1; Covariance = 1, 0 }; Message = "*state 'b' is singular*" }
    ) {
        $given = @{
            State = 'a', 'b'; Symbol = 'x', 'y'; Start = 1, 0
            Transition = (1, 0), (0, 1); Emission = (1, 0), (0, 1)
        }
        $Change.Keys | ForEach-Object { $given[$_] = $Change[$_] }
        { New-HmmModel @given } | Should -Throw $Message
    }
}
