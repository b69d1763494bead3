BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-ModelFeature' {
    It 'lists the weights for a label, strongest first' {
        $model = @{ Tokens = 'the', 'cat', 'the', 'dog'; Labels = 'article', 'noun', 'article', 'noun' } |
            New-CrfModel -Algorithm MaxEnt -Template "$Root/samples/training/words.template"
        $features = $model | Get-ModelFeature -Label article -Top 4
        $features.Label | Should -Be (@('article') * 4)
        $features.Feature | Should -Contain 'u:word=the'
        [Math]::Abs($features[0].Weight) | Should -BeGreaterOrEqual ([Math]::Abs($features[3].Weight))
    }

    It 'names the labels when given another' {
        { Get-ModelFeature BuiltIn -Label colour -ErrorAction Stop } | Should -Throw "*no label 'colour'*author*"
    }

    It 'takes a label in any case' {
        (Get-ModelFeature BuiltIn -Label Journal -Top 1).Label | Should -BeExactly 'journal'
    }

    It 'says why an HMM or a serialised model will not do' {
        $hmm = Import-TaggedReference "$Root/samples/training/tagged.xml" | New-HmmModel
        $hmm | Export-SequenceModel "$TestDrive/hmm.mxm"
        { Get-ModelFeature (Resolve-Path "$TestDrive/hmm.mxm") } | Should -Throw '*from New-CrfModel*HMM*'
        $hmm | Export-Clixml "$TestDrive/hmm.xml"
        { Get-ModelFeature (Import-Clixml "$TestDrive/hmm.xml") } | Should -Throw '*Export-SequenceModel*'
    }
}
