BeforeDiscovery {
    . "$PSScriptRoot/../Setup.ps1"
    $withClock = Get-Command -Module MarketMicro | Where-Object { $_.Parameters.ContainsKey('Break') }
}

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # A trade every 20 seconds in each of the spans, which are minutes after a Monday's midnight.
    function New-Row([int[]] $Minutes, [string] $Offset) {
        for ($i = 0; $i -lt $Minutes.Count; $i += 2) {
            foreach ($step in (3 * $Minutes[$i])..(3 * $Minutes[$i + 1])) {
                [pscustomobject]@{
                    Time = ([datetime] '2024-03-04').AddSeconds(20 * $step).ToString('s') + $Offset
                    Price = 100 + $step % 2 / 100; Size = 1; Bid = 99.99; Ask = 100.02 + $step % 2 / 100
                    Buyer = 'A'; Seller = 'B'
                }
            }
        }
    }

    $lunch = New-Row 630, 690, 780, 840
    $night = New-Row 1410, 1470
    $offset = New-Row 615, 630 -Offset '-05:00'
}

Describe 'A break' {
    It 'takes no time when it is written <_>' -ForEach @(
        '11:30-13:00', '11:30 - 13:00', '11:30 AM to 1:00 PM', '08:00-08:30,11:30-13:00', @('11:30', '13:00')
    ) {
        ($lunch | Measure-TradeIntensity -Break $_).MeanDuration | Should -Be 20
    }

    It 'is found in the data, which -Verbose says and None stops' {
        $note, $result = $lunch | Measure-TradeIntensity -Verbose 4>&1 | Select-Object -Last 2

        "$note" | Should -Match 'break 11:30-13:00'
        $result.MeanDuration | Should -Be 20
        [int] (361 * ($lunch | Measure-TradeIntensity -Break None).MeanDuration) | Should -Be 12600
    }

    It 'is spanned by no duration, spell or alert' {
        ($lunch | Measure-Trade).MeanDuration | Should -Be 20
        ($lunch | Get-SpreadDuration).Duration | Select-Object -Unique | Should -Be 20
        ($lunch | Measure-IntradayPattern).RawDurationSeconds | Select-Object -Unique | Should -Be 20
        $lunch | Watch-TradeIntensity 3> $null | Should -BeNullOrEmpty
        ($lunch | Watch-TradeIntensity -Break None).Observed | Should -Be 5400
        $lunch | Watch-TradeIntensity -Break 11:30-13:00 | Should -BeNullOrEmpty
    }

    It 'is on the clock of the exchange' {
        $result = New-Row 150, 210, 300, 360 -Offset Z |
            Measure-TradeIntensity -Break 11:30-13:00 -TimeZone Asia/Shanghai

        $result.MeanDuration | Should -Be 20
    }

    It 'of <Break> is refused' -ForEach @(
        @{ Break = '11:30'; Message = '*not a pause*' }
        @{ Break = 'noon-13:00'; Message = '*not a time of day*' }
        @{ Break = '13:00-11:30'; Message = '*must end after*' }
        @{ Break = '11:00-12:00', '11:30-13:00'; Message = '*overlap*' }
        @{ Break = '18:00-19:00'; Message = '*outside the session*' }
    ) {
        { $lunch | Measure-Trade -SessionStart 09:00 -SessionEnd 15:00 -Break $Break } | Should -Throw $Message
    }
}

Describe 'Stated hours' {
    It 'leave trades out of a summary, and keep them in rows' {
        ($lunch | Measure-Trade -SessionEnd 11:00).Count | Should -Be 91
        ($lunch | Measure-Liquidity -SessionEnd 11:00).Count | Should -Be 91
        $lunch | Measure-Liquidity -SessionEnd 11:00 -PerTrade | Should -HaveCount 362
        $lunch | Invoke-RollSign -SessionEnd 11:00 | Should -HaveCount 362
        $lunch | Select-Trade -Break 11:00-13:00 -Keep OpeningAuction 6> $null | Should -HaveCount 272
    }

    It 'make one day of an overnight session, also for a later command' {
        $hours = @{ SessionStart = '18:00'; SessionEnd = '17:00' }

        ($night | Measure-RollSpread).Date.Day | Should -Be 4, 5
        ($night | Measure-RollSpread @hours).Date.Day | Should -Be 5
        ($night | Select-Trade @hours 6> $null | Measure-RollSpread).Date.Day | Should -Be 5
        ($night | Measure-IntradayPattern 30m @hours).TimeOfDay.Hours | Should -Be 23, 0, 0
    }

    It 'take no row from a later command, and do not run its clock to midnight' {
        ($lunch | Invoke-RollSign -SessionEnd 11:00 | Measure-Trade).Count | Should -Be 362
        New-Row 600, 630, 2040, 2070 | Select-Trade -SessionStart 09:00 6> $null | Measure-TradeIntensity |
            ForEach-Object MeanDuration | Should -Be 20
    }

    It 'that keep no trade make <_.Name> name -TimeZone' -ForEach $withClock {
        $options = @{ SessionStart = '09:30'; SessionEnd = '12:00'; WarningVariable = 'warned' }
        if ($_.Name -eq 'Join-Quote') { $options.Quote = $offset | Select-Object Time, Bid, Ask }
        if ($_.Name -eq 'New-SignModel') { $options.Path = "$TestDrive/model.json" }

        $null = $offset | & $_ @options 3> $null 6> $null

        @($warned) -match '-TimeZone' | Should -HaveCount 1
    }

    It 'keep all trades once the zone is given' {
        $offset | Select-Trade -SessionStart 09:30 -SessionEnd 12:00 -TimeZone America/New_York 6> $null |
            Should -HaveCount 45
    }

    It 'spare the first trade where the market never closes, as the data do' {
        $night | Select-Trade -Continuous 6> $null | Should -HaveCount 181
        New-Row 0, 1439 | Select-Trade 6> $null | Measure-Trade | ForEach-Object Count | Should -Be 4318
    }

    It 'need times' {
        { @{ Price = 1 } | Measure-Trade -SessionStart 09:30 } | Should -Throw -ErrorId 'MissingColumn,*'
    }
}

Describe 'Real hours' {
    It 'of <File> are found' -ForEach @(
        @{ File = 'signed/shenzhen-share.csv'; Found = 'its last, with the break 11:30-13:00' }
        @{ File = 'markets/hose-vic.csv'; Found = 'its last, with the break 11:30-13:00' }
        @{ File = 'markets/kalshi-recession24.csv'; Found = 'round the clock, with no break' }
        @{ File = 'signed/binance-xrp-eth.csv'; Found = 'round the clock, with no break' }
        @{ File = 'quotes/ibm-1990.csv'; Found = 'its last, with no break' }
    ) {
        $notes = Import-Trade (Get-RealFile $File) -AsTape | Measure-TradeIntensity -Omega 0.9 -Verbose 4>&1

        "$notes" | Should -Match $Found
    }
}

Describe 'Files of two instruments' {
    BeforeAll {
        $lunch | Export-Csv "$TestDrive/alfa.csv"
        $lunch | Select-Object Time, Size, Buyer, Seller, @{ Name = 'Price'; Expression = { 7 * $_.Price } } |
            Export-Csv "$TestDrive/beta.csv"
        $tapes = Import-Trade "$TestDrive/*.csv" -AsTape
    }

    It 'keep their members apart' {
        ($tapes | Get-TraderInventory -Trader A -At 15:00).Position | Should -Be 362, 362
    }

    It 'make one pattern when pooled' {
        $tapes | Measure-IntradayPattern 12h -Pooled | ForEach-Object Count | Should -Be 362, 362
    }
}
