BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $sample = "$Root/samples/trades.csv"
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'Import-Trade' {
    BeforeAll {
        'Price', '1' | Set-Content -LiteralPath 'day[1].csv'
        'Price', '2' | Set-Content day2.csv
        [IO.File]::WriteAllBytes("$TestDrive/day0.csv", [byte[]] (0..255))
    }

    It 'takes wildcards, literal paths and piped files, from PowerShell''s location' {
        (Import-Trade 'day[1].csv', 'day2.c*').Price | Should -Be 1, 2
        (Import-Trade -LiteralPath 'day[1].csv').Price | Should -Be 1
        (Get-Item -LiteralPath 'day[1].csv' | Import-Trade -AsTape).Source | Should -BeLike '*day?1?.csv'
    }

    It 'reports the files that it cannot read, and reads the others' {
        $trades = Import-Trade absent.csv, day*.csv, none*.csv -ErrorVariable problems -ErrorAction SilentlyContinue

        $trades.Price | Should -Be 2, 1
        $problems | Get-ErrorId | Should -Be FileNotFound, FileUnreadable, FileNotFound
    }

    It 'takes -Date only with its year first' {
        'Time,Price', '09:30:00,1' | Set-Content clock.csv

        (Use-Culture de-DE { Import-Trade clock.csv -Date 2024-03-04 }).Time.Month | Should -Be 3
        (Import-Trade clock.csv -Date 20240304).Time.Day | Should -Be 4
        { Import-Trade clock.csv -Date 03/04/2024 } | Should -Throw '*year first*'
    }

    It 'reads numbered files in the order of their numbers' {
        1, 2, 10 | ForEach-Object { 'Price', $_ | Set-Content "part$_.csv" }

        (Import-Trade part*.csv).Price | Should -Be 1, 2, 10
    }

    It 'keeps symbols, or names a missing one' {
        (Import-Trade $sample -Symbol al* -AsTape).Symbols | Should -Be ALFA
        'Symbol,Price', ',3' | Set-Content blank.csv
        (Import-Trade day2.csv, blank.csv -Symbol 'X[').Symbol | Should -Be 'X[', 'X['
        Import-Trade $sample -Symbol IBM -WarningVariable warning 3> $null | Should -BeNullOrEmpty
        "$warning" | Should -BeLike '*IBM*ALFA, BETA*'
    }

    It 'reads what Export-Csv wrote in <_>' -ForEach 'de-DE', 'fr-FR', 'en-US', 'ja-JP', 'fi-FI' {
        $row = [pscustomobject]@{ Time = [datetime] '2024-01-23 15:30:01'; Price = 1234.5; Size = 100; Fee = 0.25 }
        Use-Culture $_ { $row | Export-Csv culture.csv -UseCulture -IncludeTypeInformation }

        $trade = Import-Trade culture.csv
        $trade.Time, $trade.Price, $trade.Size, $trade.Fee | Should -Be $row.Time, 1234.5, 100, 0.25
    }

    It 'gives the same signs by rows and by tapes' {
        Import-Trade $sample | Invoke-RollSign | Export-Trade rows.csv
        Import-Trade $sample -AsTape | Invoke-RollSign | Export-Trade tape.csv
        Import-Csv $sample | Invoke-RollSign | Export-Trade strings.csv

        (Get-FileHash rows.csv, tape.csv, strings.csv).Hash | Select-Object -Unique | Should -HaveCount 1
    }
}

