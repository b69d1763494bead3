using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MetaExtract.Sequences;
using Vec = MetaExtract.Sequences.AlignedArray<float>;

namespace MetaExtract.Crf;

/// <summary>
/// Minimises f(x) + L1·‖x‖₁ + ½·L2·‖x‖² from x = 0 by limited-memory BFGS. With L1 it is OWL-QN: it follows the
/// pseudo-gradient, and no step carries a weight across 0.
/// </summary>
/// <param name="evaluate">Returns f at its first argument and writes the gradient to its second.</param>
/// <param name="scales">A guess at the inverse Hessian's diagonal, up to a factor.</param>
internal sealed class Lbfgs(Func<Vec, Vec, double> evaluate, Vec scales, float l1, float l2, ParallelOptions parallel)
{
    /// <summary>How many past steps shape the next one.</summary>
    private const int Memory = 6;

    /// <summary>The search has converged when so many steps gain less than a share of the objective.</summary>
    private const int Window = 10;
    private const double Tolerance = 1e-5;

    /// <summary>A step must gain this share of what the slope predicts, or it is halved.</summary>
    private const double SufficientDecrease = 1e-4;
    private const int MostHalvings = 30;

    /// <summary>A predicted gain below this share of the objective is lost in rounding.</summary>
    private const double SmallestGain = 1e-9;

    /// <summary>The most that a step may change one weight. The first steps would overshoot by far.</summary>
    private const float LongestMove = 4;

    private static readonly Kernels<float> Kernels = Kernels<float>.Best;

    private readonly int size = scales.Length;
    private readonly List<PastStep> history = [];
    private readonly Vec direction = new(scales.Length);
    private readonly Vec pseudoGradient = new(l1 > 0 ? scales.Length : 0);
    private Vec point = new(scales.Length);
    private Vec gradient = new(scales.Length);

    /// <summary>The best point so far.</summary>
    public Vec Point => point;

    private Vec Slope => l1 > 0 ? pseudoGradient : gradient;

    /// <summary>Gives the objective after each step, until it stops falling.</summary>
    public IEnumerable<double> Steps()
    {
        List<double> values = [Objective(point, gradient)];
        while (IsFalling(values))
        {
            ChooseDirection();
            var (next, nextGradient) = SpareVectors();
            if (Search(values[^1], next, nextGradient) is not { } value)
            {
                yield break;
            }

            Accept(next, nextGradient);
            values.Add(value);
            yield return value;
        }
    }

    private static bool IsFalling(List<double> values) =>
        values.Count <= Window || values[^(Window + 1)] - values[^1] > Tolerance * Math.Abs(values[^1]);

    private static Span<Vector<float>> Lanes(Vec vector, Range range) =>
        MemoryMarshal.Cast<float, Vector<float>>(vector.Span[range]);

    private double Sum(Func<Range, double> work) => VectorPieces.Sum(size, parallel, work);

    /// <summary>Once the direction is chosen the oldest step is used up, and its vectors can be used again.</summary>
    private (Vec, Vec) SpareVectors()
    {
        if (history.Count < Memory)
        {
            return (new(size), new(size));
        }

        var oldest = history[0];
        history.RemoveAt(0);
        return (oldest.Step, oldest.Change);
    }

    private double Objective(Vec at, Vec slope) => evaluate(at, slope) + Sum(range => AddPenalty(at, slope, range));

    /// <summary>Adds the slope of the L2 penalty, and returns both penalties.</summary>
    private double AddPenalty(Vec at, Vec slope, Range range)
    {
        Kernels.AddScaled(at.Span[range], l2, slope.Span[range]);
        var squares = Kernels.Dot(at.Span[range], at.Span[range]);
        var magnitudes = l1 > 0 ? Magnitude(Lanes(at, range)) : 0;
        return (0.5 * l2 * squares) + (l1 * magnitudes);
    }

    /// <summary>The two-loop recursion. Each pass also takes the dot product that the next one needs.</summary>
    private void ChooseDirection()
    {
        var alphas = new double[history.Count];
        var dot = Sum(range =>
        {
            if (l1 > 0)
            {
                PseudoGradient(range);
            }

            direction.Span[range].Clear();
            Kernels.AddScaled(Slope.Span[range], -1, direction.Span[range]);
            return history.Count > 0 ? Kernels.Dot(history[^1].Step.Span[range], direction.Span[range]) : 0;
        });
        for (var i = history.Count - 1; i >= 0; i--)
        {
            alphas[i] = dot / history[i].Curvature;
            dot = AddThenDot(history[i].Change, -alphas[i], history[Math.Max(0, i - 1)].Step);
        }

        var factor = history.Count > 0 ? history[^1].Curvature / history[^1].ScaledChange : 1;
        dot = Sum(range =>
        {
            Kernels.Multiply(direction.Span[range], scales.Span[range], direction.Span[range]);
            Kernels.Scale(direction.Span[range], (float)factor);
            return Kernels.Dot((history.Count > 0 ? history[0].Change : direction).Span[range], direction.Span[range]);
        });
        if (history.Count == 0 && dot > 0)
        {
            Kernels.Scale(direction.Span, (float)(1 / Math.Sqrt(dot)));
        }

        for (var i = 0; i < history.Count; i++)
        {
            var beta = dot / history[i].Curvature;
            var following = history[Math.Min(history.Count - 1, i + 1)];
            dot = AddThenDot(history[i].Step, alphas[i] - beta, following.Change);
        }
    }

