BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Writes a file of 40 trades, a second apart, that bounce on a price.
    function New-File([string] $Name, [datetime] $Start, [double] $Price, [string] $Symbol) {
        $null = New-Item (Split-Path "$TestDrive/$Name") -ItemType Directory -Force
        0..39 | ForEach-Object {
            $row = [ordered]@{ Time = $Start.AddSeconds($_); Price = $Price + 0.01 * ($_ % 2) }
            if ($Symbol) { $row.Symbol = $Symbol }
            [pscustomobject] $row
        } | Export-Trade "$TestDrive/$Name"
        Convert-Path "$TestDrive/$Name"
    }
}

Describe 'Files without symbols' {
    It '<One> and <Other> are <Count> instruments, with <Warnings> warnings' -ForEach @(
        @{ One = 'ibm-20240102'; Other = 'ibm-20240103'; Start = '2024-01-03'; Price = 60; Count = 1; Warnings = 0 }
        @{ One = 'ibm_part1'; Other = 'ibm_part2'; Start = '2024-01-02 13:00'; Price = 50; Count = 1; Warnings = 0 }
        @{ One = 'xaa'; Other = 'xab'; Start = '2024-01-02 09:30:40'; Price = 50; Count = 1; Warnings = 0 }
        @{ One = '2024-01-02/a'; Other = '2024-01-03/a'; Start = '2024-01-03'; Price = 55; Count = 1; Warnings = 0 }
        @{ One = 'alfa'; Other = 'beta'; Start = '2024-01-02 09:30'; Price = 50; Count = 2; Warnings = 0 }
        @{ One = 'alfa'; Other = 'beta'; Start = '2024-01-03'; Price = 58; Count = 2; Warnings = 0 }
        @{ One = 'alfa'; Other = 'beta'; Start = '2024-01-03'; Price = 50; Count = 2; Warnings = 1 }
        @{ One = '600000'; Other = '600020'; Start = '2024-01-02 09:30'; Price = 50; Count = 2; Warnings = 0 }
        @{ One = 'day1'; Other = 'day2'; Start = '2024-01-03'; Price = 900; Count = 2; Warnings = 1 }
        @{ One = 'day1'; Other = 'day2'; Start = '2024-01-02 09:30'; Price = 50; Count = 2; Warnings = 1 }
    ) {
        $files = (New-File "$One.csv" '2024-01-02 09:30' 50), (New-File "$Other.csv" $Start $Price)

        foreach ($asTape in $true, $false) {
            $results = Import-Trade $files -AsTape:$asTape | Measure-Trade -WarningVariable doubts 3> $null

            @($results) | Should -HaveCount $Count
            @($doubts) | Should -HaveCount $Warnings
            @($results)[0].Source | Should -BeLike "$($files[0])*"
        }
    }

    It 'are pooled on request, and joined by one symbol' {
        $files = (New-File alfa.csv '2024-01-02 09:30' 50), (New-File beta.csv '2024-01-03 09:30' 58)

        (Import-Trade $files -AsTape | Measure-Trade -Column @{ Symbol = $null }).Count | Should -Be 80
        (Import-Trade $files -AsTape -Symbol X | Measure-Trade).Source | Should -Be "$($files[0]) to beta.csv (2 files)"
    }

    It 'stay apart through a chain, and keep the order of interleaved rows' {
        $files = (New-File alfa.csv '2024-01-02 09:30' 50), (New-File beta.csv '2024-01-02 09:30' 70)
        $rows = Import-Trade $files | Sort-Object Time -Stable

        $signed = $rows | Invoke-RollSign Tick

        $signed.Price | Should -Be $rows.Price
        ($signed | Measure-Trade).Source | Should -Be $files
        ($signed | Measure-Trade).BuyShare | ForEach-Object { $_ | Should -BeLessThan 0.53 }
    }

    It 'are told apart among the rows of Import-Csv, with a warning' {
        $files = (New-File alfa.csv '2024-01-02 09:30' 50), (New-File beta.csv '2024-01-02 09:30' 70)

        $results = Import-Csv $files | Measure-Trade -WarningVariable doubt 3> $null

        $results.MeanPrice | ForEach-Object { [int] $_ } | Should -Be 50, 70
        $doubt | Should -BeLike '*at row 41*'
    }

    It 'are watched apart, and not kept in one state in silence' {
        $files = (New-File alfa.csv '2024-01-02 09:30' 50), (New-File beta.csv '2024-01-02 09:30' 70)
        $later = '2024-01-02 10:30'

        (Import-Trade $files | Watch-TradeIntensity -AsOf $later).Source | Should -Be $files
        $null = Import-Trade $files -AsTape |
            Watch-TradeIntensity -StatePath "$TestDrive/state.json" -WarningVariable mixed 3> $null
        $mixed[-1] | Should -BeLike '*counts them as one instrument*'
    }

    It 'are not written to one file, or drawn as one, in silence' {
        $files = (New-File alfa.csv '2024-01-02 09:30' 50), (New-File beta.csv '2024-01-02 09:30' 70)

        Import-Trade $files -AsTape | Export-Trade "$TestDrive/both.csv" -WarningVariable mixed 3> $null
        $page = Import-Trade $files | Export-MarketReport "$TestDrive/both.html" | Get-Content -Raw

        $mixed | Should -BeLike '*alfa and beta have no symbols*'
        $page | Should -Match 'alfa: trade prices'
        $page | Should -Match 'beta: trade prices'
    }

    It 'gives ten results for the ten signed tapes in <_>' -ForEach @(
        'Measure-Trade', 'Measure-PriceImpact', 'Measure-TradeIntensity'
    ) {
        $files = Get-RealFile signed/*.csv
        $tapes = Import-Trade $files -AsTape

        ($tapes | & $_ 3> $null).Source | Should -Be $tapes.Source
        if ($_ -eq 'Measure-Trade') {
            (Import-Trade $files | Measure-Trade).Source | Should -Be $tapes.Source
        }
    }
}

Describe 'Files with symbols' {
    It 'keep two tapes of one symbol and time apart, with a warning' {
        $files = (New-File spot.csv '2024-01-02 09:30' 50 BTC), (New-File perp.csv '2024-01-02 09:30' 50.2 BTC)

        $results = Import-Trade $files -AsTape | Measure-Trade -WarningVariable doubt 3> $null

        $results.Source | Should -Be $files
        $doubt | Should -BeLike '*both hold BTC, but they overlap in time*'
    }

    It 'join a day whose parts have other files between them' {
        $files = (New-File a1.csv '2024-01-02 09:30' 50 A), (New-File b1.csv '2024-01-02 09:30' 70 B),
        (New-File a2.csv '2024-01-02 14:00' 50 A)

        (Import-Trade $files -AsTape | Measure-RollSpread).ForEach('Count') | Should -Be 80, 40
        (Import-Trade $files -AsTape | Invoke-RollSign).Source | Should -Be $files
    }

    It 'take an accent for the same however it is stored, and warn of case' {
        $rows = "Caf$([char] 0xE9)", "Cafe$([char] 0x301)", 'abc', 'ABC' |
            ForEach-Object { @{ Symbol = $_; Price = 1 } }

        $results = $rows | Measure-Trade -WarningVariable clash 3> $null

        $results.ForEach('Count') | Should -Be 1, 2, 1
        $clash | Should -BeLike '*ABC and abc*'
    }
}

Describe 'A folder of files' {
    It 'passes each day on as soon as the next arrives' {
        $files = 2..4 | ForEach-Object { New-File "x-2024010$_.csv" "2024-01-0$_ 09:30" 50 }
        $events = [Collections.Generic.List[string]]::new()

        Import-Trade $files -AsTape | ForEach-Object { $events.Add('in'); $_ } | Invoke-RollSign |
            ForEach-Object { $events.Add('out') }

        $events | Should -Be in, in, out, in, out, out
    }

    It 'holds back only the open day of long tapes' {
        $one = New-SimulatedTrade -Count 400000 -Days 2 -AsTape
        $other = New-SimulatedTrade -Count 200000 -Start '2024-01-03 16:00' -Seed 2 -AsTape -Price (
            $one | Merge-Trade 1h).GetRows().ForEach('Price')[-1]

        ($one, $other | Measure-RollSpread Moments).ForEach('Count') | Should -Be 200000, 400000
        ($one, $other | Invoke-RollSign Tick).ForEach('Count') | Should -Be 400000, 200000
    }

    It 'warns when a day comes back after it was finished' {
        $files = (New-File x-20240102.csv '2024-01-02 09:30' 50), (New-File x-20240103.csv '2024-01-03 09:30' 50),
        (New-File x-20240102-pm.csv '2024-01-02 14:00' 50)

        $null = Import-Trade $files -AsTape | Measure-RollSpread -WarningVariable split 3> $null

        $split | Should -BeLike 'A day is split*'
    }
}

Describe 'Rows sorted the other way in time' {
    It 'keep the order of their ties' {
        'Time,Price', '09:30:00,10', '09:30:01,11', '09:30:01,12', '09:30:01,13' | Set-Content "$TestDrive/sweep.csv"

        $signed = Import-Trade "$TestDrive/sweep.csv" | Sort-Object Time -Descending -Stable | Invoke-RollSign Tick

        $signed.Price | Should -Be 11, 12, 13, 10
        $signed.Sign | Should -Be 1, 1, 1, 1
    }
}

Describe 'Results' {
    BeforeAll { $jumps = Import-Trade "$Root/samples/jumps.csv" -AsTape | Find-PriceJump }

    It 'are refused as trades, also from a job or a CSV file' {
        foreach ($form in $jumps, (Copy-Serialized $jumps), ($jumps | ConvertTo-Csv | ConvertFrom-Csv)) {
            { $form | Measure-PriceImpact } |
                Should -Throw '*(PriceJump)*Find-PriceJump -PerTrade*' -ErrorId 'UnsupportedInput,*'
        }
    }

    It 'still pass where any rows will do' {
        $jumps | Export-Trade "$TestDrive/jumps.csv"

        Import-Csv "$TestDrive/jumps.csv" | Should -HaveCount $jumps.Length
        ($jumps | Test-UnitRoot SizeBps).Series | Should -Be SizeBps
        ($jumps | Select-Object Time, Price | Measure-Trade).Count | Should -Be $jumps.Length
    }
}
