BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$PSScriptRoot/../Intensity/Wait-Until.ps1"
    . "$Root/build/Processes.ps1"
    $executable, $arguments = Get-PowerShellCommand
    $sample = "$Root/samples/trades.csv"
    $start = "Import-Module '$Root/MarketMicro.psd1'"
}

Describe 'A streamed export on a full disk' -Skip:$IsWindows {
    BeforeAll {
        # A limit on the size of files stands for the disk. It lets the first tapes through, and no whole export.
        $folder = New-Item "$TestDrive/full" -ItemType Directory
        'csv', 'csv.gz', 'jsonl', 'parquet', 'arrow' | ForEach-Object { Set-Content "$folder/out.$_" old }
        Set-Content "$TestDrive/export.ps1" $start, {
            $errors = @{}
            foreach ($file in Get-ChildItem $env:FOLDER) {
                try { Import-Trade (@($env:SAMPLE) * 100) -Stream | Export-Trade $file }
                catch { $errors[$file.Name] = "$($_.FullyQualifiedErrorId) $_" }
            }
            $errors | ConvertTo-Json
        }

        # The runtime's own mapping of code would count as a file.
        $errors = env "FOLDER=$folder" "SAMPLE=$sample" DOTNET_EnableWriteXorExecute=0 `
            sh -c 'trap "" XFSZ; ulimit -f 1000; exec "$@"' sh $executable @arguments -File "$TestDrive/export.ps1" |
            ConvertFrom-Json
    }

    It 'is an error that leaves the old <_> file whole' -ForEach 'csv', 'csv.gz', 'jsonl', 'parquet', 'arrow' {
        $errors."out.$_" | Should -BeLike "FileUnwritable,*out.$_*large*Nothing was changed."
        Get-Content "$folder/out.$_" | Should -Be old
    }

    It 'leaves nothing else' {
        Get-ChildItem $folder -Force -Filter *.tmp | Should -BeNullOrEmpty
    }
}

Describe 'A streamed export that was <How> halfway' -ForEach @(
    @{
        How = 'stopped'
        Leftovers = 0
        Interrupt = {
            param($Script)
            $shell = [powershell]::Create().AddScript($Script)
            $null = $shell.BeginInvoke()
            try { Wait-Until { Get-ChildItem $folder -Force -Filter *.tmp } }
            finally {
                $shell.Stop()
                $shell.Dispose()
            }
        }
    }
    @{
        How = 'killed'
        Leftovers = 1
        Interrupt = {
            param($Script)
            $process = [Diagnostics.Process]::Start($executable, [string[]] ($arguments + '-Command', $Script))
            try { Wait-Until { Get-ChildItem $folder -Force -Filter *.tmp } }
            finally {
                $process.Kill()
                $process.WaitForExit()
            }
        }
    }
) {
    It 'leaves the old file, and appends each row once when it is run again' {
        $folder = New-Item "$TestDrive/$How" -ItemType Directory
        Import-Trade $sample -AsTape | Export-Trade "$folder/out.csv"
        $before = Get-FileHash "$folder/out.csv"

        & $Interrupt ("$start; & { Import-Trade '$sample' -Stream; Start-Sleep 600 } | " +
            "Export-Trade '$folder/out.csv' -Append")

        (Get-FileHash "$folder/out.csv").Hash | Should -Be $before.Hash
        Get-ChildItem $folder -Force -Filter *.tmp | Should -HaveCount $Leftovers
        Import-Trade $sample -Stream | Export-Trade "$folder/out.csv" -Append
        (Import-Trade "$folder/out.csv" -AsTape).Count | Should -Be (2 * (Import-Trade $sample -AsTape).Count)
    }
}
