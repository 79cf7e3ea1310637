# The 42 million trades of van der Wel, Menkveld and Sarkar, and one long file. It needs 8 GB of disk.
. "$PSScriptRoot/../Setup.ps1"

Use-Scratch {
    $null = New-Item days -ItemType Directory
    foreach ($day in 1..1005) {
        $open = ([datetime] '2020-01-01 09:30').AddDays($day)
        New-TradeFile ('days/{0:yyyy-MM-dd}.csv' -f $open) 41792 -Seed $day -Start $open
    }
    $folder = Measure-Process { Import-Trade days/*.csv -AsTape | Invoke-RollSign | Export-Trade signed.csv } -Runs 1
    '42 million trades in 1,005 files: {0:F0} s and {1:F0} MB.' -f $folder.Seconds, $folder.Megabytes
    Remove-Item days, signed.csv -Recurse

    $small, $large = foreach ($millions in 1, 10) {
        New-TradeFile trades.csv ($millions * 1e6) -Days $millions
        Measure-Process { Import-Trade trades.csv -AsTape | Invoke-RollSign | Export-Trade signed.csv } -Runs 2
    }
    'One file of 10 million rows: {0:F1} s, {1:F1} times as long as one million, and {2:F0} bytes a row.' -f
    $large.Seconds, ($large.Seconds / $small.Seconds), ($large.Megabytes / 10)
}
