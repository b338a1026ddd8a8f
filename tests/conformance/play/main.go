// Command play holds examples' whole programs against those that go/doc makes. It reads a JSON list of examples, and
// writes what the type checker says of both programs of each. Run it in the examples' module.
package main

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/doc"
	"go/format"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
)

type example struct {
	File, Name, Program string
}

type verdict struct {
	// Error is empty if the program compiles.
	Error string `json:"error"`
	// Uses has each name that the program takes from another package as path#Name, without a member's type.
	Uses []string `json:"uses"`
}

func main() {
	var examples []example
	must(json.NewDecoder(os.Stdin).Decode(&examples))
	fset := token.NewFileSet()
	plays := map[string]map[string]string{}
	paths := map[string]bool{}
	for _, ex := range examples {
		if plays[ex.File] != nil {
			continue
		}
		file, err := parser.ParseFile(fset, ex.File, nil, parser.ParseComments)
		must(err)
		for _, spec := range file.Imports {
			paths[strings.Trim(spec.Path.Value, `"`)] = true
		}
		plays[ex.File] = playsOf(fset, file)
	}
	imports := exportData(fset, paths)
	var verdicts []map[string]verdict
	for _, ex := range examples {
		verdicts = append(verdicts, map[string]verdict{
			"ours":   check(fset, imports, ex.Program),
			"theirs": check(fset, imports, plays[ex.File][ex.Name]),
		})
	}
	must(json.NewEncoder(os.Stdout).Encode(verdicts))
}

func playsOf(fset *token.FileSet, file *ast.File) map[string]string {
	plays := map[string]string{}
	for _, ex := range doc.Examples(file) {
		var text bytes.Buffer
		if ex.Play != nil {
			must(format.Node(&text, fset, ex.Play))
		}
		plays["Example"+ex.Name] = text.String()
	}
	return plays
}

func exportData(fset *token.FileSet, paths map[string]bool) types.Importer {
	args := []string{"list", "-e", "-export", "-f", "{{.ImportPath}}\t{{.Export}}"}
	for path := range paths {
		args = append(args, path)
	}
	out, err := exec.Command("go", args...).Output()
	must(err)
	files := map[string]string{}
	for _, line := range strings.Split(string(out), "\n") {
		path, file, _ := strings.Cut(line, "\t")
		files[path] = file
	}
	return importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) { return os.Open(files[path]) })
}

func check(fset *token.FileSet, imports types.Importer, program string) verdict {
	if program == "" {
		return verdict{Error: "no program"}
	}
	file, err := parser.ParseFile(fset, "main.go", program, 0)
	if err != nil {
		return verdict{Error: err.Error()}
	}
	info := &types.Info{Uses: map[*ast.Ident]types.Object{}}
	pkg, err := (&types.Config{Importer: imports}).Check("main", fset, []*ast.File{file}, info)
	if err != nil {
		return verdict{Error: err.Error()}
	}
	if pkg.Name() != "main" || pkg.Scope().Lookup("main") == nil {
		return verdict{Error: "not a command"}
	}
	uses := []string{}
	for _, object := range info.Uses {
		if object.Pkg() != nil && object.Pkg() != pkg {
			uses = append(uses, object.Pkg().Path()+"#"+object.Name())
		}
	}
	return verdict{Uses: uses}
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
