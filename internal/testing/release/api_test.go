package release

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const (
	module = "github.com/numtower/numtower"
	root   = "../../../"
)

var update = flag.Bool("update", false, "add new exported names to api.txt")

// goCommand runs the go command at the root of the module.
func goCommand(t *testing.T, args ...string) string {
	t.Helper()
	cmd := exec.Command("go", args...)
	var stderr strings.Builder
	cmd.Dir, cmd.Stderr = root, &stderr
	out, err := cmd.Output()
	require.NoError(t, err, stderr.String())
	return string(out)
}

func lines(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
}

// TestAPI compares the exported API with api.txt. A line may be added to that
// file, with -update, but none may ever change or go.
func TestAPI(t *testing.T) {
	record, err := os.ReadFile(root + "api.txt")
	require.NoError(t, err)
	recorded, actual := lines(string(record)), exported(t)
	for _, line := range recorded {
		if !slices.Contains(actual, line) {
			t.Errorf("changed or removed, which breaks programs: %s", line)
		}
	}
	if *update && !t.Failed() {
		require.NoError(t, os.WriteFile(root+"api.txt", []byte(strings.Join(actual, "\n")+"\n"), 0o644))
		return
	}
	for _, line := range actual {
		if !slices.Contains(recorded, line) {
			t.Errorf("not in api.txt; if it is to be public for good, run this test with -update: %s", line)
		}
	}
}

// exported returns one line for each exported name, field and method of the public packages.
func exported(t *testing.T) (api []string) {
	files := map[string]string{}
	var public []string
	for _, line := range lines(goCommand(t, "list", "-deps", "-export", "-f", "{{.ImportPath}} {{.Name}} {{.Export}}", "./...")) {
		fields := strings.SplitN(line, " ", 3)
		path := fields[0]
		if files[path] = fields[2]; strings.HasPrefix(path, module) && !strings.Contains(path, "/internal") && fields[1] != "main" {
			public = append(public, path)
		}
	}
	imports := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(files[path]) })
	for _, path := range public {
		pkg, err := imports.Import(path)
		require.NoError(t, err)
		for _, name := range pkg.Scope().Names() {
			for _, feature := range features(pkg.Scope().Lookup(name)) {
				api = append(api, strings.TrimPrefix(path, module+"/")+": "+feature)
			}
		}
	}
	slices.Sort(api)
	return api
}

func features(object types.Object) (all []string) {
	if !object.Exported() {
		return nil
	}
	qualifier := func(p *types.Package) string {
		if p == object.Pkg() {
			return ""
		}
		return p.Name()
	}
	add := func(format string, member types.Object) {
		if member.Exported() {
			all = append(all, fmt.Sprintf(format, types.ObjectString(member, qualifier)))
		}
	}
	named, isNamed := object.Type().(*types.Named)
	if _, isType := object.(*types.TypeName); !isType || !isNamed {
		if add("%s", object); isConstant(object) {
			all[0] += " = " + object.(*types.Const).Val().ExactString()
		}
		return all
	}
	head := "type " + types.TypeString(named, qualifier)
	switch underlying := named.Underlying().(type) {
	case *types.Struct:
		if all = append(all, head+" struct"); types.Comparable(named) {
			all = append(all, head+" is comparable")
		}
		for i := range underlying.NumFields() {
			add(head+" struct, %s", underlying.Field(i))
		}
	default:
		all = append(all, head+" "+types.TypeString(underlying, qualifier))
	}
	for i := range named.NumMethods() {
		add("%s", named.Method(i))
	}
	return all
}

func isConstant(object types.Object) bool {
	_, ok := object.(*types.Const)
	return ok
}

// go doc prints declarations as they are written, and a reader cannot follow a name into an internal package.
func TestDeclarationsNameNoInternalPackage(t *testing.T) {
	var internal, public []string
	for _, dir := range lines(goCommand(t, "list", "-f", `{{if ne .Name "main"}}{{.ImportPath}}{{end}}`, "./...")) {
		if strings.Contains(dir, "/internal/") {
			internal = append(internal, path.Base(dir))
		} else {
			public = append(public, strings.TrimPrefix(dir, module+"/"))
		}
	}
	declaration := regexp.MustCompile(`(?m)^(type|var|const|func(?: \(\w* ?\*?[A-Z][^)]*\))?) [A-Z][^{\n]*`)
	name := regexp.MustCompile(`\b(` + strings.Join(internal, "|") + `)\.[A-Z]`)
	for _, dir := range public {
		files, _ := filepath.Glob(root + dir + "/*.go")
		require.NotEmpty(t, files)
		for _, file := range slices.DeleteFunc(files, func(file string) bool { return strings.HasSuffix(file, "_test.go") }) {
			source, err := os.ReadFile(file)
			require.NoError(t, err)
			for _, line := range declaration.FindAllString(string(source), -1) {
				require.NotRegexp(t, name, line, file)
			}
		}
	}
}
