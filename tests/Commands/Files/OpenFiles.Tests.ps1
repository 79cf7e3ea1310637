BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
}

Describe 'A file that another program has open' {
    It 'is refused before any work on Windows, and replaced elsewhere' {
        $path = "$TestDrive/open.csv"
        Set-Content $path old
        $reader = [IO.File]::OpenRead($path)
        try {
            if ($IsWindows) {
                { & { throw 'The work began' } | Export-Trade $path } | Should -Throw '*another program has it open*'
            }
            else {
                New-SimulatedTrade -Count 5 | Export-Trade $path
                Import-Csv $path | Should -HaveCount 5
            }
        }
        finally { $reader.Dispose() }
    }
}

Describe 'A state file that cannot be replaced for a while' {
    It 'does not end the watcher, which warns once and loses nothing' {
        $state = "$TestDrive/state.json"
        $trades = New-SimulatedTrade -Model Intensity -Count 300
        $null = $trades | Watch-TradeIntensity -StatePath "$state.whole"
        $null = $trades[0..99] | Watch-TradeIntensity -StatePath $state

        # Only on Windows does a reader stop a rename. A read-only file stops a save everywhere.
        $null = & {
            Set-ItemProperty $state IsReadOnly $true
            Start-Sleep 10.1
            $trades[100..199]
            Set-ItemProperty $state IsReadOnly $false
            $trades[200..299]
        } | Watch-TradeIntensity -StatePath $state -WarningVariable warnings 3> $null

        $warnings -like '*The watch goes on*' | Should -HaveCount 1
        Get-Content $state | Should -BeExactly (Get-Content "$state.whole")
    }
}

Describe 'Installing over a module' {
    BeforeEach {
        $folder = "$TestDrive/$(New-Guid)"
        $null = New-Item "$folder/MarketMicro/old.txt" -Force
    }

    It 'replaces all of it, and leaves nothing beside it' {
        & "$Root/build/Copy-Module.ps1" "$folder/MarketMicro"

        "$folder/MarketMicro/old.txt" | Should -Not -Exist
        "$folder/MarketMicro/bin/MarketMicro.Cmdlets.dll" | Should -Exist
        (Get-ChildItem $folder -Force).Name | Should -Be MarketMicro
    }

    It 'leaves it as it was when the copy fails halfway' {
        $null = New-Item "$TestDrive/partial/build", "$TestDrive/partial/bin" -ItemType Directory
        Copy-Item "$Root/MarketMicro.psd1" "$TestDrive/partial"
        Copy-Item "$Root/build/Copy-Module.ps1" "$TestDrive/partial/build"

        { & "$TestDrive/partial/build/Copy-Module.ps1" "$folder/MarketMicro" } | Should -Throw '*en-US*'

        (Get-ChildItem $folder -Recurse -Force).Name | Should -Be MarketMicro, old.txt
    }
}
