BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-EmissionSymbol' {
    It 'gives each token with its symbol' {
        $expected = @(
            'Smith/pname', ',/comma', 'J/initial', './fullstop', '(/parentheses', '1990/pardate', ')/parentheses'
            'pp/pagelike', './fullstop', '3/purenumber'
        )
        'Smith, J. (1990)', ' ', 'pp. 3' | Get-EmissionSymbol | ForEach-Object ToString | Should -Be $expected
    }

    It 'keeps the labels of a tagged reference' {
        $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml" | Select-Object -First 1
        ($tagged | Get-EmissionSymbol).Label | Should -Be $tagged.Labels
    }

    It 'sees an addition to the dictionaries at once' {
        (Get-EmissionSymbol 'Qwyzzle').Symbol | Should -Be 'startcap'
        Add-DictionaryEntry 'Qwyzzle' FamilyName
        (Get-EmissionSymbol 'Qwyzzle').Symbol | Should -Be 'pname'
    }
}
