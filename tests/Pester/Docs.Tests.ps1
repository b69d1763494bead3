BeforeAll { . "$PSScriptRoot/Setup.ps1" }

$pages = @(Get-ChildItem "$PSScriptRoot/../../*.md") + (Get-ChildItem "$PSScriptRoot/../../docs" -Recurse -Filter *.md)

Describe 'The PowerShell in <_.Name>' -ForEach $pages.Where{ Select-String '```powershell' $_ -Quiet } {
    BeforeAll { $snippets = Get-Snippet $_.FullName }

    It 'parses, and names only commands and parameters that exist' {
        $faults = foreach ($snippet in $snippets) {
            foreach ($call in [scriptblock]::Create($snippet).Ast.FindAll({ $args[0] -is [Management.Automation.Language.CommandAst] }, $true)) {
                if ($call.GetCommandName() -notmatch '^\w+-\w+$') { continue }
                $command = Get-Command $call.GetCommandName() -ErrorAction Ignore
                if (-not $command) { "$call" }
                elseif ($command.ModuleName -eq 'MetaExtract') { [Management.Automation.Language.StaticParameterBinder]::BindCommand($call).BindingExceptions.Values.BindingException.Message }
            }
        }
        $faults -join '' | Should -BeNullOrEmpty
    }
}
