namespace MarketMicro.Signing;

/// <summary>A view of rows of floats within an array.</summary>
/// <param name="Stride">The distance from one row to the next, which exceeds the columns in a slice.</param>
internal readonly record struct Matrix(float[] Data, int Offset, int Rows, int Columns, int Stride)
{
    public Matrix(int rows, int columns)
        : this(new float[rows * columns], 0, rows, columns, columns)
    {
    }

    /// <summary>All rows as one span. A slice of columns has other columns' values in between.</summary>
    public Span<float> Span => Data.AsSpan(Offset, Rows == 0 ? 0 : ((Rows - 1) * Stride) + Columns);

    public Span<float> this[int row] => Data.AsSpan(Offset + (row * Stride), Columns);

    public Matrix SliceRows(int start, int count) => this with { Offset = Offset + (start * Stride), Rows = count };

    public Matrix SliceColumns(int start, int count) => this with { Offset = Offset + start, Columns = count };
}
