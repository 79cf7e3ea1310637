BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $rows = ConvertFrom-Csv @'
Note,Time,Price,qty
a,2024-01-02T09:30:00.000001,10.01,5
b,2024-01-02T09:30:01.500000,10.00,6
c,2024-01-02T09:30:02.000000,10.02,7
'@
}

Describe 'Input' {
    It 'may be <Kind>' -ForEach @(
        @{ Kind = 'rows of strings'; Convert = { $rows } }
        @{ Kind = 'hashtables'; Convert = {
            $rows | ForEach-Object { @{ Time = [datetime] $_.Time; Price = [decimal] $_.Price } } }
        }
        @{ Kind = 'our own trades'; Convert = { $rows | Invoke-RollSign } }
        @{ Kind = 'ours and others mixed'; Convert = { $rows[0]; $rows[1] | Invoke-RollSign -Method Tick; $rows[2] } }
        @{ Kind = 'JSON'; Convert = { $rows | Invoke-RollSign | ConvertTo-Json | ConvertFrom-Json } }
        @{ Kind = 'deserialised'; Convert = {
                Copy-Serialized ($rows | Invoke-RollSign)
            }
        }
        @{ Kind = 'data rows'; Convert = {
                $table = [Data.DataTable]::new()
                $null = $table.Columns.Add('Time', [datetime]), $table.Columns.Add('Price', [single])
                $rows | ForEach-Object { $table.Rows.Add([datetime] $_.Time, [single] $_.Price) }
            }
        }
    ) {
        $WarningPreference = 'SilentlyContinue'
        $trades = & $Convert | Invoke-RollSign -Method Tick

        $trades.Price | Should -Be 10.01, 10, 10.02
        $trades.Sign | Should -Be 1, -1, 1
        ($trades | ConvertTo-Csv | ConvertFrom-Csv)[0].Time | Should -Be '2024-01-02T09:30:00.000001'
        $trades[0].PSObject.Properties.Name | Should -Not -Contain RowState
    }

    It 'may be bare prices, piped or passed whole' {
        (10, 9.5, 9.5 | Invoke-RollSign -Method Tick).Sign | Should -Be 1, -1, -1
        (Invoke-RollSign -Method Tick -InputObject $rows).Note | Should -Be a, b, c
    }

    It 'gives nothing for nothing' {
        @() | Invoke-RollSign -ErrorAction Stop | Should -BeNullOrEmpty
        $null | Measure-RollSpread -ErrorAction Stop | Should -BeNullOrEmpty
    }

    It 'is never changed' {
        $null = $rows | Invoke-RollSign -Method Tick
        $rows[0].PSObject.Properties.Name | Should -Be Note, Time, Price, qty
        $rows[0].Price | Should -BeOfType string
    }

    It 'keeps members that a script added to our trades' {
        $again = $rows | Invoke-RollSign -Method Tick | Add-Member Desk 'x' -PassThru | Invoke-RollSign -Method Tick
        $again.Desk | Should -Be x, x, x
    }

    It 'gives the same results as rows and as a tape' {
        $tape = New-SimulatedTrade -Count 300 -Symbol A, B -AsTape
        $fromTape = $tape | Invoke-RollSign

        $fromTape | Should -BeOfType MarketMicro.Tape
        $fromTape.GetRows() | ConvertTo-Csv |
            Should -Be ($tape.GetRows() | ConvertTo-Csv | ConvertFrom-Csv | Invoke-RollSign | ConvertTo-Csv)
    }
}

Describe 'A trade' {
    BeforeAll { $trade = ($rows | Invoke-RollSign -Method Tick)[1] }

    It 'has the input columns in place, then the new ones' {
        $trade | Should -BeOfType MarketMicro.Trade
        $trade.PSObject.Properties.Name |
            Should -Be Note, Time, Price, qty, Sign, BuyProbability, EfficientPrice, HalfSpread
    }

    It 'has typed standard values, also under unusual names' {
        $trade.Time | Should -BeOfType datetime
        $trade.Time.AddSeconds(1).Millisecond | Should -Be 500
        $trade.Price | Should -BeOfType double
        $trade.Size | Should -BeOfType double
        $trade.qty | Should -BeOfType string
        $trade.Unknown | Should -BeNullOrEmpty
    }

    It 'keeps an input column whose name a command needs' {
        $again = [pscustomobject]@{ Sign = 'S'; Price = 1 } | Invoke-RollSign -Method Tick
        $again.PSObject.Properties.Name[0..2] | Should -Be InputSign, Price, Sign
        $again.InputSign | Should -Be -1
    }

    It 'sorts, filters and compares by time' {
        $trades = $rows | Invoke-RollSign -Method Tick
        ($trades | Sort-Object Time -Descending).Note | Should -Be c, b, a
        ($trades | Where-Object Time -GT '2024-01-02 09:30:01').Note | Should -Be b, c
        ($trades[2].Time - $trades[1].Time).TotalSeconds | Should -Be 0.5
    }
}
