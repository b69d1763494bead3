BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $import = "Import-Module '$Root/MetaExtract.psd1'"
}

Describe 'Beside a module with older versions of our libraries' {
    BeforeAll {
        $neighbour = (New-Item -ItemType Directory "$TestDrive/Neighbour").FullName
        Copy-Item "$PSScriptRoot/Neighbour.psm1" $neighbour
        $platform = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
        $libraries = @{
            'CsvHelper'                       = 'lib/net5.0'
            'Microsoft.Data.Sqlite.Core'      = 'lib/net6.0'
            'PdfPig'                          = 'lib/net8.0'
            'SpreadCheetah'                   = 'lib/net8.0'
            'SQLitePCLRaw.bundle_e_sqlite3'   = 'lib/netstandard2.0'
            'SQLitePCLRaw.core'               = 'lib/netstandard2.0'
            'SQLitePCLRaw.lib.e_sqlite3'      = "runtimes/$platform/native"
            'SQLitePCLRaw.provider.e_sqlite3' = 'lib/netstandard2.0'
            'System.IO.Hashing'               = 'lib/net6.0'
            'YamlDotNet'                      = 'lib/net8.0'
        }
        foreach ($name in $libraries.Keys) {
            Copy-Item "$(Get-TestPackage $name)/$($libraries[$name])/*" $neighbour -Exclude *.xml -ErrorAction Stop
        }

        # Reads a PDF and a table, checks a model's hash, asks SQLite, and writes each format.
        $ours = "$import
            `$references = Get-Reference '$Root/samples'
            `$references | Export-Reference -Format Csv
            foreach (`$format in [Enum]::GetNames([MetaExtract.Formats.ReferenceFormat])) {
                `$references | Export-Reference '$TestDrive/out' -Format `$format
            }
            (Get-DictionaryEntry JHEP -Dictionary Journal).Text"
        $theirs = "Import-Module '$neighbour/Neighbour.psm1'; Use-OldLibrary '$Root/samples/paper.pdf'"
        $oursAlone = Open-PowerShell $ours | Receive-PowerShell
        $theirsAlone = Open-PowerShell $theirs | Receive-PowerShell
    }

    It 'each works alone' {
        $oursAlone | Should -Contain 'Journal of High Energy Physics'
        $theirsAlone | Should -Contain 'CsvParser b,c Neighbour'
        $theirsAlone -like '* Neighbour' | Should -HaveCount 6
    }

    It 'both work as they do alone when theirs is loaded first' {
        $both = Open-PowerShell "$theirs; $ours; $theirs" | Receive-PowerShell
        $both | Should -BeExactly ($theirsAlone + $oursAlone + $theirsAlone)
    }

    It 'both work as they do alone when ours is loaded first' {
        $both = Open-PowerShell "$ours; $theirs; $ours" | Receive-PowerShell
        $both | Should -BeExactly ($oursAlone + $theirsAlone + $oursAlone)
    }

    It 'ours uses its own copy of every library, and of the native SQLite' {
        $version, $others = Open-PowerShell "`$null = & { $theirs; $ours }
            `$context = [Runtime.Loader.AssemblyLoadContext]::GetLoadContext([MetaExtract.InputException].Assembly)
            `$sqlite = `$context.LoadFromAssemblyName('Microsoft.Data.Sqlite')
            `$sqlite.GetType('Microsoft.Data.Sqlite.SqliteConnection')::new().ServerVersion
            foreach (`$file in Get-ChildItem '$Root/bin/*.dll') {
                `$context.LoadFromAssemblyName(`$file.BaseName).Location -ne `$file.FullName ? `$file.Name : @()
            }" | Receive-PowerShell
        $theirVersion = (-split ($theirsAlone -like 'SqliteConnection *'))[1]
        [version] $version | Should -BeGreaterThan ([version] $theirVersion)
        $others | Should -BeNullOrEmpty
    }
}

Describe 'The public types' {
    BeforeAll { $reference = 'Turing AM. Computing machinery. Mind. 1950;59:433-60.' | ConvertTo-Reference }

    It 'are all known by name' {
        $types = $reference.GetType().Assembly.GetExportedTypes()
        $types.Where{ ($_.FullName -as [type]) -ne $_ } | Should -BeNullOrEmpty
    }

    It 'serve in <Use>' -ForEach @(
        @{ Use = 'a list'; Code = '([Collections.Generic.List[MetaExtract.References.Reference]] $args)[0].Year' }
        @{ Use = 'a long name'; Code = '([MetaExtract.References.Reference, MetaExtract.Core] $args[0]).Year' }
        @{ Use = 'using namespace'; Code = 'using namespace MetaExtract.References; ([Reference] $args[0]).Year' }
        @{ Use = 'a parameter'; Code = 'param([MetaExtract.References.Reference] $Work) $Work.Year' }
        @{
            Use  = 'a class'
            Code = 'class Shelf {
                [MetaExtract.References.Reference] $Work
                [MetaExtract.References.Reference] Take() { return $this.Work }
            }
            ([Shelf] @{ Work = $args[0] }).Take().Year'
        }
    ) {
        & ([scriptblock]::Create($Code)) $reference | Should -Be 1950
    }

    It 'serve in a thread that has not imported the module' {
        $reference | ForEach-Object -Parallel { $_ -is [MetaExtract.References.Reference] } | Should -BeTrue
    }

    It 'serve in a job' {
        $job = Start-Job ([scriptblock]::Create("$import
            [MetaExtract.References.ReferenceParser]::BuiltIn.Parse('$reference').Year"))
        $job | Receive-Job -Wait -AutoRemoveJob | Should -Be 1950
    }

    It 'serve in code that Add-Type compiles' {
        $source = 'public static class Years { public static int? Of(MetaExtract.References.Reference r) => r.Year; }'
        Add-Type $source -ReferencedAssemblies $reference.GetType().Assembly.Location
        [Years]::Of($reference) | Should -Be 1950
    }

    It 'are completed' {
        $line = '[MetaExtract.References.Contrib'
        (TabExpansion2 $line).CompletionMatches.CompletionText | Should -Contain 'MetaExtract.References.Contributor'
    }

    It 'are those of a core that the script loaded before the module' {
        Open-PowerShell "Add-Type -LiteralPath '$Root/bin/MetaExtract.Core.dll'; $import
            ('$reference' | ConvertTo-Reference) -is [MetaExtract.References.Reference]
            @(Get-DictionaryEntry JHEP -Dictionary Journal).Count" | Receive-PowerShell | Should -Be 'True', '1'
    }
}

Describe 'Importing again' {
    It 'gives the same commands, types and views, and removing leaves no command' {
        $check = "`$work = 'Kuhn T. Structure. 1962.' | ConvertTo-Reference
            `$work.GetType() -eq `$first.GetType() -and (`$work | Out-String) -match 'Confidence +Authors'
            (Get-Command ConvertTo-Reference).ModuleName"
        $lines = Open-PowerShell "$import; `$first = 'A title. 1999.' | ConvertTo-Reference
            $import -Force; $check
            Remove-Module MetaExtract
            @(Get-Command -ListImported | Where-Object Noun -EQ Reference).Count
            $import; $check" | Receive-PowerShell
        $lines | Should -Be 'True', 'MetaExtract', '0', 'True', 'MetaExtract'
    }
}

Describe 'An F# script that references the shipped core' -Skip:(-not (Get-Command dotnet -ErrorAction Ignore)) {
    BeforeAll {
        function Invoke-FSharp([string] $Code) {
            Set-Content "$TestDrive/user.fsx" "#r @`"$Root/bin/MetaExtract.Core.dll`"", $Code
            dotnet fsi "$TestDrive/user.fsx" 2>&1 | Out-String
        }
    }

    It 'reads papers and tables' {
        $count = "MetaExtract.Extraction.ReferenceExtractor.Read @`"$Root/samples`" |> Seq.length |> printfn `"%d`""
        (Invoke-FSharp $count).Trim() | Should -Be (Get-Reference "$Root/samples").Count
    }

    It 'cannot reach its internals' {
        [MetaExtract.InputException].Assembly.GetType('MetaExtract.DataFiles').IsNotPublic | Should -BeTrue
        $output = Invoke-FSharp 'MetaExtract.DataFiles.PathOf "reference.mxm" |> printfn "%s"'
        $output | Should -Match "error FS0039: .*'DataFiles' is not defined"
    }
}
