# Puts the built module where PowerShell looks for the current user's modules.
$version = (Import-PowerShellDataFile "$PSScriptRoot/../MarketMicro.psd1").ModuleVersion
$modules = $IsWindows ? "$([Environment]::GetFolderPath('MyDocuments'))/PowerShell/Modules" :
"$($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share")/powershell/Modules"

& "$PSScriptRoot/Copy-Module.ps1" "$modules/MarketMicro/$version"
"Installed MarketMicro $version in $modules. Start a new PowerShell and run: Get-Help about_MarketMicro"
