BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    $rows = 'Time,Price,qty', '2024-03-14T10:00:00.25,4,100', '2024-03-14T10:00:01.5,6,200' | ConvertFrom-Csv |
        Invoke-RollSign -Method Tick
}

Describe 'In a runspace that has not imported the module' {
    It 'rows have their values' {
        $rows | ForEach-Object -Parallel { if ($_.Price -lt 5) { $_.Size } } | Should -Be 100
    }

    It 'rows and results have the same columns and times' {
        $result = $rows | Measure-Trade
        $job = Start-ThreadJob { $using:rows | ConvertTo-Csv; $using:result | ConvertTo-Csv }
        $job | Receive-Job -Wait -AutoRemoveJob | Should -Be @($rows | ConvertTo-Csv; $result | ConvertTo-Csv)
    }

    It 'rows can be filtered' {
        $shell = [powershell]::Create().AddScript('($args[0] | Where-Object Price -GT 5).Price').AddArgument($rows)
        try { $shell.Invoke() | Should -Be 6 }
        finally { $shell.Dispose() }
    }
}