    private double AddThenDot(Vec addend, double scale, Vec other) =>
        Sum(range =>
        {
            Kernels.AddScaled(addend.Span[range], (float)scale, direction.Span[range]);
            return Kernels.Dot(other.Span[range], direction.Span[range]);
        });

    /// <summary>Halves the step until the objective falls enough. Returns null if it never does.</summary>
    private double? Search(double current, Vec next, Vec nextGradient)
    {
        var length = Math.Min(1, LongestMove / LargestMagnitude(Lanes(direction, ..)));
        for (var halvings = 0; halvings < MostHalvings; halvings++, length /= 2)
        {
            var expected = Sum(range => Move(range, length, next));
            if (!(expected < -SmallestGain * Math.Abs(current)))
            {
                break;
            }

            var value = Objective(next, nextGradient);
            if (value <= current + (SufficientDecrease * expected))
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>Moves to the new point. The old point and gradient become s = Δx and y = Δg.</summary>
    private void Accept(Vec next, Vec nextGradient)
    {
        var (step, change) = (point, gradient);
        (point, gradient) = (next, nextGradient);
        var curvature = Sum(range =>
        {
            TakeFrom(point.Span[range], step.Span[range]);
            TakeFrom(gradient.Span[range], change.Span[range]);
            return Kernels.Dot(step.Span[range], change.Span[range]);
        });
        var scaledChange = Sum(range =>
        {
            Kernels.Multiply(change.Span[range], scales.Span[range], direction.Span[range]);
            return Kernels.Dot(direction.Span[range], change.Span[range]);
        });
        if (curvature > 0 && scaledChange > 0)
        {
            history.Add(new(step, change, curvature, scaledChange));
        }
    }

    /// <summary>old = now − old.</summary>
    private static void TakeFrom(Span<float> now, Span<float> old)
    {
        Kernels.Scale(old, -1);
        Kernels.AddScaled(now, 1, old);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Magnitude(Span<Vector<float>> values)
    {
        var sum = Vector<float>.Zero;
        foreach (var value in values)
        {
            sum += Vector.Abs(value);
        }

        return Vector.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float LargestMagnitude(Span<Vector<float>> values)
    {
        var largest = Vector<float>.Zero;
        foreach (var value in values)
        {
            largest = Vector.MaxNative(largest, Vector.Abs(value));
        }

        var lanes = new float[Vector<float>.Count];
        largest.CopyTo(lanes);
        return lanes.Max();
    }

    /// <summary>The slope of the penalised objective. At 0 it is the gradient drawn towards 0 by L1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PseudoGradient(Range range)
    {
        var x = Lanes(point, range);
        var g = Lanes(gradient, range);
        var result = Lanes(pseudoGradient, range);
        var penalty = new Vector<float>(l1);
        for (var i = 0; i < x.Length; i++)
        {
            var atZero = g[i] - Vector.ClampNative(g[i], -penalty, penalty);
            var elsewhere = g[i] + Vector.CopySign(penalty, x[i]);
            result[i] = Vector.ConditionalSelect(Vector.Equals(x[i], Vector<float>.Zero), atZero, elsewhere);
        }
    }

    /// <summary>Writes the point one step on, and returns the change that the slope predicts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Move(Range range, float length, Vec next)
    {
        var x = Lanes(point, range);
        var d = Lanes(direction, range);
        var slope = Lanes(Slope, range);
        var result = Lanes(next, range);
        var zero = Vector<float>.Zero;
        var expected = zero;
        for (var i = 0; i < x.Length; i++)
        {
            var moved = x[i] + (length * d[i]);
            if (l1 > 0)
            {
                // A weight keeps its sign; one at 0 may only go downhill.
                var side = Vector.ConditionalSelect(Vector.Equals(x[i], zero), -slope[i], x[i]);
                moved = Vector.ConditionalSelect(Vector.GreaterThan(moved * side, zero), moved, zero);
            }

            result[i] = moved;
            expected += slope[i] * (moved - x[i]);
        }

        return Vector.Sum(expected);
    }

    /// <summary>s, y, s·y and y·(scales ∘ y) of one step.</summary>
    private sealed record PastStep(Vec Step, Vec Change, double Curvature, double ScaledChange);
}
