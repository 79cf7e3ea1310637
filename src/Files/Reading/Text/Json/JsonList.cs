using System.Text.Json;

namespace MarketMicro.Files;

/// <summary>Rows that stand together somewhere in a JSON value.</summary>
/// <param name="Names">The columns of the first row. None where rows are lists that nothing names.</param>
/// <param name="Rows">Each row's cells. A cell that is an object stands for its members.</param>
internal sealed record JsonList(string[] Names, int Count, IEnumerable<JsonList.Row> Rows)
{
    /// <summary>The keys that lead here, with * for a symbol or a date. Lists of one path are one table.</summary>
    public string Path { get; init; } = "";

    /// <summary>What the keys and objects around the list say of all its rows.</summary>
    public IReadOnlyList<Label> Labels { get; init; } = [];

    /// <summary>The paths of other tables that are as likely to be the one that is meant.</summary>
    public IReadOnlyList<string> Rivals { get; init; } = [];

    public readonly record struct Label(string Column, string Value);

    public readonly record struct Row(IEnumerable<(string Name, JsonElement Value)> Cells, Label? Key = null);
}
