# New-SignModel learns from the first half of each real tape. What does that gain on the second, in points?
. "$PSScriptRoot/../RealMarkets/Scoreboard.ps1"
if (-not $Data -or -not (Test-Model)) { return }

$file = New-TemporaryFile
$scores = foreach ($market in Get-Market) {
    $rows = @((Import-Market $market).GetRows())
    $half = [int] ($rows.Count / 2)
    $later = $rows[$half..($rows.Count - 1)]
    $start = Get-Model $market
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $model = $rows[0..($half - 1)] | New-SignModel $file @start
    $seconds = $clock.Elapsed.TotalSeconds
    $before, $after = foreach ($choice in $start, @{ Model = $file }) {
        $signed = $later | Invoke-RollSign @choice
        [Scores]::Right([double[]] $signed.Sign, [double[]] $signed.TrueSign)
    }
    [pscustomobject] @{
        Tape = $market.Name; Trades = $half; Adapted = $model.Adapted; Gain = $after - $before; Seconds = $seconds
    }
}
Remove-Item $file

Write-Table $scores
Write-Summary $scores Gain, Seconds F2
Write-Count $scores 'The weights were kept' { -not $_.Adapted }
Write-Count $scores 'More than half a point was lost' { $_.Gain -lt -0.5 }
