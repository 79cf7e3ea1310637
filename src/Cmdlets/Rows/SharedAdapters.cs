using System.Collections;
using System.Reflection;

namespace MarketMicro.Cmdlets;

/// <summary>Gives rows and results their adapters in every runspace of the process.</summary>
/// <remarks>
/// The module's type data reaches only a runspace that imports it. Elsewhere, as in <c>ForEach-Object -Parallel</c>,
/// a row would have no properties. The engine keeps a table of adapters for all runspaces, but not in public, so it
/// is looked up. In a PowerShell that lacks it, each runspace has to import the module. PowerShell finds this class
/// only if it is public.
/// </remarks>
public sealed class SharedAdapters : IModuleAssemblyInitializer
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static;

    public void OnImport()
    {
        MethodInfo? wrap = typeof(PSObject).GetMethod(
            "CreateThirdPartyAdapterSet", Hidden, [typeof(Type), typeof(PSPropertyAdapter)]);
        FieldInfo? table = typeof(PSObject).GetField("s_adapterMapping", Hidden);
        if (wrap is null || table?.GetValue(null) is not IDictionary all)
        {
            return;
        }

        foreach (Type type in typeof(Tape).Assembly.GetExportedTypes())
        {
            if (AdapterOf(type) is { } adapter)
            {
                all[type] = wrap.Invoke(null, [type, adapter]);
            }
        }
    }

    private static ReadOnlyAdapter? AdapterOf(Type type) =>
        type.IsSubclassOf(typeof(TapeRow)) ? new RowAdapter()
        : type.IsSubclassOf(typeof(Result)) || type == typeof(Tape) ? new ResultAdapter()
        : null;
}
