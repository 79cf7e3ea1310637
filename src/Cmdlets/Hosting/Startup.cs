using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace MarketMicro.Cmdlets;

/// <summary>Joins the <see cref="ModuleContext"/> to PowerShell, once in a process.</summary>
/// <remarks>
/// This runs when PowerShell makes the first adapter of the types file, which it reads before it looks for commands.
/// <see cref="IModuleAssemblyInitializer"/> comes too late, since finding one loads the commands' parameter types.
/// </remarks>
internal static class Startup
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "It must run before any other assembly of ours is loaded.")]
    public static void Run()
    {
        Assembly commands = typeof(Startup).Assembly;
        var context = new ModuleContext(Path.GetDirectoryName(commands.Location)!);
        AssemblyLoadContext.GetLoadContext(commands)!.Resolving += (_, name) => context.Share(name);

        NameTypes(Assembly.Load("MarketMicro.Models"));
        NameTypes(Assembly.Load("MarketMicro.Files"));
    }

    /// <summary>
    /// PowerShell does not look for a type's name in a load context. An accelerator of the full name makes up for
    /// that, in every runspace.
    /// </summary>
    private static void NameTypes(Assembly assembly)
    {
        Action<string, Type> add = typeof(PSObject).Assembly
            .GetType("System.Management.Automation.TypeAccelerators", throwOnError: true)!
            .GetMethod("Add")!
            .CreateDelegate<Action<string, Type>>();
        foreach (Type type in assembly.GetExportedTypes())
        {
            add(type.FullName!, type);
        }
    }
}
