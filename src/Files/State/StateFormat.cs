using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace MarketMicro.Files;

/// <summary>One kind of saved state, and the way from each of its earlier versions to the present one.</summary>
/// <param name="Name">What its files hold under <c>format</c>. It never changes.</param>
/// <param name="Writer">The command that writes it, for messages.</param>
/// <param name="Parameter">The parameter that names the file, with its dash, for messages.</param>
internal sealed record StateFormat<TDocument>(
    string Name, string Writer, string Parameter, JsonTypeInfo<TDocument> Json)
    where TDocument : StateDocument
{
    /// <summary>What messages call the file.</summary>
    public string Noun { get; init; } = "state file";

    /// <summary>What to do about a damaged file.</summary>
    public string Cure { get; init; } = "Restore it, or delete it to start afresh.";

    /// <summary>The first turns version 1 into version 2, and so on. Adding one makes a new version.</summary>
    public IReadOnlyList<Action<JsonObject>> Migrations { get; init; } = [];

    public int Version => Migrations.Count + 1;
}
