BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:Paper = "$Root/samples/paper.pdf"
}

Describe 'Get-DocumentLine' {
    It 'shows the entries that Get-Reference gives for <_>' -ForEach 'paper.pdf', 'references.txt', 'reading-list.csv' {
        $entries = Get-DocumentLine "$Root/samples/$_" | Where-Object Role -EQ Reference | Group-Object Entry
        $references = Get-Reference "$Root/samples/$_"
        $entries | Should -HaveCount $references.Count
        $entries.ForEach{ $_.Group[0].Line ?? $_.Group[0].Page } |
            Should -Be $references.ForEach{ $_.Source.Line ?? $_.Source.Page }
    }

    It 'gives each line of a text file once, with its number' {
        $path = Join-Path $TestDrive list.txt
        $book = 'Kuhn, T. S. (1962). The structure of scientific revolutions. Chicago: University of Chicago Press.'
        Set-Content $path 'Reading list', '', $book, 'Last updated 2024-03-01'
        $lines = Get-DocumentLine $path
        $lines.Text | Should -BeExactly 'Reading list', $book, 'Last updated 2024-03-01'
        $lines.Line | Should -Be 1, 3, 4
        $lines.Role | Should -Be 'Heading', 'Reference', 'Other'
        $lines.Path | Select-Object -Unique | Should -Be $path
    }

    It 'gives reasons that stand in the source code' {
        $files = Get-ChildItem "$Root/src/MetaExtract.Core" -Recurse -Filter *.cs
        $reasons = (Get-DocumentLine "$Root/samples").Reason | Sort-Object -Unique
        $reasons.Count | Should -BeGreaterThan 5
        $reasons.Where{ -not ($files | Select-String -SimpleMatch "`"$_`"" -List) } | Should -BeNullOrEmpty
    }

    It 'shows the place, the role, the reason and the text' {
        $view = Get-DocumentLine $Paper | Where-Object Text -Match 'References$' | Out-String -Width 120
        $view | Should -Match 'p\. \d Heading +Zones model: the heading of a list +.*References'
    }

    It 'takes a column, and shows the rows of a table that lacks it before the error' {
        $table = "$Root/samples/reading-list.csv"
        $lines = Get-DocumentLine $table -Column Missing -ErrorVariable problems -ErrorAction SilentlyContinue
        $lines.Reason | Select-Object -Unique | Should -Be 'Table: the sheet lacks the column'
        $problems.FullyQualifiedErrorId | Should -BeLike 'ColumnNotFound,*'
    }

    It 'takes the output of Get-ChildItem, reports a damaged file, and reads the rest' {
        $folder = New-Item (Join-Path $TestDrive papers) -ItemType Directory
        Set-Content "$folder/a.pdf" '%PDF-1.4 cut short'
        Copy-Item $Paper $folder
        $lines = Get-ChildItem $folder | Get-DocumentLine -ErrorVariable problems -ErrorAction SilentlyContinue
        $lines.Text | Should -BeExactly (Get-DocumentLine $Paper).Text
        $problems.FullyQualifiedErrorId | Should -BeLike 'TruncatedPdf,*'
    }

    It 'stops early in a long list' {
        $path = Join-Path $TestDrive long.txt
        Set-Content $path (1..20000).ForEach{ "[$_] Turing, A. M. (1950). Computing machinery. Mind, 59, 433-460." }
        (Get-DocumentLine $path | Select-Object -First 3).Entry | Should -Be 1, 2, 3
    }

    It 'shows the lines that gave the header' {
        $lines = Get-DocumentLine "$Root/samples/paper.pdf" -Header
        $title = $lines | Where-Object Role -EQ Title
        $title.Text -join ' ' | Should -Be (Get-DocumentHeader "$Root/samples/paper.pdf").Title
        $lines.Where{ -not $_.Reason } | Should -BeNullOrEmpty
    }
}
