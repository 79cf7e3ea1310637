using Apache.Arrow.Types;
using ParquetSharp;

namespace MarketMicro.Files;

/// <summary>What a Parquet file says of its row groups and of how each column is stored.</summary>
internal sealed class ParquetFooter
{
    public ParquetFooter(Stream stream)
    {
        using var file = new ParquetFileReader(stream, leaveOpen: true);
        FileMetaData footer = file.FileMetaData;
        long[] rows = new long[footer.NumRowGroups];
        Leaf[] leaves =
            [.. Enumerable.Range(0, footer.NumColumns).Select(leaf => new Leaf(footer.Schema.Column(leaf)))];
        for (int index = 0; index < rows.Length; index++)
        {
            using RowGroupReader group = file.RowGroup(index);
            rows[index] = group.MetaData.NumRows;
            for (int leaf = 0; leaf < leaves.Length; leaf++)
            {
                using ColumnChunkMetaData chunk = group.MetaData.GetColumnChunkMetaData(leaf);
                leaves[leaf].Add(chunk);
            }
        }

        GroupRows = rows;
        Leaves = leaves;
        HasSoundStatistics = !footer.CreatedBy.StartsWith("Parquet.Net", StringComparison.Ordinal);
    }

    public IReadOnlyList<long> GroupRows { get; }

    /// <summary>The stored columns, of which a list or a record has one for each of its parts.</summary>
    public IReadOnlyList<Leaf> Leaves { get; }

    /// <summary>False for exports of format 1, and whatever else their library wrote.</summary>
    public bool HasSoundStatistics { get; }

    internal sealed class Leaf
    {
        private readonly HashSet<Encoding> _encodings = [];
        private bool _isUsable;

        public Leaf(ColumnDescriptor column)
        {
            using LogicalType type = column.LogicalType;
            Type = column.PhysicalType;
            _isUsable = type.Type != LogicalTypeEnum.Interval;
        }

        public PhysicalType Type { get; }

        /// <summary>The unpacked size in each row group.</summary>
        public List<long> Bytes { get; } = [];

        public bool SharesPrefixes => _encodings.Contains(Encoding.DeltaByteArray);

        public bool IsDictionaryText => Type == PhysicalType.ByteArray && !IsDeltaText
            && _encodings.Overlaps([Encoding.PlainDictionary, Encoding.RleDictionary]);

        /// <summary>Arrow cannot gather such text into a dictionary.</summary>
        private bool IsDeltaText => SharesPrefixes || _encodings.Contains(Encoding.DeltaLengthByteArray);

        public bool IsUsableAs(IArrowType type) => _isUsable && !(type is DictionaryType && IsDeltaText);

        public void Add(ColumnChunkMetaData chunk)
        {
            _encodings.UnionWith(chunk.Encodings);
            Bytes.Add(chunk.TotalUncompressedSize);
            _isUsable &= chunk.Compression != ParquetSharp.Compression.Lzo;
        }
    }
}
