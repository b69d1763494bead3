# Another module, with older versions of our libraries. The tests put those libraries beside this file.
# Like most modules, it loads them for the whole process.
Get-ChildItem -LiteralPath $PSScriptRoot -Filter *.dll |
    Where-Object Name -NE 'e_sqlite3.dll' |
    ForEach-Object { Add-Type -LiteralPath $_.FullName }

# Uses each library, and gives a line for each with its result and the folder that it came from.
function Use-OldLibrary([string] $Pdf) {
    $csv = [CsvHelper.CsvParser]::new([IO.StringReader]::new('a,"b,c"'), [cultureinfo]::InvariantCulture, $false)
    $null = $csv.Read()

    $database = [Microsoft.Data.Sqlite.SqliteConnection]::new('Data Source=:memory:')
    $database.Open()
    $query = $database.CreateCommand()
    $query.CommandText = 'select sqlite_version()'

    $document = [UglyToad.PdfPig.PdfDocument]::Open([IO.File]::ReadAllBytes($Pdf), $null)
    $yaml = [YamlDotNet.Serialization.DeserializerBuilder]::new().Build()
    $hash = [IO.Hashing.Crc32]::Hash([Text.Encoding]::ASCII.GetBytes('123456789'))

    $results = [ordered] @{
        [CsvHelper.CsvParser]                    = $csv.Record[1]
        [Microsoft.Data.Sqlite.SqliteConnection] = $query.ExecuteScalar()
        [UglyToad.PdfPig.PdfDocument]            = $document.GetPage(1).Letters[0].Value
        [YamlDotNet.Serialization.Deserializer]  = $yaml.Deserialize('year: 1962', [object])['year']
        [IO.Hashing.Crc32]                       = [Convert]::ToHexString($hash)
        [SpreadCheetah.SpreadsheetUtility]       = [SpreadCheetah.SpreadsheetUtility]::GetColumnName(28)
    }
    foreach ($type in $results.Keys) {
        "$($type.Name) $($results[$type]) $(Split-Path (Split-Path $type.Assembly.Location) -Leaf)"
    }
}
