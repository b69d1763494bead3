BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The module' {
    It 'has the version of its assemblies' {
        $version = [MetaExtract.InputException].Assembly.GetName().Version
        (Get-Module MetaExtract).Version.ToString() | Should -Be $version.ToString(3)
    }

    It 'imports without a word in a new process' {
        Invoke-PowerShell -Command "Import-Module '$Root/MetaExtract.psd1' *>&1" | Should -BeNullOrEmpty
    }

    It 'lists in its manifest exactly the cmdlets of its assembly' {
        $types = [MetaExtract.PowerShell.MetaExtractCmdlet].Assembly.GetExportedTypes()
        $cmdlets = $types.GetCustomAttributes([Management.Automation.CmdletAttribute], $false)
        $listed = (Import-PowerShellDataFile "$Root/MetaExtract.psd1").CmdletsToExport
        $listed | Sort-Object | Should -Be ($cmdlets.ForEach{ "$($_.VerbName)-$($_.NounName)" } | Sort-Object)
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Export-Reference -Format B'; Expected = 'BibTeX' }
        @{ Line = 'New-HmmModel -Smoothing Oj'; Expected = 'Ojokoh' }
        @{ Line = 'Get-DictionaryEntry -Dictionary Pub'; Expected = 'Publisher' }
        @{ Line = 'Get-Reference -Encoding windows-125'; Expected = 'windows-1252' }
        @{ Line = 'Get-Reference . -Model bu'; Expected = 'BuiltIn' }
        @{ Line = 'Get-Reference . | Where-Object Conf'; Expected = 'Confidence' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Contain $Expected
    }
}

Describe 'Completion' {
    BeforeAll {
        function Get-Completion([string] $Line) { (TabExpansion2 $Line).CompletionMatches.CompletionText }

        Push-Location $TestDrive
        Set-Content table.csv 'Reading list', 'Id,Full citation,Author''s note,2020', '1,Kuhn 1962,,'
        Set-Content mine.mxm ''
    }

    AfterAll { Pop-Location }

    It 'offers BuiltIn and files wherever the built-in model will do' {
        $lines = foreach ($command in Get-Command -Module MetaExtract) {
            foreach ($parameter in $command.Parameters.Values) {
                $takesIt = (Get-SequenceModel) -is $parameter.ParameterType
                $takesNames = $parameter.Attributes.TypeId.Name -contains 'ModelArgumentAttribute'
                if ($takesIt -and $takesNames) { "$command -$($parameter.Name) " }
            }
        }
        $lines | Should -Contain 'New-CrfModel -BaseModel '
        $lines.Where{ (Get-Completion $_) -notcontains 'BuiltIn' } | Should -BeNullOrEmpty
        $lines.Where{ (Get-Completion "${_}mi") -notlike '*mine.mxm' } | Should -BeNullOrEmpty
    }

    It 'offers the headers of the table after <_>' -ForEach 'table.csv', '*.csv', '-LiteralPath ./table.csv' {
        Get-Completion "Get-Reference $_ -Column " | Should -Be 'Id', "'Full citation'", "'Author''s note'", "'2020'"
        Get-Completion "Get-Reference $_ -Column 'fu" | Should -Be "'Full citation'"
    }

    It 'offers no header, and no error, for a file that is missing or is no table' {
        $Error.Clear()
        Get-Completion "Get-Reference missing.csv, '$Root/samples/paper.pdf' -Column zz" | Should -BeNullOrEmpty
        $Error | Should -BeNullOrEmpty
    }
}

Describe 'Format-List' {
    BeforeAll {
        function Get-Label([object] $Reference) {
            ($Reference | Format-List | Out-String -Stream -Width 400) -match '^\S*\w.* : ' -replace '\e\[[\d;]*m| .*'
        }

        $reference = 'Aad G, Abbott B, et al. A new boson. Phys Lett B. 2012;716:1-29.' | ConvertTo-Reference
    }

    It 'shows only the fields that are there, also after a job' {
        $expected = -split 'Type Authors HasMoreAuthors Title ContainerTitle Year Date Volume Pages Text Confidence'
        Get-Label $reference | Should -Be $expected
        $copy = [Management.Automation.PSSerializer]::Serialize($reference)
        Get-Label ([Management.Automation.PSSerializer]::Deserialize($copy)) | Should -Be $expected
    }

    It 'has a place for every property but Spans' {
        $names = [MetaExtract.References.Reference].GetProperties().Name -ne 'Spans'
        $full = [ordered] @{ PSTypeName = 'MetaExtract.References.Reference' }
        foreach ($name in $names) { $full[$name] = 'one', 'two' }
        $full.Extra = @{ shelf = 'B4' }

        Get-Label ([pscustomobject] $full) | Sort-Object | Should -Be ($names | Sort-Object)
        [pscustomobject] $full | Format-List | Out-String | Should -Match 'shelf = B4'
    }
}

Describe 'The default views' {
    BeforeAll {
        $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml" | Select-Object -First 3
        $model = $tagged | New-CrfModel -MaxIteration 5
        $reference = 'Rawls, J., & Sen, A. (1971). A theory of justice. Cambridge, MA: Harvard University Press.' |
            ConvertTo-Reference
        $serialised = [Management.Automation.PSSerializer]::Serialize($reference)
        $report = $tagged | Invoke-Viterbi -Model $model | Measure-LabelAccuracy
    }

    It 'cover every output type' {
        $viewed = (Get-FormatData MetaExtract.*).TypeNames
        $types = (Get-Command -Module MetaExtract).OutputType.Type.Where{ $_.Namespace -like 'MetaExtract*' }
        $types | Should -Not -BeNullOrEmpty
        $types.Where{ $_.FullName -notin $viewed -and $_.BaseType.FullName -notin $viewed } | Should -BeNullOrEmpty
    }

    It 'show <Make> in 80 columns' -ForEach @(
        @{ Make = { $reference }; Expected = '\d[.,]\d\d Rawls, Sen +1971 +A theory of justice' }
        @{ Make = { [Management.Automation.PSSerializer]::Deserialize($serialised) }; Expected = 'Rawls, Sen +1971' }
        @{ Make = { $tagged }; Expected = '\d+ author .* Rabiner' }
        @{ Make = { $model }; Expected = 'Labels : .*author' }
        @{ Make = { $tagged | Invoke-Viterbi -Model $model }; Expected = '1 +\S+ Rabiner/author' }
        @{ Make = { $tagged | Invoke-ForwardBackward -Model $model }; Expected = '\d Rabiner/author' }
        @{ Make = { $report }; Expected = 'Token accuracy \d' }
        @{ Make = { $report.Labels }; Expected = 'author( +\d[.,]\d{4}){4} +\d+' }
        @{ Make = { Get-ModelFeature -Model $model }; Expected = '\d[.,]\d{4} \w+ +\S' }
        @{ Make = { '2001' | Get-EmissionSymbol }; Expected = 'purenumber +2001' }
        @{ Make = { Get-DictionaryEntry JHEP -Dictionary Journal }; Expected = 'Journal +True +JHEP +Journal of High' }
    ) {
        & $Make | Out-String -Width 80 | Should -Match $Expected
    }
}
