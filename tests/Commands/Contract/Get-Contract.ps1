# Lists everything that a script can depend on, one fact a line. After adding to it, save the output as contract.txt.
. "$PSScriptRoot/../Setup.ps1"

function Format-Type([type] $Type) {
    $underlying = [Nullable]::GetUnderlyingType($Type)
    $underlying ? "$($underlying.Name)?" : $Type.Name
}

foreach ($command in Get-Command -Module MarketMicro | Sort-Object Name) {
    $command.OutputType | ForEach-Object { "$command emits $($_.Type.Name)" }
    foreach ($parameter in $command.Parameters.Values | Sort-Object Name |
            Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
        $use = @($parameter.ParameterSets.Values)[0]
        @(
            "$command -$($parameter.Name) $(Format-Type $parameter.ParameterType)"
            if ($use.IsMandatory) { 'mandatory' }
            if ($use.Position -ge 0) { "position $($use.Position)" }
            if ($use.ValueFromPipeline -or $use.ValueFromPipelineByPropertyName) { 'piped' }
            $parameter.Aliases | ForEach-Object { "alias $_" }
        ) -join ', '
    }
}

$models = [MarketMicro.Tape].Assembly
foreach ($type in $models.GetExportedTypes() + [MarketMicro.Layout].Assembly.GetExportedTypes() | Sort-Object Name) {
    if ($type.IsEnum) {
        $type.GetEnumValues() | ForEach-Object { "$($type.FullName) $_ = $([int] $_)" }
    }
    else {
        $type.GetProperties() | ForEach-Object { "$($type.FullName) $($_.Name) $(Format-Type $_.PropertyType)" }
        $type.GetMethods() | Where-Object Name -CMatch '^Get(?!Type|HashCode)' |
            ForEach-Object { "$($type.FullName) $($_.Name)()" }
    }
}

$models.GetType('MarketMicro.Fault').GetEnumNames() | ForEach-Object { "error $_" }

# Rows have no type of their own to ask, so the commands are run.
$trades = New-SimulatedTrade -Model Impact -Count 300 | Select-Object Time, Price, Size
$quotes = @{ Time = $trades[0].Time; Bid = 99; Ask = 101; BidSize = 1; AskSize = 1 }
$joined = $trades | Join-Quote $quotes 3> $null
$annotated = [ordered]@{
    'Find-PriceJump'         = $trades | Find-PriceJump -PerTrade 3> $null
    'Invoke-QuoteSign'       = $joined | Invoke-QuoteSign
    'Invoke-RollSign'        = $trades | Invoke-RollSign
    'Join-Quote'             = $joined
    'Measure-Liquidity'      = $joined | Measure-Liquidity -PerTrade
    'Measure-TradeIntensity' = $trades | Measure-TradeIntensity -PerTrade
    'Merge-Trade'            = $trades | Merge-Trade
}
foreach ($model in [MarketMicro.SimulationModel].GetEnumNames()) {
    $annotated["New-SimulatedTrade $model"] = New-SimulatedTrade $model
    $settings = $models.GetTypes().Where({ $_.Name -eq "${model}Simulation" }).GetProperties() | Where-Object CanWrite
    $settings | ForEach-Object { "New-SimulatedTrade $model has the setting $($_.Name)" }
}
foreach ($name in $annotated.Keys) {
    $annotated[$name][0].PSObject.Properties.Name | ForEach-Object { "$name has the column $_" }
}
