package main

import (
	"fmt"
	"go/ast"
	"go/types"
	"path/filepath"
)

// uses lists each identifier of the documented packages that refers to an exported name, or to an
// exported member of an exported type, as "path/file.go:line:column id".
func (p *program) uses() (lines []string) {
	ids := map[types.Object]string{}
	for _, u := range p.units {
		p.addIDs(u, ids)
	}
	for _, u := range p.documented {
		for _, file := range u.files {
			for node := range ast.Preorder(file) {
				ident, _ := node.(*ast.Ident)
				if id, ok := ids[uninstantiated(p.info.Uses[ident])]; ok {
					at := p.fset.PositionFor(ident.Pos(), false)
					lines = append(lines, fmt.Sprintf("%s/%s:%d:%d %s", u.ImportPath, filepath.Base(at.Filename), at.Line, at.Column, id))
				}
			}
		}
	}
	return lines
}

func (p *program) addIDs(u *unit, ids map[types.Object]string) {
	scope := u.types.Scope()
	if u.ImportPath == "unsafe" {
		scope = types.Unsafe.Scope()
	}
	for _, name := range scope.Names() {
		if object := scope.Lookup(name); object.Exported() {
			ids[object] = u.ImportPath + "#" + name
		}
	}
	for _, file := range u.files {
		for node := range ast.Preorder(file) {
			spec, ok := node.(*ast.TypeSpec)
			if !ok || ids[p.info.Defs[spec.Name]] == "" {
				continue
			}
			owner := p.info.Defs[spec.Name]
			for _, member := range declaredMembers(owner.Type(), spec) {
				if member.Exported() {
					ids[member] = ids[owner] + "." + member.Name()
				}
			}
		}
	}
}

// declaredMembers returns a type's own methods, and the fields or methods that its spec writes out.
func declaredMembers(t types.Type, spec *ast.TypeSpec) (members []types.Object) {
	if named, ok := t.(*types.Named); ok {
		for method := range named.Methods() {
			members = append(members, method)
		}
	}
	switch ast.Unparen(spec.Type).(type) {
	case *ast.StructType:
		for field := range t.Underlying().(*types.Struct).Fields() {
			members = append(members, field)
		}
	case *ast.InterfaceType:
		for method := range t.Underlying().(*types.Interface).ExplicitMethods() {
			members = append(members, method)
		}
	}
	return members
}

func uninstantiated(object types.Object) types.Object {
	if field, ok := object.(*types.Var); ok {
		return field.Origin()
	}
	if method, ok := object.(*types.Func); ok {
		return method.Origin()
	}
	return object
}
