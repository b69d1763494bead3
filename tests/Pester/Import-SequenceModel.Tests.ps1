BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-SequenceModel' {
    It 'names each file that it cannot open, and opens the rest' {
        $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml"
        $tagged | New-CrfModel -MaxIteration 3 | Export-SequenceModel "$TestDrive/good.mxm"
        [IO.File]::WriteAllBytes("$TestDrive/cut.mxm", [IO.File]::ReadAllBytes("$TestDrive/good.mxm")[0..999])

        $paths = "$TestDrive/missing.mxm", "$TestDrive/cut.mxm", "$Root/samples/references.txt", "$TestDrive/good.mxm"
        $models = Import-SequenceModel $paths -ErrorAction SilentlyContinue -ErrorVariable failures

        @($models).Count | Should -Be 1
        $failures.Exception.Id | Should -Be 'FileNotFound', 'DamagedModel', 'NotAModel'
        $failures[1].Exception.Message | Should -BeLike '*cut.mxm*checksum*'
    }
}
