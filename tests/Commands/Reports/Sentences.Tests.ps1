# Each figure that a page states is worked out again here, from the file's rows or from the results.
BeforeDiscovery { $lacksData = -not $env:MARKETMICRO_DATA }

BeforeAll {
    . "$PSScriptRoot/../Setup.ps1"

    # Writes a page, and returns its input. Its sentences are left in $Said.
    function Write-Page([string] $Name) {
        $results = & $Pages[$Name] 3> $null
        $html = Get-Content ($results | Export-MarketReport "$TestDrive/$Name.html") -Raw
        $script:Said = [regex]::Matches($html, '<(?:figcaption|dd|li)>(.*?)</(?:figcaption|dd|li)>').ForEach(
            { [Net.WebUtility]::HtmlDecode($_.Groups[1].Value) })
        $results
    }

    # Each # stands for the next number, to the digits that the page prints, and each * for any words.
    function Assert-Said([string] $Pattern, [double[]] $Numbers) {
        $regex = [regex]::Escape($Pattern).Replace('\#', '([-+]?[\d,]*\d(?:\.\d+)?)').Replace('\*', '.*?')
        $candidates = @($script:Said -match $regex)
        $right = $candidates.Where({
                $printed = @([regex]::Match($_, $regex).Groups | Select-Object -Skip 1 | ForEach-Object Value)
                -not $printed -or -not (0..($printed.Count - 1)).Where({
                        $step = [Math]::Pow(10, - "$($printed[$_].Split('.')[1])".Length)
                        [Math]::Abs([double] $printed[$_] - $Numbers[$_]) -gt 0.5001 * $step
                    })
            })
        $right | Should -Not -BeNullOrEmpty -Because "'$Pattern' should have $Numbers among: $candidates"
    }

    function Select-Type([object[]] $Results, [type] $Type) { $Results.Where({ $_ -is $Type }) }
    function Get-Sum([object[]] $Values) { ($Values | Measure-Object -Sum).Sum }
    function Get-Day([datetime] $Time) { $Time.ToString('d MMMM yyyy', [cultureinfo]::InvariantCulture) }
    function Get-Interval([double] $Value, [double] $Sd) { $Value, ($Value - 1.96 * $Sd), ($Value + 1.96 * $Sd) }
    function Get-Median([double[]] $Values) {
        [Array]::Sort($Values)
        ($Values[[Math]::Floor(($Values.Count - 1) / 2)] + $Values[[Math]::Floor($Values.Count / 2)]) / 2
    }

    function Assert-Course([object[]] $Days, [string] $Property, [double] $Factor = 1) {
        $sorted = $Days | Sort-Object $Property
        Assert-Said ("has a median of #* over # days. It is highest on $(Get-Day $sorted[-1].Date) (#*), and lowest " +
            "on $(Get-Day $sorted[0].Date) (#") ($Factor * (Get-Median $Days.$Property)), $Days.Count,
        ($Factor * $sorted[-1].$Property), ($Factor * $sorted[0].$Property)
    }
}

