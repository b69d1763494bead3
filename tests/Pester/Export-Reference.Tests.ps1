BeforeDiscovery {
    $formats = 'CslJson', 'BibTeX', 'Ris', 'Csv', 'Tei', 'Html'
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $references = @(Get-Reference "$Root/samples/references.txt")
}

Describe 'Export-Reference' {
    BeforeEach {
        $folder = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
        $library = Join-Path $folder 'library.bib'
        Set-Content $library 'old'
    }

    It 'gives the same <_> on the pipeline as in a file' -ForEach $formats {
        $references | Export-Reference $library -Format $_ | Should -BeNullOrEmpty
        $text = ($references | Export-Reference -Format $_) -join "`n"
        "$text`n".Replace("`r", '') | Should -BeExactly ([IO.File]::ReadAllText($library).Replace("`r", ''))
    }

    It 'gives text that PowerShell reads back' {
        ($references | Export-Reference | ConvertFrom-Json).title | Should -Be $references.Title
        ($references | Export-Reference -Format Csv -Delimiter ';' | ConvertFrom-Csv -Delimiter ';').Text | Should -Be $references.Text
        ($references[0] | Export-Reference -IncludeSource | ConvertFrom-Json -NoEnumerate)[0].custom.text | Should -Be $references[0].Text
    }

    It 'writes the header of a paper as the teiHeader' {
        $header = Get-DocumentHeader "$Root/samples/paper.pdf"
        ([xml] (($header | Export-Reference -Format Tei) -join "`n")).TEI.teiHeader.fileDesc.titleStmt.title.InnerText | Should -BeExactly $header.Title
    }

    It 'takes a collection as -InputObject' {
        Export-Reference -InputObject $references -Format Ris | Should -HaveCount $references.Count
    }

    It 'takes brackets, capitals and a relative path as written' {
        Push-Location $folder
        try {
            $references | Export-Reference -LiteralPath 'a [1].RIS'
            $references | Export-Reference 'b [1].RIS'
        }
        finally { Pop-Location }
        Get-Content -LiteralPath "$folder/a [1].RIS", "$folder/b [1].RIS" -First 1 | Should -BeLike 'TY  - *'
    }

    It 'writes an empty array for no references' {
        @() | Export-Reference "$folder/none.json"
        Get-Content "$folder/none.json" | Should -Be '[]'
    }

    It 'refuses <Name> with <Id>' -ForEach @(
        @{ Name = 'library.docx'; Id = 'UnknownFormat'; Options = @{} }
        @{ Name = 'missing/library.bib'; Id = 'FileUnwritable'; Options = @{} }
        @{ Name = 'library.bib'; Id = 'FileExists'; Options = @{ NoClobber = $true } }
        @{ Name = 'library.csv'; Id = 'BadDelimiter'; Options = @{ Delimiter = '"' } }
    ) {
        { $references | Export-Reference "$folder/$Name" @Options } | Should -Throw -ErrorId "$Id,*"
        Get-ChildItem $folder -Force | Get-Content | Should -Be 'old'
    }

    It 'reports what is no reference, and writes the rest' {
        $references[0], 'text', $references[1] | Export-Reference $library -ErrorVariable failures -ErrorAction SilentlyContinue
        $failures.FullyQualifiedErrorId | Should -BeLike 'NotAReference,*'
        Select-String '^@' $library | Should -HaveCount 2
    }

    It 'leaves the old file and no other <Case>' -ForEach @(
        @{ Case = 'under -WhatIf'; Run = { $references | Export-Reference $library -WhatIf } }
        @{ Case = 'when given only strings'; Run = { 'text' | Export-Reference $library -ErrorAction SilentlyContinue } }
        @{ Case = 'when the pipeline fails'; Run = { { & { $references; throw 'half way' } | Export-Reference $library } | Should -Throw 'half way' } }
    ) {
        & $Run
        Get-ChildItem $folder -Force | Get-Content | Should -Be 'old'
    }

    It 'leaves the old file when the pipeline is stopped' {
        $job = Start-ThreadJob {
            Import-Module "$using:Root/MetaExtract.psd1"
            $many = $using:references * 1000
            & { $many; Write-Information 'written'; Start-Sleep 600 } | Export-Reference $using:library
        }
        while ($job.Information.Count -eq 0 -and $job.State -in 'NotStarted', 'Running') { Start-Sleep -Milliseconds 50 }
        Get-ChildItem $folder -Force | Should -HaveCount 2
        $job | Stop-Job -PassThru | Remove-Job
        Get-Content $library | Should -Be 'old'
    }

    It 'leaves the old file when the process is killed' {
        $process = Open-PowerShell @"
Import-Module '$Root/MetaExtract.psd1'
& { @(Get-Reference '$Root/samples/references.txt') * 1000; [Console]::WriteLine('written'); Start-Sleep 600 } | Export-Reference '$library'
"@
        try { $process.StandardOutput.ReadLine() | Should -Be 'written' } finally { $process.Kill($true) }
        $process.WaitForExit()
        (Get-ChildItem $folder -Force -Filter *.tmp).Length | Should -BeGreaterThan 100000
        Get-Content $library | Should -Be 'old'
    }

    It 'warns before it empties a file, so that -WarningAction Stop keeps it' {
        { @() | Export-Reference $library -WarningAction Stop 3>$null } | Should -Throw '*nothing to export*'
        Get-ChildItem $folder -Force | Get-Content | Should -Be 'old'
    }

    It 'replaces a read-only file only under -Force' {
        (Get-Item $library).IsReadOnly = $true
        { $references | Export-Reference $library } | Should -Throw '*read-only*' -ErrorId 'FileUnwritable,*'
        Get-Content $library | Should -Be 'old'
        $references | Export-Reference $library -Force
        Select-String '^@' $library | Should -HaveCount $references.Count
    }
}

