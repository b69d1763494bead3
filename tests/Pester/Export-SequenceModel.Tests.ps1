BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:tagged = Import-TaggedReference "$Root/samples/training/tagged.xml"
    $script:model = $tagged | New-CrfModel -Template "$Root/samples/training/words.template"
}

Describe 'Export-SequenceModel' {
    It 'writes <Name>, which gives the same labels' -ForEach @(
        @{ Name = 'mine.mxm'; Start = 'MXMODEL*' }
        @{ Name = 'mine.WAPITI'; Start = '#mdl#2#*' }
    ) {
        Export-SequenceModel -Model $model -Path "$TestDrive/$Name"
        Get-Content "$TestDrive/$Name" -TotalCount 1 | Should -BeLike $Start
        $opened = Import-SequenceModel "$TestDrive/$Name"
        ($tagged | Invoke-Viterbi -Model $opened).Labels | Should -Be ($tagged | Invoke-Viterbi -Model $model).Labels
    }

    It 'leaves a file alone under -NoClobber and -WhatIf' {
        Set-Content "$TestDrive/old.mxm" 'old'
        { $model | Export-SequenceModel "$TestDrive/old.mxm" -NoClobber } | Should -Throw -ErrorId 'FileExists,*'
        $model | Export-SequenceModel "$TestDrive/old.mxm" -WhatIf
        Get-Content "$TestDrive/old.mxm" | Should -Be 'old'
    }

    It 'refuses two models for one file' {
        { $model, $model | Export-SequenceModel "$TestDrive/two.mxm" } | Should -Throw -ErrorId 'NotOneModel,*'
    }

    It 'takes the model and the path in either order' {
        Export-SequenceModel $model "$TestDrive/first.mxm"
        Export-SequenceModel "$TestDrive/second.mxm" $model
        Export-SequenceModel $model -Path "$TestDrive/third.mxm"
        Export-SequenceModel -Model $model "$TestDrive/fourth.mxm"
        foreach ($saved in 'first', 'second', 'third', 'fourth') {
            "$(Import-SequenceModel "$TestDrive/$saved.mxm")" | Should -Be "$model"
        }
    }
}
