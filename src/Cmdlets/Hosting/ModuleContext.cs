using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace MarketMicro.Cmdlets;

/// <summary>
/// Holds every assembly of the module's folder but the commands, apart from the rest of the process. Another module
/// may thus use any version of a library of ours, before us or after.
/// </summary>
internal sealed class ModuleContext(string folder) : AssemblyLoadContext(nameof(MarketMicro))
{
    private static (string Name, string Extension) Platform =>
        OperatingSystem.IsWindows() ? ("win", ".dll")
        : OperatingSystem.IsMacOS() ? ("osx", ".dylib")
        : ("linux", ".so");

    /// <summary>Gives the rest of the process our own assemblies, and none of the libraries.</summary>
    public Assembly? Share(AssemblyName name) =>
        name.Name?.StartsWith($"{Name}.", StringComparison.Ordinal) == true ? Load(name) : null;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.Join(folder, $"{assemblyName.Name}.dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    /// <summary>Native libraries lie as NuGet lays them out, as in runtimes/osx-arm64/native.</summary>
    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        (string platform, string extension) = Platform;
        string architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        string[] runtimes = [RuntimeInformation.RuntimeIdentifier, $"{platform}-{architecture}", platform];
        string[] names = [unmanagedDllName + extension, $"lib{unmanagedDllName}{extension}", unmanagedDllName];
        string? path = runtimes
            .SelectMany(runtime => names.Select(name => Path.Join(folder, "runtimes", runtime, "native", name)))
            .FirstOrDefault(File.Exists);
        return path is null ? 0 : LoadUnmanagedDllFromPath(path);
    }
}
