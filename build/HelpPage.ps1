# Reads the Markdown pages in docs/commands.

# Splits text at the headings of one level. The key '' holds what stands before the first.
function Split-Section([string] $Text, [string] $Marks) {
    $pieces = $Text -split "(?m)^$Marks (.+)$"
    $sections = [ordered]@{ '' = $pieces[0].Trim() }
    for ($i = 1; $i -lt $pieces.Count; $i += 2) { $sections[$pieces[$i].Trim()] = $pieces[$i + 1].Trim() }
    $sections
}

function Read-HelpPage([string] $Path) {
    $sections = Split-Section (Get-Content -LiteralPath $Path -Raw) '##'
    $examples = Split-Section $sections['Examples'] '###'
    [pscustomobject]@{
        Synopsis    = $sections[''] -replace '^# .*\s*'
        Description = $sections['Description']
        Output      = $sections['Output']
        Parameters  = Split-Section $sections['Parameters'] '###'
        Examples    = @(foreach ($title in $examples.Keys -ne '') {
                if ($examples[$title] -notmatch '(?s)^```powershell\n(?<code>.*?)\n```(?<remarks>.*)$') {
                    throw "The example '$title' in $Path does not start with a PowerShell block."
                }
                [pscustomobject]@{ Title = $title; Code = $Matches.code; Remarks = $Matches.remarks.Trim() }
            })
    }
}

# Markdown as the plain paragraphs that Get-Help shows. List items and table rows become paragraphs of their own.
function ConvertTo-Paragraph([string] $Markdown) {
    $plain = $Markdown -replace '\[([^\]]+)\]\(\.\./([^)#]+)[^)]*\)', '$1 (docs/$2)'
    $plain = $plain -replace '\[([^\]]+)\]\([^)]+\)', '$1'
    $plain = $plain -replace '(?m)^\|.*\n\|[-| :]+\n' -replace '(?m)^\| (.*?) \| (.*) \|$', '- $1: $2' -replace '`|\*\*'
    $plain -split '\n\n|\n(?=- )' -replace '\s*\n\s*', ' ' | Where-Object { $_ }
}
