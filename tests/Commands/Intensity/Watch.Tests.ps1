BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/Wait-Until.ps1"
    $trades = New-SimulatedTrade -Model Intensity -Symbol A, B -Count 400 -Days 3 -Setting @{ Halts = 1; Bursts = 1 } |
        Sort-Object Time
    $expected = $trades | Watch-TradeIntensity | ConvertTo-Csv
}

Describe 'Watch-TradeIntensity' {
    It 'reports the planted halts and bursts' {
        ($expected | ConvertFrom-Csv | ForEach-Object { "$($_.Symbol) $($_.Kind)" } | Sort-Object -Unique) |
            Should -Be 'A Burst', 'A Silence', 'B Burst', 'B Silence'
    }

    It 'gives the same alerts for text, hashtables, job output and a tape in any order' {
        $trades | Sort-Object Price | Export-Trade "$TestDrive/shuffled.csv"
        $copies = [Management.Automation.PSSerializer]::Deserialize(
            [Management.Automation.PSSerializer]::Serialize($trades))

        $trades | ConvertTo-Csv | ConvertFrom-Csv | Watch-TradeIntensity | ConvertTo-Csv | Should -Be $expected
        $trades.ForEach({ @{ at = $_.Time; name = $_.Symbol } }) |
            Watch-TradeIntensity -Column @{ Time = 'at'; Symbol = 'name' } | ConvertTo-Csv | Should -Be $expected
        Watch-TradeIntensity -InputObject $copies | ConvertTo-Csv | Should -Be $expected
        $fromFile = Import-Trade "$TestDrive/shuffled.csv" -AsTape | Watch-TradeIntensity
        $fromFile.Source | Should -BeLike '*shuffled.csv'
        ($fromFile | ConvertTo-Csv) -replace '"[^"]+shuffled.csv"' | Should -Be $expected
    }

    It 'alerts behind Get-Content -Wait on a line added later, and saves its state when it is stopped' {
        $feed = "$TestDrive/feed.csv"
        $state = "$TestDrive/live.json"
        'Time', (0..59).ForEach({ '2024-01-02 10:00:{0:00}' -f $_ }), '2024-01-02 11:00:00' | Set-Content $feed
        $alerts = [Management.Automation.PSDataCollection[psobject]]::new()
        $noInput = [Management.Automation.PSDataCollection[psobject]]::new()
        $noInput.Complete()
        $shell = [powershell]::Create().AddScript("Import-Module '$Root/MarketMicro.psd1'
            Get-Content '$feed' -Wait | ConvertFrom-Csv | Watch-TradeIntensity -StatePath '$state'")
        try {
            $null = $shell.BeginInvoke($noInput, $alerts)
            Wait-Until { $alerts.Count -eq 1 }

            # Get-Content misses a change made just before it starts to wait, so the feed keeps growing.
            # The error for the bad line shows that the alert before it has been delivered.
            Wait-Until {
                Add-Content $feed '2024-01-02 13:00:00', 'end'
                Start-Sleep -Milliseconds 200
                $shell.Streams.Error.Count -gt 0
            }

            $alerts[0].Observed, $alerts[1].Observed | Should -Be 3541, 7200
            { Watch-TradeIntensity -StatePath $state } | Should -Throw -ErrorId 'StateFileLocked,*'
        }
        finally {
            $shell.Stop()
            $shell.Dispose()
        }

        Import-Csv $feed | Where-Object Time -NE end | Watch-TradeIntensity -StatePath $state | Should -BeNullOrEmpty
    }

    It 'warns once of rows that are out of order' {
        $null = $trades[20..0] | Watch-TradeIntensity -WarningVariable warning -WarningAction SilentlyContinue

        $warning | Should -HaveCount 1
        $warning | Should -BeLike '*Import-Trade -AsTape*'
    }

    It 'takes -AsOf <_> for the same moment in New York' -ForEach '2024-01-02 11:00', '2024-01-02T16:00:00Z' {
        $rows = (0..59).ForEach({ @{ Time = '2024-01-02T15:00:{0:00}Z' -f $_ } })

        $alert = $rows | Watch-TradeIntensity -AsOf $_ -TimeZone America/New_York -SessionStart 09:30 -SessionEnd 16:00

        $alert.Kind, $alert.Observed, $alert.Time.Hour | Should -Be 'OngoingSilence', 3541, 16
    }

    It 'warns when -AsOf falls on a day without trades' {
        $null = $trades |
            Watch-TradeIntensity -AsOf '2024-01-06 12:00' -WarningVariable warning -WarningAction SilentlyContinue

        $warning | Should -BeLike 'No symbol has traded*'
    }

    It 'reports a trading day without trades, but no holiday' {
        $calendar = @{ AsOf = '2024-01-05 15:00'; TradingDay = 'Mon-Fri' }

        # B trades so unevenly that its silence is improbable enough only on the next trading day.
        ($trades | Watch-TradeIntensity @calendar | Where-Object Kind -EQ OngoingSilence).Symbol | Should -Be A
        ($trades | Watch-TradeIntensity @calendar -AsOf '2024-01-08 15:00').Where({ $_.Kind -eq 'OngoingSilence' }) |
            ForEach-Object Symbol | Should -Be A, B
        $trades | Watch-TradeIntensity @calendar -Holiday ([datetime] '2024-01-05') | ConvertTo-Csv |
            Should -Be $expected
        (Watch-TradeIntensity @calendar -SessionStart 09:30 -SessionEnd 16:00).Observed | Should -Be 19800
        { Watch-TradeIntensity -TradingDay T } | Should -Throw -ErrorId 'InvalidParameter,*'
    }

    It 'takes a first day''s hole at noon for lunch, and says so' {
        $rows = (0..99 + 640..700).ForEach({ @{ Time = ([datetime] '2024-01-02 11:13:30').AddSeconds(10 * $_) } })

        $rows | Watch-TradeIntensity -WarningVariable warning 3> $null | Should -BeNullOrEmpty
        $warning | Should -BeLike '*-Break 11:30-13:00*'
        ($rows | Watch-TradeIntensity -Break None).Observed | Should -Be 5410
    }

    It 'warns once that the model takes fills with stamps of their own for trades' {
        $fills = $trades.Where({ $_.Symbol -eq 'A' }).ForEach({ $_.Time, $_.Time.AddTicks(10), $_.Time.AddTicks(20) })
        $tapes = foreach ($name in 'gold', 'silver') {
            $fills.ForEach({ @{ Time = $_; Price = $name -eq 'gold' ? 2000 : 25 } }) |
                Export-Trade "$TestDrive/$name.csv"
            Import-Trade "$TestDrive/$name.csv" -AsTape
        }
        function Get-Warning { @($tapes | Watch-TradeIntensity @args 3>&1 6> $null) -like 'Omega is so low*' }

        Get-Warning -Method Model | Should -HaveCount 1
        Get-Warning -Method Model | Should -BeLike '*for 2 symbols*-Resolution 1s.'
        Get-Warning -Method Model -Resolution 1s | Should -BeNullOrEmpty
        Get-Warning | Should -BeNullOrEmpty
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = 'rows without a time'; Id = 'MissingColumn'; Rows = @{ Price = 1 } }
        @{ Name = 'lines of text'; Id = 'UnsupportedInput'; Rows = 'Time,Price' }
        @{ Name = 'times without a date'; Id = 'AmbiguousTime'; Rows = @{ Time = '10:00:00' } }
        @{ Name = 'two kinds of time'; Id = 'AmbiguousTime'
            Rows = @{ Time = '2024-01-02 10:00' }, @{ Time = '2024-01-02 11:00Z' } }
    ) {
        { $Rows | Watch-TradeIntensity -AsOf '2024-01-02' } | Should -Throw -ErrorId "$Id,*"
    }
}
