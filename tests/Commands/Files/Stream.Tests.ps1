BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $trades = "$Root/samples/quoted-trades.csv"
    $quotes = "$Root/samples/quotes.csv"

    # More than one part, with the symbols interleaved and several days of each.
    $market = "$TestDrive/market.csv"
    $text = [Text.StringBuilder]::new("Time,Symbol,Price,Size$(-join (1..36 | ForEach-Object { ",c$_" }))`n")
    $random = [random]::new(1)
    foreach ($row in 0..43999) {
        $time = [datetime]::new(2024, 1, 2).AddSeconds(10 * $row).ToString('s')
        $null = $text.Append("$time,S$($row % 2),10.0$($random.Next(4)),$($random.Next(1, 9))$(',1' * 36)`n")
    }
    Set-Content $market $text -NoNewline
}

Describe '-Stream' {
    It 'emits tapes, which are signed as the whole file is' {
        $parts = Import-Trade $market -Stream
        $parts | Invoke-RollSign -Method Tick -Continuous | Export-Trade TestDrive:/streamed.csv
        Import-Trade $market -AsTape | Invoke-RollSign -Method Tick -Continuous | Export-Trade TestDrive:/whole.csv

        $parts.Length | Should -BeGreaterThan 1
        (Get-FileHash TestDrive:/streamed.csv).Hash | Should -Be (Get-FileHash TestDrive:/whole.csv).Hash
    }

    It 'keeps the symbols that are asked for' {
        (Import-Trade $market -Stream -Symbol s1).Symbols | Select-Object -Unique | Should -Be S1
    }

    It 'goes on to the next file after one that is missing' {
        $tapes = Import-Trade nowhere.csv, $trades -Stream -ErrorVariable problem 2> $null

        $problem | Get-ErrorId | Should -Be FileNotFound
        $tapes.Source | Should -BeLike '*quoted-trades.csv'
    }
}

Describe '-Symbol on Parquet' {
    It 'skips the row groups of other symbols, with -Stream <_>' -ForEach $false, $true {
        'AAA', 'MMM', 'ZZZ' | ForEach-Object { New-SimulatedTrade -Symbol $_ -Count 300000 -AsTape } |
            Export-Trade TestDrive:/sorted.parquet

        $output = Import-Trade TestDrive:/sorted.parquet -Symbol aaa -AsTape -Stream:$_ -Verbose 4>&1

        "$output" | Should -BeLike '*row groups can hold the symbols*300000 trades*'
    }
}

Describe '-QuotePath' {
    It 'gives <_> what -Quote gives' -ForEach 'Join-Quote', 'Invoke-QuoteSign', 'Measure-Liquidity' {
        $tape = Import-Trade $trades -AsTape
        $tape | & $_ -Quote (Import-Quote $quotes -AsTape) | Export-Trade TestDrive:/held.csv
        $tape | & $_ -QuotePath $quotes | Export-Trade TestDrive:/shelved.csv

        Get-Content TestDrive:/shelved.csv -Raw | Should -Be (Get-Content TestDrive:/held.csv -Raw)
    }

    It 'names a file that is missing' {
        { Import-Trade $trades | Join-Quote -QuotePath nowhere.csv } | Should -Throw -ErrorId 'FileNotFound,*'
    }

    It 'does not go with -Quote' {
        { Measure-Liquidity -Quote (Import-Quote $quotes -AsTape) -QuotePath $quotes } |
            Should -Throw -ErrorId 'InvalidParameter,*'
    }
}
