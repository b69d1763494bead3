BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-Reference' {
    It 'gives the corrections as they were labelled' {
        $records = Import-Reference "$Root/samples/corrections.xml"
        $records.Title | Should -Be 'The Structure of Scientific Revolutions', 'Pedagogia do oprimido'
        $records.Confidence | Should -Be 1, 1
    }

    It 'takes a map of headers, and keeps the other columns' {
        Set-Content "$TestDrive/shelf.csv" 'Work,Year,Shelf', 'Tides,1999,B2'
        $record = Import-Reference "$TestDrive/shelf.csv" -ColumnMap @{ title = 'Work' }
        $record.Title, $record.Year, $record.Extra.Shelf | Should -Be 'Tides', 1999, 'B2'
    }

    It 'refuses a map whose key is no property' {
        { Import-Reference "$Root/samples/corrections.xml" -ColumnMap @{ Titel = 'Work' } } |
            Should -Throw -ErrorId 'UnknownProperty,*'
    }

    It 'goes on after a file that it cannot read' {
        $paths = "$Root/samples/paper.pdf", "$Root/samples/corrections.xml"
        Import-Reference $paths -ErrorAction SilentlyContinue -ErrorVariable failures | Should -HaveCount 2
        $failures[0].Exception.Message | Should -BeLike '*paper.pdf*Get-Reference*'
    }
}
