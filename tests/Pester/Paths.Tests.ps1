BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $kuhn = 'Kuhn, T. S. (1962). The structure of scientific revolutions. Chicago: University of Chicago Press.'
    $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml" | Select-Object -First 3
    $model = $tagged | New-CrfModel -MaxIteration 3

    # The command line as the Tab key leaves it.
    function Complete-Line([string] $Line) {
        $completion = TabExpansion2 $Line
        $Line.Substring(0, $completion.ReplacementIndex) + $completion.CompletionMatches[0].CompletionText
    }
}

Describe 'A path with brackets' {
    BeforeEach {
        $folder = [IO.Directory]::CreateDirectory("$TestDrive/$(New-Guid)").FullName
        Push-Location $folder
    }

    AfterEach { Pop-Location }

    It 'is read as the Tab key completes it' {
        Set-Content -LiteralPath 'Smith [2020].txt' $kuhn
        $line = Complete-Line 'Get-Reference ./Smi'
        $line | Should -BeLikeExactly '*Smith ```[2020```].txt*'
        (& ([scriptblock]::Create($line))).Year | Should -Be 1962
    }

    It 'is read as a folder, and before a wildcard' {
        $null = [IO.Directory]::CreateDirectory("$folder/papers [old]/more")
        Set-Content -LiteralPath 'papers [old]/a [1].txt', 'papers [old]/more/a [1].txt' $kuhn
        Get-Reference './papers `[old`]' | Should -HaveCount 1
        Get-Reference './papers `[old`]/*.txt' | Should -HaveCount 1
        Get-Reference './papers `[old`]/a `[1`]*' -Recurse | Should -HaveCount 2
    }

    It 'is written by <Command> as the Tab key completes it' -ForEach @(
        @{ Command = 'Export-Reference'; Name = 'out [1].bib'; Source = '$kuhn | ConvertTo-Reference' }
        @{ Command = 'Export-TaggedReference'; Name = 'out [1].xml'; Source = '$tagged' }
        @{ Command = 'Export-SequenceModel'; Name = 'out [1].mxm'; Source = '$model' }
    ) {
        Set-Content -LiteralPath $Name 'old'
        & ([scriptblock]::Create("$Source | $(Complete-Line "$Command -Path ./ou")"))
        (Get-ChildItem).Name | Should -BeExactly $Name
        Get-Content -LiteralPath $Name -Raw | Should -Not -BeLike 'old*'
    }

    It 'names a new file, a model and a template' {
        Copy-Item "$Root/samples/training/words.template" "$folder/words.template"
        [IO.File]::Move("$folder/words.template", "$folder/words [1].template")
        $own = $tagged | New-CrfModel -Template 'words `[1`].template' -MaxIteration 3
        $own | Export-SequenceModel -Path 'own `[1`].mxm'
        [IO.File]::Exists("$folder/own [1].mxm") | Should -BeTrue
        $tagged | Invoke-Viterbi -Model 'own `[1`].mxm' | Should -HaveCount 3
    }

    It 'keeps its backticks under -LiteralPath, and where a file has them in its name' {
        $kuhn | ConvertTo-Reference | Export-Reference -LiteralPath 'a `[1`].csv'
        [IO.File]::Exists($folder + '/a `[1`].csv') | Should -BeTrue
        (Get-Reference 'a `[1`].csv').Year | Should -Be 1962

        Set-Content -LiteralPath 'b [1].txt' $kuhn
        { Get-Reference -LiteralPath 'b `[1`].txt' -ErrorAction Stop } | Should -Throw -ErrorId 'FileNotFound,*'
    }
}
