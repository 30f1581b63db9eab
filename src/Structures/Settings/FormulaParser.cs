using System.Globalization;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>
/// Reads a formula by recursive descent. General expression libraries take <c>^</c> for exclusive or, divide
/// integers without remainder, or box every value, and a formula runs once for each of millions of variants.
/// </summary>
internal sealed class FormulaParser
{
    private const int MaxLength = 2000;
    private const int MaxDepth = 50;
    private static readonly string[] Functions = ["min", "max", "abs", "sqrt"];

    private readonly string _text;
    private readonly IReadOnlyList<Parameter> _parameters;
    private readonly Func<string, InputException> _fault;
    private int _position;
    private int _depth;

    private FormulaParser(string text, IReadOnlyList<Parameter> parameters, Func<string, InputException> fault) =>
        (_text, _parameters, _fault) = (text, parameters, fault);

    /// <summary>Compiles the scalar's text, with or without its leading <c>=</c>.</summary>
    public static Formula Parse(JobScalar source, string key, IReadOnlyList<Parameter> parameters)
    {
        string text = source.Text.Trim().Replace('\u2212', '-');
        if (text.Length > MaxLength)
        {
            throw new InputException(source.Place, key, $"the formula is longer than the limit of {MaxLength} characters.");
        }

        var parser =
            new FormulaParser(text, parameters, problem => new(source.Place, key, $"in the formula '{text}': {problem}"));
        parser.Take("=");
        Formula formula = parser.Either();
        return parser.Next == '\0' && parser._position == text.Length ? formula : throw parser.Unexpected();
    }

    private char Next
    {
        get
        {
            while (_position < _text.Length && char.IsWhiteSpace(_text[_position]))
            {
                _position++;
            }

            return _position < _text.Length ? _text[_position] : '\0';
        }
    }

    private Formula Either()
    {
        Formula left = Both();
        while (TakeWord("or") || Take("||"))
        {
            left = Apply(Operation.Or, left, Both());
        }

        return left;
    }

    private Formula Both()
    {
        Formula left = Negation();
        while (TakeWord("and") || Take("&&"))
        {
            left = Apply(Operation.And, left, Negation());
        }

        return left;
    }

    private Formula Negation() => TakeWord("not") ? Not(Nested(Negation)) : Comparison();

    /// <summary>A chain such as <c>1 &lt; h / b &lt;= 2</c> means what it does on paper.</summary>
    private Formula Comparison()
    {
        Formula left = Sum();
        Formula? chain = null;
        while (Array.Find(["<=", ">=", "==", "!=", "<>", "<", ">", "="], Take) is { } sign)
        {
            Formula right = Sum();
            Formula link = sign switch
            {
                "<" => Apply(Operation.Less, left, right),
                ">" => Apply(Operation.Less, right, left),
                "<=" => Apply(Operation.AtMost, left, right),
                ">=" => Apply(Operation.AtMost, right, left),
                "=" or "==" => Equal(left, right),
                _ => Not(Equal(left, right)),
            };
            (chain, left) = (chain is null ? link : Apply(Operation.And, chain, link), right);
        }

        return chain ?? left;
    }

    private Formula Sum()
    {
        Formula left = Product();
        while (Array.Find(["+", "-"], Take) is { } sign)
        {
            left = Apply(sign == "+" ? Operation.Add : Operation.Subtract, left, Product());
        }

        return left;
    }

    private Formula Product()
    {
        Formula left = Signed();
        while (Array.Find(["*", "/"], Take) is { } sign)
        {
            left = Apply(sign == "*" ? Operation.Multiply : Operation.Divide, left, Signed());
        }

        return left;
    }

    private Formula Signed()
    {
        if (Array.Find(["+", "-"], Take) is { } sign)
        {
            return Apply(sign == "+" ? Operation.Add : Operation.Subtract, Formula.Constant(0), Nested(Signed));
        }

        Formula atom = Atom();
        return Take("^") ? Apply(Operation.Power, atom, Nested(Signed)) : atom;
    }

    private Formula Atom()
    {
        if (Take("("))
        {
            Formula inner = Nested(Either);
            return Take(")") ? inner : throw Unexpected();
        }

        return Next switch
        {
            '\'' or '"' => Quoted(),
            '.' or (>= '0' and <= '9') => Number(),
            var first when char.IsLetter(first) || first == '_' => Named(),
            _ => throw Unexpected(),
        };
    }

