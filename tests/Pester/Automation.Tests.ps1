BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $import = "Import-Module '$Root/MetaExtract.psd1'"
    $tagged = Import-TaggedReference "$Root/samples/training/tagged.xml"
    $snippets = Get-Snippet "$Root/docs/automation.md"

    # Kills a process of the test's own as soon as the condition shows it in the middle of writing.
    function Close-Abruptly([Diagnostics.Process] $Process, [scriptblock] $When) {
        try {
            $waited = [Diagnostics.Stopwatch]::StartNew()
            while (-not (& $When)) {
                $isTooLate = $Process.HasExited -or $waited.Elapsed.TotalMinutes -gt 10
                if ($isTooLate) { throw 'The process was never seen writing.' }
                [Threading.Thread]::Sleep(1)
            }
        }
        finally {
            $Process.Kill()
            $Process.WaitForExit()
        }
    }
}

Describe 'Under ForEach-Object -Parallel' {
    It 'reads, trains and labels as one thread does' {
        $model = $tagged | New-CrfModel -MaxIteration 10
        $work = {
            param($Folder, $Tagged, $Model)
            Get-Reference $Folder | Export-Reference -IncludeSource
            $Tagged | Invoke-Viterbi -Model $Model | ForEach-Object { "$_ $($_.Score)" }
            $own = $Tagged | New-CrfModel -MaxIteration 3
            $Tagged | Invoke-Viterbi -Model $own | ForEach-Object { "$_ $($_.Score)" }
        }
        $expected = -join (& $work "$Root/samples" $tagged $model)

        $text = "$work"
        $results = 1..8 | ForEach-Object -ThrottleLimit 4 -Parallel {
            Import-Module "$using:Root/MetaExtract.psd1"
            -join (& ([scriptblock]::Create($using:text)) "$using:Root/samples" $using:tagged $using:model)
        }
        $results | Should -BeExactly (@($expected) * 8)
    }

    It 'loses no addition to the dictionary' {
        1..20 | ForEach-Object -ThrottleLimit 4 -Parallel {
            Import-Module "$using:Root/MetaExtract.psd1"
            Add-DictionaryEntry "Thread Press $_" -Dictionary Publisher -ErrorAction Stop
        }
        Get-DictionaryEntry 'Thread Press*' -UserDefined | Should -HaveCount 20
    }
}

Describe 'An error from a job' {
    It 'keeps its id, its cause and its place' {
        Set-Content "$TestDrive/rows.csv" 'id,citation', '1,Kuhn T. Structure. 1962.', '2,"Turing AM. Mind. 1950.'
        $job = Start-Job ([scriptblock]::Create("$import; Get-Reference '$TestDrive/rows.csv' -Column citation"))
        $null = $job | Receive-Job -Wait -AutoRemoveJob -ErrorVariable remote -ErrorAction SilentlyContinue
        $null = Get-Reference "$TestDrive/rows.csv" -Column citation -ErrorVariable local -ErrorAction SilentlyContinue

        $remote[0].Exception | Should -BeOfType Management.Automation.RemoteException
        $remote[0].Exception.Id, $remote[0].Exception.Location.Line | Should -Be 'UnclosedQuote', 3
        $remote[0].Exception.Cause | Should -BeExactly $local[0].Exception.Cause
        $remote[0].FullyQualifiedErrorId | Should -BeExactly $local[0].FullyQualifiedErrorId
        $remote[0].TargetObject | Should -BeExactly $local[0].TargetObject
    }

    It 'that is not ours gets no id' {
        $job = Start-Job { Write-Error 'Theirs.' }
        $job | Receive-Job -Wait -AutoRemoveJob -ErrorVariable remote -ErrorAction SilentlyContinue
        $remote[0].Exception.Message | Should -Be 'Theirs.'
        $remote[0].Exception.Id | Should -BeNullOrEmpty
    }
}

Describe 'Two processes' {
    It 'share a dictionary that neither has yet made' {
        $env:METAEXTRACT_HOME = "$TestDrive/shared"
        $processes = 'North', 'South' | ForEach-Object {
            # Each waits for the other, so that they really overlap.
            Open-PowerShell "$import
                Set-Content '$TestDrive/$_.ready' ''
                while (@(Get-Item '$TestDrive/*.ready').Count -lt 2) { Start-Sleep -Milliseconds 10 }
                foreach (`$number in 1..25) {
                    Add-DictionaryEntry ('$_ Press ' + `$number) -Dictionary Publisher
                    @(Get-DictionaryEntry '$_ Press*' -UserDefined).Count
                }"
        }
        $processes | Receive-PowerShell | Should -Be (1..25 + 1..25)
        Get-DictionaryEntry -UserDefined | Should -HaveCount 50
    }
}

