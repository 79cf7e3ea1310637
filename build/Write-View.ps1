# Turns each subject's Views.psd1 into PowerShell's format file, and gives every type in them its type data.
param(
    [Parameter(Mandatory)] [string] $Source,
    [Parameter(Mandatory)] [string] $Destination
)
. "$PSScriptRoot/Xml.ps1"

function New-View([string] $Type, [string[]] $Columns) {
    $parsed = foreach ($column in $Columns) {
        if ($column -notmatch '^(?<name>\w+)(=(?<label>\S+))? (?<right>>)?((?<width>\d+)|\*)( (?<format>\S+))?$') {
            throw "The view of $Type has the column '$column', which is not 'Property Width [Format]'."
        }
        $Matches
    }
    # A result without a symbol is called after its file, so its column takes what room the others leave.
    $symbol = $Type -match '^MarketMicro\.(Trade|Quote|Tape)(#|$)' ? $null : ($parsed | Where-Object name -EQ Symbol)
    if ($symbol) {
        $used = ($parsed | ForEach-Object { 1 + ($_['width'] ?? 10) } | Measure-Object -Sum).Sum
        $symbol['width'] = [Math]::Min(20, 100 - $used + $symbol['width'])
        $symbol['script'] = '$_.Symbol ?? ($_.Source -replace ''.*[/\\]'' -replace ''\.[A-Za-z].*'')'
    }
    $headers = foreach ($column in $parsed) {
        New-Element TableColumnHeader @(
            New-Element Label ($column['label'] ?? $column['name'])
            if ($column['width']) { New-Element Width $column['width'] }
            New-Element Alignment ($column['right'] ? 'Right' : 'Left')
        )
    }
    $items = foreach ($column in $parsed) {
        New-Element TableColumnItem @(
            $column['script'] ? (New-Element ScriptBlock $column['script']) : (New-Element PropertyName $column['name'])
            if ($column['format']) { New-Element FormatString "{0:$($column['format'])}" }
        )
    }
    $row = New-Element TableRowEntry (New-Element Wrap), (New-Element TableColumnItems $items)
    New-Element View @(
        New-Element Name $Type
        New-Element ViewSelectedBy (New-Element TypeName $Type)
        New-Element TableControl (New-Element TableHeaders $headers), (New-Element TableRowEntries $row)
    )
}

function New-TypeData([string] $Type) {
    $adapter = $Type -in 'MarketMicro.Trade', 'MarketMicro.Quote' ? 'RowAdapter' : 'ResultAdapter'
    New-Element Type @(
        New-Element Name $Type
        New-Element TypeAdapter (New-Element TypeName "MarketMicro.Cmdlets.$adapter")
        if ($Type -eq 'MarketMicro.Tape') { $travel.Element('Leaving').Elements() }
    )
}

$travel = [Xml.Linq.XElement]::Load("$Source/Travel/TypeData.xml")
$views = @{}
foreach ($file in Get-ChildItem $Source -Recurse -Filter Views.psd1) {
    $views += Import-PowerShellDataFile $file
}

# The first view that matches a row wins, so those of annotated rows go first.
$types = $views.Keys | Sort-Object -Descending
$definitions = New-Element ViewDefinitions @($types | ForEach-Object { New-View $_ $views[$_] })
(New-Element Configuration $definitions).Save("$Destination/MarketMicro.Format.ps1xml")
$typeData = @($types -notlike '*#*' | ForEach-Object { New-TypeData $_ }) + $travel.Element('Type')
(New-Element Types $typeData).Save("$Destination/MarketMicro.Types.ps1xml")
