// Reads a JSON list of comments, and prints what go/doc makes of each, in the shape of our model.
package main

import (
	"encoding/json"
	"go/doc"
	"go/doc/comment"
	"log"
	"os"
	"strings"
)

type object = map[string]any

// The test's resolver gives the same answers.
var parser = comment.Parser{
	LookupPackage: func(name string) (string, bool) { return "example.com/" + name, name == "pkg" },
	LookupSym:     func(recv, name string) bool { return name != "" && name[0] != 'Z' },
}

func main() {
	var texts []string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		log.Fatal(err)
	}
	var answers []object
	for _, text := range texts {
		blocks := []object{}
		for _, b := range parser.Parse(text).Content {
			blocks = append(blocks, block(b))
		}
		answers = append(answers, object{"blocks": blocks, "synopsis": new(doc.Package).Synopsis(text)})
	}
	if err := json.NewEncoder(os.Stdout).Encode(answers); err != nil {
		log.Fatal(err)
	}
}

func block(b comment.Block) object {
	switch b := b.(type) {
	case *comment.Heading:
		return object{"kind": "heading", "text": plain(b.Text), "id": b.DefaultID()}
	case *comment.Code:
		return object{"kind": "code", "text": strings.TrimSuffix(b.Text, "\n")}
	case *comment.List:
		var items []object
		for _, item := range b.Items {
			items = append(items, listItem(item))
		}
		return object{"kind": "list", "items": items}
	}
	return object{"kind": "paragraph", "text": inlines(b)}
}

func listItem(item *comment.ListItem) object {
	paragraphs := [][]any{}
	for _, paragraph := range item.Content {
		paragraphs = append(paragraphs, inlines(paragraph))
	}
	return withOptional(object{"paragraphs": paragraphs}, "number", item.Number)
}

func inlines(paragraph comment.Block) (parts []any) {
	for _, text := range paragraph.(*comment.Paragraph).Text {
		switch text := text.(type) {
		case *comment.Link:
			parts = append(parts, object{"kind": "url", "text": plain(text.Text), "url": text.URL})
		case *comment.DocLink:
			link := object{"kind": "ref", "text": plain(text.Text), "path": text.ImportPath}
			parts = append(parts, withOptional(link, "name", strings.TrimPrefix(text.Recv+"."+text.Name, ".")))
		default:
			parts = append(parts, text)
		}
	}
	return parts
}

func plain(texts []comment.Text) (joined string) {
	for _, text := range texts {
		joined += string(text.(comment.Plain))
	}
	return joined
}

func withOptional(o object, key, value string) object {
	if value != "" {
		o[key] = value
	}
	return o
}
