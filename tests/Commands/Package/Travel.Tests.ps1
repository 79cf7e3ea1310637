BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $tape = Import-Trade "$Root/samples/trades.csv" -AsTape | Invoke-RollSign -Method Flow
    $rows = $tape.GetRows() | ConvertTo-Csv
}

Describe 'A tape' {
    It 'comes back whole from a job' {
        $back = Start-Job {
            Import-Module "$using:Root/MarketMicro.psd1"
            Import-Trade "$using:Root/samples/trades.csv" -AsTape | Invoke-RollSign -Method Flow
        } | Receive-Job -Wait -AutoRemoveJob

        $back | Should -BeOfType MarketMicro.Tape
        $back.GetRows() | ConvertTo-Csv | Should -BeExactly $rows
    }

    It 'is taken by a command if it arrived before the module did' {
        Start-Job {
            Import-Module "$using:Root/MarketMicro.psd1"
            ($using:tape | Measure-Trade).Trades
            ([MarketMicro.Tape] $using:tape).GetRows() | Measure-Object | ForEach-Object Count
        } | Receive-Job -Wait -AutoRemoveJob | Should -Be (@(($tape | Measure-Trade).Trades) + $tape.Count)
    }

    It 'is the error <Id> if <Change>' -ForEach @(
        @{ Id = 'TapeDamaged'; Change = 'a part is lost'; Old = '(TU1UQVBF.{40}).{4}'; New = '$1' }
        @{ Id = 'TapeNewer'; Change = 'its format is later'; Old = 'TU1UQVBFAQ'; New = 'TU1UQVBFAg' }
        @{ Id = 'UnsupportedInput'; Change = 'it was never packed'; Old = 'N="Packed"'; New = 'N="Other"' }
    ) {
        $xml = [Management.Automation.PSSerializer]::Serialize($tape) -creplace $Old, $New

        { [Management.Automation.PSSerializer]::Deserialize($xml) | Measure-Trade } | Should -Throw -ErrorId "$Id,*"
    }

    It 'comes back from CLIXML, also from deep inside another object' {
        @{ Day = @{ Signed = $tape } } | Export-Clixml TestDrive:/tape.xml

        $back = (Import-Clixml TestDrive:/tape.xml).Day.Signed

        $back.GetRows() | ConvertTo-Csv | Should -BeExactly $rows
        $back | Measure-Trade | ConvertTo-Csv | Should -BeExactly ($tape | Measure-Trade | ConvertTo-Csv)
    }

    It 'is smaller in CLIXML than in CSV' {
        [Management.Automation.PSSerializer]::Serialize($tape).Length | Should -BeLessThan ("$rows".Length / 2)
    }

    It 'keeps true and false' {
        '{"Price":1,"Odd":true}', '{"Price":2}', '{"Price":3,"Odd":false}' | ConvertFrom-Json |
            Export-Trade TestDrive:/flags.jsonl
        $flags = Import-Trade TestDrive:/flags.jsonl -AsTape

        (Copy-Serialized $flags).GetRows() | ConvertTo-Json | Should -BeExactly ($flags.GetRows() | ConvertTo-Json)
    }

    It 'does not show its packed form' {
        ($tape | Select-Object * | ConvertTo-Json) + ($tape | ConvertTo-Json) | Should -Not -Match Packed
    }
}
