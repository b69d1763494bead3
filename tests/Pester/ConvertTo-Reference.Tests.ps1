BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script:higgs = 'Aad G et al. Phys. Lett. B 716 (2012) 1'
}

Describe 'ConvertTo-Reference' {
    It 'gives the fields of a reference' {
        $reference = $higgs | ConvertTo-Reference
        $reference.Authors[0].Family, $reference.ContainerTitle | Should -Be 'Aad', 'Phys. Lett. B'
        $reference.Volume, $reference.Year, $reference.Pages | Should -Be '716', 2012, '1'
        $reference.Title | Should -BeNullOrEmpty
    }

    It 'gives a record that cannot be changed' {
        $reference = ConvertTo-Reference $higgs
        { $reference.Volume = '1' } | Should -Throw
        { $reference.Authors[0] = $null } | Should -Throw
    }

    It 'skips blank strings and keeps the others as they came' {
        $strings = '', " $higgs ", $null, "`u{00A0}`u{200B}", '???'
        ($strings | ConvertTo-Reference).Text | Should -BeExactly " $higgs ", '???'
    }

    It 'keeps the order on any number of threads' -ForEach 1, 3 {
        $lines = 1..3000 | ForEach-Object { "Aad G et al. Phys. Lett. B 716 (2012) $_" }
        ($lines | ConvertTo-Reference -ThrottleLimit $_).Text -join "`n" | Should -BeExactly ($lines -join "`n")
    }

    It 'gives each reference before it asks for the next of a slow source' {
        $events = [Collections.Generic.List[string]]::new()
        1..2 | ForEach-Object { $events.Add('in'); $higgs } |
            ConvertTo-Reference |
            ForEach-Object { $events.Add('out') }
        $events | Should -Be 'in', 'out', 'in', 'out'
    }

    It 'reports a string past the limit, and goes on' {
        $references = ('a' * 100001), $higgs | ConvertTo-Reference -ErrorAction SilentlyContinue -ErrorVariable failures
        $references.Text | Should -Be $higgs
        $failures.FullyQualifiedErrorId | Should -BeLike 'LimitExceeded,*'
    }

    It 'does not depend on the culture' {
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'tr-TR'
            $text = 'IRWIN I. INSULIN IN MICE. Lancet. 2001 APRIL 3;12:1-9. PMID: 42'
            $reference = $text | ConvertTo-Reference -ThrottleLimit 1
        }
        finally {
            [cultureinfo]::CurrentCulture = $culture
        }
        $reference.Date, $reference.Pmid | Should -Be '2001-04-03', '42'
    }

    It 'parses with a model that has the labels of another scheme' {
        $line = '<author> A. Smith. </author> <title> On cats. </title> <journal> Mind, </journal> ' +
        '<volume> 12(3), </volume> <pages> pp. 4-9, </pages> <date> 1990. </date>'
        Set-Content "$TestDrive/cora.txt" $line
        $model = Import-TaggedReference "$TestDrive/cora.txt" | New-CrfModel
        $reference = 'A. Smith. On cats. Mind, 12(3), pp. 4-9, 1990.' | ConvertTo-Reference -Model $model
        $reference.Title, $reference.Volume, $reference.Issue, $reference.Pages | Should -Be 'On cats', '12', '3', '4-9'
    }

    It 'takes the text of <Case>' -ForEach @(
        @{ Case = 'a row with a usual column'; Make = { 'Reference,Citation', "R1,$higgs" | ConvertFrom-Csv } }
        @{ Case = 'a row with one column'; Make = { [pscustomobject]@{ Werk = $higgs } } }
        @{ Case = 'a hashtable'; Make = { @{ Id = 1; Text = $higgs } } }
        @{ Case = 'a reference'; Make = { ConvertTo-Reference -Text $higgs } }
        @{ Case = 'a match in a file'; Make = { New-Item "$TestDrive/list.txt" -Value $higgs | Select-String Aad } }
    ) {
        (& $Make | ConvertTo-Reference).Text | Should -BeExactly $higgs
    }

    It 'refuses a file and a row without a plain column, and goes on' {
        $file = Get-Item "$Root/samples/references.txt"
        $references = $file, [pscustomobject]@{ Old = $higgs; New = $higgs }, $higgs |
            ConvertTo-Reference -ErrorAction SilentlyContinue -ErrorVariable failures
        $references.Text | Should -Be $higgs
        $failures.Exception.Id | Should -Be 'NotText', 'NotText'
        "$failures" | Should -BeLike '*references.txt*Get-Reference*Old, New*'
    }

    It 'warns of a whole list in one string, but not of a wrapped reference' {
        $list = Get-Content "$Root/samples/references.txt" -Raw
        $null = $list, $higgs.Replace(' B ', " B`n") | ConvertTo-Reference -WarningVariable warnings 3>$null
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike '*Rabiner*several references*'
    }

    It 'warns that <_> is a path, and still parses it' -ForEach @(
        './papers', 'C:\My papers\one.pdf', 'missing.docx', 'samples', 'samples/references.txt', 'my list.txt'
    ) {
        $null = New-Item "$TestDrive/samples/references.txt", "$TestDrive/my list.txt" -Force
        Push-Location $TestDrive
        $reference = ConvertTo-Reference $_ -WarningVariable warnings 3>$null
        Pop-Location
        $warnings | Should -BeLike '*seems to be a path*Get-Reference*'
        $reference.Text | Should -BeExactly $_
    }

    It 'takes <_> for no path' -ForEach @(
        'https://example.org/a.pdf', '10.5555/a.pdf', 'Ibid.', 'Roe J. (2020). Notes on README.md', '/ Roe J. Tides.'
    ) {
        $null = ConvertTo-Reference $_ -WarningVariable warnings 3>$null
        $warnings | Should -BeNullOrEmpty
    }

    It 'leaves markup out of the values, and keeps it in the text' {
        $text = "Roe J, et al. Growth of <i>Zea</i> &amp; rye. `e[1mCell Notes`e[0m. 2004;12:45-67."
        $reference = ConvertTo-Reference $text
        $reference.Title, $reference.ContainerTitle | Should -Be 'Growth of Zea & rye', 'Cell Notes'
        $reference.Text | Should -BeExactly $text
        $reference.HasMoreAuthors | Should -BeTrue
    }
}
