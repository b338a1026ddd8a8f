//go:build ignore

// Reads a JSON list of file texts, and prints what go/build makes of each: for every subset
// of the tags a, b and c, whether the file is built. "error" stands for a file that it refuses.
package main

import (
	"encoding/json"
	"go/build"
	"io"
	"os"
	"strings"
)

func outcome(text string) string {
	var answers strings.Builder
	for subset := range 8 {
		context := build.Context{GOOS: "linux", GOARCH: "amd64", Compiler: "gc"}
		context.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil }
		for bit, tag := range []string{"a", "b", "c"} {
			if subset>>bit&1 == 1 {
				context.BuildTags = append(context.BuildTags, tag)
			}
		}
		switch built, err := context.MatchFile(".", "x.go"); {
		case err != nil:
			return "error"
		case built:
			answers.WriteByte('y')
		default:
			answers.WriteByte('n')
		}
	}
	return answers.String()
}

func main() {
	var texts []string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		panic(err)
	}
	for index, text := range texts {
		texts[index] = outcome(text)
	}
	json.NewEncoder(os.Stdout).Encode(texts)
}
