BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $kuhn = 'Kuhn, T. S. (1962). The structure of scientific revolutions. Chicago: University of Chicago Press.'
    $turing = 'Turing, A. M. (1950). Computing machinery and intelligence. Mind, 59(236), 433-460.'
    $nash = 'Nash, J. (1951). Non-cooperative games. Annals of Mathematics, 54(2), 286-295.'
    $job = "$Root/samples/automation/Update-Library.ps1"

    # Runs the job in this process, and gives its exit code.
    function Invoke-NightlyJob([string] $Inbox = 'papers', [string] $Library = 'library.bib') {
        & $job -Inbox $Inbox -Library $Library -State state 2>$null
        $LASTEXITCODE
    }

    function Get-LibraryYear { (Select-String 'year = \{(\d+)' library.bib).Matches.ForEach{ $_.Groups[1].Value } }

    function Get-ReadFile {
        (Select-String ' READ .*[\\/](.+): \d+ ' state/job.log).Matches.ForEach{ $_.Groups[1].Value }
    }
}

Describe 'Unattended runs' {
    BeforeEach {
        $folder = [IO.Directory]::CreateDirectory("$TestDrive/$(New-Guid)/papers").Parent.FullName
        Push-Location $folder
        Set-Content papers/a.txt $kuhn
    }

    AfterEach { Pop-Location }

    Context 'The nightly job' {
        It 'reads only new and changed files, and keeps one record for each work' {
            Invoke-NightlyJob | Should -Be 0
            Set-Content -LiteralPath 'papers/b [1].txt' $kuhn, $turing
            Invoke-NightlyJob | Should -Be 0
            Invoke-NightlyJob | Should -Be 0
            Get-LibraryYear | Should -Be 1962, 1950

            Set-Content -LiteralPath 'papers/b [1].txt' $nash
            Invoke-NightlyJob | Should -Be 0
            Get-LibraryYear | Should -Be 1962, 1951
            Get-ReadFile | Should -Be 'a.txt', 'b [1].txt', 'b [1].txt'
        }

        It 'logs a bad file, reads the rest, and fails until the file is mended' {
            Set-Content papers/0.pdf '%PDF-1.4 cut short'
            Invoke-NightlyJob | Should -Be 1
            Invoke-NightlyJob | Should -Be 1
            Select-String ' ERROR TruncatedPdf .*0\.pdf' state/job.log | Should -HaveCount 2
            Get-LibraryYear | Should -Be 1962

            Copy-Item "$Root/samples/paper.pdf" papers/0.pdf
            Invoke-NightlyJob | Should -Be 0
            (Get-LibraryYear).Count | Should -BeGreaterThan 2
        }

        It 'keeps the references of a file that is damaged or gone' {
            Set-Content papers/b.txt $turing
            Invoke-NightlyJob | Should -Be 0
            Set-Content papers/a.txt ([byte[]] (0..255)) -AsByteStream
            Remove-Item papers/b.txt
            Invoke-NightlyJob | Should -Be 1
            Get-LibraryYear | Should -Be 1962, 1950
        }

        It 'fails, and keeps the library, when the inbox is missing' {
            Invoke-NightlyJob | Should -Be 0
            Invoke-NightlyJob -Inbox missing | Should -Be 1
            Get-Content state/job.log -Last 1 | Should -BeLike '* ERROR *missing does not exist.'
            Get-LibraryYear | Should -Be 1962
        }

        It 'makes up for a night on which the library could not be written' {
            Invoke-NightlyJob | Should -Be 0
            Set-Content papers/b.txt $turing
            (Get-Item library.bib).IsReadOnly = $true
            Invoke-NightlyJob | Should -Be 1
            (Get-Item library.bib).IsReadOnly = $false
            Invoke-NightlyJob | Should -Be 0
            Get-LibraryYear | Should -Be 1962, 1950
        }

        It 'does not read its own library, or the lock file of an open document' {
            Set-Content 'papers/~$draft.docx' 'locked'
            Invoke-NightlyJob -Library papers/library.csv | Should -Be 0
            Invoke-NightlyJob -Library papers/library.csv | Should -Be 0
            Get-ReadFile | Should -Be 'a.txt'
        }
    }

    Context 'The lines for cron in docs/automation.md' {
        BeforeAll {
            # A new process finds the module as it would an installed one.
            $module = [IO.Directory]::CreateDirectory("$TestDrive/modules/MetaExtract").FullName
            $files = 'psd1', 'psm1', 'Format.ps1xml', 'Types.ps1xml' | ForEach-Object { "$Root/MetaExtract.$_" }
            Copy-Item -LiteralPath ($files + "$Root/bin") -Destination $module -Recurse
            $modulePath = $env:PSModulePath
            $env:PSModulePath = (Split-Path $module), $modulePath -join [IO.Path]::PathSeparator

            # Runs what follows "pwsh" on the line, with /srv as the test's folder, and gives the exit code.
            function Invoke-CronLine([string] $Option) {
                $line = (Get-Snippet "$Root/docs/automation.md" -Language crontab) -match " $Option "
                $words = [regex]::Matches(($line -replace '^.*?pwsh '), "'([^']*)'|(\S+)")
                $arguments = $words.ForEach{ ($_.Groups[1].Value + $_.Groups[2].Value).Replace('/srv', $folder) }
                $program, [string[]] $first = @(Get-PowerShellCommand)
                $null = & $program @first @arguments 2>&1
                $LASTEXITCODE
            }
        }

        AfterAll { $env:PSModulePath = $modulePath }

        It 'with <_> exits with 0, and with 1 after a bad file or a failed export' -ForEach '-File', '-Command' {
            Copy-Item $job .
            Invoke-CronLine $_ | Should -Be 0
            Get-LibraryYear | Should -Be 1962

            Set-Content papers/b.pdf '%PDF-1.4 cut short'
            Set-Content papers/c.txt $turing
            Invoke-CronLine $_ | Should -Be 1
            Get-LibraryYear | Should -Be 1962, 1950

            Remove-Item papers/b.pdf
            Set-Content papers/d.txt $nash
            (Get-Item library.bib).IsReadOnly = $true
            Invoke-CronLine $_ | Should -Be 1
            (Get-Item library.bib).IsReadOnly = $false
        }
    }
}
