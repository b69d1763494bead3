BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:Corpus = Import-TaggedReference "$Root/samples/training/tagged.xml"
}

Describe 'Export-TaggedReference' {
    It 'writes <Name> in the format of its extension, and reads it back' -ForEach @(
        @{ Name = 'a.txt'; Sign = '*<author>*' }, @{ Name = 'a.XML'; Sign = '*<sequence>*' }
        @{ Name = 'a.tei.xml'; Sign = '*<bibl>*' }, @{ Name = 'a.conll'; Sign = 'Rabiner author*' }
    ) {
        $Corpus | Export-TaggedReference "$TestDrive/$Name"
        Get-Content "$TestDrive/$Name" -Raw | Should -BeLike $Sign
        $copy = Import-TaggedReference "$TestDrive/$Name"
        "$($copy.Tokens) $($copy.Labels)" | Should -BeExactly "$($Corpus.Tokens) $($Corpus.Labels)"
    }

    It 'writes the labels of a model, of a parsed reference and of an object' {
        $model = $Corpus | New-HmmModel
        $result = 'Turing, A. M. (1950).' | Invoke-Viterbi -Model $model
        ($result | Export-TaggedReference -Format Columns)[0] | Should -Be "Turing $($result.Labels[0])"
        $lines = Get-Reference "$Root/samples/reading-list.csv" | Export-TaggedReference -Format Cora
        $lines | Select-Object -First 1 | Should -BeLike '*<date>1948</date>*'
        @{ Tokens = 'a', 'b'; Labels = 'X', 'Y' } | Export-TaggedReference -Format Columns | Should -Be 'a X', 'b Y', ''
    }

    It 'leaves the old file under -WhatIf, under -NoClobber, and when nothing could be written' {
        Set-Content "$TestDrive/old.xml" 'old'
        $Corpus | Export-TaggedReference "$TestDrive/old.xml" -WhatIf
        { $Corpus | Export-TaggedReference "$TestDrive/old.xml" -NoClobber } | Should -Throw -ErrorId 'FileExists,*'
        'no labels' | Export-TaggedReference "$TestDrive/old.xml" -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors.Exception.Id | Should -Be 'Unlabelled'
        Get-Content "$TestDrive/old.xml" | Should -Be 'old'
    }

    It 'keeps the columns of sequences and results that came from a job' {
        Set-Content "$TestDrive/pos.conll" 'the x DET', 'man y NOUN'
        $copies = Start-Job -ArgumentList $Root, "$TestDrive/pos.conll" {
            Import-Module "$($args[0])/MetaExtract.psd1"
            $sequence = Import-TaggedReference $args[1]
            $sequence
            $oneState = New-HmmModel -State one -Symbol the, man -Start 1 -Transition 1 -Emission 0.5, 0.5
            $sequence | Invoke-Viterbi -Model $oneState
        } | Receive-Job -Wait -AutoRemoveJob
        $rows = $copies | Export-TaggedReference -Format Columns
        $rows | Should -Be 'the x DET', 'man y NOUN', '', 'the x one', 'man y one', ''
    }

    It 'takes text with its labels' {
        $line = @{ Text = 'Kuhn 1962'; Labels = 'author', 'date' } | Export-TaggedReference -Format Cora
        $line | Should -Be '<author> Kuhn </author> <date> 1962 </date>'
    }
}
