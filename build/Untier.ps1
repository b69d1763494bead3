# Makes .NET keep the compiled code of an assembly, instead of compiling each busy method twice more: first with
# counters, which make it several times slower, and then with what they counted. That pays only after a minute or so,
# and a module cannot turn it off for PowerShell's process.
#
# .NET leaves a method alone if it has the flag AggressiveOptimization. But the ReadyToRun compiler skips such a
# method, so the flag is set afterwards. A method without compiled code is then optimised once, at its first call.
param([Parameter(Mandatory)] [string] $Path)

$bytes = [IO.File]::ReadAllBytes($Path)
$image = [Reflection.PortableExecutable.PEReader]::new([IO.MemoryStream]::new($bytes))
$metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
$tables = [Reflection.Metadata.Ecma335.MetadataReaderExtensions]
$firstRow = $image.PEHeaders.MetadataStartOffset + $tables::GetTableMetadataOffset($metadata, 'MethodDef')
$rowSize = $tables::GetTableRowSize($metadata, 'MethodDef')
$end = $firstRow + $rowSize * $tables::GetTableRowCount($metadata, 'MethodDef')

# A row starts with four bytes for the address of the body, and two for the flags (ECMA-335, II.22.26).
$upperByteOfFlags = 5
$flag = [int] [Reflection.MethodImplAttributes]::AggressiveOptimization -shr 8
for ($row = $firstRow; $row -lt $end; $row += $rowSize) {
    $hasBody = [BitConverter]::ToInt32($bytes, $row) -ne 0
    if ($hasBody) { $bytes[$row + $upperByteOfFlags] = $bytes[$row + $upperByteOfFlags] -bor $flag }
}

[IO.File]::WriteAllBytes($Path, $bytes)
