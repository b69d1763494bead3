# Writes the MAML file that Get-Help reads, from the XML doc comments of the built cmdlets.
# <summary> is the synopsis, <remarks> the description, and each <example> holds <code> and then <para>.
param([Parameter(Mandatory)] [string] $Path)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"

$namespaces = @{
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}
$comments = [xml]::new()
$comments.PreserveWhitespace = $true
$comments.Load("$Root/bin/MetaExtract.PowerShell.xml")
$members = @{}
foreach ($member in $comments.GetElementsByTagName('member')) { $members[$member.GetAttribute('name')] = $member }

# The text of a comment, with each <see> and <paramref> written as the name that it points to.
function Get-Text([Xml.XmlNode] $Node) {
    foreach ($link in @($Node.SelectNodes('.//*[not(node())]'))) {
        # Of "M:Namespace.Type.Member(Arguments)", the member is kept.
        $link.InnerText = $link.Attributes.Value -replace '^[A-Z]:[^(]*\.(\w+).*', '$1'
    }
    ($Node.InnerText -replace '\s+', ' ').Trim()
}

# The lines of a <code> element, less the indentation that they share.
function Get-Code([Xml.XmlNode] $Node) {
    $lines = @($Node.InnerText -split '\r?\n' -match '\S')
    # Code that starts on the line of its tag has no indentation of its own there.
    $indented = $Node.InnerText -match '^\s*\n' ? $lines : ($lines | Select-Object -Skip 1)
    $indents = $indented | ForEach-Object { $_.Length - $_.TrimStart().Length }
    $margin = ($indents | Measure-Object -Minimum).Minimum ?? 0
    ($lines -replace "^ {0,$margin}").TrimEnd() -join "`n"
}

# Writes an element such as maml:name. Its content is text, or a script block that writes its children.
function Write-Element([string] $Name, [object] $Content, [Collections.IDictionary] $Attribute = @{}) {
    $prefix, $localName = $Name.Split(':')
    $writer.WriteStartElement($prefix, $localName, $namespaces[$prefix])
    foreach ($key in $Attribute.Keys) { $writer.WriteAttributeString($key, $Attribute[$key]) }
    if ($Content -is [scriptblock]) { & $Content } else { $writer.WriteString($Content) }
    $writer.WriteEndElement()
}

function Write-Paragraph([string] $Name, [Xml.XmlNode[]] $Node) {
    $paragraphs = foreach ($each in $Node) { $each -and $each['para'] ? $each.SelectNodes('para') : $each }
    Write-Element $Name { foreach ($paragraph in $paragraphs) { Write-Element maml:para (Get-Text $paragraph) } }
}

function Write-TypeName([string] $TypeName) { Write-Element dev:type { Write-Element maml:name $TypeName } }

# Writes a parameter as it is in the given parameter sets.
function Write-Parameter([type] $Cmdlet, [Management.Automation.CommandParameterInfo[]] $Use) {
    $parameter = $Use[0]
    $property = $Cmdlet.GetProperty($parameter.Name)
    $owner = $property.DeclaringType
    if ($owner.IsGenericType) { $owner = $owner.GetGenericTypeDefinition() }
    $comment = $members["P:$($owner.FullName).$($parameter.Name)"]
    $summary = $comment ? $comment.SelectNodes('summary | remarks') : $switches[$parameter.Name]
    $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
    $choices = $type.IsEnum ? $type.GetEnumNames() : $parameter.Attributes.Where{ $_ -is [ValidateSet] }.ValidValues
    $binding = @(
        if ($Use.ValueFromPipeline -contains $true) { 'ByValue' }
        if ($Use.ValueFromPipelineByPropertyName -contains $true) { 'ByPropertyName' }
    )
    $attributes = [ordered] @{
        required      = "$($Use.IsMandatory -notcontains $false)".ToLowerInvariant()
        globbing      = "$([bool] $parameter.Attributes.Where{ $_ -is [SupportsWildcards] })".ToLowerInvariant()
        pipelineInput = $binding ? "True ($($binding -join ', '))" : 'False'
        position      = $parameter.Position -ge 0 ? $parameter.Position : 'named'
        aliases       = $parameter.Aliases ? $parameter.Aliases -join ', ' : 'none'
    }

    Write-Element command:parameter -Attribute $attributes -Content {
        Write-Element maml:name $parameter.Name
        Write-Paragraph maml:description $summary
        if ($choices) {
            Write-Element command:parameterValueGroup {
                foreach ($choice in $choices) { Write-Element command:parameterValue $choice }
            }
        }
        if ($type -ne [switch]) { Write-Element command:parameterValue $type.Name @{ required = 'true' } }
        Write-TypeName $type.Name
    }
}

