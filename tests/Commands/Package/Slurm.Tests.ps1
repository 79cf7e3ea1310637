BeforeDiscovery {
    # Slurm listens where the machine's name leads, and this one asks for no password, so that must be loopback.
    $canRun = $IsLinux -and (Test-Path /usr/sbin/slurmctld) -and (Test-Path /usr/sbin/slurmd) -and
    "$(getent ahostsv4 ([Net.Dns]::GetHostName()))" -like '127.*'

    # Starting a cluster twice would tell nothing new.
    $isSecondRun = $PSHOME -like '*artifacts*powershell-7.4*'
}

BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Invoke-OnSlurm.ps1' -Skip:(-not $canRun -or $isSecondRun) {
    BeforeAll {
        $address = (-split @(getent ahostsv4 ([Net.Dns]::GetHostName()))[0])[0]
        $probes = 1, 2 | ForEach-Object { [Net.Sockets.TcpListener]::new([ipaddress] $address, 0) }
        $probes.Start()
        $ports = $probes.LocalEndpoint.Port
        $probes.Stop()

        $state = New-Item "$TestDrive/slurm" -ItemType Directory
        $configuration = $env:SLURM_CONF
        $env:SLURM_CONF = "$state/slurm.conf"
        Set-Content $env:SLURM_CONF @(
            'ClusterName=test', "SlurmctldHost=localhost($address)"
            "SlurmctldPort=$($ports[0])", "SlurmdPort=$($ports[1])"
            'CommunicationParameters=NoInAddrAny,NoCtldInAddrAny', 'AuthType=auth/none', 'CredType=cred/none'
            "SlurmUser=$([Environment]::UserName)", "SlurmdUser=$([Environment]::UserName)"
            'ProctrackType=proctrack/linuxproc', 'TaskPlugin=task/none', 'MpiDefault=none', 'MailProg=/bin/true'
            'SelectType=select/cons_tres', 'SelectTypeParameters=CR_CPU', 'SlurmdParameters=config_overrides'
            'SchedulerParameters=batch_sched_delay=0,sched_interval=1', 'ReturnToService=2'
            "StateSaveLocation=$state", "SlurmdSpoolDir=$state"
            "SlurmctldPidFile=$state/controller.pid", "SlurmdPidFile=$state/node.pid"
            "NodeName=one NodeHostname=localhost NodeAddr=$address CPUs=3", 'PartitionName=all Nodes=one Default=YES'
        )
        $daemons = @(
            Start-Process /usr/sbin/slurmctld '-D -i' -RedirectStandardError "$state/controller.log" -PassThru
            Start-Process /usr/sbin/slurmd '-D -N one' -RedirectStandardError "$state/node.log" -PassThru
        )
        for ($tries = 0; "$(sinfo --noheader --format %t 2> $null)" -ne 'idle'; $tries++) {
            if ($tries -gt 100 -or $daemons.HasExited -contains $true) { throw "$(Get-Content "$state/*.log")" }
            Start-Sleep 0.2
        }

        $days = New-Item "$TestDrive/it's days" -ItemType Directory
        1..3 | ForEach-Object { New-SimulatedTrade -Symbol "S$_" -Count (100 * $_) | Export-Trade "$days/$_.csv" }
        Set-Content "$days/4.csv" 'Time,Symbol,Price', '2024-01-02T10:00:00,S4,ten'

        function Invoke-Sample {
            & "$Root/samples/Invoke-OnSlurm.ps1" $days "$TestDrive/results" -MaxTasks 3 -ErrorAction Continue {
                $null = New-Item "$($args[0])/../../started/$(Split-Path $args[0] -Leaf)" -Force
                Import-Trade $args[0] -AsTape
                if ($args[0] -like '*3.csv') { Write-Warning 'A doubt.' }
                if ($args[0] -like '*2.csv' -and -not (Test-Path "$($args[0])/../../spare")) {
                    scancel --signal KILL --full $env:SLURM_JOB_ID
                    Start-Sleep 60
                }
            } 2>&1 3>&1
        }
    }

    AfterAll {
        if ($daemons.HasExited -notcontains $true) { scancel --me }
        $daemons | Stop-Process -ErrorAction Ignore
        $daemons | Wait-Process
        $env:SLURM_CONF = $configuration
    }

    It 'gathers what finished, and names the file of a killed task and a bad file' {
        $output = Invoke-Sample

        $output.Where({ $_ -is [MarketMicro.Tape] }).Symbols | Should -Be S1, S3
        $failures = $output.Where({ $_ -is [Management.Automation.ErrorRecord] })
        $failures.TargetObject | Should -Be "$days/2.csv", "$days/4.csv"
        Get-Content ("$($failures[1])" -replace ".*See '(.*)'.*", '$1') -Raw | Should -Match '4\.csv.*ten'
        Get-ChildItem "$TestDrive/results" -File | Should -HaveCount 2
    }

    It 'runs only those again, and then has the results and warnings of all' {
        Remove-Item "$TestDrive/started/*"
        Set-Content "$TestDrive/spare" yes
        Set-Content "$days/4.csv" 'Time,Symbol,Price', '2024-01-02T10:00:00,S4,10'

        $tapes, $others = (Invoke-Sample).Where({ $_ -is [MarketMicro.Tape] }, 'Split')

        Get-ChildItem "$TestDrive/started" -Name | Should -Be 2.csv, 4.csv
        "$others" | Should -BeExactly "$days/3.csv: A doubt."
        $tapes.GetRows() | ConvertTo-Csv | Should -BeExactly (Import-Trade "$days/*.csv" | ConvertTo-Csv)
    }
}
