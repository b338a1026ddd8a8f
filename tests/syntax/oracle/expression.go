package main

import (
	"go/ast"
	"go/token"
)

var literalKinds = map[token.Token]string{
	token.INT: "int", token.FLOAT: "float", token.IMAG: "imaginary", token.CHAR: "rune", token.STRING: "string",
}

var directions = map[ast.ChanDir]string{ast.SEND: "send", ast.RECV: "receive", ast.SEND | ast.RECV: "both"}

func (c converter) expression(expression ast.Expr) object {
	x := c.expression
	switch e := expression.(type) {
	case *ast.Ident:
		return object{"kind": "name", "name": e.Name}
	case *ast.BasicLit:
		return object{"kind": literalKinds[e.Kind], "text": e.Value}
	case *ast.SelectorExpr:
		return object{"kind": "selector", "operand": x(e.X), "name": e.Sel.Name}
	case *ast.ParenExpr:
		return object{"kind": "paren", "operand": x(e.X)}
	case *ast.StarExpr:
		return object{"kind": "unary", "operator": "*", "operand": x(e.X)}
	case *ast.UnaryExpr:
		return object{"kind": "unary", "operator": e.Op.String(), "operand": x(e.X)}
	case *ast.BinaryExpr:
		return c.chain(e)
	case *ast.CallExpr:
		return object{"kind": "call", "callee": x(e.Fun), "arguments": each(e.Args, x), "spread": e.Ellipsis.IsValid()}
	case *ast.IndexExpr:
		return object{"kind": "index", "operand": x(e.X), "indices": []object{x(e.Index)}}
	case *ast.IndexListExpr:
		return object{"kind": "index", "operand": x(e.X), "indices": each(e.Indices, x)}
	case *ast.SliceExpr:
		bounds := []object{x(e.Low), x(e.High)}
		if e.Slice3 {
			bounds = append(bounds, x(e.Max))
		}
		return object{"kind": "slicing", "operand": x(e.X), "bounds": bounds}
	case *ast.TypeAssertExpr:
		return object{"kind": "assertion", "operand": x(e.X), "type": x(e.Type)}
	case *ast.KeyValueExpr:
		return object{"kind": "keyed", "key": x(e.Key), "value": x(e.Value)}
	case *ast.FuncLit:
		return object{"kind": "closure", "signature": x(e.Type)}
	case *ast.CompositeLit:
		return object{"kind": "composite", "type": x(e.Type), "elements": each(e.Elts, x), "multiline": c.multiline(e.Lbrace, e.Rbrace)}
	case *ast.ArrayType:
		if e.Len == nil {
			return object{"kind": "slice", "element": x(e.Elt)}
		}
		return object{"kind": "array", "length": x(e.Len), "element": x(e.Elt)}
	case *ast.MapType:
		return object{"kind": "map", "key": x(e.Key), "element": x(e.Value)}
	case *ast.ChanType:
		return object{"kind": "chan", "direction": directions[e.Dir], "element": x(e.Value)}
	case *ast.FuncType:
		return object{"kind": "func", "parameters": c.parameters(e.Params), "results": c.parameters(e.Results)}
	case *ast.StructType:
		return c.members("struct", e.Fields)
	case *ast.InterfaceType:
		return c.members("interface", e.Methods)
	}
	return nil
}

// chain lists the operands and operators down the left side, which keeps the JSON of long sums shallow.
func (c converter) chain(e *ast.BinaryExpr) object {
	result := c.expression(e.X)
	if result["kind"] != "chain" {
		result = object{"kind": "chain", "parts": []any{result}}
	}
	result["parts"] = append(result["parts"].([]any), e.Op.String(), c.expression(e.Y))
	return result
}

func (c converter) multiline(opening, closing token.Pos) bool {
	return c.files.PositionFor(opening, false).Line != c.files.PositionFor(closing, false).Line
}

func (c converter) parameters(list *ast.FieldList) []object {
	if list == nil {
		return nil
	}
	return each(list.List, func(field *ast.Field) object {
		names := []string{}
		for _, name := range field.Names {
			names = append(names, name.Name)
		}
		if dots, ok := field.Type.(*ast.Ellipsis); ok {
			return object{"names": names, "type": c.expression(dots.Elt), "variadic": true}
		}
		return object{"names": names, "type": c.expression(field.Type)}
	})
}

func (c converter) members(kind string, list *ast.FieldList) object {
	fields := each(list.List, func(field *ast.Field) object {
		result := c.at(field.Pos(), object{
			"names": each(field.Names, c.name), "type": c.expression(field.Type),
			"doc": field.Doc.Text(), "comment": field.Comment.Text(),
		})
		if field.Tag != nil {
			result["tag"] = field.Tag.Value
		}
		return result
	})
	return object{"kind": kind, "fields": fields, "multiline": c.multiline(list.Opening, list.Closing)}
}
