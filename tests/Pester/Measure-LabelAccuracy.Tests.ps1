BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $matrices = @{ Start = 0.5, 0.5; Transition = (0.5, 0.5), (0.5, 0.5); Emission = (0.9, 0.1), (0.1, 0.9) }
    $script:model = New-HmmModel -State a, b -Symbol x, y @matrices
    $script:tagged = @{ Tokens = 'x', 'y'; Labels = 'a', 'b' }, @{ Tokens = 'x', 'y'; Labels = 'a', 'a' }
}

Describe 'Measure-LabelAccuracy' {
    It 'gives one report from <Source>' -ForEach @(
        @{ Source = 'Viterbi'; Results = { $tagged | Invoke-Viterbi -Model $model } }
        @{ Source = 'the best of several paths'; Results = { $tagged | Invoke-Viterbi -Model $model -Top 3 } }
        @{ Source = 'posterior decoding'; Results = { $tagged | Invoke-ForwardBackward -Model $model } }
        @{
            Source  = 'results that came back from a job'
            Results = { $tagged | Invoke-Viterbi -Model $model -Top 2 | ConvertTo-CliXml | ConvertFrom-CliXml }
        }
        @{ Source = 'hashtables'; Results = { $tagged.ForEach{ @{ TrueLabels = $_.Labels; Labels = 'a', 'b' } } } }
    ) {
        $report = & $Results | Measure-LabelAccuracy
        $report.TokenAccuracy, $report.SequenceAccuracy, $report.FieldF1 | Should -Be 0.75, 0.5, (4 / 7)
        $report.Confusion.a.b | Should -Be 1
        $report.Labels.Support | Should -Be 3, 1
    }

    It 'scores IOBES chunks by type' {
        $result = @{ TrueLabels = -split 'B-PER E-PER O S-LOC'; Labels = -split 'B-PER I-PER E-PER S-LOC' }
        $report = $result | Measure-LabelAccuracy
        $report.FieldF1 | Should -Be 0.5
        $report.Fields.Field | Should -Be 'LOC', 'PER'
        $report.Fields.F1 | Should -Be 1, 0
    }

    It 'reports input that it cannot measure, and measures the rest' {
        $unlabelled = Import-TaggedReference "$Root/samples/training/tagged.xml" | Select-Object -First 1
        $inputs = @($unlabelled) + ('x', $tagged[0] | Invoke-Viterbi -Model $model)
        $report = $inputs | Measure-LabelAccuracy -ErrorVariable faults -ErrorAction SilentlyContinue
        $report.TokenCount | Should -Be 2
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be 'NotALabelling', 'NoTrueLabels'
    }

    It 'refuses to measure nothing' {
        { @() | Measure-LabelAccuracy } | Should -Throw -ErrorId 'NothingToMeasure,*'
    }

    It 'keeps its rows when it comes from a job' {
        $report = @{ Labels = 'a', 'a'; TrueLabels = 'a', 'b' } | Measure-LabelAccuracy
        $copy = $report | ConvertTo-CliXml -Depth 1 | ConvertFrom-CliXml
        $copy.Labels.Precision | Should -Be 0.5, 0
        $copy.Fields.Support | Should -Be 1, 1
    }
}
