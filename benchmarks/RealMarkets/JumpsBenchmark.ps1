# The percentage of trades that Find-PriceJump flags, with true signs and without any, and whether it finds a rise
# planted seven tenths through the tape: five times the largest of the last 1,000 moves, lasting or for three trades.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

$file = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).csv"

# The jumps that are kept at the planted trades, and at the one after them.
function Find-Planted([psobject] $Market, [bool] $Signed, [int] $Trades) {
    $at = [PlantedRise]::Write($Market.Path, $file, $Trades)
    $jumps = Import-Market @{ Path = $file } -Signed:$Signed | Find-PriceJump
    , @($jumps | Where-Object { $_.QValue -lt 0.05 -and $_.Index -ge $at -and $_.Index -le $at + 3 } |
            Select-Object Kind, @{ Name = 'Offset'; Expression = { $_.Index - $at } })
}

Add-Type -Path "$PSScriptRoot/PlantedRise.cs"
try {
    foreach ($signed in $true, $false) {
        $scores = foreach ($market in Get-Market) {
            $tape = Import-Market $market -Signed:$signed
            $jumps = @($tape | Find-PriceJump)
            $spike = Find-Planted $market $signed 3
            [pscustomobject] @{
                Tape                = $market.Name
                Flagged             = 100.0 * $jumps.Count / $tape.Count
                'QValue under 0.05' = 100.0 * $jumps.Where({ $_.QValue -lt 0.05 }).Count / $tape.Count
                'Flagged by trade'  = 100.0 * @($tape | Find-PriceJump -Method Trade).Count / $tape.Count
                Rise                = (Find-Planted $market $signed $tape.Count).Where({ $_.Offset -eq 0 }).Kind
                Spike               = $spike.Kind -join ', '
            }
        }

        $signed ? "With signs`n" : "`nWithout signs`n"
        Write-Table $scores F2
        Write-Summary $scores Flagged, 'QValue under 0.05', 'Flagged by trade' F2
        Write-Count $scores 'Over 0.6% are flagged' { $_.Flagged -gt 0.6 }
        Write-Count $scores 'The lasting rise is found' { $null -ne $_.Rise }
        Write-Count $scores 'It is Permanent' { $_.Rise -eq 'Permanent' }
        Write-Count $scores 'The spike is one Transitory jump' { $_.Spike -eq 'Transitory' }
    }
}
finally { Remove-Item $file -ErrorAction Ignore }
