# Waits for something that another thread or process does. The limit only keeps a broken test from hanging.
function Wait-Until([scriptblock] $Condition) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    while (-not (& $Condition)) {
        if ($clock.Elapsed.TotalMinutes -gt 2) { throw "Gave up waiting until $Condition" }
        [Threading.Thread]::Sleep(1)
    }
}
