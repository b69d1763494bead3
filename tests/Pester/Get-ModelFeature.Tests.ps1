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
}
