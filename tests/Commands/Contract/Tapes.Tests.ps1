BeforeAll { . "$PSScriptRoot/../Setup.ps1" }

Describe 'A packed tape of format 1' {
    BeforeAll { $tape = Import-Clixml "$PSScriptRoot/tape-1.xml" }

    It 'opens whole' {
        $tape.Source | Should -BeLike '*tape-1.jsonl'
        $tape.GetRows() | ConvertTo-Csv | Should -BeExactly (Get-Content "$PSScriptRoot/tape-1.csv")
    }

    It 'keeps its time zone' {
        $tape | Export-Trade TestDrive:/tape.arrow

        "$(Import-Trade TestDrive:/tape.arrow -AsTape -Verbose 4>&1)" | Should -Match 'time zone America/New_York'
    }
}
