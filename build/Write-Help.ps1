# Writes the MAML that Get-Help reads: the words from docs/commands, the syntax from the commands themselves.
param([Parameter(Mandatory)] [string] $Root)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Xml.ps1"
. "$PSScriptRoot/HelpPage.ps1"

[Xml.Linq.XNamespace] $maml = 'http://schemas.microsoft.com/maml/2004/10'
[Xml.Linq.XNamespace] $cmd = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
[Xml.Linq.XNamespace] $dev = 'http://schemas.microsoft.com/maml/dev/2004/10'
$xmlns = [Xml.Linq.XNamespace]::Xmlns

function New-Text([Xml.Linq.XName] $Name, [string] $Markdown) {
    New-Element $Name @(ConvertTo-Paragraph $Markdown | ForEach-Object { New-Element ($maml + 'para') $_ })
}

function New-Type([string] $Name) { New-Element ($dev + 'type') (New-Element ($maml + 'name') $Name) }

function New-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [string] $Text) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $pipeline = $Parameter.ValueFromPipeline ? 'True (ByValue)' :
    $Parameter.ValueFromPipelineByPropertyName ? 'True (ByPropertyName)' : 'False'
    New-Element ($cmd + 'parameter') @(
        [ordered]@{
            required      = "$($Parameter.IsMandatory)".ToLower()
            globbing      = "$([bool] $Parameter.Attributes.Where({ $_ -is [SupportsWildcards] }))".ToLower()
            pipelineInput = $pipeline
            position      = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
            aliases       = $Parameter.Aliases ? $Parameter.Aliases -join ', ' : 'none'
        }
        New-Element ($maml + 'name') $Parameter.Name
        New-Text ($maml + 'description') $Text
        if ($type.IsEnum) {
            New-Element ($cmd + 'parameterValueGroup') @(
                $type.GetEnumNames() |
                    ForEach-Object { New-Element ($cmd + 'parameterValue') @{ required = 'false' }, $_ })
        }
        if ($type -ne [switch]) { New-Element ($cmd + 'parameterValue') @{ required = 'true' }, $type.Name }
        New-Type $type.Name
    )
}

function New-Command([Management.Automation.CmdletInfo] $Command, [Collections.IDictionary] $Shared) {
    $page = Read-HelpPage "$Root/docs/commands/$($Command.Name).md"
    $order = @($page.Parameters.Keys) + $Shared.Keys
    $describe = {
        $input | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) |
            Sort-Object { $order.IndexOf("-$($_.Name)") } -Unique | ForEach-Object {
                $text = $page.Parameters["-$($_.Name)"] ?? $Shared["-$($_.Name)"]
                New-Parameter $_ ($text ?? $(throw "The page of $($Command.Name) does not describe -$($_.Name)."))
            }
    }
    $number = 0
    New-Element ($cmd + 'command') @(
        New-Element ($cmd + 'details') @(
            New-Element ($cmd + 'name') $Command.Name
            New-Element ($cmd + 'verb') $Command.Verb
            New-Element ($cmd + 'noun') $Command.Noun
            New-Text ($maml + 'description') $page.Synopsis
        )
        New-Text ($maml + 'description') $page.Description
        New-Element ($cmd + 'syntax') @(foreach ($set in $Command.ParameterSets) {
                New-Element ($cmd + 'syntaxItem') (New-Element ($maml + 'name') $Command.Name),
                ($set.Parameters | & $describe)
            })
        New-Element ($cmd + 'parameters') @($Command.ParameterSets.Parameters | & $describe)
        New-Element ($cmd + 'returnValues') (New-Element ($cmd + 'returnValue') @(
                New-Type (($Command.OutputType.Name -join ', ') -replace '^$', 'None')
                New-Text ($maml + 'description') $page.Output
            ))
        New-Element ($cmd + 'examples') @(foreach ($example in $page.Examples) {
                New-Element ($cmd + 'example') @(
                    New-Element ($maml + 'title') "Example $((++$number)): $($example.Title)"
                    New-Element ($dev + 'code') $example.Code
                    New-Text ($dev + 'remarks') $example.Remarks
                )
            })
    )
}

$shared = (Read-HelpPage "$Root/docs/commands/README.md").Parameters
$commands = (Import-Module "$Root/MarketMicro.psd1" -PassThru).ExportedCmdlets.Values
$help = New-Element '{http://msh}helpItems' @(
    @{ schema = 'maml' }
    @{ ($xmlns + 'maml') = $maml; ($xmlns + 'command') = $cmd; ($xmlns + 'dev') = $dev }
    $commands | ForEach-Object { New-Command $_ $shared }
)
$help.Save("$Root/en-US/MarketMicro.Cmdlets.dll-Help.xml")

# The about topic is the index's table of tasks, with each command's synopsis.
$tasks = (Split-Section (Get-Content "$Root/docs/commands/README.md" -Raw) '##')['By task']
$about = foreach ($task in [regex]::Matches($tasks, '(?m)^\| (?<name>[^|]+) \| (?<commands>\[.*) \|$')) {
    "`n$($task.Groups['name'].Value.ToUpperInvariant())"
    foreach ($name in [regex]::Matches($task.Groups['commands'].Value, '(?<=\[)[\w-]+').Value) {
        "    $name"
        (Read-HelpPage "$Root/docs/commands/$name.md").Synopsis -replace '\s+', ' ' -replace
        '(.{1,70})( |$)', "        `$1`n" -replace '\n$'
    }
}
Set-Content "$Root/en-US/about_MarketMicro.help.txt" @(
    'TOPIC', '    about_MarketMicro', ''
    'SHORT DESCRIPTION', '    Market microstructure from tick files: the commands by task.'
    $about, ''
    'SEE ALSO', '    Get-Help <command> -Examples, and the docs folder beside the module.'
)