    private Formula Quoted()
    {
        int end = _text.IndexOf(_text[_position], _position + 1);
        string text = end < 0 ? throw _fault("a quotation mark is not closed.") : _text[(_position + 1)..end];
        _position = end + 1;
        return Formula.Constant(text);
    }

    private Formula Number()
    {
        int start = _position;
        Skip(c => char.IsAsciiDigit(c) || c is '.' or 'e' or 'E' || (c is '+' or '-' && _text[_position - 1] is 'e' or 'E'));
        string digits = _text[start.._position];
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? Formula.Constant(value)
            : throw _fault($"'{digits}' is not a number.");
    }

    private Formula Named()
    {
        int start = _position;
        Skip(IsNamePart);
        string name = _text[start.._position];
        if (Take("("))
        {
            return Call(name);
        }

        for (int index = 0; index < _parameters.Count; index++)
        {
            if (_parameters[index].Name == name)
            {
                return Formula.Read(index, _parameters[index].Texts);
            }
        }

        string hint = _parameters.Count == 0
            ? "The job has no 'sweep' or 'variants'."
            : Spelling.Hint(name, _parameters.Select(parameter => parameter.Name));
        return name == "pi" ? Formula.Constant(Math.PI) : throw _fault($"'{name}' is not a parameter. {hint}");
    }

    private Formula Call(string name)
    {
        List<Formula> arguments = [];
        do
        {
            arguments.Add(Nested(Either));
        }
        while (Take(",") || Take(";"));

        return !Take(")") ? throw Unexpected() : (name.ToLowerInvariant(), arguments) switch
        {
            ("min", [_, _, ..]) => arguments.Aggregate((a, b) => Apply(Operation.Min, a, b)),
            ("max", [_, _, ..]) => arguments.Aggregate((a, b) => Apply(Operation.Max, a, b)),
            ("abs", [var x]) => Apply(Operation.Abs, x, Formula.Constant(0)),
            ("sqrt", [var x]) => Apply(Operation.Power, x, Formula.Constant(0.5)),
            ("min" or "max", _) => throw _fault($"{name} takes two or more values."),
            ("abs" or "sqrt", _) => throw _fault($"{name} takes one value."),
            _ => throw _fault($"'{name}' is not a function. {Spelling.Hint(name, Functions)}"),
        };
    }

    private Formula Equal(Formula left, Formula right) =>
        left.Texts is not null && right.Texts is not null ? Formula.SameText(left, right) : Apply(Operation.Equal, left, right);

    private Formula Not(Formula formula) => Apply(Operation.Equal, formula, Formula.Constant(0));

    private Formula Apply(Operation operation, Formula left, Formula right) =>
        (left.Texts ?? right.Texts) is { } texts
            ? throw NotANumber(texts)
            : Formula.Apply(operation, left, right);

    private InputException NotANumber(IReadOnlyList<string> texts)
    {
        (int index, string? text) = texts.Index().FirstOrDefault(each => !JobNumber.TryParse(each.Item, out _));
        string? origin = _parameters.FirstOrDefault(parameter => parameter.Texts == texts)?.Origin(index);
        return _fault($"'{text}' is text, not a number.{origin}");
    }

    private Formula Nested(Func<Formula> read)
    {
        Formula formula = ++_depth > MaxDepth ? throw _fault($"it is nested deeper than the limit of {MaxDepth}.") : read();
        _depth--;
        return formula;
    }

    private bool Take(string sign)
    {
        bool found = Next != '\0' && _text.AsSpan(_position).StartsWith(sign, StringComparison.Ordinal);
        _position += found ? sign.Length : 0;
        return found;
    }

    private bool TakeWord(string word)
    {
        bool found = Next != '\0' && _text.AsSpan(_position).StartsWith(word, StringComparison.OrdinalIgnoreCase)
            && !IsNamePart(_text.ElementAtOrDefault(_position + word.Length));
        _position += found ? word.Length : 0;
        return found;
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (_position < _text.Length && belongs(_text[_position]))
        {
            _position++;
        }
    }

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';

    private InputException Unexpected() => _fault(_position >= _text.Length
        ? "it ends too early. Between { } or [ ], put a formula that holds a comma in quotes."
        : $"'{_text[_position..]}' was not expected here.");
}
