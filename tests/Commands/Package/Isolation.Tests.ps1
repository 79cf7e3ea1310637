BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"
    . "$Root/build/Processes.ps1"

    # Another module, which brings its own, older MathNet.Numerics.
    $other = New-Item "$TestDrive/Other" -ItemType Directory
    Copy-Item "$env:NUGET_PACKAGES/mathnet.numerics/4.15.0/lib/netstandard2.0/MathNet.Numerics.dll" $other
    New-ModuleManifest "$other/Other.psd1" -RequiredAssemblies MathNet.Numerics.dll

    # A process never unloads an assembly, so each order of loading needs its own.
    function Invoke-Fresh([string[]] $Lines) {
        Set-Content "$TestDrive/run.ps1" $Lines
        Invoke-Script "$TestDrive/run.ps1"
    }
}

Describe 'Beside another version of a library' {
    It 'the demo runs, and the other module keeps its version, when that is loaded <Order>' -ForEach @(
        @{ Order = 'first'; Steps = 'other', 'demo' }
        @{ Order = 'after our import'; Steps = 'import', 'other', 'demo' }
        @{ Order = 'after our work'; Steps = 'demo', 'other' }
    ) {
        $code = @{
            import = "Import-Module '$Root/MarketMicro.psd1'"
            other  = "Import-Module '$other' -ErrorAction Stop"
            demo   = "& '$Root/samples/demo.ps1' | Select-Object -Last 1"
        }

        $seen = Invoke-Fresh ($code[$Steps] + @(
                '[MathNet.Numerics.SpecialFunctions]::Factorial(5)'
                '[MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version.ToString(2)'))

        $seen[-3] | Should -BeLike '*demo.html'
        $seen[-2, -1] | Should -Be 120, '4.15'
    }
}

Describe 'The load context' {
    It 'holds every library that has been loaded from the module''s folder' {
        New-SimulatedTrade -AsTape | Export-Trade "$TestDrive/trades.parquet"
        $null = Import-Trade "$TestDrive/trades.parquet" | Invoke-RollSign | Export-MarketReport "$TestDrive/page.html"

        [Runtime.Loader.AssemblyLoadContext]::Default.Assemblies |
            Where-Object { $_.Location.StartsWith((Join-Path $Root bin)) } |
            ForEach-Object { $_.GetName().Name } | Should -Be MarketMicro.Cmdlets
    }

    It 'is not bypassed by the commands, which use no library themselves' {
        [MarketMicro.Cmdlets.MarketCmdlet].Assembly.GetReferencedAssemblies().Name -notlike 'MarketMicro.*' |
            Where-Object { Test-Path "$Root/bin/$_.dll" } | Should -BeNullOrEmpty
    }

    It 'hides no public type from scripts, even in a runspace that has not imported the module' {
        $types = [MarketMicro.Tape].Assembly.GetExportedTypes() + [MarketMicro.Layout].Assembly.GetExportedTypes()

        $types.FullName | ForEach-Object -Parallel { $_ -as [type] } -ThrottleLimit 1 | Should -Be $types
        $types.ForEach({ $_.AssemblyQualifiedName -as [type] }) | Should -Be $types
    }

    It 'lets scripts shorten our types'' names, and use them in classes' {
        Set-Content "$TestDrive/types.ps1" @'
using namespace MarketMicro
class Holder { [Tape] $Tape; [Collections.Generic.List[Trade]] $Trades }
$holder = [Holder] @{ Tape = New-SimulatedTrade -Count 7 -AsTape; Trades = [Trade[]] (New-SimulatedTrade -Count 3) }
$holder.Tape.Count, $holder.Trades.Count, [layout]::Taq
'@

        & "$TestDrive/types.ps1" | Should -Be 7, 3, 'Taq'
    }
}
