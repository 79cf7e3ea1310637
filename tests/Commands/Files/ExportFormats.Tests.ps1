BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$Root/build/Processes.ps1"
    $rows = [pscustomobject]@{ Time = '2024-01-02T14:30:00Z'; Price = 1.5; Odd = $true; Note = 'é "x"' }
}

Describe 'Export-Trade' {
    It 'writes JSON that PowerShell reads with its types' {
        $rows | Export-Trade TestDrive:/typed.jsonl

        $read = Get-Content TestDrive:/typed.jsonl | ConvertFrom-Json
        $read.Price | Should -BeOfType double
        $read.Odd | Should -BeOfType bool
        $read.Note | Should -BeExactly 'é "x"'
    }

    It 'appends to <_>' -ForEach 'a.jsonl', 'a.jsonl.gz', 'a.ndjson.zst', 'a.csv.zst' {
        $rows | Export-Trade "TestDrive:/$_" -Append
        $rows | Export-Trade "TestDrive:/$_" -Append

        (Import-Trade "TestDrive:/$_").Price | Should -Be 1.5, 1.5
    }

    It 'does not append to <_> if that holds something else' -ForEach 'other.jsonl', 'other.csv.zst' {
        $path = "TestDrive:/$_"
        Set-Content $path 'Price', '1'

        { $rows | Export-Trade $path -Append } | Should -Throw -ErrorId 'FileUnwritable,*'
        Get-Content $path | Should -Be 'Price', '1'
    }

    It 'refuses <_>' -ForEach 'a.parquet.zst', 'a.json', 'a.xlsx.zst' {
        $path = "TestDrive:/$_"

        { $rows | Export-Trade $path } | Should -Throw -ErrorId 'InvalidParameter,*'
    }

    It 'warns when it cannot record one zone' {
        'Asia/Tokyo', 'Europe/Oslo' | ForEach-Object { Import-Trade "$Root/samples/trades.csv" -AsTape -TimeZone $_ } |
            Export-Trade TestDrive:/zones.parquet -WarningVariable warned -WarningAction SilentlyContinue

        "$warned" | Should -Match 'differ in their time zones'
    }

    It 'leaves no file when it is stopped half way: <_>' -ForEach 'half.parquet', 'half.arrow' {
        $folder = New-Item "TestDrive:/$_.d" -ItemType Directory
        $path = "$folder/$_"

        { & { New-SimulatedTrade -Count 10 -AsTape; throw 'stop' } | Export-Trade $path } | Should -Throw 'stop'
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }
}

Describe 'The libraries for Parquet and Arrow' {
    It 'are not loaded for other formats' {
        Set-Content "$TestDrive/run.ps1" @"
Import-Module '$Root/MarketMicro.psd1'
function Measure-Loaded { @([AppDomain]::CurrentDomain.GetAssemblies().FullName -match '^(Parquet|Apache)').Count }
Import-Trade '$Root/samples/trades.csv' -AsTape | Export-Trade '$TestDrive/plain.csv'
Measure-Loaded
Import-Trade '$Root/samples/trades.csv' -AsTape | Export-Trade '$TestDrive/plain.parquet'
Measure-Loaded
"@
        $program, $arguments = Get-PowerShellCommand

        $before, $after = & $program @arguments -File "$TestDrive/run.ps1"

        $before | Should -Be 0
        [int] $after | Should -BeGreaterThan 0
    }
}
