BeforeDiscovery {
    . "$PSScriptRoot/../Setup.ps1"
    $commands = Get-Command -Module MarketMicro | ForEach-Object Name
}

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$Root/build/HelpPage.ps1"
}

Describe 'The help of <_>' -ForEach $commands {
    BeforeAll {
        $name = $_
        $help = Get-Help $name -Full
        $parameters = (Get-Command $name).Parameters.Values |
            Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)
    }

    It 'has a synopsis, a description and an example' {
        $help.Synopsis | Should -Match '^[A-Z][^\[]+\.$'
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.examples.example.code | Should -Match $name
    }

    It 'describes every parameter and names every choice' {
        foreach ($parameter in $parameters) {
            $text = ($help.parameters.parameter | Where-Object name -EQ $parameter.Name).description.Text -join ' '
            $text | Should -Not -BeNullOrEmpty -Because $parameter.Name
            $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
            if ($type.IsEnum) {
                $allowed = $parameter.Attributes.Where({ $_ -is [ValidateSet] })
                ($allowed ? $allowed.ValidValues : $type.GetEnumNames()) | ForEach-Object { $text | Should -Match $_ }
            }
        }
    }

    It 'describes no parameter that is gone' {
        $described = (Read-HelpPage "$Root/docs/commands/$name.md").Parameters.Keys -ne '' -replace '^-'
        $described | Where-Object { $_ -notin $parameters.Name } | Should -BeNullOrEmpty
    }
}