Describe 'A process that is killed' {
    It 'while it saves a model leaves the old file whole' {
        $folder = (New-Item -ItemType Directory "$TestDrive/models").FullName
        $tagged | New-CrfModel -MaxIteration 5 | Export-SequenceModel -Path "$folder/ours.mxm"
        $before = Get-FileHash "$folder/ours.mxm"

        # It saves the same model again and again. A kill counts only if it leaves an unfinished file.
        $isWriting = { [IO.Directory]::GetFiles($folder).Count -gt 1 }
        for ($attempt = 0; $attempt -lt 20 -and -not (& $isWriting); $attempt++) {
            $process = Open-PowerShell "$import
                `$model = Import-SequenceModel '$folder/ours.mxm'
                for () { Export-SequenceModel -Model `$model -Path '$folder/ours.mxm' }"
            Close-Abruptly $process -When $isWriting
        }

        & $isWriting | Should -BeTrue
        (Get-FileHash "$folder/ours.mxm").Hash | Should -Be $before.Hash
    }

    It 'while it imports into the dictionary leaves the old entries, and none of the new' {
        $env:METAEXTRACT_HOME = "$TestDrive/killed"
        Add-DictionaryEntry 'Old Press' -Dictionary Publisher
        $database = "$env:METAEXTRACT_HOME/dictionary.db"
        $size = (Get-Item $database).Length
        [IO.File]::WriteAllLines("$TestDrive/many.txt", [string[]] (1..200000 -replace '^', 'New Press '))

        # So many entries spill from SQLite's cache into the file long before the import ends.
        $process = Open-PowerShell "$import; Import-DictionaryEntry '$TestDrive/many.txt' -Dictionary Publisher"
        Close-Abruptly $process -When { [IO.FileInfo]::new($database).Length -gt $size }

        (Get-DictionaryEntry -UserDefined).Text | Should -Be 'Old Press'
        Add-DictionaryEntry 'Later Press' -Dictionary Publisher -PassThru | Should -HaveCount 1
    }
}

Describe 'The recipes of docs/automation.md' {
    BeforeAll {
        # A session in another process of this machine, which stands for another machine.
        $openSession = {
            [CmdletBinding()] param([string] $Name)
            $types = [Management.Automation.Runspaces.TypeTable]::LoadDefaultTypeFiles()
            $runspace = [runspacefactory]::CreateOutOfProcessRunspace($types)
            $runspace.Open()
            [Management.Automation.Runspaces.PSSession]::Create($runspace, $Name, $PSCmdlet)
        }
    }

    It 'spread an archive over remote sessions and get what one machine would' {
        $archive = "$Root/samples"
        $sessions = 'first', 'second' | ForEach-Object { & $openSession $_ }
        Push-Location $TestDrive
        try {
            Invoke-Command $sessions ([scriptblock]::Create($import))
            . ([scriptblock]::Create($snippets -match 'Invoke-Command'))
        }
        finally {
            Pop-Location
            $sessions | Remove-PSSession
        }

        $dealt = (0..($files.Count - 1) | Sort-Object -Stable { $_ % 2 }).ForEach{ $files[$_] }
        $dealt | Get-Reference | Merge-Reference | Export-Reference "$TestDrive/local.bib"
        Get-Content "$TestDrive/library.bib" -Raw | Should -Match '@article'
        Get-Content "$TestDrive/library.bib" -Raw | Should -BeExactly (Get-Content "$TestDrive/local.bib" -Raw)
    }

    It 'with <Mark> exit with 0, and with 1 after a bad file' -ForEach @(
        @{ Mark = 'failures.csv'; Output = 'library.bib' }
        @{ Mark = '-Parallel'; Output = 'references.txt.json' }
        @{ Mark = 'Invoke-Command'; Output = 'library.bib' }
    ) {
        $folder = (New-Item -ItemType Directory "$TestDrive/$(New-Guid)/samples").Parent.FullName
        Copy-Item "$Root/samples/references.txt" "$folder/samples"
        $recipe = "$($snippets -match $Mark)".Replace('-Parallel {', "-Parallel { $import;")
        $sessions = "`$archive = './samples'; `$sessions = @(& { $openSession } only)
            Invoke-Command `$sessions { $import }"
        $start = $Mark -eq 'Invoke-Command' ? $sessions : ''
        Set-Content "$folder/recipe.ps1" $import, "Set-Location '$folder'", $start, $recipe

        { Invoke-PowerShell -File "$folder/recipe.ps1" } | Should -Not -Throw
        Remove-Item "$folder/$Output" -ErrorAction Stop
        Set-Content "$folder/samples/cut.pdf" '%PDF-1.4 cut short'
        { Invoke-PowerShell -File "$folder/recipe.ps1" 2>$null } | Should -Throw '*exit code 1*'
        $firstAuthor = (Get-Reference "$folder/samples/references.txt")[0].Authors[0].Family
        Get-Content "$folder/$Output" -Raw | Should -Match $firstAuthor
    }

    It 'guard the accuracy of a model trained on <Count> references: <Result>' -ForEach @(
        @{ Count = 24; Result = 'Passed' }
        @{ Count = 1; Result = 'Failed' }
    ) {
        $tagged | Select-Object -First $Count | New-CrfModel | Export-SequenceModel -Path "$TestDrive/ours.mxm"
        $tagged | Select-Object -Skip 24 | Export-TaggedReference "$TestDrive/held-out.xml"
        Set-Content "$TestDrive/Accuracy.Tests.ps1" ($snippets -match '^Describe')

        $pester = Join-Path (Get-Module Pester).ModuleBase 'Pester.psd1'
        Invoke-PowerShell -Command "$import; Import-Module '$pester'
            `$run = Invoke-Pester '$TestDrive/Accuracy.Tests.ps1' -PassThru -Output None
            `$run.Result, `$run.TotalCount, `$run.FailedBlocksCount" | Should -Be $Result, 3, 0
    }
}