Describe 'Export-Trade' {
    It 'appends to <_> under its header' -ForEach 'all.csv', 'all.csv.gz' {
        [ordered]@{ Price = 1; Note = 'a' } | Export-Trade $_ -Append
        [ordered]@{ Note = 'b'; Price = 2 }, @{ Price = 3 } | Export-Trade $_ -Append

        $path = $_
        { @{ Price = 4; Other = 1 } | Export-Trade $path -Append } | Should -Throw -ErrorId 'MissingColumn,*'
        Import-Trade $_ | ForEach-Object { "$($_.Price)$($_.Note)" } | Should -Be 1a, 2b, 3
    }

    It 'leaves the old file whole after <Case>' -ForEach @(
        @{ Case = '-WhatIf'; Run = { Import-Trade $sample | Export-Trade kept/old.csv -WhatIf } }
        @{ Case = '-NoClobber'; Run = {
            { 1 | Export-Trade kept/old.csv -NoClobber } | Should -Throw -ErrorId 'FileExists,*' }
        }
        @{ Case = 'empty input'; Run = { @() | Export-Trade kept/old.csv 3> $null } }
        @{ Case = 'an interruption'; Run = {
                { & { Import-Trade $sample -AsTape; throw 'stop' } | Export-Trade kept/old.csv } | Should -Throw stop
            }
        }
    ) {
        $null = New-Item kept/old.csv -Value old -Force

        & $Run

        Get-ChildItem kept -Force | Get-Content | Should -Be old
    }

    It 'can replace the file that it reads' {
        Copy-Item $sample same.csv
        Import-Trade same.csv -AsTape | Invoke-RollSign | Export-Trade same.csv

        (Import-Trade same.csv -AsTape).Columns | Should -Contain BuyProbability
    }
}

Describe 'Vendors'' own files' {
    It 'reads <_.File>' -ForEach (@'
File,Count,Time,Value,Parameter,Argument
wrds_daily_taq_trades.csv,200,2019-05-08T07:00:00.017963,95.36
wrds_daily_taq_quotes.csv,200,2019-05-08T04:00:00.0198678,/96.2
nyse_daily_taq_trades_dbexport.csv,200,2020-01-02T07:00:00.157305,295.65
nyse_daily_taq_quotes_dbexport.csv,200,2020-01-06T04:00:00.065815,278/
MSFT_*_message_50.csv,59,2012-06-21T10:00:00.4186168,30.88
20131007_ibm_Trade_Tick.csv,201,2013-10-07T04:00:30.270000,181.52
20131007_ibm_Quote_Tick.csv,201,2013-10-07T04:00:00.054000,/183.63
databento_mbp10_AAPL.csv,13,2024-10-21T11:57:06.4592856Z,233.68
tardis_bitmex_trades.csv,10,2020-03-01T00:00:03.145000Z,8531.5
tardis_huobi_quotes.csv,10,2020-05-01T00:00:01.099000Z,8629.2/8629.3
binance_spot_trades_ms_ownheader.csv,10,2024-12-01T00:00:00.869000Z,580925
kraken_BCHEUR.csv,148,2023-01-01T00:03:56.000000Z,90.54,Layout,Kraken
histdata_style_fx_quotes.csv,201,2020-01-01T17:00:00.065000,1.1212/1.12172,Layout,HistData
finam_SBER.csv,200,2016-10-27T09:59:43.000000,150.57
b3_tickercsv_2025.txt,99,2025-08-29T09:00:00.004000,4399
bloomberg_style_BOVA11.txt,200,2016-08-02T10:00:00.000000,55.01,Culture,pt-BR
tsay_taq_CAT.txt,200,2010-01-04T09:30:00.000000,57.65
nepse_floorsheet.csv,200,2024-06-04T13:24:23.728337,1041
WIFUSDT_trades_2026-04-13.parquet,14868,2026-04-12T22:00:30.0072332Z,0.19
'@ | ConvertFrom-Csv) {
        $File, $Count, $Time, $Value, $Parameter, $Argument = $_.PSObject.Properties.Value
        $path = Get-RealFile "layouts/$File"
        $options = $Parameter ? @{ $Parameter = $Argument } : @{}

        $rows = $Value -like '*/*' ? (Import-Quote $path @options) : (Import-Trade $path @options)

        $rows | Should -HaveCount $Count
        $first = $rows[0] | ConvertTo-Csv | ConvertFrom-Csv
        $first.Time | Should -BeExactly $Time
        $Value -like '*/*' ? "$($rows[0].Bid)/$($rows[0].Ask)" : "$($rows[0].Price)" | Should -Be $Value
    }

    It 'names the cures for ambiguous dates' {
        $path = Get-RealFile layouts/bloomberg_style_BOVA11.txt

        { Import-Trade $path } |
            Should -Throw -ErrorId 'AmbiguousTime,*' -ExpectedMessage '*BOVA11*-Culture*-TimeFormat*'
    }
}
