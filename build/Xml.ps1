# An XML element whose content is any mix of text, attributes and elements. Nulls are skipped.
function New-Element([Xml.Linq.XName] $Name, [object[]] $Content) {
    $element = [Xml.Linq.XElement]::new($Name)
    foreach ($item in $Content | ForEach-Object { $_ }) {
        if ($item -is [Collections.IDictionary]) {
            foreach ($key in $item.Keys) { $element.SetAttributeValue($key, "$($item[$key])") }
        }
        elseif ($null -ne $item) {
            $element.Add($item.PSObject.BaseObject)
        }
    }
    $element
}
