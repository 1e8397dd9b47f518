using System.Text;

namespace RcCheck.Model;

/// <summary>Reads the working back out of a calculated quantity.</summary>
internal static class Working
{
    /// <summary>The named steps that lead to these quantities, each once and after those that it uses.</summary>
    public static List<Step> Steps(params ReadOnlySpan<Quantity?> results)
    {
        var steps = new List<Step>();
        var seen = new HashSet<Step>();
        foreach (var result in results)
        {
            Collect(result, seen.Add, steps.Add);
        }

        return steps;
    }

    /// <summary>Passes each step behind <paramref name="term"/> that is new to <paramref name="found"/>.</summary>
    public static void Collect(Quantity? term, Predicate<Step> isNew, Action<Step> found)
    {
        switch (term)
        {
            case Step step when isNew(step):
                Collect(step.Inner, isNew, found);
                found(step);
                break;
            case Operation operation:
                Collect(operation.Left, isNew, found);
                Collect(operation.Right, isNew, found);
                break;
            case Solution solution:
                foreach (var input in solution.Inputs)
                {
                    Collect(input, isNew, found);
                }

                break;
        }
    }

    /// <summary>The paths of the absent facts behind these quantities.</summary>
    public static string[] Needs(params ReadOnlySpan<Quantity> results)
    {
        var needs = new SortedSet<string>(StringComparer.Ordinal);
        var seen = new HashSet<Quantity>();
        var pending = new Stack<Quantity?>(results.ToArray());
        while (pending.TryPop(out var term))
        {
            switch (term is { IsMissing: true } && seen.Add(term) ? term : null)
            {
                case Absent absent:
                    needs.Add(absent.Need);
                    break;
                case Step step:
                    pending.Push(step.Inner);
                    break;
                case Operation operation:
                    pending.Push(operation.Left);
                    pending.Push(operation.Right);
                    break;
                case Solution solution:
                    solution.Inputs.ToList().ForEach(pending.Push);
                    break;
            }
        }

        return [.. needs];
    }

    /// <summary>Whether a figure enters the calculation of any of these quantities.</summary>
    public static bool RestsOn(Quantity figure, params ReadOnlySpan<Quantity> results)
    {
        var seen = new HashSet<Quantity>();
        bool Uses(Quantity? term) => term is not null && seen.Add(term) && (ReferenceEquals(term, figure) || term switch
        {
            Step step => Uses(step.Inner),
            Operation operation => Uses(operation.Left) || Uses(operation.Right),
            Solution solution => solution.Inputs.Any(Uses),
            _ => false,
        });
        return results.ToArray().Any(Uses);
    }

    /// <summary>The formula in symbols.</summary>
    public static string Formula(Quantity term) => new Writer(withNumbers: false).Write(term).ToString();

    /// <summary>The formula with the numbers put in.</summary>
    public static string Substitution(Quantity term) => new Writer(withNumbers: true).Write(term).ToString();

    private sealed class Writer(bool withNumbers)
    {
        private const int Sum = 1, Product = 2, Power = 3, Atom = 4;

        private readonly StringBuilder text = new();

        public Writer Write(Quantity term, int least = 0)
        {
            if (term is Operation operation)
            {
                return Rank(operation) < least ? Put("(").Apply(operation).Put(")") : Apply(operation);
            }

            var word = term switch
            {
                Solution { Inputs.Count: 0 } solution => solution.Method,
                Solution solution =>
                    $"{solution.Method}({string.Join(", ", solution.Inputs.Select(input => new Writer(withNumbers).Write(input)))})",
                Step step when !withNumbers => step.Symbol,
                Stated stated when !withNumbers => stated.Symbol,
                Constant { Symbol: { } symbol } when !withNumbers || symbol is "π" or ['(', ..] => symbol,
                Absent absent => absent.Need,
                _ => term.ToString(),
            };
            var needsBrackets = (least > Power && word.AsSpan().ContainsAny(' ', '"')) || (least > 0 && word.StartsWith('-'));
            return needsBrackets ? Put($"({word})") : Put(word);
        }

        public override string ToString() => text.ToString();

        private static int Rank(Operation operation) => operation.Operator switch
        {
            Operator.Add or Operator.Subtract => Sum,
            Operator.Multiply or Operator.Divide => Product,
            Operator.Power or Operator.Root => Power,
            _ => Atom,
        };

        private Writer Put(string part)
        {
            text.Append(part);
            return this;
        }

        private Writer Apply(Operation operation) => (operation.Operator, operation.Left, operation.Right) switch
        {
            (Operator.Add, var a, { } b) => Write(a, Sum).Put(" + ").Write(b, Sum),
            (Operator.Subtract, var a, { } b) => Write(a, Sum).Put(" − ").Write(b, Product),
            (Operator.Multiply, var a, { } b) => Write(a, Product).Put(" × ").Write(b, Product),
            (Operator.Divide, var a, { } b) => Write(a, Product).Put(" / ").Write(b, Power),
            (Operator.Power, var a, Constant { Raw: 2 }) => Write(a, Atom).Put("²"),
            (Operator.Power, var a, Constant { Raw: 3 }) => Write(a, Atom).Put("³"),
            (Operator.Power, var a, { } b) => Write(a, Atom).Put("^").Write(b, Atom),
            (Operator.Root, var a, _) => Put("√").Write(a, Atom),
            (var function, _, _) => Put(function.ToString().ToLowerInvariant()).Put("(").Arguments(operation).Put(")"),
        };

        private Writer Arguments(Operation operation)
        {
            var first = operation is { Left: Operation nested, Right: not null } && nested.Operator == operation.Operator
                ? Arguments(nested)
                : Write(operation.Left);
            return operation.Right is { } last ? first.Put(", ").Write(last) : first;
        }
    }
}
