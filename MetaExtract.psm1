# The loader keeps the cmdlets and their libraries apart from those of other modules. The manifest loads it.
$cmdlets = Import-Module -Assembly ([MetaExtract.Loader.ModuleLoader]::GetCmdlets()) -PassThru

# On a second import PowerShell already knows the assembly, and the line above adds no cmdlet to this module.
Import-Module -ModuleInfo $cmdlets
