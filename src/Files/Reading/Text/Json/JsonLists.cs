using System.Text.Json;
using Member = (string Name, System.Text.Json.JsonElement Value);

namespace MarketMicro.Files;

/// <summary>The ways in which JSON spells a table.</summary>
internal static class JsonLists
{
    private static readonly string[] HeaderKeys = ["columns", "columnnames", "fields", "header", "headers", "cols"];

    public static bool IsObject(this JsonElement value) => value.ValueKind == JsonValueKind.Object;

    public static bool IsArray(this JsonElement value) => value.ValueKind == JsonValueKind.Array;

    public static bool IsScalar(this JsonElement value) => !value.IsObject() && !value.IsArray();

    public static bool IsFilledArray(this JsonElement value) => value.IsArray() && value.GetArrayLength() > 0;

    public static IEnumerable<Member> Members(this JsonElement value) =>
        value.EnumerateObject().Select(member => (member.Name, member.Value));

    /// <summary><c>[{"price": 1}, {"price": 2}]</c></summary>
    public static JsonList OfObjects(IReadOnlyList<JsonElement> rows) => new(
        [.. Flat(rows[0]).Select(cell => cell.Name)],
        rows.Count,
        rows.Select(row => new JsonList.Row(
            row.IsObject() ? row.Members() : throw new InvalidDataException("Not all of its items are JSON objects"))));

    /// <summary><c>{"ABC": {"price": 1}, "XYZ": {"price": 2}}</c>, or the same by time or by number.</summary>
    public static JsonList OfKeyedObjects(Member[] rows) => new(
        [.. Flat(rows[0].Value).Select(cell => cell.Name)],
        rows.Length,
        rows.Select(row => new JsonList.Row(row.Value.Members(), new(JsonKeys.OfRow(row.Name), row.Name))));

    /// <summary><c>[[1, 100], [2, 300]]</c>, named by a list beside it, by its first row, or not at all.</summary>
    public static JsonList OfArrays(JsonElement[] rows, Member[] beside)
    {
        string[]? names = beside
            .Where(member => HeaderKeys.Contains(ColumnRecognition.Key(member.Name)))
            .Select(member => Header(member.Value))
            .FirstOrDefault(header => header?.Length == rows[0].GetArrayLength());
        if (names is null && Header(rows[0]) is { } first && !first.Any(name => name is [>= '0' and <= '9', ..]))
        {
            names = first;
            rows = rows[1..];
        }

        return new JsonList(names ?? [], rows.Length, rows.Select(row => new JsonList.Row(row.IsArray()
            ? row.EnumerateArray()
                .Select((cell, at) => (at < names?.Length ? names[at] : ColumnNames.Unnamed(at), cell))
            : throw new InvalidDataException("Not all of its items are JSON arrays"))));
    }

    /// <summary><c>{"time": [1, 2], "price": [3, 4]}</c>. Charts keep some of the columns further down.</summary>
    public static JsonList? OfColumns(Member[] members)
    {
        Member[] own = Array.FindAll(members, member => member.Value.IsFilledArray() && member.Value[0].IsScalar());
        if (own is [])
        {
            return null;
        }

        int count = own.Max(column => column.Value.GetArrayLength());
        Member[] columns = [.. Arrays(members).Where(column => column.Value.GetArrayLength() == count)];
        string[] uneven = [.. own.Where(column => column.Value.GetArrayLength() < count).Select(column => column.Name)];
        return columns.Length + uneven.Length < 2 ? null : new JsonList(
            [.. columns.Select(column => column.Name), .. uneven],
            count,
            Transpose(columns, count, column => column.EnumerateArray()).Select((row, at) =>
                at == 0 && new ColumnRecognition(uneven).Recognize().Values.FirstOrDefault() is [var name, ..]
                    ? throw new InvalidDataException($"Its list '{name}' is shorter than the lists beside it")
                    : row));
    }

    /// <summary><c>{"time": {"0": 1, "1": 2}, "price": {"0": 3, "1": 4}}</c>, as pandas writes by default.</summary>
    public static JsonList? OfKeyedColumns(Member[] columns)
    {
        string[] keys = [.. columns[0].Value.Members().Select(cell => cell.Name)];
        return keys is [[>= '0' and <= '9', ..], ..]
            && columns.All(column => column.Value.Members().Select(cell => cell.Name).SequenceEqual(keys))
            ? new JsonList(
                [.. columns.Select(column => column.Name)],
                keys.Length,
                Transpose(columns, keys.Length, column => column.Members().Select(cell => cell.Value))
                    .Select((row, at) => row with { Key = new(JsonKeys.OfRow(keys[at]), keys[at]) }))
            : null;
    }

    /// <summary>An object's members, with those of the objects in it.</summary>
    public static IEnumerable<Member> Flat(JsonElement row) =>
        row.Members().SelectMany(member =>
            member.Value.IsObject() ? Flat(member.Value) : Levels(member.Name, member.Value) ?? [member]);

    /// <summary>The levels of a book in one row, as Databento lists them, under its CSV's names: bid_px_00.</summary>
    /// <returns>Null for any other value.</returns>
    public static IEnumerable<Member>? Levels(string name, JsonElement value) =>
        name == "levels" && value.IsFilledArray() && value.EnumerateArray().All(IsObject)
            ? value.EnumerateArray().SelectMany(
                (level, depth) => level.Members().Select(cell => ($"{cell.Name}_{depth:00}", cell.Value)))
            : null;

    private static IEnumerable<Member> Arrays(IEnumerable<Member> members) => members.SelectMany(member =>
        member.Value.IsObject() ? Arrays(member.Value.Members())
        : !member.Value.IsFilledArray() ? []
        : !member.Value[0].IsObject() ? [member]
        : member.Value.GetArrayLength() == 1 ? Arrays(member.Value[0].Members())
        : []);

    private static IEnumerable<JsonList.Row> Transpose(
        Member[] columns, int count, Func<JsonElement, IEnumerable<JsonElement>> cellsOf)
    {
        JsonElement[][] cells = Array.ConvertAll(columns, column => cellsOf(column.Value).ToArray());
        foreach (int row in Enumerable.Range(0, count))
        {
            yield return new JsonList.Row(columns.Select((column, at) => (column.Name, cells[at][row])));
        }
    }

    /// <summary>A list of names, or of objects that each have one.</summary>
    private static string[]? Header(JsonElement list)
    {
        JsonElement[] names = list.IsArray()
            ? [.. list.EnumerateArray()
                .Select(item => item.IsObject() && item.TryGetProperty("name", out JsonElement name) ? name : item)]
            : [];
        return names is not [] && names.All(name => name.ValueKind == JsonValueKind.String)
            ? Array.ConvertAll(names, name => name.GetString()!)
            : null;
    }
}
