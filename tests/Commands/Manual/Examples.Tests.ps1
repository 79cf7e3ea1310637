BeforeDiscovery {
    . "$PSScriptRoot/../Setup.ps1"
    $pages = @(Get-ChildItem $Root -Filter *.md) + (Get-ChildItem "$Root/docs" -Recurse -Filter *.md) |
        Where-Object { Select-String -LiteralPath $_ -Pattern '^```powershell' -Quiet } |
        ForEach-Object { @{ Page = [IO.Path]::GetRelativePath($Root, $_) } }
}

BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'The examples in <Page>' -ForEach $pages {
    BeforeAll {
        Copy-Item "$Root/samples" $TestDrive -Recurse
        Push-Location $TestDrive
    }

    AfterAll { Pop-Location }

    It 'run in order without an error, and print or write something' {
        $blocks = [regex]::Matches((Get-Content "$Root/$Page" -Raw), '(?ms)^```powershell\n(.*?)^```')
        $ErrorActionPreference = 'Stop'
        $WarningPreference = 'SilentlyContinue'
        $printed = foreach ($block in $blocks) {
            $code = $block.Groups[1].Value.Replace('./MarketMicro.psd1', "'$Root/MarketMicro.psd1'")
            . ([scriptblock]::Create($code)) | Out-String -Width 100
        }

        $written = Get-ChildItem $TestDrive -Exclude samples
        "$printed$written".Trim() | Should -Not -BeNullOrEmpty
    }
}

Describe 'The README' {
    It 'shows what its first example prints' {
        $shown = [regex]::Match((Get-Content "$Root/README.md" -Raw), '(?ms)^```text\r?\n(.*?)^```').Groups[1].Value
        $printed = Import-Csv "$Root/samples/trades.csv" | Invoke-RollSign | Select-Object -First 2 |
            Out-String -Width 100

        -split $printed | Should -Be (-split $shown)
    }
}