Describe 'A report on real data' -Skip:$lacksData {
    BeforeAll { . "$PSScriptRoot/Pages.ps1" }

    It 'sums up a day, and names its file, period and version' {
        $null = Write-Page day
        $rows = Import-Csv $Files.Day
        [double[]] $prices = $rows.Price
        $volume = Get-Sum $rows.Size
        $range = $prices | Measure-Object -Minimum -Maximum
        $busiest = $rows | Group-Object { [Math]::Floor(([datetime] $_.Time).TimeOfDay.TotalMinutes / 5) } |
            Sort-Object { Get-Sum $_.Group.Size } -Bottom 1

        Assert-Said 'In # trades the price goes from # to # (#%), between a low of # and a high of #.' $rows.Count,
        $prices[0], $prices[-1], (100 * $prices[-1] / $prices[0] - 100), $range.Minimum, $range.Maximum
        Assert-Said 'The volume is #, at a mean price of #.' $volume,
        ((Get-Sum $rows.ForEach({ [double] $_.Price * $_.Size })) / $volume)
        Assert-Said 'The busiest 5 min start at #:#, with #%' ([Math]::Floor($busiest.Name / 12)),
        (5 * ($busiest.Name % 12)), (100 * (Get-Sum $busiest.Group.Size) / $volume)
        Assert-Said 'The 10 largest of # trades hold #%' $rows.Count,
        (100 * (Get-Sum ([double[]] $rows.Size | Sort-Object -Bottom 10)) / $volume)
        $Said | Should -Contain nasdaq-amzn.csv
        $Said | Should -Contain '21 June 2012, 09:30:00 to 21 June 2012, 15:59:59'
        $Said | Should -Contain "MarketMicro $((Get-Module MarketMicro).Version)"
    }

    It 'ranks a whole market, leads with its most improbable jump, and repeats its warnings' {
        $tape, $jumps = Write-Page market
        $symbols = $tape.GetRows() | Sort-Object Time -Stable | Group-Object Symbol | ForEach-Object {
            @{ Name = $_.Name; Count = $_.Count; Change = 100 * $_.Group[-1].Price / $_.Group[0].Price - 100 }
        }
        $most = $symbols | Sort-Object { $_['Count'] } -Bottom 1
        $moved = $symbols | Sort-Object Change
        $rarest = $jumps | Sort-Object TailProbability -Top 1
        $jumpers = ($jumps.Symbol | Select-Object -Unique).Count

        Assert-Said "The most traded is $($most.Name), with #% * # rose, # fell" (100 * $most.Count / $tape.Count),
        ($symbols.Change -gt 1e-9).Count, ($symbols.Change -lt -1e-9).Count
        Assert-Said "$($moved[-1].Name) rose most (#% * $($moved[0].Name) fell most (#%" $moved[-1].Change,
        $moved[0].Change
        Assert-Said "# jumps in # symbols: # permanent, * # have a * of $($rarest.Symbol) by # bps" $jumps.Count,
        $jumpers, ($jumps.Kind -eq 'Permanent').Count, ($jumps.QValue -lt 0.05).Count, ([Math]::Abs($rarest.SizeBps))
        Assert-Said "$($rarest.Symbol): # jumps in" @($jumps.Symbol -eq $rarest.Symbol).Count
        Assert-Said 'the 6 of # symbols that come first * leaves out #' $jumpers, ($jumpers - 6)
        Assert-Said 'Find-PriceJump: Too few trades* (# of # symbols' $symbols.Where({ $_.Count -lt 30 }).Count, 308
        (Get-Item "$TestDrive/market.html").Length | Should -BeLessThan 5e6
    }

    It 'counts buys, and states the spread with its status' {
        $tape, $spread = Write-Page signs
        $signs = $tape.GetRows().Sign

        Assert-Said '#% are buys and #% sells' (100 * ($signs -eq 1).Count / $signs.Count),
        (100 * ($signs -eq -1).Count / $signs.Count)
        Assert-Said "is # bps (95% interval # to #). Status: $($spread.Status)" (
            Get-Interval $spread.HalfSpreadBps (1e4 * $spread.HalfSpreadStandardError / 222.55))
    }

    It 'states impact' {
        $impact = Select-Type (Write-Page jumps) MarketMicro.PriceImpact

        Assert-Said 'after a buy of # is # bps (standard error #), and after such a sell # bps' $impact.TradeSize,
        $impact.BuyPermanentBps, $impact.BuyPermanentStandardError, $impact.SellPermanentBps
        Assert-Said '100 orders after * moved # bps' $impact.Response100Bps
        Assert-Said 'explains #% * noise #%, jumps #%' $impact.MicrostructurePercent, $impact.ContinuousPercent,
        $impact.JumpPercent
        $Said | Should -Contain 'Find-PriceJump -PerTrade'
    }

    It 'counts waits and alerts' {
        $results = Write-Page intensity
        $waits = $results[0].GetRows().Where({ $_.Duration -gt 0 -and $_.UpperWait -gt 0 })
        $alerts = Select-Type $results MarketMicro.IntensityAlert
        $rarest = $alerts | Sort-Object Probability -Top 1

        Assert-Said 'of # waits fell inside * #% above it' $waits.Count,
        (100 * $waits.Where({ $_.Duration -gt $_.UpperWait }).Count / $waits.Count)
        Assert-Said 'even chance of coming within # s' $results[1].MedianWait
        Assert-Said "# silences and # bursts. * on $(Get-Day $rarest.Start): * where # s were" (
            $alerts.Kind -eq 'Silence').Count, ($alerts.Kind -eq 'Burst').Count, $rarest.Expected
        Assert-Said 'ratio is # (95% interval # to #)' (
            Get-Interval $results[-1].BranchingRatio $results[-1].BranchingRatioStandardError)
    }

    Context 'of a floorsheet' {
        BeforeAll {
            $net = @{}
            $trades = @{}
            foreach ($row in (Import-Csv $Files.Members).Where({ $_.Buyer -ne $_.Seller })) {
                $net["$($row.Buyer) $($row.Time.Substring(0, 10))"] += [double] $row.Size
                $net["$($row.Seller) $($row.Time.Substring(0, 10))"] -= [double] $row.Size
                $trades[$row.Buyer]++
                $trades[$row.Seller]++
            }
        }

        It 'says what a member bought less sold over all its days' {
            $patches = Select-Type (Write-Page patches) MarketMicro.InventoryPatch
            $days = $net.Keys -like '58 *' | Sort-Object
            $own = $patches.Where({ $_.Trader -eq '58' }).Direction

            Assert-Said 'member 58 sold a net # in # trades on # days. * each day at zero, and the last day ends at #' (
                - (Get-Sum $net[$days])), $trades['58'], $days.Count, $net[$days[-1]]
            Assert-Said 'member 58 * has # buying patches and # selling patches. * and # are not' ($own -eq 1).Count,
            ($own -eq -1).Count, ($own.Count - 20)
            Assert-Said "is for member $(($patches | Sort-Object Evidence -Bottom 1).Trader), which"
            Assert-Said '# directed patches have # trades on average' $patches.Count,
            ((Get-Sum $patches.TradeCount) / $patches.Count)
            Assert-Said 'participation rate is #%' (100 * (Get-Sum $patches.ParticipationRate) / $patches.Count)
        }

        It 'picks the members with the most trades, and dates their positions by the trading day' {
            $results = Write-Page members
            $profits = Select-Type $results MarketMicro.MarketMakerDay | Group-Object Trader |
                ForEach-Object { Get-Sum $_.Group.Profit } | Sort-Object
            $quarters = Select-Type $results MarketMicro.MarketMakerProfit
            $peak = $net.Keys -like '58 *' | Sort-Object { [Math]::Abs($net[$_]) } -Bottom 1
            $range = $net.Values | Measure-Object -Minimum -Maximum

            foreach ($member in $trades.Keys | Sort-Object { $trades[$_] } -Bottom 6) {
                Assert-Said "member $member has positions from # trades" $trades[$member]
            }
            Assert-Said "member 58 * largest is #, at 24:00 on $(Get-Day $peak.Split()[1])" $net[$peak]
            Assert-Said 'the 6 of # members * leaves out #' $trades.Count, ($trades.Count - 6)
            Assert-Said 'half of the # positions at 24:00 are within # of zero. They range from # to #' $net.Count,
            (Get-Median @($net.Values).ForEach({ [Math]::Abs($_) })), $range.Minimum, $range.Maximum
            Assert-Said '# of # traders gained. Profits run from # for * to # for' ($profits -gt 0).Count,
            $profits.Count, $profits[0], $profits[-1]
            Assert-Said 'is # in quarter 1 and # in quarter 4' $quarters[0].Median, $quarters[3].Median
        }
    }

    It 'weighs orders by value' {
        $results = Write-Page execution
        $orders = Select-Type $results MarketMicro.OrderExecution
        $known = $orders.Where({ $null -ne $_.ShortfallBps })
        $largest = $orders | Sort-Object Value -Bottom 1
        $groups = Select-Type $results MarketMicro.ExecutionCost | Sort-Object ShortfallBps
        $law = $results.Where({ $_.Group -eq 'Aggressive' })[0]

        Assert-Said 'the shortfall of # orders is # bps * leaves out # orders' $known.Count,
        ((Get-Sum $known.ForEach({ $_.Value * $_.ShortfallBps })) / (Get-Sum $known.Value)),
        ($orders.Count - $known.Count)
        Assert-Said "of # by member $($largest.Trader), * cost # bps against the arrival price, # bps" $largest.Size,
        $largest.ShortfallBps, $largest.VwapSlippageBps
        Assert-Said "from # bps for Trader $($groups[0].Group) * to # bps * median of #" $groups[0].ShortfallBps,
        $groups[-1].ShortfallBps, (Get-Median $groups.ShortfallBps)
        Assert-Said 'Aggressive: * power of # (95% interval # to #)' (
            Get-Interval $law.Exponent $law.ExponentStandardError)
        Assert-Said 'No price a horizon later: # of # OrderExecution' ($orders.Status -like '*horizon*').Count,
        $orders.Count
    }

    It 'states costs by day and by the time of day' {
        $results = Write-Page costs
        $costs = Select-Type $results MarketMicro.LiquiditySummary
        $widest = $costs.Where({ $_.Start }) | Group-Object { '{0:HH:mm}' -f $_.Start } | ForEach-Object {
            $paid = Get-Sum $_.Group.ForEach({ $_.QuotedCount * $_.EffectiveSpreadBps })
            @{ Name = $_.Name; Bps = $paid / (Get-Sum $_.Group.QuotedCount) }
        } | Sort-Object Bps -Bottom 1
        $spells = Select-Type $results MarketMicro.SpreadDuration
        $commonest = $spells | Group-Object Spread | Sort-Object Count -Bottom 1
        $test = Select-Type $results MarketMicro.MarkovTest

        Assert-Course $costs.Where({ -not $_.Start }) EffectiveSpreadBps
        Assert-Said "widest in the interval from $($widest.Name) (# bps" $widest.Bps
        Assert-Said 'commonest spread is #, in #% * stands for # min' $commonest.Group[0].Spread,
        (100 * $commonest.Count / $spells.Count), ((Get-Sum $commonest.Group.Duration) / $commonest.Count / 60)
        Assert-Said 'is rejected at lag 1 (p = #) on # pairs' $test.PValue, $test.Count
        Assert-Said 'is # for LogBid, # for LogAsk and # for Spread' $results[-3..-1].Statistic
    }

    It 'leads with the most unusual day' {
        $found = Write-Page anomalies

        Assert-Said "# findings on # days. * on $(Get-Day $found[0].Date). $($found[0].Explanation)" $found.Count,
        ($found.Date | Select-Object -Unique).Count
    }

    It 'states the course of bars' {
        $bars = @((Write-Page bars)[0].GetRows())
        $bought = Get-Sum $bars.BuyVolume

        Assert-Said 'Over # bars the price goes from # to #, * Buys are #%' $bars.Count, $bars[0].Open, $bars[-1].Close,
        (100 * $bought / ($bought + (Get-Sum $bars.SellVolume)))
    }

    It 'states volatility and correlation' {
        $results = Write-Page volatility
        $fastest = $results.Where({ $_ -is [MarketMicro.VolatilitySignature] -and $_.Interval.TotalSeconds -eq 1 })
        $forecast = Select-Type $results MarketMicro.VolatilityForecast

        Assert-Course (Select-Type $results MarketMicro.DailyVolatility) Volatility 100
        Assert-Course (Select-Type $results MarketMicro.DailyCovariance) Correlation
        Assert-Said 'returns of 1 s give a volatility of #%' (
            100 * [Math]::Sqrt((Get-Sum $fastest.RealizedVariance) / $fastest.Count))
        Assert-Said "next day's volatility is #% (95% interval # to #)" (100 * $forecast.Volatility),
        (100 * $forecast.Lower), (100 * $forecast.Upper)
    }

    It 'states what order flow tells' {
        $hasbrouck, $mrr, $harris, $kyle, $amihud, $pin, $buckets = Write-Page information

        Assert-Said 'lasting impact is # bps (95% interval # to #)' (
            Get-Interval $hasbrouck.PermanentBps $hasbrouck.PermanentStandardError)
        foreach ($split in $mrr, $harris) {
            Assert-Said 'lasting part is # bps* That is #%' $split.PermanentBps, (100 * $split.AdverseSelectionShare)
        }
        Assert-Said 'million bought * is # bps' (1e4 * $kyle.Lambda)
        Assert-Said 'million traded is # bps' (1e4 * $amihud.Illiquidity)
        Assert-Said 'PIN is #% (95% interval # to #)' (Get-Interval (100 * $pin.Pin) (100 * $pin.PinStandardError))
        Assert-Said 'VPIN has a median of # over' (Get-Median ($buckets.Vpin -ne $null))
    }
}
