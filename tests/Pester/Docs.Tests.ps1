BeforeAll { . "$PSScriptRoot/Setup.ps1" }

$pages = @(Get-ChildItem "$PSScriptRoot/../../*.md")
$pages += (Get-ChildItem "$PSScriptRoot/../../docs" -Recurse -Filter *.md)

Describe 'The PowerShell in <_.Name>' -ForEach $pages.Where{ Select-String '```powershell' $_ -Quiet } {
    BeforeAll {
        $snippets = Get-Snippet $_.FullName

        function Get-Fault([Management.Automation.Language.CommandAst] $Call) {
            $command = Get-Command $Call.GetCommandName() -ErrorAction Ignore
            if (-not $command) { return "$Call" }
            if ($command.ModuleName -ne 'MetaExtract') { return }
            $binding = [Management.Automation.Language.StaticParameterBinder]::BindCommand($Call)
            $binding.BindingExceptions.Values.BindingException.Message
        }
    }

    It 'parses, and names only commands and parameters that exist' {
        $isCall = { $args[0] -is [Management.Automation.Language.CommandAst] }
        $calls = @($snippets | ForEach-Object { [scriptblock]::Create($_).Ast.FindAll($isCall, $true) })
        $faults = $calls.Where{ $_.GetCommandName() -match '^\w+-\w+$' }.ForEach{ Get-Fault $_ }
        $faults -join '' | Should -BeNullOrEmpty
    }
}
