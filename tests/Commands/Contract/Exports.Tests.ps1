BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $rows = Import-Trade "$PSScriptRoot/export-1.csv" | ConvertTo-Csv
}

Describe 'Exports of format 2' {
    It 'open whole: <_>' -ForEach 'parquet', 'arrow', 'jsonl', 'csv.zst' {
        Import-Trade "$PSScriptRoot/export-2.$_" | ConvertTo-Csv | Should -BeExactly $rows
    }

    It 'keep their time zone: <_>' -ForEach 'parquet', 'arrow' {
        $notes = Import-Trade "$PSScriptRoot/export-2.$_" -AsTape -Verbose 4>&1

        "$notes" | Should -Match 'records the time zone America/New_York'
    }

    It 'are made of one of format 1 by reading and writing it' {
        Import-Trade "$PSScriptRoot/export-1.parquet" -AsTape | Export-Trade TestDrive:/new.parquet

        Import-Trade TestDrive:/new.parquet | ConvertTo-Csv | Should -BeExactly $rows
    }
}
