BeforeDiscovery {
    . "$PSScriptRoot/../Setup.ps1"
    $types = (Get-Command -Module MarketMicro).OutputType.Name -like 'MarketMicro.*' | Sort-Object -Unique
    $views = (Select-Xml //View "$Root/bin/MarketMicro.Format.ps1xml").Node
}

BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'Table views' {
    It 'exist for <_>' -ForEach $types {
        (Get-FormatData $_).FormatViewDefinition.Control | Should -BeOfType Management.Automation.TableControl
    }

    It 'fit 100 columns, with whole headings and real properties, for <_.Name>' -ForEach $views {
        $headers = $_.TableControl.TableHeaders.TableColumnHeader
        $widths = foreach ($header in $headers) {
            $width = [int] ($header.Width ?? [Math]::Max(10, $header.Label.Length))
            $header.Label.Length | Should -BeLessOrEqual $width -Because $header.Label
            $width + 1
        }
        ($widths | Measure-Object -Sum).Sum | Should -BeLessOrEqual 100

        $type = [type] ($_.Name -replace '#.*')
        if (-not $type.IsSubclassOf([MarketMicro.TapeRow])) {
            $shown = $_.TableControl.TableRowEntries.TableRowEntry.TableColumnItems.TableColumnItem.PropertyName
            $shown -ne $null | Should -BeIn $type.GetProperties().Name
        }
    }
}
