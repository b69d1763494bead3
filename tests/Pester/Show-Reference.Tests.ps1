BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $reference = 'Aad G et al. Phys. Lett. B 716 (2012) 1' | ConvertTo-Reference
    $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml"
}

Describe 'Show-Reference' {
    BeforeEach { $rendering, $noColor = $PSStyle.OutputRendering, $env:NO_COLOR }
    AfterEach { $PSStyle.OutputRendering, $env:NO_COLOR = $rendering, $noColor }

    It 'colours the text and changes none of it' {
        $PSStyle.OutputRendering = 'Ansi'
        $text, $legend = ($reference | Show-Reference) -split '\r?\n'
        $text | Should -Match '\e\[[\d;]+m716\e\[0m'
        $text -replace '\e\[[\d;]+m' | Should -BeExactly $reference.Text
        $legend | Should -Match 'volume'
    }

    It 'uses brackets under <Case>' -ForEach @(
        @{ Case = 'PlainText'; Style = 'PlainText'; Variable = $null; Switch = $false }
        @{ Case = 'NO_COLOR'; Style = 'Host'; Variable = '1'; Switch = $false }
        @{ Case = '-NoColor'; Style = 'Ansi'; Variable = $null; Switch = $true }
    ) {
        $PSStyle.OutputRendering, $env:NO_COLOR = $Style, $Variable
        $reference | Show-Reference -NoColor:$Switch | Should -Match '^[^\e]*\[volume: 716\][^\e]*$'
    }

    It 'shows tagged references and labellings' {
        $tagged[0] | Show-Reference -NoColor | Should -Match '\[author: '
        $result = 'A. Turing. Computing machinery. Mind, 1950.' | Invoke-Viterbi -Model ($tagged | New-HmmModel)
        $result | Show-Reference -NoColor | Should -Match "^\[$($result.Labels[0]): A"
    }

    It 'shows what was serialised as it shows the original' {
        $labelling = $tagged[0] | Invoke-Viterbi -Model ($tagged[1] | New-HmmModel)
        foreach ($live in $reference, $tagged[0], $labelling) {
            $copy = $live | ConvertTo-CliXml -Depth 1 | ConvertFrom-CliXml
            $copy | Show-Reference -NoColor | Should -BeExactly ($live | Show-Reference -NoColor)
        }
    }

    It 'reports what it cannot show, and goes on' {
        $bare = [MetaExtract.Sequences.TokenSequence]::FromText('bare')
        $shown = 5, $bare, $reference | Show-Reference -ErrorVariable failures -ErrorAction SilentlyContinue
        $shown | Should -HaveCount 1
        $failures.Exception.Id | Should -Be 'NotAReference', 'NoLabels'
    }
}
