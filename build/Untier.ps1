# Makes .NET keep the compiled code of an assembly, instead of compiling each busy method twice more: first with
# counters, which make it several times slower, and then with what they counted. A module cannot turn that off for
# PowerShell's process.
#
# .NET leaves a method alone if it has the flag AggressiveOptimization. But the ReadyToRun compiler skips such a
# method, so the flag is set afterwards. A method without compiled code is then optimised once, at its first call.
param([Parameter(Mandatory)] [string] $Path)

# Compiling again pays in work that runs long and leaves a core free for it.
$stillTiered = '^MetaExtract\.(Linking|Hmm|Formats\.(Importing|Catalog|.*(Reader|Parser|Blocks)$))'

$bytes = [IO.File]::ReadAllBytes($Path)
$image = [Reflection.PortableExecutable.PEReader]::new([IO.MemoryStream]::new($bytes))
$metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
$tables = [Reflection.Metadata.Ecma335.MetadataReaderExtensions]
$firstRow = $image.PEHeaders.MetadataStartOffset + $tables::GetTableMetadataOffset($metadata, 'MethodDef')
$rowSize = $tables::GetTableRowSize($metadata, 'MethodDef')

# A row starts with four bytes for the address of the body, and two for the flags (ECMA-335, II.22.26).
$upperByteOfFlags = 5
$flag = [int] [Reflection.MethodImplAttributes]::AggressiveOptimization -shr 8

function Get-OutermostName([Reflection.Metadata.TypeDefinition] $Type) {
    while ($Type.IsNested) { $Type = $metadata.GetTypeDefinition($Type.GetDeclaringType()) }
    "$($metadata.GetString($Type.Namespace)).$($metadata.GetString($Type.Name))"
}

foreach ($handle in $metadata.TypeDefinitions) {
    $type = $metadata.GetTypeDefinition($handle)
    if ((Get-OutermostName $type) -cmatch $stillTiered) { continue }

    foreach ($method in $type.GetMethods()) {
        $number = [Reflection.Metadata.Ecma335.MetadataTokens]::GetRowNumber([Reflection.Metadata.EntityHandle] $method)
        $row = $firstRow + ($number - 1) * $rowSize
        $hasBody = [BitConverter]::ToInt32($bytes, $row) -ne 0
        if ($hasBody) { $bytes[$row + $upperByteOfFlags] = $bytes[$row + $upperByteOfFlags] -bor $flag }
    }
}

[IO.File]::WriteAllBytes($Path, $bytes)
