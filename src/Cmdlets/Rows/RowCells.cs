using System.Collections;
using System.Data;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Reads the named values of objects that come one after another.</summary>
internal sealed class RowCells
{
    // The properties of the last object that had none but those of its instance.
    private List<PSPropertyInfo> _plain = [];

    /// <summary>Adds any object to a table as one row. A bare number is a price and a bare time a time.</summary>
    public void Add(PSObject input, TableBuilder table)
    {
        switch (input.BaseObject)
        {
            case IDictionary cells:
                foreach (DictionaryEntry cell in cells)
                {
                    table.Add(Invariant.Text(cell.Key), cell.Value.Unwrap());
                }

                break;
            case DataRow row:
                foreach (DataColumn column in row.Table.Columns)
                {
                    table.Add(column.ColumnName, row[column].Unwrap());
                }

                break;
            case DateTime or DateTimeOffset:
                table.Add(nameof(Field.Time), input.BaseObject);
                break;
            case double or float or decimal or int or long:
                table.Add(nameof(Field.Price), input.BaseObject);
                break;
            case string or FileSystemInfo:
                throw new FaultException(
                    Fault.UnsupportedInput,
                    $"The input is {(input.BaseObject is string ? "text" : "a file")} "
                    + $"({Cell.Quote(input.ToString())}), not rows. Read it with Import-Trade or Import-Csv first, or "
                    + "pipe lines through ConvertFrom-Csv.");
            default:
                foreach (PSPropertyInfo property in Properties(input))
                {
                    table.Add(property.Name, property.IsGettable ? property.Value.Unwrap() : null);
                }

                break;
        }

        table.EndRow();
    }

    /// <summary>An object shaped like a plain one is taken to be plain, which spares looking at its type.</summary>
    private List<PSPropertyInfo> Properties(PSObject input)
    {
        List<PSPropertyInfo> own = input.BaseObject is PSCustomObject ? InstanceProperties.Of(input) : [];
        bool alike = own.Count > 0 && own.Count == _plain.Count;
        for (int index = 0; alike && index < own.Count; index++)
        {
            alike = own[index].Name == _plain[index].Name;
        }

        if (alike)
        {
            return own;
        }

        List<PSPropertyInfo> all = [.. input.Properties];
        _plain = all.Count == own.Count ? own : [];
        return all;
    }
}
