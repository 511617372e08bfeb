package doubledouble

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// The scripts in testdata prove the kernels' bounds with Gappa. They take the
// computation from the source, so that they cannot drift from it. The line
//
//	#go file function x y …
//
// stands for that function's first assignments to those variables. Each also gets
// a twin, x_, which is the same formula without roundings. Any other variable is
// an input and its own twin, as are the results of snap and of the error-free
// transformations. t.hi is spelt t_hi, and c[0] c_0. The constants of a bound
// err = x·k + c are err_factor and err_floor, and likewise for share.
//
// What comes before the first line #case is shared by the problems that follow.
func TestGappaProvesTheBounds(t *testing.T) {
	gappa := os.Getenv("NUMTOWER_GAPPA")
	if gappa == "" {
		t.Skip("NUMTOWER_GAPPA does not name the prover")
	}
	scripts, err := filepath.Glob("testdata/*.gappa")
	require.NoError(t, err)
	require.NotEmpty(t, scripts)
	for _, name := range scripts {
		text, err := os.ReadFile(name)
		require.NoError(t, err)
		parts := strings.Split("\n"+string(text), "\n#case")
		require.Greater(t, len(parts), 1, name)
		for i, part := range parts[1:] {
			t.Run(fmt.Sprint(filepath.Base(name), "#", i+1), func(t *testing.T) {
				tr := translator{t, map[string]bool{}}
				script := "@rnd = float<53, ne>;\n" + directive.ReplaceAllStringFunc(parts[0]+"\n#"+part, tr.expand)
				cmd := exec.Command(gappa, "-Eprecision=80", "-Eno-auto-dichotomy", "-Wno-unbound-variable", "-Wno-null-denominator")
				cmd.Stdin = strings.NewReader(script)
				// A hint that is no identity only earns a warning, so any output fails.
				out, err := cmd.CombinedOutput()
				require.True(t, err == nil && len(out) == 0, "%v\n%s\n%s", err, out, script)
			})
		}
	}
}

var directive = regexp.MustCompile(`(?m)^#go .*$`)

// A translator turns Go's assignments into Gappa's definitions.
type translator struct {
	*testing.T
	twinned map[string]bool
}

func (tr translator) expand(line string) (definitions string) {
	fields := strings.Fields(line)
	file, err := parser.ParseFile(token.NewFileSet(), fields[1], nil, parser.SkipObjectResolution)
	require.NoError(tr, err)
	assignments := map[string]*ast.AssignStmt{}
	ast.Inspect(file, func(n ast.Node) bool {
		if a, ok := n.(*ast.AssignStmt); ok && a.Tok == token.DEFINE && assignments[fmt.Sprint(a.Lhs[0])] == nil {
			assignments[fmt.Sprint(a.Lhs[0])] = a
		}
		f, ok := n.(*ast.FuncDecl)
		return !ok || f.Name.Name == fields[2]
	})
	for _, name := range fields[3:] {
		a := assignments[name]
		require.NotNil(tr, a, "%s: no %s", line, name)
		definitions += tr.define(name, a)
	}
	return definitions
}

func (tr translator) define(name string, a *ast.AssignStmt) string {
	callee, args := called(a.Rhs[0])
	switch callee {
	case "snap":
		unit, err := strconv.ParseFloat(args[1].(*ast.BasicLit).Value, 64)
		require.NoError(tr, err)
		return fmt.Sprintf("%s = fixed<%d, ne>(%s);\n", name, exact(unit).scale-1, tr.formula(args[0], true))
	case "fastSum", "roundoff_Product":
		whole := tr.formula(args[0], true) + map[string]string{"fastSum": " + ", "roundoff_Product": " * "}[callee] + tr.formula(args[1], true)
		return fmt.Sprintf("%[1]s = rnd(%[3]s);\n%[2]s = -(%[1]s - (%[3]s));\n", name, a.Lhs[1], whole)
	}
	text := fmt.Sprintf("%s = %s;\n%[1]s_ = %[3]s;\n", name, tr.formula(a.Rhs[0], true), tr.formula(a.Rhs[0], false))
	tr.twinned[name] = true
	for i, arg := range args {
		if c, ok := constant(arg); ok && i > 0 && (name == "err" || name == "share") {
			text += fmt.Sprintf("%s_%s = %s;\n", name, []string{1: "factor", 2: "floor"}[i], c)
		}
	}
	return text
}

// formula translates an expression, with its roundings or without.
func (tr translator) formula(e ast.Expr, rounds bool) string {
	rounded := func(format string, operands ...any) string {
		if rounds {
			return "rnd(" + fmt.Sprintf(format, operands...) + ")"
		}
		return "(" + fmt.Sprintf(format, operands...) + ")"
	}
	if c, ok := constant(e); ok {
		return rounded("%s", c)
	}
	switch e := e.(type) {
	case *ast.ParenExpr:
		return tr.formula(e.X, rounds)
	case *ast.UnaryExpr:
		return fmt.Sprintf("(%v%s)", e.Op, tr.formula(e.X, rounds))
	case *ast.BinaryExpr:
		return rounded("%s %v %s", tr.formula(e.X, rounds), e.Op, tr.formula(e.Y, rounds))
	case *ast.CallExpr:
		var args []any
		for _, arg := range e.Args {
			args = append(args, tr.formula(arg, rounds))
		}
		switch spelling(e.Fun) {
		case "mul":
			return rounded("%s * %s", args...)
		case "mad":
			return rounded("%s + %s", rounded("%s * %s", args[:2]...), args[2])
		case "math_FMA":
			return rounded("%s * %s + %s", args...)
		case "math_Abs":
			return fmt.Sprintf("(|%s|)", args...)
		}
		return spelling(e.Fun) // any other call is a variable, which the script defines
	}
	name := spelling(e)
	if tr.twinned[name] && !rounds {
		return name + "_"
	}
	return name
}

// constant translates an expression that the compiler evaluates exactly.
func constant(e ast.Expr) (string, bool) {
	switch e := e.(type) {
	case *ast.BasicLit:
		return e.Value, true
	case *ast.Ident:
		value, ok := map[string]float64{"u": u, "slack": slack, "expStepLo": expStepLo, "ln2Lo": ln2Lo}[e.Name]
		return fmt.Sprintf("%x", value), ok
	case *ast.UnaryExpr:
		x, ok := constant(e.X)
		return fmt.Sprintf("(%v%s)", e.Op, x), ok
	case *ast.BinaryExpr:
		x, okX := constant(e.X)
		y, okY := constant(e.Y)
		return fmt.Sprintf("(%s %v %s)", x, e.Op, y), okX && okY
	}
	return "", false
}

func called(e ast.Expr) (callee string, args []ast.Expr) {
	if call, ok := e.(*ast.CallExpr); ok {
		return spelling(call.Fun), call.Args
	}
	return "", nil
}

func spelling(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.SelectorExpr:
		return spelling(e.X) + "_" + e.Sel.Name
	case *ast.IndexExpr:
		return spelling(e.X) + "_" + e.Index.(*ast.BasicLit).Value
	}
	return fmt.Sprint(e)
}
