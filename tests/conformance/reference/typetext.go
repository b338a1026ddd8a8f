package main

import (
	"fmt"
	"go/types"
	"slices"
	"strconv"
	"strings"
)

// typeText formats the type of a variable or constant as the model does.
// It is empty if part of the type is invalid, as cgo's are.
func typeText(t types.Type) string {
	text := format(t)
	if strings.Contains(text, "invalid type") {
		return ""
	}
	return text
}

func format(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		if t.Kind() == types.UnsafePointer {
			return "unsafe#Pointer"
		}
		return types.Typ[t.Kind()].Name()
	case *types.Named:
		var arguments []string
		for argument := range t.TypeArgs().Types() {
			arguments = append(arguments, format(argument))
		}
		if len(arguments) == 0 {
			return id(t.Obj())
		}
		return id(t.Obj()) + "[" + strings.Join(arguments, ", ") + "]"
	case *types.Pointer:
		return "*" + format(t.Elem())
	case *types.Slice:
		return "[]" + format(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), format(t.Elem()))
	case *types.Map:
		return "map[" + format(t.Key()) + "]" + format(t.Elem())
	case *types.Chan:
		element := format(t.Elem())
		if strings.HasPrefix(element, "<-") {
			element = "(" + element + ")"
		}
		return [...]string{types.SendRecv: "chan ", types.SendOnly: "chan<- ", types.RecvOnly: "<-chan "}[t.Dir()] + element
	case *types.Signature:
		return "func" + formatSignature(t)
	case *types.Struct:
		return formatStruct(t)
	case *types.Interface:
		return formatInterface(t)
	}
	panic(fmt.Sprintf("a variable cannot have the type %s", t))
}

func formatSignature(t *types.Signature) string {
	parameters, results := formatTuple(t.Params()), formatTuple(t.Results())
	if last := len(parameters) - 1; t.Variadic() {
		parameters[last] = "..." + strings.TrimPrefix(parameters[last], "[]")
	}
	text := "(" + strings.Join(parameters, ", ") + ")"
	switch len(results) {
	case 0:
		return text
	case 1:
		return text + " " + results[0]
	}
	return text + " (" + strings.Join(results, ", ") + ")"
}

func formatTuple(tuple *types.Tuple) (texts []string) {
	for variable := range tuple.Variables() {
		texts = append(texts, format(variable.Type()))
	}
	return texts
}

func formatStruct(t *types.Struct) string {
	var fields []string
	for i := range t.NumFields() {
		text := memberKey(t.Field(i)) + " " + format(t.Field(i).Type())
		if t.Field(i).Embedded() {
			text = "embedded " + text
		}
		if t.Tag(i) != "" {
			text += " " + strconv.Quote(t.Tag(i))
		}
		fields = append(fields, text)
	}
	return "struct{" + strings.Join(fields, "; ") + "}"
}

func formatInterface(t *types.Interface) string {
	var methods []string
	for method := range t.Methods() {
		methods = append(methods, memberKey(method)+formatSignature(method.Signature()))
	}
	if len(methods) == 0 {
		return "any"
	}
	slices.Sort(methods)
	return "interface{" + strings.Join(methods, "; ") + "}"
}

func memberKey(member types.Object) string {
	if member.Exported() {
		return member.Name()
	}
	return member.Pkg().Path() + "#" + member.Name()
}
