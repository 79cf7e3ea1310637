BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # A file whose lines are given with bars between them.
    function New-File([string] $Lines) {
        $path = Join-Path $TestDrive "$(New-Guid).csv"
        Set-Content $path ($Lines -split '\|')
        $path
    }

    # The warnings and errors of a script, as one text.
    function Get-Complaint([scriptblock] $Script) {
        try {
            (& $Script 2>&1 3>&1).Where{
                $_ -is [Management.Automation.ErrorRecord] -or $_ -is [Management.Automation.WarningRecord]
            } -join ' '
        }
        catch { "$_" }
    }

    function Format-Value([object] $Value) { $Value -is [datetime] ? $Value.ToString('o') : "$Value" }
}

Describe 'Following the advice' {
    It 'of Import-Trade on <Kind> gives the right <Property>' -ForEach @(
        @{ Kind = 'day or month first'; Lines = 'Time,Price|03/04/2024 09:30:00,1'
            Advice = 'en-GB for the day'; Cure = @{ Culture = 'en-GB' }
            Property = 'Time'; Expected = '2024-04-03T09:30:00.0000000' }
        @{ Kind = 'day or month first beside a clock'; Lines = 'Date,Time,Price|03/04/2024,09:30:00.25,1'
            Advice = '-TimeFormat'; Cure = @{ TimeFormat = 'MM/dd/yyyy' }
            Property = 'Time'; Expected = '2024-03-04T09:30:00.2500000' }
        @{ Kind = 'a comma of either kind'; Lines = 'Time;Price|09:30:00;1,234'
            Advice = 'de-DE for decimals'; Cure = @{ Culture = 'de-DE' }; Property = 'Price'; Expected = '1.234' }
        @{ Kind = 'a comma beside dates with points'; Lines = 'Time;Price|03.04.2024 09:30:00;1,234'
            Advice = 'en-US for thousands'; Cure = @{ Culture = 'en-US' }
            Property = 'Time'; Expected = '2024-04-03T09:30:00.0000000' }
        @{ Kind = 'times with and without a zone'; Lines = 'Time,Price|2024-01-02 09:30:00,1|2024-01-02 14:31:00Z,1'
            Advice = '-TimeZone'; Cure = @{ TimeZone = 'America/New_York' }
            Property = 'Time'; Expected = '2024-01-02T14:30:00.0000000Z' }
        @{ Kind = 'hundredths or milliseconds'; Lines = 'Date,Time,Price|20240102,11203045,1'
            Advice = 'HHmmssff reads it as 11:20:30.45'; Cure = @{ TimeFormat = 'HHmmssff' }
            Property = 'Time'; Expected = '2024-01-02T11:20:30.4500000' }
        @{ Kind = 'a serial or seconds'; Lines = 'Time,Price|45293.5,1|45294.5,1'
            Advice = 'Excel reads it as 2024-01-03'; Cure = @{ TimeFormat = 'Excel' }
            Property = 'Time'; Expected = '2024-01-02T12:00:00.0000000' }
        @{ Kind = 'an unknown format'; Lines = 'Time,Price|2024q01q02 09:30,1|2024q01q02 09:31,1'
            Advice = '-TimeFormat'; Cure = @{ TimeFormat = 'yyyyqMMqdd HH:mm' }
            Property = 'Time'; Expected = '2024-01-02T09:30:00.0000000' }
        @{ Kind = 'a Time that is none'; Lines = 'Time,at,Price|DAY,2024-01-02 09:30,1|IOC,2024-01-02 09:31,1'
            Advice = '-Column @{ Time ='; Cure = @{ Column = @{ Time = 'at' } }
            Property = 'Time'; Expected = '2024-01-02T09:30:00.0000000' }
        @{ Kind = 'an unknown price'; Lines = 'Time,hinta|09:30:00,7.5'
            Advice = '-Column @{ Price ='; Cure = @{ Column = @{ Price = 'hinta' } }
            Property = 'Price'; Expected = '7.5' }
        @{ Kind = 'a likely time'; Lines = 'aika,Price|1704187800,1|1704187801,1'
            Advice = "-Column @{ Time = 'aika' }"; Cure = @{ Column = @{ Time = 'aika' } }
            Property = 'Time'; Expected = '2024-01-02T09:30:00.0000000Z' }
        @{ Kind = 'finer times in another zone'; Lines = 'Time,timestamp,Price|2024-01-02 18:30:07,1704187807250,1'
            Advice = "-Column @{ Time = 'timestamp' }"; Cure = @{ Column = @{ Time = 'timestamp' } }
            Property = 'Time'; Expected = '2024-01-02T09:30:07.2500000Z' }
        @{ Kind = 'a likely size'; Lines = 'Price,kpl|1.5,300|1.5,20|1.5,100|1.5,50'
            Advice = "-Column @{ Size = 'kpl' }"; Cure = @{ Column = @{ Size = 'kpl' } }
            Property = 'Size'; Expected = '300' }
        @{ Kind = 'a size that is none'; Lines = 'Price,kpl|1.5,300|1.5,20|1.5,100|1.5,50'
            Advice = '-Column @{ Size = $null }'; Cure = @{ Column = @{ Size = $null } }
            Property = 'Size'; Expected = '' }
        @{ Kind = 'a likely symbol'; Lines = 'osake,Price|Ab,7.5|Cd,90|Ab,7.51|Cd,90.1'
            Advice = "-Column @{ Symbol = 'osake' }"; Cure = @{ Column = @{ Symbol = 'osake' } }
            Property = 'Symbol'; Expected = 'Ab' }
        @{ Kind = 'kinds of rows in unknown words'; Lines = 'msg_type,Price|K,7.5|Z,9'
            Advice = 'confirm all with -AllRows'; Cure = @{ AllRows = $true }; Property = 'Price'; Expected = '7.5' }
    ) {
        $path = New-File $Lines

        Get-Complaint { Import-Trade $path } | Should -Match ([regex]::Escape($Advice))
        Get-Complaint { Import-Trade $path @Cure } | Should -BeNullOrEmpty
        Format-Value @(Import-Trade $path @Cure)[0].$Property | Should -Be $Expected
    }

    It 'to write a bad <Property> as <Word> gives <Expected>' -ForEach @(
        foreach ($word in '1', 'B', 'buy') { @{ Property = 'Side'; Word = $word; Expected = '1' } }
        foreach ($word in '-1', 'S', 'sell') { @{ Property = 'Side'; Word = $word; Expected = '-1' } }
        foreach ($word in 'own', 'customer') { @{ Property = 'Account'; Word = $word; Expected = $word } }
    ) {
        $last = $Property -eq 'Side' ? '???,own' : 'B,???'
        $lines = "Price,Trader,Side,Account|7.5,x,B,own|7.5,y,S,customer|7.6,x,$last"
        $cured = New-File $lines.Replace('???', $Word)

        Get-Complaint { Import-Trade (New-File $lines) } | Should -Match "is not an? ${Property}: write.* $Word\b"
        Get-Complaint { Import-Trade $cured } | Should -BeNullOrEmpty
        "$((Import-Trade $cured)[2].$Property)" | Should -Be $Expected
    }

    It 'on a misspelt name in -Column gives the prices' {
        $path = New-File 'Time,hinta|09:30:00,7.5'

        Get-Complaint { Import-Trade $path -Column @{ Price = 'hitna' } } |
            Should -Match "no column 'hitna'.*'hinta'.*Check the name in -Column"
        (Import-Trade $path -Column @{ Price = 'hinta' }).Price | Should -Be 7.5
    }

    It 'on kinds of rows in unknown words gives the trades' {
        $path = New-File 'msg_type,Price|K,7.5|Z,9|K,7.6'

        Get-Complaint { Import-Trade $path } | Should -Match "Where-Object 'msg_type' -eq"
        (Import-Trade $path 3>$null | Where-Object 'msg_type' -EQ K).Price | Should -Be 7.5, 7.6
    }

    It 'on columns separated by <Name> gives the prices' -ForEach @(
        @{ Name = 'semicolons'; Delimiter = ';' }
        @{ Name = 'tabs'; Delimiter = "`t" }
        @{ Name = 'bars'; Delimiter = '|' }
    ) {
        $lines = 'Time,Price,Size', '2024-01-02 09:30:00,7.5,10', '2024-01-02 09:30:01,7.5,20' -replace ',', $Delimiter

        Get-Complaint { $lines | ConvertFrom-Csv | Invoke-RollSign } | Should -Match "by ${Name}: use .* -Delimiter"
        ($lines | ConvertFrom-Csv -Delimiter $Delimiter | Invoke-RollSign -Method Tick).Price | Should -Be 7.5, 7.5
    }

    It 'on a header that Import-Csv took for a comment gives every row' {
        $path = New-File ('#RIC,Domain,Date-Time,Price|X.L,Market Price,2024-01-02T09:30:00Z,7.5|' +
            'X.L,Market Price,2024-01-02T09:30:01Z,7.6')

        Get-Complaint { Import-Csv $path | Invoke-RollSign } | Should -Match 'starts with #.*Import-Trade'
        (Import-Trade $path | Invoke-RollSign -Method Tick).Price | Should -Be 7.5, 7.6
    }

    It 'on a file without a header gives every row' {
        $path = New-File '09:30:00,7.5|09:30:01,7.6'

        Get-Complaint { Import-Csv $path | Invoke-RollSign } | Should -Match 'needs -Header'
        (Import-Csv $path -Header Time, Price | Invoke-RollSign -Method Tick).Price | Should -Be 7.5, 7.6
    }

    It 'on a title above the header gives the prices' {
        $path = New-File 'Report of the day|Time,Price|09:30:00,7.5|09:30:01,7.6'

        Get-Complaint { Import-Csv $path | Invoke-RollSign } | Should -Match 'Import-Trade skips title lines'
        (Import-Trade $path).Price | Should -Be 7.5, 7.6
    }

    It 'on quotes read as trades, and on trades without quotes, gives both' {
        $quotes = New-File 'Time,Bid,Ask|09:30:00,7.5,7.6'
        $trades = New-File 'Time,Price|09:30:01,7.6'

        Get-Complaint { Import-Trade $quotes } | Should -Match 'Import-Quote'
        Get-Complaint { Import-Trade $trades | Invoke-QuoteSign } | Should -Match 'Join-Quote'
        (Import-Trade $trades | Join-Quote (Import-Quote $quotes) | Invoke-QuoteSign).Sign | Should -Be 1
    }

    It 'on letters lost in decoding gives the symbols' {
        $path = Join-Path $TestDrive 'latin.csv'
        Set-Content $path 'Symbol,Price', 'ÅB,7.5' -Encoding latin1

        Get-Complaint { Import-Csv $path | Invoke-RollSign -Method Tick } | Should -Match '-Encoding'
        (Import-Csv $path -Encoding latin1 | Invoke-RollSign -Method Tick).Symbol | Should -Be 'ÅB'
    }

    It 'on text or a file in the place of rows gives the prices' {
        $path = New-File 'Time,Price|09:30:00,7.5'

        Get-Complaint { Get-Content $path | Invoke-RollSign } | Should -Match 'Import-Trade.*ConvertFrom-Csv'
        (Get-Content $path | ConvertFrom-Csv | Invoke-RollSign -Method Tick).Price | Should -Be 7.5
        (Get-Item $path | Import-Trade | Invoke-RollSign -Method Tick).Price | Should -Be 7.5
    }
}
