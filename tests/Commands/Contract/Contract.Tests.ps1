BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $promised = Get-Content "$PSScriptRoot/contract.txt"
    $actual = & "$PSScriptRoot/Get-Contract.ps1"
}

Describe 'The public contract' {
    It 'has lost nothing' {
        $promised | Where-Object { $_ -cnotin $actual } | Should -BeNullOrEmpty -Because 'released scripts depend on it'
    }

    It 'lists all that was added' {
        $actual | Where-Object { $_ -cnotin $promised } |
            Should -BeNullOrEmpty -Because 'Get-Contract.ps1 writes contract.txt'
    }

    It 'exports every command in the assembly' {
        $built = (Get-Command Import-Trade).ImplementingType.Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) }

        $built.Count | Should -Be (Get-Command -Module MarketMicro).Count
    }
}

Describe 'Exports of format 1' {
    It 'still open whole: <_>' -ForEach 'export-1.csv', 'export-1.csv.gz', 'export-1.parquet' {
        Import-Trade "$PSScriptRoot/$_" | ConvertTo-Csv -UseQuotes Never | Should -BeExactly @(
            'Time,Price,Size,Symbol,Sign,Buyer,Note,Ratio'
            '2024-01-02T14:30:00.1234567Z,101.25,7E-05,ALFA,1,007,=1+1,0.30000000000000004'
            '2024-01-02T14:30:01.000000Z,101.5,,ALFA,,8,@FT,'
        )
    }
}
