# Runs of one side as orders, with and without quotes; the costs of real brokers; and the impact of real patches.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

# Every run of three or more trades with one true sign is an order.
function Get-Run([psobject] $Market) {
    $order = 0
    $run = [Collections.Generic.List[string]]::new()
    'Time,Price,Size,Side,Order'
    foreach ($line in @([IO.File]::ReadAllLines($Market.Path) | Select-Object -Skip 1) + ',none') {
        if ($run.Count -and -not $run[0].EndsWith($line.Substring($line.LastIndexOf(',')))) {
            $order++
            if ($run.Count -ge 3) { foreach ($fill in $run) { "$fill,$order" } }
            $run.Clear()
        }
        $run.Add($line)
    }
}

$scores = Use-Scratch {
    foreach ($market in Get-Market | Where-Object Quotes) {
        Get-Run $market | Set-Content fills.csv
        $fills = Import-Trade fills.csv -AsTape
        $tape = Import-Market $market
        $quotes = Import-Quote $market.Quotes -AsTape
        $half = [Scores]::Mean((Get-Column ($tape | Measure-Liquidity $quotes -PerTrade) QuotedSpreadBps)) / 2
        $quoted = $fills | Measure-Execution $tape -Quote $quotes
        $score = [ordered] @{
            Tape = $market.Name; Orders = $quoted.Count; 'Half-spread' = $half
            Shortfall = ($quoted.ShortfallBps | Measure-Object -Average).Average
        }

        $ways = [ordered] @{
            ''             = @{ Market = $tape }
            ', tick rule'  = @{ Market = $tape; SignMethod = 'Tick' }
            ', true signs' = @{ Market = Import-Market $market -Signed }
        }
        foreach ($way in $ways.Keys) {
            $options = $ways[$way]
            $bare = $fills | Measure-Execution @options
            [double[]] $gaps = foreach ($order in 0..($quoted.Count - 1)) {
                if ($null -ne $bare[$order].ShortfallBps -and $null -ne $quoted[$order].ShortfallBps) {
                    ($bare[$order].ShortfallBps - $quoted[$order].ShortfallBps) / $half
                }
            }
            $score["Bias$way"] = [Scores]::Mean($gaps)
            $score["Gap$way"] = [Scores]::Mean([double[]] $gaps.ForEach({ [Math]::Abs($_) }))
        }
        [pscustomobject] $score
    }
}

'Bias is the mean of the shortfall without quotes less that with them, and Gap of its size, in half-spreads.'
Write-Table $scores F2
Write-Count $scores 'The bias is within one half-spread' { [Math]::Abs($_.Bias) -le 1 }
''

$brokers = Import-Trade "$Data/brokers/b3-options.csv" -AsTape | Measure-Execution -GroupBy Trader
$columns = 'Group', 'Orders', 'ShortfallBps', 'ShortfallStandardError', 'QValue', 'VwapSlippageBps',
'VwapSlippageStandardError', 'SpreadBps', 'SpreadStandardError', 'TakerShare'
Write-Table ($brokers | Select-Object $columns -First 6) F2
$apart = $brokers.Where({ $null -ne $_.QValue -and $_.QValue -lt 0.05 })
"- Brokers with a QValue below 0.05: $($apart.Count) of $($brokers.Count)."
''

$floorsheet = Import-Trade "$Data/brokers/nepse-hrl.csv" -AsTape
$patches = $floorsheet | Split-InventoryPatch
$curves = @($patches | Measure-Execution $floorsheet -Summary Impact) +
@($patches | Measure-Execution $floorsheet -Summary Impact -GroupBy Style)
Write-Table ($curves | Select-Object Group, Orders, VolumeShare, Impact*, FittedImpact) F4
$laws = $curves | Sort-Object Group -Unique
Write-Table ($laws | Select-Object Group, Exponent*, Coefficient*, Status) F2
