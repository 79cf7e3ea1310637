using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

public sealed class OpenFileTests
{
    [Fact]
    public void A_step_is_repeated_until_the_file_is_free()
    {
        var failures = new Queue<Exception>([new UnauthorizedAccessException(), new IOException()]);
        int calls = 0;

        OpenFiles.Retry(() =>
        {
            calls++;
            if (failures.TryDequeue(out Exception? failure))
            {
                throw failure;
            }
        });

        Assert.Equal(3, calls);
    }

    [Fact]
    public void A_missing_file_is_not_waited_for()
    {
        int calls = 0;

        Assert.Throws<FileNotFoundException>(() => OpenFiles.Retry(() =>
        {
            calls++;
            throw new FileNotFoundException();
        }));

        Assert.Equal(1, calls);
    }

    [Fact]
    public void A_file_is_open_only_while_it_has_a_reader()
    {
        string path = Path.GetTempFileName();
        using (File.OpenRead(path))
        {
            Assert.True(OpenFiles.StaysOpen(path));
        }

        Assert.False(OpenFiles.StaysOpen(path));
        File.Delete(path);
        Assert.False(OpenFiles.StaysOpen(path));
    }
}
