# Reading and writing five million trades as Parquet and Arrow, against DuckDB on the same cores.
param([int] $Count = 5000000, [int] $Runs = 5)
. "$PSScriptRoot/../Setup.ps1"

# DuckDB comes with the unit tests' packages. Its native library must lie beside the managed ones.
function Open-DuckDB {
    $version = (Select-Xml "//*[@Include='DuckDB.NET.Data.Full']" "$Root/Directory.Packages.props").Node.Version
    $packages = (dotnet nuget locals global-packages --list) -replace '^.*?: '
    $data, $bindings = 'data', 'bindings' | ForEach-Object { "$packages/duckdb.net.$_.full/$version" }
    if (-not (Test-Path $data)) { Invoke-Dotnet restore "$Root/tests/Unit" | Out-Null }
    $processor = "$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLower()
    $platform = $IsMacOS ? 'osx' : $IsWindows ? "win-$processor" : "linux-$processor"
    $folder = New-Item "$Root/artifacts/duckdb" -ItemType Directory -Force
    Copy-Item "$data/lib/net8.0/*.dll", "$bindings/lib/net8.0/*.dll", "$bindings/runtimes/$platform/native/*" $folder
    Copy-Item "$Root/bin/Apache.Arrow*.dll" $folder
    Add-Type -Path "$folder/DuckDB.NET.Bindings.dll", "$folder/DuckDB.NET.Data.dll"
    $settings = "DataSource=:memory:;autoinstall_known_extensions=false;threads=$([Environment]::ProcessorCount)"
    $connection = [DuckDB.NET.Data.DuckDBConnection]::new($settings)
    $connection.Open()
    $connection
}

function Invoke-Sql([string] $Sql) {
    $command = $duck.CreateCommand()
    $command.CommandText = $Sql.Replace('./', "$PWD/")
    $null = $command.ExecuteNonQuery()
}

function Compare-Speed([string] $Work, [scriptblock] $Ours, [scriptblock] $Theirs) {
    $own = Measure-Best $Ours $Runs
    $peer = Measure-Best $Theirs $Runs
    '| {0} | {1:F2} s | {2:F2} s | {3:F2} |' -f $Work, $own, $peer, ($own / $peer)
}

$duck = Open-DuckDB
Use-Scratch {
    New-TradeFile all.parquet $Count
    Invoke-Sql "create table trades as select Time, Symbol, Price, Size from './all.parquet'"
    Invoke-Sql "copy trades to './theirs.parquet'"
    $tape = Import-Trade theirs.parquet -AsTape

    '| Work | MarketMicro | DuckDB | Ratio |', '|---|---|---|---|'
    Compare-Speed 'Write Parquet' { $tape | Export-Trade ours.parquet } {
        Invoke-Sql "copy trades to './theirs.parquet'"
    }
    foreach ($file in 'ours', 'theirs') {
        Compare-Speed "Read Parquet, $file" { Import-Trade "$file.parquet" -AsTape } {
            Invoke-Sql "create or replace table copied as from './$file.parquet'"
        }
    }

    $writing = Measure-Best { $tape | Export-Trade ours.arrow } $Runs
    $reading = Measure-Best { Import-Trade ours.arrow -AsTape } $Runs
    "`nArrow is written in {0:F2} s and read in {1:F2} s." -f $writing, $reading
    'As the first command of a process, reading Parquet takes {0:F2} s.' -f
    (Measure-Process { Import-Trade ours.parquet -AsTape } -Runs 2).Seconds
    $tape | Export-Clixml tape.xml
    Get-Item ours.parquet, theirs.parquet, tape.xml |
        ForEach-Object { '{0} has {1:F1} bytes a row.' -f $_.Name, ($_.Length / $Count) }
}
