BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/Wait-Until.ps1"
    . "$Root/build/Processes.ps1"
    $executable, $arguments = Get-PowerShellCommand
    $trades =
        New-SimulatedTrade -Model Intensity -Symbol A, B, C -Count 400 -Days 4 -Setting @{ Halts = 1; Bursts = 1 } |
        Sort-Object Time
    $version1 = Get-Content "$PSScriptRoot/state-version-1.json" -Raw
    $session = @{ SessionStart = '09:30'; SessionEnd = '16:00' }
}

Describe 'The state file' {
    BeforeEach { $state = Join-Path (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory) state.json }

    It 'makes ten overlapping runs equal to one, with the options <_.Keys>' -ForEach @(
        @{}, @{ SessionStart = '10:00'; SessionEnd = '15:00' }, @{ Continuous = $true; Omega = 0.9; Resolution = '1s' }
        @{ Break = '12:00-12:30' }
    ) {
        $options = $_ + @{ Significance = 0.05 }
        $whole = $trades | Watch-TradeIntensity @options -StatePath "$state.whole" | ConvertTo-Csv

        $parts = foreach ($end in 1..10) {
            $trades[[Math]::Max(0, 120 * $end - 200)..(120 * $end - 1)] |
                Watch-TradeIntensity @options -StatePath $state
        }

        $whole.Count | Should -BeGreaterThan 20
        $parts | ConvertTo-Csv | Should -Be $whole
        Get-Content $state | Should -BeExactly (Get-Content "$state.whole")
    }

    It 'makes runs that part within a stamp equal to one, if they overlap by <_> rows' -ForEach 0, 50 {
        $overlap = $_
        $rows = $trades | ForEach-Object { , @{ Time = $_.Time; Symbol = $_.Symbol } * 3 } | Select-Object -First 1000
        $whole = $rows | Watch-TradeIntensity -Significance 0.05 -StatePath "$state.whole" | ConvertTo-Csv

        $parts = foreach ($end in 1..5) {
            $rows[[Math]::Max(0, 200 * ($end - 1) - $overlap)..(200 * $end - 1)] |
                Watch-TradeIntensity -Significance 0.05 -StatePath $state
        }

        $parts | ConvertTo-Csv | Should -Be $whole
        Get-Content $state | Should -BeExactly (Get-Content "$state.whole")
    }

    It 'of version 1 opens, and carries on' {
        Set-Content $state $version1
        $rows = '14:30:10', '14:30:12', '14:30:12.001', '15:30:00' |
            ForEach-Object { @{ Time = "2024-01-02T${_}Z"; Symbol = 'ALFA' } }

        $alerts = $rows | Watch-TradeIntensity @session -StatePath $state -BurstLength 3 -Significance 0.01

        $alerts.ForEach({ '{0} {1:HHmmss} {2:F3}' -f $_.Kind, $_.Start, $_.Observed -replace ',', '.' }) |
            Should -Be 'Burst 143009 3.001', 'Silence 143012 3587.999'
    }

    It 'of version 2 opens with its breaks, and only with those' {
        Copy-Item "$PSScriptRoot/state-version-2.json" $state
        $row = @{ Time = '2024-01-02T15:30:10Z'; Symbol = 'ALFA' }

        { $row | Watch-TradeIntensity @session -StatePath $state } | Should -Throw '*-Break 09:45-10:15*'
        ($row | Watch-TradeIntensity @session -Break 09:45-10:15 -StatePath $state -Significance 0.01).Observed |
            Should -Be 1800
    }

    It 'of version 2 keeps the whole past of a symbol, and judges by it' {
        Copy-Item "$PSScriptRoot/state-version-2.json" $state
        $options = $session + @{ Break = '09:45-10:15'; StatePath = $state }
        function Get-Kept {
            $document = Get-Content $state -Raw | ConvertFrom-Json
            $document.deadSince, $document.symbols.Where({ $_.symbol -eq 'BETA' }) | ConvertTo-Json -Depth 9
        }
        $kept = Get-Kept

        Watch-TradeIntensity @options
        Get-Kept | Should -BeExactly $kept

        # The longest of its 41 waits took 44.814 seconds.
        $alert = @{ Time = '2024-01-02T15:41:00Z'; Symbol = 'BETA' } | Watch-TradeIntensity @options
        $alert.Observed, $alert.IsRepeat | Should -Be 580, $true
        [Math]::Round($alert.Probability / ([Math]::Pow(44.814 / 580, 3) / 42), 9) | Should -Be 1
    }

    It 'opens whatever hours an earlier command was given' {
        Set-Content $state $version1

        @{ Time = '2024-01-02T15:30:10Z'; Symbol = 'ALFA'; Price = 1 } |
            Select-Trade -SessionStart 10:00 -Break 12:00-13:00 -Keep OpeningAuction 6> $null |
            Watch-TradeIntensity @session -StatePath $state -Significance 0.01 |
            ForEach-Object Observed | Should -Be 3600
    }

    It 'is reported and left untouched when it is <Name>' -ForEach @(
        @{ Name = 'empty'; From = '(?s).+'; To = ''; Id = 'StateFileDamaged' }
        @{ Name = 'cut short'; From = '(?s)"weights".+'; To = ''; Id = 'StateFileDamaged' }
        @{ Name = 'another document'; From = '(?s).+'; To = '[1]'; Id = 'StateFileDamaged' }
        @{ Name = 'of another kind'; From = 'IntensityState'; To = 'Other'; Id = 'StateFileDamaged' }
        @{ Name = 'doubled'; From = '"utc"'; To = '"utc": true, "utc"'; Id = 'StateFileDamaged' }
        @{ Name = 'without a part'; From = '"last"'; To = '"lost"'; Id = 'StateFileDamaged' }
        @{ Name = 'short of a filter'; From = '"betas": \[[^,]+,'; To = '"betas": ['; Id = 'StateFileDamaged' }
        @{ Name = 'impossible'; From = '"alphas": \['; To = '"alphas": [-'; Id = 'StateFileDamaged' }
        @{ Name = 'holed'; From = '"recent": \['; To = '"recent": [null,'; Id = 'StateFileDamaged' }
        @{ Name = 'newer'; From = '(?s)"version": 1.+'; To = '"version": 3 }'; Id = 'StateFileNewer' }
        @{ Name = 'of other hours'; From = '16:00:00'; To = '17:00:00'; Id = 'InvalidParameter' }
    ) {
        $text = $version1 -replace $From, $To
        Set-Content $state $text -NoNewline

        { $trades | Watch-TradeIntensity @session -StatePath $state } | Should -Throw -ErrorId "$Id,*"

        [IO.File]::ReadAllText($state) | Should -BeExactly $text
        Remove-Item $state
        { Watch-TradeIntensity -StatePath $state } | Should -Not -Throw -Because 'the lock is free again'
    }

    It 'is not saved past an alert that could not be delivered' {
        { $trades | Watch-TradeIntensity -StatePath $state | ForEach-Object { throw 'No mail' } } |
            Should -Throw 'No mail'

        $trades | Watch-TradeIntensity -StatePath $state | ConvertTo-Csv |
            Should -Be ($trades | Watch-TradeIntensity | ConvertTo-Csv)
    }

    It 'loses nothing when the process is killed while it saves' {
        # Many symbols make the save long enough to be caught.
        $folder = Split-Path $state
        $null = @(New-SimulatedTrade -Symbol (1..1000) -Count 15 -AsTape) + $trades[0..299] |
            Watch-TradeIntensity -StatePath $state
        Copy-Item $state "$state.copy"
        $script = "Import-Module '$Root/MarketMicro.psd1'; while (1) { Watch-TradeIntensity -StatePath '$state' }"

        $process = [Diagnostics.Process]::Start($executable, [string[]] ($arguments + '-Command', $script))
        try { Wait-Until { [IO.Directory]::GetFiles($folder, '*.tmp') } }
        finally {
            $process.Kill()
            $process.WaitForExit()
        }

        (Get-FileHash $state).Hash | Should -Be (Get-FileHash "$state.copy").Hash
        $trades | Watch-TradeIntensity -StatePath $state | ConvertTo-Csv |
            Should -Be ($trades | Watch-TradeIntensity -StatePath "$state.copy" | ConvertTo-Csv)
    }
}

