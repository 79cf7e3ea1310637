# Dot-sourced by each part of the scoreboard. A part scores every tape, and sums up in lines for docs/accuracy.md.
. "$PSScriptRoot/../Setup.ps1"
$WarningPreference = 'SilentlyContinue'
$Folds = "$PSScriptRoot/../../artifacts/folds"
$Data = $env:MARKETMICRO_DATA
if ($Data) { Add-Type -Path "$PSScriptRoot/Scores.cs" }
else { 'MARKETMICRO_DATA is not set, so there are no real tapes to score.' }

# The files of trades with true signs. Quotes is the file of a tape's quotes, if it has any that are in step with it.
function Get-Market {
    $files = Get-ChildItem "$Data/signed/*.csv", "$Data/markets/*.csv" -Exclude *.quotes.csv
    foreach ($file in $files | Sort-Object BaseName) {
        $quotes = switch ($file.BaseName) {
            nasdaq-amzn { "$Data/expected/inputs/amzn-quotes.csv.gz" }
            moex-gazp-2017 { $null }
            default { [IO.Path]::ChangeExtension($file.FullName, 'quotes.csv') | Where-Object { Test-Path $_ } }
        }
        [pscustomobject] @{ Name = $file.BaseName; Path = $file.FullName; Quotes = $quotes }
    }
}

# The -Model that never saw this tape, or any of its venue. The shipped one saw them all, and must not be scored.
function Get-Model([psobject] $Market, [string] $Without = 'tapes') {
    @{ Model = "$Folds/$Without/$($Market.Name).json" }
}

function Test-Model {
    $found = Test-Path "$Folds/venues"
    if (-not $found) { Write-Host 'The signer learnt from these tapes. Run build.ps1 CrossValidate to score it.' }
    $found
}

# TrueSign is an ordinary column, which no command reads, unless -Signed makes it the Sign.
function Import-Market([psobject] $Market, [switch] $Signed) {
    $options = $Signed ? @{ Column = @{ Sign = 'TrueSign' } } : @{}
    Import-Trade $Market.Path -AsTape @options
}

function Get-Column([MarketMicro.Tape[]] $Tape, [string] $Name) {
    $values = [Collections.Generic.List[double]]::new()
    foreach ($part in $Tape) { $values.AddRange([Scores]::Column($part.GetRows(), $Name)) }
    , $values.ToArray()
}

# A Markdown table with a line for each score.
function Write-Table([psobject[]] $Scores, [string] $Format = 'F1') {
    $names = $Scores[0].psobject.Properties.Name
    "| $($names -join ' | ') |"
    '|---' * $names.Count + '|'
    foreach ($score in $Scores) {
        $cells = foreach ($name in $names) {
            $score.$name -is [double] ? $score.$name.ToString($Format) : "$($score.$name)"
        }
        "| $($cells -join ' | ') |"
    }
    ''
}

# The mean, median and extremes of some columns, over the tapes that have a value.
function Write-Summary([psobject[]] $Scores, [string[]] $Column, [string] $Format = 'F1') {
    $lines = foreach ($name in $Column) {
        [double[]] $values = $Scores.$name | Where-Object { $null -ne $_ -and [double]::IsFinite($_) } | Sort-Object
        $middle = ($values.Count - 1) / 2
        [pscustomobject] @{
            Figure  = $name
            Tapes   = $values.Count
            Mean    = [Scores]::Mean($values)
            Median  = $values ? ($values[[Math]::Floor($middle)] + $values[[Math]::Ceiling($middle)]) / 2 : $null
            Lowest  = $values ? $values[0] : $null
            Highest = $values ? $values[-1] : $null
        }
    }
    Write-Table $lines $Format
}

function Write-Count([psobject[]] $Scores, [string] $Claim, [scriptblock] $Test) {
    "- ${Claim}: $($Scores.Where($Test).Count) of $($Scores.Count) tapes."
}
