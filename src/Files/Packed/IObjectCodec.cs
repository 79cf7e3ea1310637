namespace MarketMicro.Files;

/// <summary>Writes and reads the objects in a column. Of a script's own, only the shell knows enough.</summary>
internal interface IObjectCodec
{
    string Encode(object?[] values);

    object?[] Decode(string text);
}
