BeforeDiscovery {
    $manifest = "$PSScriptRoot/../../MetaExtract.psd1"
    $cmdlets = (Import-Module $manifest -Global -PassThru).ExportedCmdlets.Keys | ForEach-Object { @{ Cmdlet = $_ } }
}

BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Help for <Cmdlet>' -ForEach $cmdlets {
    BeforeDiscovery {
        $number = 0
        $codes = (Get-Help $Cmdlet).examples.example.code.Where{ $_ }
        $examples = @($codes | ForEach-Object { @{ Number = ++$number; Code = $_ } })
    }

    BeforeAll { $help = Get-Help $Cmdlet -Full }

    It 'has a synopsis, a description, and examples that use it and are explained' {
        $help.details.description.Text | Should -Not -BeNullOrEmpty
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.examples.example.code -match $Cmdlet | Should -Not -BeNullOrEmpty
        $help.examples.example.Where{ -not (-join $_.remarks.Text) }.code | Should -BeNullOrEmpty
    }

    It 'describes every parameter' {
        $described = @($help.parameters.parameter.Where{ $_.description.Text }.name)
        $described += [Management.Automation.PSCmdlet]::CommonParameters
        (Get-Command $Cmdlet).Parameters.Keys.Where{ $_ -notin $described } | Should -BeNullOrEmpty
    }

    It 'has an example <Number> that runs without error' -ForEach $examples -AllowNullOrEmptyForEach {
        { Invoke-Example $Code } | Should -Not -Throw
    }
}

Describe 'about_MetaExtract' {
    It 'is found, and its examples run without error' {
        $topic = Get-Help about_MetaExtract
        $topic.Name | Should -Be 'about_MetaExtract'
        $examples = "$topic" -split '\r?\n' -match '^ {8}\S'
        $examples.Count | Should -BeGreaterThan 5
        { Invoke-Example ($examples -join "`n") } | Should -Not -Throw
    }
}

Describe 'Running an example' {
    It 'fails on an error that does not end it' {
        { Invoke-Example 'Import-TaggedReference missing.xml; 1' } | Should -Throw '*missing.xml*'
    }
}
