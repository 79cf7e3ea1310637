# Measure-Volatility, Measure-Covariance and Lee and Mykland's test with no options: what is impossible or in doubt.
. "$PSScriptRoot/Scoreboard.ps1"
if (-not $Data) { return }

function Test-Impossible([psobject] $Result) {
    foreach ($property in $Result.psobject.Properties.Where({ $_.Value -is [double] })) {
        $signed = $property.Name -match 'Statistic|Covariance$|Correlation|Beta|Lead|SizeBps'
        $bounded = $property.Name -match 'Correlation|[PQ]Value|Probability'
        $value = $property.Value
        if (-not [double]::IsFinite($value) -or ($value -lt 0 -and -not $signed)) { return $true }
        if ($bounded -and [Math]::Abs($value) -gt 1) { return $true }
    }
    $false
}

function Write-Status([string] $Name, [psobject[]] $Results) {
    "- ${Name}: $($Results.Count), of which $($Results.Where({ Test-Impossible $_ }).Count) are NaN or impossible."
    $Results | Where-Object Status | Group-Object Status | ForEach-Object { "  - $($_.Name): $($_.Count)" }
}

$tapes = [ordered] @{}
Get-Market | ForEach-Object { $tapes[$_.Name] = Import-Market $_ }
$days = @()
$jumps = @()
$warnings = @()
$scores = foreach ($name in $tapes.Keys) {
    $measured = @($tapes[$name] | Measure-Volatility)
    $found = @($tapes[$name] | Find-PriceJump -Method LeeMykland -WarningVariable +warnings)
    $days += $measured
    $jumps += $found
    $busiest = $measured | Sort-Object Count | Select-Object -Last 1
    [pscustomobject] @{
        Tape               = $name
        'Volatility, %'    = 100 * $busiest.Volatility
        'Over grid'        = $busiest.Volatility / [Math]::Sqrt($busiest.RealizedVariance)
        'Over pre-average' = $busiest.Volatility / [Math]::Sqrt($busiest.PreAveraged)
        'Jumps a day'      = [double] $found.Count / $measured.Count
        Status             = $busiest.Status
    }
}
$pairs = $tapes.Keys | Group-Object { $_ -replace '-.*' }, { $tapes[$_].Start.Kind } |
    ForEach-Object { $tapes[$_.Group] | Measure-Covariance }

Write-Table $scores F2
Write-Summary $scores 'Over grid', 'Over pre-average', 'Jumps a day' F2
Write-Count $scores 'The busiest day is OK' { $_.Status -eq 'OK' }
Write-Status Days $days
Write-Status 'Pairs within a venue' $pairs
Write-Status Jumps $jumps
$warnings | Group-Object Message | ForEach-Object { "  - $($_.Name) $($_.Count)" }
