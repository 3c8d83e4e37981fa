package assembly

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"strconv"
)

// longestFormula bounds the depth of a formula too.
const longestFormula = 400

var operators = map[token.Token]func(a, b float64) float64{
	token.ADD:  func(a, b float64) float64 { return a + b },
	token.SUB:  func(a, b float64) float64 { return a - b },
	token.MUL:  func(a, b float64) float64 { return a * b },
	token.QUO:  func(a, b float64) float64 { return a / b },
	token.REM:  math.Mod,
	token.LSS:  func(a, b float64) float64 { return truth(a < b) },
	token.LEQ:  func(a, b float64) float64 { return truth(a <= b) },
	token.GTR:  func(a, b float64) float64 { return truth(a > b) },
	token.GEQ:  func(a, b float64) float64 { return truth(a >= b) },
	token.EQL:  func(a, b float64) float64 { return truth(a == b) },
	token.NEQ:  func(a, b float64) float64 { return truth(a != b) },
	token.LAND: func(a, b float64) float64 { return truth(a != 0 && b != 0) },
	token.LOR:  func(a, b float64) float64 { return truth(a != 0 || b != 0) },
}

var functions = map[string]struct {
	arguments int
	apply     func(v []float64) float64
}{
	"min":   {2, func(v []float64) float64 { return min(v[0], v[1]) }},
	"max":   {2, func(v []float64) float64 { return max(v[0], v[1]) }},
	"round": {1, func(v []float64) float64 { return math.Round(v[0]) }},
	"floor": {1, func(v []float64) float64 { return math.Floor(v[0]) }},
	"sqrt":  {1, func(v []float64) float64 { return math.Sqrt(v[0]) }},
}

func truth(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// formula is a parsed term. It asks for the value of each name, such as "dome" or "parent.radius".
type formula func(lookup func(name string) float64) float64

func (t Term) parse() (formula, error) {
	if t.Formula == "" {
		return func(func(string) float64) float64 { return t.Number }, nil
	}
	if len(t.Formula) > longestFormula {
		return nil, fmt.Errorf("a formula has at most %d characters", longestFormula)
	}
	if tree, err := parser.ParseExpr(t.Formula); err == nil {
		if parsed := compile(tree); parsed != nil {
			return parsed, nil
		}
	}
	return nil, fmt.Errorf("%q is not a formula", t.Formula)
}

// compile returns nil for an expression that is Go but not arithmetic.
func compile(tree ast.Expr) formula {
	named := func(name string) formula {
		return func(lookup func(string) float64) float64 { return lookup(name) }
	}
	switch node := tree.(type) {
	case *ast.ParenExpr:
		return compile(node.X)
	case *ast.Ident:
		return named(node.Name)
	case *ast.SelectorExpr:
		if owner, ok := node.X.(*ast.Ident); ok {
			return named(owner.Name + "." + node.Sel.Name)
		}
	case *ast.BasicLit:
		if number, err := strconv.ParseFloat(node.Value, 64); err == nil {
			return func(func(string) float64) float64 { return number }
		}
	case *ast.UnaryExpr:
		if node.Op == token.SUB {
			return applied(func(v []float64) float64 { return -v[0] }, node.X)
		}
	case *ast.BinaryExpr:
		if operator := operators[node.Op]; operator != nil {
			return applied(func(v []float64) float64 { return operator(v[0], v[1]) }, node.X, node.Y)
		}
	case *ast.CallExpr:
		if name, ok := node.Fun.(*ast.Ident); ok && len(node.Args) > 0 && functions[name.Name].arguments == len(node.Args) {
			return applied(functions[name.Name].apply, node.Args...)
		}
	}
	return nil
}

func applied(apply func([]float64) float64, trees ...ast.Expr) formula {
	operands := make([]formula, len(trees))
	for i, tree := range trees {
		if operands[i] = compile(tree); operands[i] == nil {
			return nil
		}
	}
	return func(lookup func(string) float64) float64 {
		values := make([]float64, len(operands))
		for i, operand := range operands {
			values[i] = operand(lookup)
		}
		return apply(values)
	}
}

// mentions returns the names that a value's formulas read.
func (v Value) mentions() (mentioned []string, err error) {
	for _, term := range []Term{v.Low, v.High} {
		parsed, err := term.parse()
		if err != nil {
			return nil, err
		}
		parsed(func(name string) float64 {
			mentioned = append(mentioned, name)
			return 1
		})
	}
	return mentioned, nil
}
