using DuckDB.NET.Data;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>DuckDB, as an outside reader and writer of a file that queries call FILE.</summary>
internal static class Duck
{
    /// <summary>The result in the form of <see cref="Imports.Show"/>.</summary>
    public static string Query(byte[] content, string extension, string sql) => WithFile(extension, path =>
    {
        File.WriteAllBytes(path, content);
        return Run(sql, path);
    });

    public static byte[] Parquet(string query, string options = "") => WithFile(".parquet", path =>
    {
        Run($"copy ({query}) to FILE (format parquet{(options is "" ? "" : $", {options}")})", path);
        return File.ReadAllBytes(path);
    });

    private static T WithFile<T>(string extension, Func<string, T> use)
    {
        string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + extension);
        try
        {
            return use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static string Run(string sql, string path)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:;autoinstall_known_extensions=false;threads=1");
        connection.Open();
        using DuckDBCommand command = connection.CreateCommand();
        command.CommandText = sql.Replace("FILE", $"'{path}'", StringComparison.Ordinal);
        using DuckDBDataReader reader = command.ExecuteReader();
        List<string> rows = [];
        while (reader.Read())
        {
            rows.Add(string.Join(' ', Enumerable.Range(0, reader.FieldCount)
                .Select(cell => reader.IsDBNull(cell) ? "_" : Invariant.Text(reader.GetValue(cell)))));
        }

        return string.Join('|', rows);
    }
}
