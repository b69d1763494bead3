BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-TaggedReference' {
    It 'gives tokens, labels and the source' {
        Set-Content "$TestDrive/CORA.TXT" 'Corpus', '<AUTHOR> Kuhn </AUTHOR> <date> 1962 </date>' -Encoding unicode
        $sequence = Get-Item "$TestDrive/CORA.TXT" | Import-TaggedReference
        $sequence.Tokens | Should -Be 'Kuhn', '1962'
        $sequence.Labels | Should -BeExactly 'author', 'date'
        $sequence.Source.Line | Should -Be 2
    }

    It 'names a bad record and reads the others' {
        Set-Content "$TestDrive/bad.txt" '<title> One </title>', '<title> Two', '<title> Three </title>'
        $read = Import-TaggedReference "$TestDrive/bad.txt" -ErrorVariable errors -ErrorAction SilentlyContinue
        $read.Text | Should -Be 'One', 'Three'
        "$errors" | Should -BeLike '*bad.txt, line 2: The tag <title> is not closed.'
    }

    It 'takes the format, the encoding and the lack of labels from the user' {
        Set-Content "$TestDrive/columns.txt" "<b> $([char]0x416)" -Encoding 1251
        $sequence = Import-TaggedReference "$TestDrive/columns.txt" -Format Columns -Encoding 1251 -NoLabel
        "$($sequence.Columns[0])" | Should -Be "<b> $([char]0x416)"
        $sequence.Labels | Should -BeNullOrEmpty
    }

    It 'warns of an empty file' {
        Set-Content "$TestDrive/empty.txt" ''
        Import-TaggedReference "$TestDrive/empty.txt" 3>&1 | Should -BeLike '*holds no sequences*'
    }

    It 'says that a plain list is not tagged' {
        $import = { Import-TaggedReference "$Root/samples/references.txt" -ErrorAction Stop }
        $import | Should -Throw '*references.txt*Get-Reference*' -ErrorId 'NotTagged,*'
    }
}
