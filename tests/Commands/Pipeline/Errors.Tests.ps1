BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'A bad row' {
    It "with the price '<Price>' is the error <Id>, and the other rows go on" -ForEach @(
        @{ Price = '0'; Id = 'NonPositivePrice' }
        @{ Price = '-3'; Id = 'NonPositivePrice' }
        @{ Price = ''; Id = 'MissingValue' }
        @{ Price = 'NaN'; Id = 'MissingValue' }
        @{ Price = 'abc'; Id = 'InvalidNumber' }
    ) {
        $trades = 'Id,Price', '1,10', "2,$Price", '3,11' | ConvertFrom-Csv |
            Invoke-RollSign -Method Tick -ErrorVariable errors -ErrorAction SilentlyContinue

        $trades.Id | Should -Be 1, 3
        $errors | Get-ErrorId | Should -Be $Id
        "$errors" | Should -BeLike "Row 2, column 'Price': '$Price' *"
    }

    It 'is only counted after the first 20' {
        $trades = @('Price', '10') + @('x') * 25 | ConvertFrom-Csv |
            Invoke-RollSign -Method Tick -ErrorVariable errors -ErrorAction SilentlyContinue

        $trades | Should -HaveCount 1
        $errors | Get-ErrorId | Should -Be (@('InvalidNumber') * 20 + 'MoreBadRows')
        "$($errors[-1])" | Should -BeLike '5 more *'
    }

    It 'is not what a row of bare separators is' {
        'Id,Price', '1,10', ',' | ConvertFrom-Csv | Invoke-RollSign -Method Tick -ErrorAction Stop | Should -HaveCount 1
    }
}

Describe 'A command stops with <Id>' -ForEach @(
    @{ Id = 'MissingColumn'; Says = "*'a', 'b'*-Column*"; Run = { 'a,b', '1,2' | ConvertFrom-Csv | Invoke-RollSign } }
    @{ Id = 'MissingColumn'; Says = '*-Delimiter*'; Run = {
        'Time;Price;Size', '1;2;3' | ConvertFrom-Csv | Invoke-RollSign }
    }
    @{ Id = 'MissingColumn'; Says = "*no column 'px'*"; Run = {
        @{ Price = 1 } | Invoke-RollSign -Column @{ Price = 'px' } }
    }
    @{ Id = 'AmbiguousTime'; Says = '*-Culture*'; Run = { @{ Price = 1; Time = '03/04/2024' } | Invoke-RollSign } }
    @{ Id = 'AmbiguousNumber'; Says = '*-Culture*'; Run = { @{ Price = '1,234' } | Invoke-RollSign } }
    @{ Id = 'InvalidTime'; Says = '*-TimeFormat*'; Run = {
        @{ Price = 1; Time = 'x' }, @{ Price = 1; Time = 'y' } | Invoke-RollSign }
    }
    @{ Id = 'UnsupportedInput'; Says = '*Import-Csv*'; Run = { 'trades.csv' | Invoke-RollSign } }
    @{ Id = 'InvalidParameter'; Says = "*key 'px'*"; Run = { Invoke-RollSign -Column @{ px = 'Price' } } }
    @{ Id = 'InvalidParameter'; Says = '*IANA*'; Run = { Invoke-RollSign -TimeZone Mars } }
    @{ Id = 'InvalidParameter'; Says = '*de-DE*'; Run = { Invoke-RollSign -Culture xx-nowhere } }
    @{ Id = 'InvalidParameter'; Says = '*-Method Gibbs*'; Run = { Invoke-RollSign -Sweeps 100 } }
    @{ Id = 'InvalidParameter'; Says = '*It has HalfSpread*'; Run = { New-SimulatedTrade -Setting @{ Colour = 1 } } }
    @{ Id = 'LimitExceeded'; Says = '*-Count*'; Run = { New-SimulatedTrade -Count 2000000000 -Symbol (1..1000) } }
    @{ Id = 'LimitExceeded'; Says = '*4,096*'; Run = {
            $row = @{}
            1..4097 | ForEach-Object { $row["c$_"] = 1 }
            $row | Invoke-RollSign
        }
    }
) {
    It 'and says <Says>' { $Run | Should -Throw -ErrorId "$Id,*" -ExpectedMessage $Says }
}

Describe 'Long work' {
    It 'shows progress and ends when the pipeline is stopped' {
        $shell = [powershell]::Create().AddScript("
            Import-Module '$Root/MarketMicro.psd1'
            New-SimulatedTrade -Count 50000 -AsTape | Invoke-RollSign -Method Gibbs -Sweeps 5000000")
        $running = $shell.BeginInvoke()
        while (-not $running.IsCompleted -and
            $shell.Streams.Progress.ReadAll().Activity -notcontains 'Signing trades') {
            Start-Sleep -Milliseconds 50
        }

        $shell.Stop()

        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Streams.Error | Should -BeNullOrEmpty
    }
}
