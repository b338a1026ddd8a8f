// Oracle says what go/parser and go/doc make of Go files, in the form of src/syntax/tree.ts.
// It reads a JSON list of {text, test} and writes one line of JSON for each: null for a file with a syntax error.
package main

import (
	"bufio"
	"encoding/json"
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"log"
	"os"
	"strconv"
)

type object = map[string]any

type converter struct{ files *token.FileSet }

func main() {
	var jobs []struct {
		Text string
		Test bool
	}
	if err := json.NewDecoder(os.Stdin).Decode(&jobs); err != nil {
		log.Fatal(err)
	}
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	for _, job := range jobs {
		c := converter{token.NewFileSet()}
		var result object
		if file, err := parser.ParseFile(c.files, "a.go", job.Text, parser.ParseComments); err == nil {
			result = c.file(file, job.Test)
		}
		if err := json.NewEncoder(out).Encode(result); err != nil {
			log.Fatal(err)
		}
	}
}

func each[T any](items []T, convert func(T) object) []object {
	results := []object{}
	for _, item := range items {
		results = append(results, convert(item))
	}
	return results
}

func (c converter) at(pos token.Pos, o object) object {
	position := c.files.PositionFor(pos, false)
	o["line"], o["column"] = position.Line, position.Column
	return o
}

func (c converter) file(file *ast.File, test bool) object {
	result := object{"packageName": file.Name.Name, "doc": file.Doc.Text(), "imports": each(file.Imports, c.importSpec)}
	if test {
		result["examples"] = each(doc.Examples(file), example)
		return result
	}
	declarations := []object{}
	for _, declaration := range file.Decls {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			declarations = append(declarations, c.function(d))
		case *ast.GenDecl:
			if d.Tok != token.IMPORT {
				declarations = append(declarations, c.at(d.Pos(), object{
					"kind": d.Tok.String(), "doc": d.Doc.Text(), "parenthesized": d.Lparen.IsValid(), "specs": each(d.Specs, c.spec),
				}))
			}
		}
	}
	result["declarations"] = declarations
	result["notes"] = c.notes(file)
	return result
}

func example(e *doc.Example) object {
	_, wholeFile := e.Code.(*ast.File)
	return object{
		"name": "Example" + e.Name, "doc": e.Doc, "output": e.Output, "emptyOutput": e.EmptyOutput,
		"unordered": e.Unordered, "wholeFile": wholeFile,
	}
}

// notes marks as optional those, other than BUG notes, that are inside a body or a composite literal.
func (c converter) notes(file *ast.File) []object {
	var blocks []ast.Node
	ast.Inspect(file, func(node ast.Node) bool {
		switch node.(type) {
		case *ast.BlockStmt, *ast.CompositeLit:
			blocks = append(blocks, node)
			return false
		}
		return true
	})
	pkg, err := doc.NewFromFiles(c.files, []*ast.File{file}, "a", doc.AllDecls|doc.PreserveAST)
	if err != nil {
		log.Fatal(err)
	}
	notes := []object{}
	for marker, list := range pkg.Notes {
		for _, note := range list {
			hidden := false
			for _, block := range blocks {
				hidden = hidden || block.Pos() < note.Pos && note.Pos < block.End()
			}
			optional := hidden && marker != "BUG"
			notes = append(notes, c.at(note.Pos, object{"marker": marker, "author": note.UID, "body": note.Body, "optional": optional}))
		}
	}
	return notes
}

func (c converter) importSpec(spec *ast.ImportSpec) object {
	path, _ := strconv.Unquote(spec.Path.Value)
	result := c.at(spec.Pos(), object{"path": path})
	if spec.Name != nil {
		result["name"] = spec.Name.Name
	}
	return result
}

func (c converter) name(name *ast.Ident) object {
	return c.at(name.Pos(), object{"name": name.Name})
}

func (c converter) function(d *ast.FuncDecl) object {
	result := c.at(d.Name.Pos(), object{
		"kind": "func", "name": d.Name.Name, "doc": d.Doc.Text(), "signature": c.expression(d.Type),
		"typeParameters": c.parameters(d.Type.TypeParams), "empty": d.Body != nil && isEmpty(d.Body),
	})
	if d.Recv != nil && len(d.Recv.List) > 0 {
		result["receiver"] = c.parameters(d.Recv)[0]
	}
	return result
}

func isEmpty(body *ast.BlockStmt) bool {
	for _, statement := range body.List {
		if _, empty := statement.(*ast.EmptyStmt); !empty {
			return false
		}
	}
	return true
}

func (c converter) spec(spec ast.Spec) object {
	if s, ok := spec.(*ast.ValueSpec); ok {
		return object{
			"names": each(s.Names, c.name), "type": c.expression(s.Type), "values": each(s.Values, c.expression),
			"doc": s.Doc.Text(), "comment": s.Comment.Text(),
		}
	}
	s := spec.(*ast.TypeSpec)
	return c.at(s.Pos(), object{
		"name": s.Name.Name, "typeParameters": c.parameters(s.TypeParams), "alias": s.Assign.IsValid(),
		"type": c.expression(s.Type), "doc": s.Doc.Text(), "comment": s.Comment.Text(),
	})
}
