# How far the brokers' shares from guessed signs lie from those with the true signs.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

# Each broker's shares over all its days and symbols.
function Group-Broker([MarketMicro.MarketMakerDay[]] $Day) {
    $brokers = @{}
    foreach ($broker in $Day | Where-Object Count | Group-Object Trader) {
        $trades = ($broker.Group | Measure-Object Count -Sum).Sum
        $brokers[$broker.Name] = @{ Trades = $trades }
        foreach ($share in 'InitiatedShare', 'IncreasingShare') {
            $counted = $broker.Group | Measure-Object { $_.Count * $_.$share } -Sum
            $brokers[$broker.Name][$share] = $counted.Sum / $trades
        }
    }
    $brokers
}

$file = "$Data/brokers/b3-options.csv"
$truth = Group-Broker (Import-Trade $file -AsTape | Measure-MarketMaker)
$active = $truth.Keys | Where-Object { $truth[$_].Trades -ge 100 }
$unsigned = Import-Trade $file -AsTape -Column @{ Sign = $null }

$signers = [ordered]@{ Shipped = $unsigned; Flow = $unsigned | Invoke-RollSign Flow }
if (Test-Model) {
    $withoutVenue = Get-Model @{ Name = 'b3opt-petra70' } venues
    $signers['Venue left out'] = $unsigned | Invoke-RollSign @withoutVenue
}

$scores = foreach ($signer in $signers.Keys) {
    $score = [ordered]@{ Signer = $signer }
    foreach ($unweighted in $false, $true) {
        $guess = Group-Broker ($signers[$signer] | Measure-MarketMaker -Unweighted:$unweighted)
        foreach ($share in 'InitiatedShare', 'IncreasingShare') {
            $errors = $active | ForEach-Object { [Math]::Abs($guess[$_][$share] - $truth[$_][$share]) }
            $score[$unweighted ? "$share, unweighted" : $share] = [Scores]::Mean([double[]] $errors)
        }
    }
    [pscustomobject] $score
}

Write-Table $scores F3
"- Brokers with 100 trades or more: $($active.Count)."