Describe 'References that were serialised' {
    BeforeAll {
        $make = {
            Import-Module "$($args[0])/MetaExtract.psd1"
            $all = Get-Reference "$($args[0])/samples/references.txt"
            # An author's affiliation lies deepest. It is set by reflection, so that the test depends on no model of headers.
            $type = [MetaExtract.References.Affiliation]
            $place = $type.GetConstructor('NonPublic, Instance', [type[]] [string]).Invoke(@('Theory Division, CERN'))
            $type.GetProperty('Institution').SetValue($place, 'CERN')
            [MetaExtract.References.Contributor].GetProperty('Affiliations').SetValue($all[0].Authors[0], [MetaExtract.References.Affiliation[]] $place)
            $all
        }
        $live = & $make $Root
        $live | Export-Clixml "$TestDrive/saved.xml"
        $copies = @{
            'Start-Job'     = Start-Job $make -ArgumentList $Root | Receive-Job -Wait -AutoRemoveJob
            'Import-Clixml' = Import-Clixml "$TestDrive/saved.xml"
        }
    }

    It 'export whole after <_>' -ForEach 'Start-Job', 'Import-Clixml' {
        $live[0].Authors[0].Affiliations[0].Institution | Should -Be 'CERN'
        $copies[$_][0] | Should -Not -BeOfType MetaExtract.References.Reference
        foreach ($format in [Enum]::GetNames([MetaExtract.Formats.ReferenceFormat])) {
            $copies[$_] | Export-Reference -Format $format -IncludeSource | Should -BeExactly ($live | Export-Reference -Format $format -IncludeSource)
        }
    }

    It 'keep every property, as edited' {
        $copy = $references[0] | Select-Object *
        $names = [MetaExtract.References.Reference].GetProperties().Where{ $_.PropertyType -eq [string] -and $_.Name -ne 'Date' }.Name
        foreach ($name in $names) { $copy.$name = "new $name" }
        $row = $copy | Export-Reference -Format Csv | ConvertFrom-Csv
        foreach ($name in $names) { $row.$name | Should -Be "new $name" }
    }

    It 'lose a field that is made blank, and take names as hashtables and a year without a date' {
        $copy = $references[0] | Select-Object *
        $copy.Title, $copy.Date, $copy.Year, $copy.Authors = '', $null, 1990, @{ Family = 'Doe'; Given = 'J.' }
        $entry = $copy | Export-Reference -Format BibTeX
        $entry | Should -BeLike '*author = {Doe, J.}*year = {1990}*'
        $entry | Should -Not -Match '\btitle'
    }

    It 'are refused with <Property> <Value>' -ForEach @(
        @{ Property = 'Authors'; Value = 'flattened' }
        @{ Property = 'Date'; Value = '2012-13' }
        @{ Property = 'Year'; Value = 'soon' }
        @{ Property = 'Year'; Value = 1990 }
        @{ Property = 'Confidence'; Value = [double]::NaN }
    ) {
        $copy = $references[0] | Select-Object *
        $copy.$Property = $Value
        { $copy | Export-Reference -ErrorAction Stop } | Should -Throw "*$Property*" -ErrorId 'DamagedReference,*'
    }
}
