# Lists what the module promises, one fact a line, so that whatever breaks a user's code removes a line.

function Format-TypeName([type] $Type) {
    # System.Collections.Generic.List`1[System.String] becomes List[String].
    $Type.ToString() -replace '\w+\.|`\d+'
}

function Get-DotNetSurface {
    $declared = [Reflection.BindingFlags] 'Public, NonPublic, Instance, Static, DeclaredOnly'
    $isVisible = { $_.IsPublic -or $_.IsFamily -or $_.IsFamilyOrAssembly }
    foreach ($type in [MetaExtract.InputException].Assembly.GetExportedTypes()) {
        $name = $type.FullName
        $name
        if ($type.IsEnum) {
            $type.GetEnumNames().ForEach{ "$name.$_ = $([long] $type::$_)" }
            continue
        }

        if ($type.BaseType -ne [object]) { "$name is $(Format-TypeName $type.BaseType)" }
        $type.GetInterfaces().Where{ $_.IsVisible }.ForEach{ "$name is $(Format-TypeName $_)" }
        $type.GetFields($declared).Where($isVisible).ForEach{ "$name.$($_.Name): $(Format-TypeName $_.FieldType)" }
        foreach ($method in (@($type.GetConstructors($declared)) + $type.GetMethods($declared)).Where($isVisible)) {
            # What the compiler writes for a record is implied by its IEquatable.
            $isGenerated = $method.IsDefined([Runtime.CompilerServices.CompilerGeneratedAttribute], $false)
            if ($isGenerated -and $method.Name -notmatch '^(get|set)_') { continue }
            $parameters = $method.GetParameters().ForEach{ "$(Format-TypeName $_.ParameterType) $($_.Name)" } -join ', '
            $result = $method.IsConstructor ? '' : ": $(Format-TypeName $method.ReturnType)"
            $signature = "$name.$($method.Name)($parameters)$result$($method.IsStatic ? ' static' : '')"
            $signature
            $method.GetParameters().Where{ $_.IsOptional }.ForEach{ "$signature may omit $($_.Name)" }
        }
    }
}

function Get-CmdletSurface {
    $common = [Management.Automation.PSCmdlet]::CommonParameters
    $commands = (Get-Module MetaExtract).ExportedCmdlets.Values
    foreach ($command in $commands) {
        $command.Name
        $command.OutputType.ForEach{ "$command gives $($_.Name)" }
        foreach ($parameter in $command.Parameters.Values.Where{ $_.Name -notin $common }) {
            $name = "$command -$($parameter.Name)"
            "$name is $(Format-TypeName $parameter.ParameterType)"
            $parameter.Aliases.ForEach{ "$name has alias $_" }
            $parameter.Attributes.Where{ $_ -is [ValidateSet] }.ForEach{ $_.ValidValues.ForEach{ "$name accepts $_" } }
            foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
                $where = $set.Key -eq '__AllParameterSets' ? 'in every set' : "in set $($set.Key)"
                "$name $where"
                if (-not $set.Value.IsMandatory) { "$name $where is optional" }
                if ($set.Value.Position -ge 0) { "$name $where has position $($set.Value.Position)" }
                if ($set.Value.ValueFromPipeline) { "$name $where binds by value" }
                if ($set.Value.ValueFromPipelineByPropertyName) { "$name $where binds by property name" }
            }
        }
    }

    foreach ($type in $commands.OutputType.Type.Where{ $_.Namespace -like 'MetaExtract*' } | Select-Object -Unique) {
        $type.GetProperties().ForEach{ "$($type.FullName) has $($_.Name): $(Format-TypeName $_.PropertyType)" }
    }
}

# The sorted lines of one listing.
function Get-Surface([ValidateSet('DotNet', 'Cmdlet')] [string] $Kind) {
    [Collections.Generic.SortedSet[string]]::new([string[]] (& "Get-${Kind}Surface"), [StringComparer]::Ordinal)
}
