BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$Root/build/Processes.ps1"
}

Describe 'Invoke-OnHost.ps1' -Skip:(-not ($IsLinux -and (Test-Path /usr/sbin/sshd))) {
    BeforeAll {
        & "$Root/build/Copy-Module.ps1" "$TestDrive/modules/MarketMicro"
        'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$TestDrive/$_" }
        $probe = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $probe.Start()
        $port = $probe.LocalEndpoint.Port
        $probe.Stop()

        Set-Content "$TestDrive/sshd_config" @(
            "ListenAddress 127.0.0.1:$port", "HostKey $TestDrive/host", "AuthorizedKeysFile $TestDrive/user.pub"
            'PidFile none', 'AuthenticationMethods publickey', 'StrictModes no'
            "UsePAM $([Environment]::IsPrivilegedProcess ? 'yes' : 'no')"
            "Subsystem powershell env PSModulePath=$TestDrive/modules $(Get-PowerShellCommand) -sshs -NoLogo"
        )
        Set-Content "$TestDrive/known_hosts" "[127.0.0.1]:$port $(Get-Content "$TestDrive/host.pub")"

        # Run by root, sshd wants the folder that its service would have made.
        $null = New-Item /run/sshd -ItemType Directory -ErrorAction Ignore
        $server = Start-Process /usr/sbin/sshd "-D -f $TestDrive/sshd_config -E $TestDrive/sshd.log" -PassThru
        $connection = @{
            HostName    = '127.0.0.1'
            Port        = $port
            KeyFilePath = "$TestDrive/user"
            Options     = @{ UserKnownHostsFile = "$TestDrive/known_hosts"; ConnectionAttempts = '20' }
        }
    }

    AfterAll { $server | Stop-Process }

    It 'gives the results of a local run, which pipe on into our commands' {
        1..3 | ForEach-Object { New-SimulatedTrade -Symbol "S$_" -Count (100 * $_) | Export-Trade "$TestDrive/$_.csv" }

        $remote = & "$Root/samples/Invoke-OnHost.ps1" "$TestDrive/*.csv" $connection, $connection {
            Import-Trade $args[0] | Invoke-RollSign
        }

        $remote.RunspaceId | Select-Object -Unique | Should -HaveCount 2
        $local = Import-Trade "$TestDrive/*.csv" | Invoke-RollSign
        $remote | Measure-Trade | Select-Object * -ExcludeProperty Source | ConvertTo-Csv |
            Should -Be ($local | Measure-Trade | Select-Object * -ExcludeProperty Source | ConvertTo-Csv)
    }

    It 'brings tapes back whole' {
        $tape = & "$Root/samples/Invoke-OnHost.ps1" "$Root/samples/trades.csv" $connection {
            Import-Trade $args[0] -AsTape
        }

        $tape.GetRows() | ConvertTo-Csv | Should -BeExactly (Import-Trade "$Root/samples/trades.csv" | ConvertTo-Csv)
        ([MarketMicro.Tape] $tape).Count | Should -Be 3000
    }
}
