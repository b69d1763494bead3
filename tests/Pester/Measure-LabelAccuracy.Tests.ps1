BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:model = New-HmmModel -State a, b -Symbol x, y -Start 0.5, 0.5 -Transition (0.5, 0.5), (0.5, 0.5) -Emission (0.9, 0.1), (0.1, 0.9)
    $script:tagged = @{ Tokens = 'x', 'y'; Labels = 'a', 'b' }, @{ Tokens = 'x', 'y'; Labels = 'a', 'a' }
}

Describe 'Measure-LabelAccuracy' {
    It 'gives one report from <Source>' -ForEach @(
        @{ Source = 'Viterbi'; Results = { $tagged | Invoke-Viterbi -Model $model } }
        @{ Source = 'the best of several paths'; Results = { $tagged | Invoke-Viterbi -Model $model -Top 3 } }
        @{ Source = 'posterior decoding'; Results = { $tagged | Invoke-ForwardBackward -Model $model } }
        @{ Source = 'results that came back from a job'; Results = { $tagged | Invoke-Viterbi -Model $model -Top 2 | ConvertTo-CliXml | ConvertFrom-CliXml } }
        @{ Source = 'hashtables'; Results = { $tagged | ForEach-Object { @{ TrueLabels = $_.Labels; Labels = 'a', 'b' } } } }
    ) {
        $report = & $Results | Measure-LabelAccuracy
        $report.TokenAccuracy, $report.SequenceAccuracy, $report.FieldF1, $report.Confusion.a.b | Should -Be 0.75, 0.5, (4 / 7), 1
        $report.Labels.Support | Should -Be 3, 1
    }

    It 'reports input that it cannot measure, and measures the rest' {
        $inputs = @(Import-TaggedReference "$Root/samples/training/tagged.xml" | Select-Object -First 1) + ('x', $tagged[0] | Invoke-Viterbi -Model $model)
        ($inputs | Measure-LabelAccuracy -ErrorVariable faults -ErrorAction SilentlyContinue).TokenCount | Should -Be 2
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be 'NotALabelling', 'NoTrueLabels'
    }

    It 'refuses to measure nothing' {
        { @() | Measure-LabelAccuracy } | Should -Throw -ErrorId 'NothingToMeasure,*'
    }

    It 'keeps its rows when it comes from a job' {
        $copy = [Management.Automation.PSSerializer]::Serialize((@{ Labels = 'a', 'a'; TrueLabels = 'a', 'b' } | Measure-LabelAccuracy), 1)
        [Management.Automation.PSSerializer]::Deserialize($copy).Labels.Precision | Should -Be 0.5, 0
    }
}
