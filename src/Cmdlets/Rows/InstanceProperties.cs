using System.Linq.Expressions;
using System.Reflection;

namespace MarketMicro.Cmdlets;

/// <summary>The properties that were put on one object, by <c>Import-Csv</c> or <c>Add-Member</c>, say.</summary>
/// <remarks>
/// Enumerating <see cref="PSObject.Properties"/> first gives the object five hidden member sets, and costs several
/// times as much as all else that is done to a row. The engine's own shortcut is not public, so it is looked up, and
/// the public way stands in for it in a PowerShell that lacks it.
/// </remarks>
internal static class InstanceProperties
{
    private static readonly Func<PSObject, IEnumerable<PSMemberInfo>?> Members =
        Shortcut() ?? (input => input.Properties.Where(property => property is not PSProperty));

    public static List<PSPropertyInfo> Of(PSObject input)
    {
        List<PSPropertyInfo> properties = [];
        foreach (PSMemberInfo member in Members(input) ?? [])
        {
            if (member is PSPropertyInfo { Name: not "pstypenames" } property)
            {
                properties.Add(property);
            }
        }

        return properties;
    }

    private static Func<PSObject, IEnumerable<PSMemberInfo>?>? Shortcut()
    {
        MethodInfo? method = typeof(PSObject).GetMethods(BindingFlags.NonPublic | BindingFlags.Static)
            .FirstOrDefault(method => method.Name == "HasInstanceMembers");
        if (method?.GetParameters() is not [{ ParameterType: var first }, { IsOut: true, ParameterType: var second }]
            || first != typeof(object)
            || !second.GetElementType()!.IsAssignableTo(typeof(IEnumerable<PSMemberInfo>)))
        {
            return null;
        }

        ParameterExpression input = Expression.Parameter(typeof(PSObject));
        ParameterExpression members = Expression.Variable(second.GetElementType()!);
        return Expression.Lambda<Func<PSObject, IEnumerable<PSMemberInfo>?>>(
            Expression.Block([members], Expression.Call(method, input, members), members), input).Compile();
    }
}
