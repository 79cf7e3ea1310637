using System.Runtime.Intrinsics;

namespace MarketMicro.Impact;

/// <summary>A trade as the price model sees it.</summary>
/// <param name="Step">The way from the previous trade to this one.</param>
/// <param name="Transitory">This trade's own <see cref="Terms.Transitory"/>.</param>
/// <param name="OpensDay">Whether the step is overnight, which the model does not explain.</param>
internal readonly record struct Observation(Step Step, Vector512<double> Transitory, double Price, bool OpensDay);