Describe 'samples/Watch-Feed.ps1' {
    It 'exits with 2 for alerts, which it logs, with 0 when there is nothing new, and with 1 when it fails' {
        $trades | Export-Trade "$TestDrive/feed.csv"
        $run = {
            $null = & $executable @arguments -File "$Root/samples/Watch-Feed.ps1" -Path "$TestDrive/feed.csv" `
                -StatePath "$TestDrive/feed.json" -AlertPath "$TestDrive/alerts.csv" `
                -SessionStart 09:30 -SessionEnd 16:00 -AsOf 2024-01-05T16:00 2>&1
            $LASTEXITCODE
        }

        & $run | Should -Be 2
        & $run | Should -Be 0
        Set-Content "$TestDrive/feed.json" '{'
        & $run | Should -Be 1

        (Import-Csv "$TestDrive/alerts.csv").Time |
            Should -Be ($trades | Watch-TradeIntensity @session | ConvertTo-Csv | ConvertFrom-Csv).Time
    }

    It 'logs a dead feed once with its text guarded, and exits with 1 if one of its files is unreadable' {
        $folder = New-Item "$TestDrive/dead" -ItemType Directory
        'Time,Symbol,Price', (10..59).ForEach({ "2024-01-02 15:59:$_,=A1,1" }) | Set-Content "$folder/a.csv"
        Set-Content "$folder/holidays.txt" 2024-01-03
        $run = {
            $null = & "$Root/samples/Watch-Feed.ps1" "$folder/?.csv" "$folder/state.json" "$folder/alerts.csv" `
                09:30 16:00 -TradingDay Mon-Fri -HolidayPath "$folder/holidays.txt" -AsOf $args[0] 2>&1
            $LASTEXITCODE
        }

        '2024-01-03 12:00', '2024-01-04 12:00', '2024-01-04 12:05' | ForEach-Object { & $run $_ } | Should -Be 0, 2, 2
        (Import-Csv "$folder/alerts.csv").Symbol | Should -Be "'=A1"
        Set-Content "$folder/b.csv" 'Some,Other', 'kind,file'
        & $run '2024-01-03 12:00' | Should -Be 1
    }
}
