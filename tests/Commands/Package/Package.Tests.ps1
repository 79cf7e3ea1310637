BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$Root/build/Processes.ps1"

    # Runs a script in a fresh PowerShell outside the checkout, for a user whose home is in the test's folder.
    function Invoke-AsNewUser([string] $Name, [scriptblock] $Script) {
        if (-not $IsLinux) { Set-ItResult -Skipped -Because 'only on Linux can the user''s folders be moved' }
        $folder = New-Item "$TestDrive/$Name" -ItemType Directory -Force
        Set-Content "$folder/run.ps1" "`$ErrorActionPreference = 'Stop'; `$Root = '$Root'", "$Script"
        $null = New-Item "$folder/.local/share", "$folder/.config" -ItemType Directory -Force
        env -C $folder -u PSModulePath -u XDG_DATA_HOME -u XDG_CACHE_HOME -u XDG_CONFIG_HOME "HOME=$folder" `
            (Get-PowerShellCommand) -File "$folder/run.ps1"
    }
}

Describe 'The package' {
    It 'installs from a repository, and then signs, writes Parquet and has its help' {
        if ($PSVersionTable.PSVersion -lt '7.5') { Set-ItResult -Skipped -Because 'packing needs PowerShell 7.5' }
        Invoke-AsNewUser packaged {
            $package = & "$Root/build/New-Package.ps1" "$PWD/packages"
            Register-PSResourceRepository Local (New-Item repository -ItemType Directory).FullName -Trusted
            Publish-PSResource -NupkgPath $package -Repository Local
            Install-PSResource MarketMicro -Repository Local -Quiet
        }

        $seen = Invoke-AsNewUser packaged {
            $base = (Import-Module MarketMicro -PassThru).ModuleBase
            Import-Csv "$base/samples/trades.csv" | Invoke-RollSign | Export-Csv signed.csv
            Import-Trade signed.csv -AsTape | Export-Trade signed.parquet
            @{
                Base  = $base
                Hosts = (Get-ChildItem "$base/bin/runtimes/*/native/ParquetSharpNative.*").Directory.Parent.Name
                Count = @(Import-Trade signed.parquet | Where-Object Sign).Count
                Help  = (Get-Help Invoke-RollSign).examples.example.code -join ''
                About = "$(Get-Help about_MarketMicro)"
            } | ConvertTo-Json -Compress
        } | ConvertFrom-Json

        $seen.Base | Should -BeLike "$TestDrive/packaged/*"
        $seen.Count | Should -Be 3000
        $seen.Hosts | Sort-Object |
            Should -Be linux-arm64, linux-x64, osx-arm64, osx-x64, win-arm64, win-x64
        $seen.Help | Should -Match 'Invoke-RollSign'
        (Get-Command -Module MarketMicro).Name | Where-Object { $seen.About -notmatch "(?m)^    $_$" } |
            Should -BeNullOrEmpty
    }

    It 'installs from a clone, twice over, and then loads by itself' {
        $null = Invoke-AsNewUser cloned { 1, 2 | ForEach-Object { & "$Root/build/Install-Module.ps1" } }

        Invoke-AsNewUser cloned { (1, 2, 1 | Invoke-RollSign -Method Tick).Sign } | Should -Be 1, 1, -1
    }

    It 'has a notice for every library that it ships' {
        $notices = Get-Content "$Root/NOTICES.md" -Raw

        Get-ChildItem "$Root/bin/*.dll" -Exclude MarketMicro.* |
            Where-Object { -not $notices.Contains("| $($_.BaseName) |") } |
            Should -BeNullOrEmpty
    }
}

Describe 'The module' {
    It 'can be imported twice, and works under strict mode, in parallel and in jobs' {
        $counts = Invoke-AsNewUser hosted {
            Set-StrictMode -Version Latest
            Import-Module "$Root/MarketMicro.psd1"
            Import-Module "$Root/MarketMicro.psd1" -Force
            $work = "Import-Module '$Root/MarketMicro.psd1'; New-SimulatedTrade -Count 100 | Invoke-RollSign"
            $script = [scriptblock]::Create($work)
            $runs = (& $script), (1..3 | ForEach-Object -Parallel { & ([scriptblock]::Create($using:work)) }),
            (Start-ThreadJob $script | Receive-Job -Wait), (Start-Job $script | Receive-Job -Wait)
            $runs | ForEach-Object { "$($_.Where({ $_.Sign }).Count) $(($_ | Measure-Trade).Count)" }
        }

        $counts | Should -Be '100 100', '300 300', '100 100', '100 100'
    }

    It 'runs its demo' {
        Invoke-AsNewUser demo { & "$Root/samples/demo.ps1" } | Select-Object -Last 1 | Should -BeLike '*demo.html'
    }
}
