BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Locks the user's dictionary as another program would, with the module's own copy of SQLite.
    function Lock-Dictionary {
        $sqlite = [AppDomain]::CurrentDomain.GetAssemblies().Where{ $_.GetName().Name -eq 'Microsoft.Data.Sqlite' }
        $type = $sqlite.Where{ $_.Location.StartsWith([IO.Path]::GetFullPath($Root)) }[0].
            GetType('Microsoft.Data.Sqlite.SqliteConnection')
        $connection = $type::new("Data Source=$env:METAEXTRACT_HOME/dictionary.db;Pooling=False")
        $connection.Open()
        $command = $connection.CreateCommand()
        $command.CommandText = 'BEGIN EXCLUSIVE'
        $null = $command.ExecuteNonQuery()
        $command.Dispose()
        $connection
    }
}

Describe 'A locked dictionary' {
    It 'lets Ctrl+C stop <_>' -ForEach @(
        'Add-DictionaryEntry Zorkton Place'
        'Import-DictionaryEntry places.txt Place'
        'Remove-DictionaryEntry Zorkville Place'
        'Get-DictionaryEntry -UserDefined'
        'Get-EmissionSymbol -InputObject Zorkville'
        'Get-Reference list.txt'
        'Get-Content list.txt | ConvertTo-Reference'
        'Get-Content list.txt | Invoke-Viterbi -Model BuiltIn'
        '[pscustomobject]@{ Title = "Zork"; Authors = "Ann Lee" } | Find-ReferenceProblem'
    ) {
        $env:METAEXTRACT_HOME = Join-Path $TestDrive (New-Guid)
        Set-Content "$TestDrive/places.txt" Zorkton
        Set-Content "$TestDrive/list.txt" 'Lee, A. (1999). The Maps of Zork. Zorkville: Zork Press.'
        Add-DictionaryEntry Zorkville Place
        $holder = Lock-Dictionary
        $script = 'Import-Module $args[0]; Set-Location -LiteralPath $args[1]; Write-Information begun; ' + $_
        $shell = [powershell]::Create().AddScript($script).AddArgument("$Root/MetaExtract.psd1").AddArgument($TestDrive)
        try {
            $run = $shell.BeginInvoke()
            while ($shell.Streams.Information.Count -eq 0 -and -not $run.IsCompleted) { Start-Sleep -Milliseconds 20 }

            # The pause lets the cmdlet reach the lock. Unstopped, it would wait there for 30 seconds.
            Start-Sleep -Milliseconds 700
            $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(25000) | Should -BeTrue
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
            $shell.Streams.Error | Should -BeNullOrEmpty
        }
        finally {
            $holder.Dispose()
            $shell.Dispose()
        }

        (Get-DictionaryEntry -UserDefined).Text | Should -Be Zorkville
    }
}
