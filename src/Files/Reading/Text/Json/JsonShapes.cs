using System.Text.Json;
using Member = (string Name, System.Text.Json.JsonElement Value);

namespace MarketMicro.Files;

/// <summary>Finds the table in a JSON value, at any depth. Of several, it takes the most relevant, then the largest.</summary>
internal sealed class JsonShapes(ImportOptions options, CancellationToken cancellation)
{
    private const int RememberedHeaders = 4096;

    // A list's first items may be acknowledgements, with rows only in those that follow.
    private const int SampledItems = 20;

    private readonly Dictionary<string, Relevance> _relevance = [];

    public IReadOnlyList<JsonList> Find(JsonElement value)
    {
        if (value.IsFilledArray() && value[0].IsScalar())
        {
            return [JsonLists.OfArrays([value], [])];
        }

        // An object without a table is a row, if only so that the error shows its keys. An empty answer has no rows.
        List<JsonList> found = Best(Search(value, []));
        return found is [] && value.IsObject() && (IsPriced(value) || !HasEmptyList(value))
            ? [JsonLists.OfObjects([value])]
            : found;
    }

    /// <returns>Null unless the object is no row itself, but holds rows with prices.</returns>
    public IReadOnlyList<JsonList>? FindInMessage(JsonElement message) =>
        !IsRow(message) && Best(Search(message, [])) is [var first, ..] lists
            && (Judge(first.Names) > Relevance.None || (first.Names is [] && options.Header is not null))
            ? lists
            : null;

    public bool IsPriced(JsonElement row) => HasPrices(JsonLists.Flat(row));

    private static bool HasEmptyList(JsonElement value) =>
        JsonLists.Flat(value).Any(member => member.Value.IsArray() && !member.Value.IsFilledArray());

    private bool IsRow(JsonElement value) => HasPrices(value.Members());

    private bool HasPrices(IEnumerable<Member> cells) =>
        Judge([.. cells.Where(cell => cell.Value.IsScalar()).Select(cell => cell.Name)]) > Relevance.None;

    private Relevance Judge(string[] names)
    {
        string header = string.Join('\n', names);
        if (!_relevance.TryGetValue(header, out Relevance relevance))
        {
            relevance = ColumnRelevance.Of(names, options);
            if (_relevance.Count < RememberedHeaders)
            {
                _relevance[header] = relevance;
            }
        }

        return relevance;
    }

    private List<JsonList> Best(List<JsonList> lists)
    {
        var tables = lists.GroupBy(list => list.Path)
            .Select(table => (
                Lists: table,
                Relevance: table.Max(list => Judge(list.Names)),
                Size: table.Sum(list => (long)list.Count * Math.Max(2, list.Names.Length))))
            .OrderByDescending(table => (table.Relevance, table.Size))
            .ToList();
        if (tables is not [var best, .. var others])
        {
            return [];
        }

        string[] rivals =
        [
            .. others.Where(other => other.Relevance == best.Relevance
                    && (best.Relevance > Relevance.None || other.Lists.First().Names.SequenceEqual(best.Lists.First().Names)))
                .Select(other => other.Lists.Key),
        ];
        return [.. best.Lists.Select(list => list with { Rivals = rivals })];
    }

    private List<JsonList> Search(JsonElement value, Member[] beside)
    {
        cancellation.ThrowIfCancellationRequested();
        return value.IsObject() ? InObject([.. value.Members()])
            : value.IsFilledArray() && !value[0].IsScalar() ? InArray([.. value.EnumerateArray()], beside)
            : [];
    }

    private List<JsonList> InArray(JsonElement[] items, Member[] beside)
    {
        if (items[0].IsArray() && !(items[0].IsFilledArray() && !items[0][0].IsScalar()))
        {
            return [JsonLists.OfArrays(items, beside)];
        }

        // The items are pages or messages, or else rows.
        if (items[0].IsArray() || items.Take(SampledItems).Any(item => item.IsObject() && FindInMessage(item) is not null))
        {
            return [.. items.SelectMany(item => item.IsObject() && IsRow(item)
                ? [JsonLists.OfObjects([item])]
                : Search(item, beside))];
        }

        return [JsonLists.OfObjects(items)];
    }

    private List<JsonList> InObject(Member[] members)
    {
        if (members is [] || HasPrices(members))
        {
            return [];
        }

        bool allObjects = members.All(member => member.Value.IsObject());
        if (allObjects && members.All(member => JsonKeys.OfRow(member.Name) != "Key" || member.Name is [<= '9', ..])
            && IsRow(members[0].Value))
        {
            return [JsonLists.OfKeyedObjects(members)];
        }

        JsonList? columns = allObjects ? JsonLists.OfKeyedColumns(members) : JsonLists.OfColumns(members);
        List<JsonList> found = columns is not null && Judge(columns.Names) > Relevance.None
            ? [columns]
            : [.. InMembers(members), .. columns is { Names.Length: > 2 } ? [columns] : Array.Empty<JsonList>()];
        return JsonKeys.StatedSymbol(members) is { } symbol ? found.ConvertAll(list => Labelled(list, symbol)) : found;
    }

    private IEnumerable<JsonList> InMembers(Member[] members)
    {
        var found = members.Select(member => (member.Name, Lists: Search(member.Value, members)))
            .Where(member => member.Lists.Count > 0)
            .ToList();
        bool alike = found.Count > 1 && found.TrueForAll(member => member.Lists[0].Path == found[0].Lists[0].Path
            && member.Lists[0].Names.SequenceEqual(found[0].Lists[0].Names));
        return found.SelectMany(member => JsonKeys.OfList(member.Name, alike) is { } column
            ? member.Lists.Select(list => Labelled(list, new(column, member.Name)) with { Path = $"/*{list.Path}" })
            : member.Lists.Select(list => list with { Path = $"/{member.Name}{list.Path}" }));
    }

    /// <summary>The label nearest to the rows wins.</summary>
    private static JsonList Labelled(JsonList list, JsonList.Label label) =>
        list.Labels.Any(own => own.Column == label.Column) ? list : list with { Labels = [.. list.Labels, label] };
}
