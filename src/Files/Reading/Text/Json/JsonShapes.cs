using System.Text.Json;
using MarketMicro.Tapes;
using Member = (string Name, System.Text.Json.JsonElement Value);

namespace MarketMicro.Files;

/// <summary>
/// Finds the table in a JSON value, at any depth. Of several, it takes the most relevant, and then the largest.
/// </summary>
internal sealed class JsonShapes(ImportOptions options, CancellationToken cancellation)
{
    private const int RememberedHeaders = 4096;

    // A list's first items may be acknowledgements, with rows only in those that follow.
    private const int SampledItems = 20;

    private readonly Dictionary<string, (Relevance Relevance, bool IsEvent)> _promises = [];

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
        !IsRow(message.Members()) && Best(Search(message, [])) is [var first, ..] lists && HasPrices(first)
            ? lists
            : null;

    public bool IsPriced(JsonElement row) => Judge(ValueNames(JsonLists.Flat(row))) > Relevance.None;

    public static bool HasAmounts(JsonElement row) =>
        ColumnRelevance.Fields(ValueNames(JsonLists.Flat(row))).Any(FieldParsing.IsNumeric);

    private static bool HasEmptyList(JsonElement value) =>
        JsonLists.Flat(value).Any(member => member.Value.IsArray() && !member.Value.IsFilledArray());

    // A key such as "last" is no price where it is true or false.
    private static string[] ValueNames(IEnumerable<Member> members) =>
    [
        .. members.Where(member => member.Value.ValueKind is JsonValueKind.Number or JsonValueKind.String
            or JsonValueKind.Null).Select(member => member.Name),
    ];

    /// <summary>
    /// Whether the lists in an object, such as an order's fills, are only its details. A price alone does not show it:
    /// an envelope may have the latest price, or a cursor called "last".
    /// </summary>
    private bool IsRow(IEnumerable<Member> members) => Promise(ValueNames(members)).IsEvent;

    private bool HasPrices(JsonList list) =>
        Judge(list.Names) > Relevance.None || (list.Names is [] && options.Header is not null);

    private bool IsKeyedRow(JsonElement value) =>
        IsRow(value.Members()) || (value.Members().All(member => member.Value.IsScalar()) && IsPriced(value));

    private Relevance Judge(string[] names) => Promise(names).Relevance;

    private (Relevance Relevance, bool IsEvent) Promise(string[] names)
    {
        string header = string.Join('\n', names);
        if (!_promises.TryGetValue(header, out (Relevance Relevance, bool IsEvent) promise))
        {
            promise.Relevance = ColumnRelevance.Of(names, options);
            promise.IsEvent = promise.Relevance > Relevance.None
                && ColumnRelevance.Fields(names).Overlaps([Field.Time, Field.Size]);
            if (_promises.Count < RememberedHeaders)
            {
                _promises[header] = promise;
            }
        }

        return promise;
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

        string[] names = best.Lists.First().Names;
        string[] rivals =
        [
            .. others.Where(other => other.Relevance == best.Relevance
                    && (best.Relevance > Relevance.None || other.Lists.First().Names.SequenceEqual(names)))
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
        List<JsonList> first = [.. items.Take(SampledItems).SelectMany(item => Search(item, beside))];
        return items[0].IsArray() || first.Exists(HasPrices)
            ? [.. first, .. items.Skip(SampledItems).SelectMany(item => Search(item, beside)), .. Rows()]
            : [JsonLists.OfObjects(items)];

        JsonList[] Rows() => Array.FindAll(items, item => item.IsObject() && IsRow(item.Members())) is [_, ..] rows
            ? [JsonLists.OfObjects(rows)]
            : [];
    }

    private List<JsonList> InObject(Member[] members)
    {
        if (members is [] || IsRow(members))
        {
            return [];
        }

        bool allObjects = members.All(member => member.Value.IsObject());
        if (allObjects && members.All(member => JsonKeys.OfRow(member.Name) != "Key" || member.Name is [<= '9', ..])
            && IsKeyedRow(members[0].Value))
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
