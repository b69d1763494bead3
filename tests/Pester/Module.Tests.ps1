BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The module' {
    It 'has the version of its assemblies' {
        (Get-Module MetaExtract).Version.ToString() | Should -Be ([MetaExtract.InputException].Assembly.GetName().Version.ToString(3))
    }

    It 'imports without a word in a new process' {
        Invoke-PowerShell -Command "Import-Module '$Root/MetaExtract.psd1' *>&1" | Should -BeNullOrEmpty
    }

    It 'lists in its manifest exactly the cmdlets of its assembly' {
        $cmdlets = [MetaExtract.PowerShell.MetaExtractCmdlet].Assembly.GetExportedTypes().GetCustomAttributes([Management.Automation.CmdletAttribute], $false)
        (Import-PowerShellDataFile "$Root/MetaExtract.psd1").CmdletsToExport | Sort-Object | Should -Be ($cmdlets.ForEach{ "$($_.VerbName)-$($_.NounName)" } | Sort-Object)
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Export-Reference -Format B'; Expected = 'BibTeX' }
        @{ Line = 'New-HmmModel -Smoothing Oj'; Expected = 'Ojokoh' }
        @{ Line = 'Get-DictionaryEntry -Dictionary Pub'; Expected = 'Publisher' }
        @{ Line = 'Get-Reference -Encoding windows-125'; Expected = 'windows-1252' }
        @{ Line = 'Get-Reference . | Where-Object Conf'; Expected = 'Confidence' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Contain $Expected
    }
}

Describe 'The default views' {
    BeforeAll {
        $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml" | Select-Object -First 3
        $model = $tagged | New-CrfModel -MaxIteration 5
        $reference = 'Rawls, J., & Sen, A. (1971). A theory of justice. Cambridge, MA: Harvard University Press.' | ConvertTo-Reference
    }

    It 'cover every output type' {
        $viewed = (Get-FormatData MetaExtract.*).TypeNames
        $types = (Get-Command -Module MetaExtract).OutputType.Type.Where{ $_.Namespace -like 'MetaExtract*' }
        $types | Should -Not -BeNullOrEmpty
        $types.Where{ $_.FullName -notin $viewed -and $_.BaseType.FullName -notin $viewed } | Should -BeNullOrEmpty
    }

    It 'show <Make> in 80 columns' -ForEach @(
        @{ Make = { $reference }; Expected = '\d[.,]\d\d Rawls, Sen +1971 +A theory of justice' }
        @{ Make = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($reference)) }; Expected = 'Rawls, Sen +1971' }
        @{ Make = { $tagged }; Expected = '\d+ author .* Rabiner' }
        @{ Make = { $model }; Expected = 'Labels : .*author' }
        @{ Make = { $tagged | Invoke-Viterbi -Model $model }; Expected = '1 +\S+ Rabiner/author' }
        @{ Make = { $tagged | Invoke-ForwardBackward -Model $model }; Expected = '\d Rabiner/author' }
        @{ Make = { $tagged | Invoke-Viterbi -Model $model | Measure-LabelAccuracy }; Expected = 'Token accuracy \d' }
        @{ Make = { ($tagged | Invoke-Viterbi -Model $model | Measure-LabelAccuracy).Labels }; Expected = 'author( +\d[.,]\d{4}){4} +\d+' }
        @{ Make = { Get-ModelFeature -Model $model }; Expected = '\d[.,]\d{4} \w+ +\S' }
        @{ Make = { '2001' | Get-EmissionSymbol }; Expected = 'purenumber +2001' }
        @{ Make = { Get-DictionaryEntry JHEP -Dictionary Journal }; Expected = 'Journal +True +JHEP +Journal of High' }
    ) {
        & $Make | Out-String -Width 80 | Should -Match $Expected
    }
}