function Write-Command([Management.Automation.CmdletInfo] $Command) {
    $cmdlet = $Command.ImplementingType
    $comment = $members["T:$($cmdlet.FullName)"] ?? $comments.CreateElement('member')
    $isOwn = { $_.Name -notin [Management.Automation.PSCmdlet]::CommonParameters }
    $uses = $Command.ParameterSets.Parameters.Where($isOwn)

    Write-Element command:details {
        Write-Element command:name $Command.Name
        Write-Element command:verb $Command.Verb
        Write-Element command:noun $Command.Noun
        Write-Paragraph maml:description $comment['summary']
    }
    Write-Paragraph maml:description $comment['remarks']
    Write-Element command:syntax {
        foreach ($set in $Command.ParameterSets) {
            Write-Element command:syntaxItem {
                Write-Element maml:name $Command.Name
                $positionalFirst = $set.Parameters.Where($isOwn) | Sort-Object -Stable { $_.Position -lt 0 }, Position
                foreach ($use in $positionalFirst) { Write-Parameter $cmdlet $use }
            }
        }
    }
    Write-Element command:parameters {
        foreach ($group in $uses | Group-Object Name) { Write-Parameter $cmdlet $group.Group }
    }
    Write-Element command:inputTypes {
        foreach ($type in $uses.Where{ $_.ValueFromPipeline }.ParameterType | Select-Object -Unique) {
            Write-Element command:inputType { Write-TypeName ($type.GetElementType() ?? $type).FullName }
        }
    }
    Write-Element command:returnValues {
        foreach ($type in $Command.OutputType) { Write-Element command:returnValue { Write-TypeName $type.Name } }
    }
    Write-Element command:examples {
        $examples = @($comment.SelectNodes('example'))
        foreach ($example in $examples) {
            Write-Element command:example {
                Write-Element maml:title "--- Example $($examples.IndexOf($example) + 1) ---"
                Write-Element dev:code (Get-Code $example['code'])
                # The empty paragraph keeps one example apart from the next.
                Write-Paragraph dev:remarks (@($example.SelectNodes('para')) + $comments.CreateElement('para'))
            }
        }
    }
}

# PowerShell adds these two to each cmdlet that writes.
$switches = @{
    WhatIf  = ([xml] '<summary>Shows what would be changed, and changes nothing.</summary>').DocumentElement
    Confirm = ([xml] '<summary>Asks before each change.</summary>').DocumentElement
}

$module = Import-Module "$Root/MetaExtract.psd1" -PassThru
$null = [IO.Directory]::CreateDirectory((Split-Path $Path))
$writer = [Xml.XmlWriter]::Create($Path, [Xml.XmlWriterSettings] @{ Indent = $true })
$writer.WriteStartElement('helpItems', 'http://msh')
$writer.WriteAttributeString('schema', 'maml')
foreach ($prefix in $namespaces.Keys | Sort-Object) {
    $writer.WriteAttributeString('xmlns', $prefix, [NullString]::Value, $namespaces[$prefix])
}
foreach ($command in $module.ExportedCmdlets.Values | Sort-Object Name) {
    Write-Element command:command { Write-Command $command }
}
$writer.Dispose()
