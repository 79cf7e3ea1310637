BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe '-Encoding' {
    It 'reads what Export-Csv writes with <_>' -ForEach @(
        'ansi', 'bigendianunicode', 'bigendianutf32', 'oem', 'unicode', 'utf7', 'utf8', 'utf8BOM', 'utf8NoBOM', 'utf32'
        'default', 'string', 'unknown', 'latin1', 'ibm850', 'iso-8859-15', 1252, 12001
        [Text.Encoding]::GetEncoding(850), [Text.Encoding]::Unicode
    ) {
        $path = "$TestDrive/encoded.csv"
        [pscustomobject]@{ Symbol = 'Société'; Price = 10 } | Export-Csv $path -Encoding $_ 3> $null

        (Import-Trade $path -Encoding $_).Symbol | Should -BeExactly 'Société'
    }

    It 'refuses <_>' -ForEach 'klingon', 99999, -1 {
        { Import-Trade "$Root/samples/trades.csv" -Encoding $_ } | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'Brackets in a path' {
    BeforeAll {
        $null = [IO.Directory]::CreateDirectory("$TestDrive/d[x]")
        $prices = @{ 'a[1].csv' = 1; 'a1.csv' = 2; 'a[2].csv' = 3; 'd[x]/b.csv' = 4 }
        $prices.Keys | ForEach-Object { Set-Content -LiteralPath "$TestDrive/$_" 'Price', $prices[$_] }
    }

    It 'of <Path> lead to the prices <Prices>' -ForEach @(
        @{ Path = 'a`[1`].csv'; Prices = 1 }
        @{ Path = 'a[1].csv'; Prices = 1 }
        @{ Path = 'a[0-9].csv'; Prices = 2 }
        @{ Path = 'a`[?`].csv'; Prices = 1, 3 }
        @{ Path = 'a``[?``].csv'; Prices = 1, 3 }
        @{ Path = '?`[x`]/b.csv'; Prices = 4 }
        @{ Path = 'a`[[12]`].csv'; Prices = 1, 3 }
        @{ Path = 'd`[x`]/b.csv'; Prices = 4 }
        @{ Path = 'd`[x`]/*.csv'; Prices = 4 }
    ) {
        (Import-Trade "$TestDrive/$Path").Price | Should -Be $Prices
    }

    It 'of the current folder are no pattern' {
        Push-Location -LiteralPath "$TestDrive/d[x]"
        try { (Import-Trade b.csv, *.csv).Price | Should -Be 4, 4 }
        finally { Pop-Location }
    }

    It 'that are never closed name no file' {
        { Import-Trade "$TestDrive/a[*.csv" -ErrorAction Stop } | Should -Throw -ErrorId 'FileNotFound,*'
    }

    It 'are not unescaped by -LiteralPath' {
        { Import-Trade -LiteralPath (Join-Path $TestDrive 'a`[1`].csv') -ErrorAction Stop } |
            Should -Throw -ErrorId 'FileNotFound,*'
    }

    It 'may be escaped where a file is written' {
        New-SimulatedTrade -Count 5 | Export-Trade (Join-Path $TestDrive 'd`[x`]/new`[1`].txt')

        Import-Csv -LiteralPath "$TestDrive/d[x]/new[1].txt" | Should -HaveCount 5
    }
}
