BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:Title = 'Reading Reference Lists with Sequence Models'
}

Describe 'Get-DocumentHeader' {
    It 'gives the record of a paper itself' {
        $header = Get-DocumentHeader "$Root/samples/paper.pdf"
        $header.Title | Should -BeExactly $Title
        $header.Authors.Family | Should -Be 'Example', 'Sample'
        $header.Authors[1].Affiliations.Institution | Should -Be 'University of Bonn'
        $header.Abstract | Should -BeLike 'A reference list is written*are real.'
        $header.Keywords | Should -Be 'reference parsing', 'hidden Markov models', 'conditional random fields'
        $header.Doi | Should -BeNullOrEmpty
        $header.Source.Page | Should -Be 1
    }

    It 'takes the output of Get-ChildItem, and exports' {
        Get-ChildItem "$Root/samples/*.pdf" | Get-DocumentHeader | Export-Reference -Format CslJson | ConvertFrom-Json |
            Select-Object -ExpandProperty title | Should -Contain $Title
    }

    It 'is the header of a TEI file' {
        $tei = [xml] (Get-DocumentHeader "$Root/samples/paper.pdf" | Export-Reference -Format Tei | Out-String)
        $tei.TEI.teiHeader.fileDesc.titleStmt.title.InnerText | Should -BeExactly $Title
    }

    It 'reports a damaged file, warns of a list, passes over a table, and reads the rest of the folder' {
        $folder = New-Item (Join-Path $TestDrive papers) -ItemType Directory
        Set-Content "$folder/a.pdf" '%PDF-1.4 cut short'
        Copy-Item "$Root/samples/paper.pdf", "$Root/samples/references.txt", "$Root/samples/reading-list.csv" $folder
        $quietly = @{ ErrorAction = 'SilentlyContinue'; WarningAction = 'SilentlyContinue' }
        $headers = Get-DocumentHeader $folder -ErrorVariable problems -WarningVariable warnings @quietly
        $headers.Title | Should -BeExactly $Title
        $problems.FullyQualifiedErrorId | Should -BeLike 'TruncatedPdf,*'
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike '*references.txt: No title or authors were found.'
    }

    It 'does not depend on a culture with a minus sign of its own' {
        $expected = (Get-DocumentHeader "$Root/samples/paper.pdf").Confidence
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'sv-SE'
            (Get-DocumentHeader "$Root/samples/paper.pdf").Confidence | Should -Be $expected
        }
        finally {
            [cultureinfo]::CurrentCulture = $culture
        }
    }
}
