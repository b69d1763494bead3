BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:tagged = Import-TaggedReference "$Root/samples/training/tagged.xml"
}

Describe 'New-CrfModel' {
    It 'trains a <_> that labels its training data' -ForEach 'Crf', 'Perceptron', 'Memm', 'MaxEnt' {
        $model = $tagged | New-CrfModel -Algorithm $_
        $model.Algorithm | Should -Be $_
        ($tagged | Invoke-Viterbi -Model $model | Measure-LabelAccuracy).TokenAccuracy | Should -BeGreaterThan 0.97
    }

    It 'writes the training log to the verbose stream' {
        $output = $tagged | New-CrfModel -MaxIteration 2 -Verbose 4>&1
        $log = $output | Where-Object { $_ -is [Management.Automation.VerboseRecord] }
        $log.Count | Should -Be 3
        $log[0].Message | Should -BeLike "nb train: $($tagged.Count), nb labels: *"
        $log[2].Message | Should -Match '^\[ +2\] obj=.* act=.* err=.*%/.*% time='
    }

    It 'goes on from the built-in model' {
        $model = $tagged | New-CrfModel -BaseModel BuiltIn
        $model.FeatureCount | Should -BeGreaterThan (Get-SequenceModel).FeatureCount
        ('Aad G et al. Phys. Lett. B 716 (2012) 1' | ConvertTo-Reference -Model $model).Volume | Should -Be '716'
    }

    It 'learns corrections, and warns of one that another contradicts' {
        $text = 'Orrin', 'Vale', '.', '1999'
        $first = @{ Tokens = $text; Labels = 'title', 'title', 'other', 'date' }
        $second = @{ Tokens = $text; Labels = 'publisher', 'publisher', 'other', 'date' }

        $model = $first | New-CrfModel -BaseModel BuiltIn -WarningVariable none
        ('Orrin Vale . 1999' | ConvertTo-Reference -Model $model).Title | Should -Be 'Orrin Vale'
        $none | Should -BeNullOrEmpty

        $null = $first, $second | New-CrfModel -BaseModel BuiltIn -WarningVariable one -WarningAction SilentlyContinue
        $one | Should -HaveCount 1
        $one.Message | Should -BeLike "A later correction labels 'Orrin Vale . 1999' differently*"
    }

    It 'learns a correction of a text with markup, whatever its case, accents and spaces' {
        $fields = '<series>&lt;i&gt;Nature&lt;/i&gt;</series> <edition>12</edition>, <report>45</report> (1999)'
        Set-Content "$TestDrive/corrections.xml" "<dataset><sequence>$fields</sequence></dataset>"
        $model = Import-TaggedReference "$TestDrive/corrections.xml" | New-CrfModel -BaseModel BuiltIn
        $texts = '<i>Nature</i> 12, 45 (1999)', "NAT`u{DA}RE  12,45 (1999)"
        foreach ($parsed in $texts | ConvertTo-Reference -Model $model) {
            $parsed.Spans.Label | Should -Be 'series', 'edition', 'report'
        }
    }

    It 'refuses a cautious update of nothing' {
        { $tagged | New-CrfModel -Update Cautious } | Should -Throw -ErrorId 'InvalidOption,*'
    }

    It 'has a Train method that takes an array, a list or a lazy sequence' {
        $array = [MetaExtract.Sequences.TokenSequence[]] $tagged[0..2]
        $list = [Collections.Generic.List[MetaExtract.Sequences.TokenSequence]] $array
        $lazy = [Linq.Enumerable]::Distinct($array)
        $expected = ($array | New-CrfModel).FeatureCount
        foreach ($sequences in $array, $list, $lazy) {
            [MetaExtract.Crf.CrfModel]::Train($sequences).FeatureCount | Should -Be $expected
        }
    }

    It 'reports a sequence without labels, and trains on the rest' {
        $model = 'no labels', $tagged[0] | New-CrfModel -ErrorAction SilentlyContinue -ErrorVariable failures
        $model.Labels | Should -Contain 'author'
        $failures.FullyQualifiedErrorId | Should -BeLike 'MissingLabels,*'
    }

    It 'refuses an empty training set' {
        { @() | New-CrfModel } | Should -Throw -ErrorId 'EmptyTrainingSet,*'
    }

    It 'names the line of a template that reads a missing column' {
        Set-Content "$TestDrive/wide.template" 'B', 'U:%x[0,3]'
        $training = { $tagged | New-CrfModel -Template "$TestDrive/wide.template" }
        $training | Should -Throw '*Line 2 of *wide.template*column 3*'
    }

    It 'stops when its pipeline is stopped' {
        $session = [powershell]::Create()
        $endless = 'Import-Module $args[0]; @($args[1]) * 30 | New-CrfModel -L2 0.0001 -MaxIteration 100000'
        $null = $session.AddScript($endless).AddArgument("$Root/MetaExtract.psd1").AddArgument($tagged)
        $running = $session.BeginInvoke()
        while (-not $running.IsCompleted -and -not ($session.Streams.Progress.StatusDescription -like '*obj=*')) {
            Start-Sleep -Milliseconds 10
        }
        $session.Stop()
        $session.InvocationStateInfo.State | Should -Be 'Stopped'
        $session.Dispose()
    }
}
